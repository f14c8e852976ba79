package org.yaccoon.testing;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;

/** Catches what generated code prints. */
public final class Printed {
    private Printed() {}

    /** Something that prints. */
    public interface Printing {
        void run() throws Exception;
    }

    /** Standard output and standard error, and then the exception if there is one. */
    public static String by(Printing action) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream capture = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        System.setOut(capture);
        System.setErr(capture);
        try {
            action.run();
        } catch (AssertionError e) {
            throw e;
        } catch (Throwable e) {
            capture.println("[" + (e instanceof InvocationTargetException ? e.getCause() : e) + "]");
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }
}
