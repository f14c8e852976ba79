package org.yaccoon.testing;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Catches what generated code prints. */
public final class Printed {
    private Printed() {}

    /** Something that prints. */
    public interface Printing {
        void run() throws Exception;
    }

    /** Standard output and standard error, and then the exception if there is one. */
    public static String by(Printing action) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        into(bytes, bytes, () -> {
            try {
                action.run();
            } catch (AssertionError e) {
                throw e;
            } catch (Throwable e) {
                System.out.println("[" + (e instanceof InvocationTargetException ? e.getCause() : e) + "]");
            }
            return null;
        });
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** Runs an action with the standard streams redirected, in UTF-8. */
    public static <T> T into(OutputStream out, OutputStream err, Supplier<T> action) {
        PrintStream standardOut = System.out;
        PrintStream standardError = System.err;
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            return action.get();
        } finally {
            System.setOut(standardOut);
            System.setErr(standardError);
        }
    }
}
