package org.yaccoon.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.yaccoon.Yaccoon;
import org.yaccoon.source.SourceReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code yaccoon} command. Its exit status is 0 if all is well, 1 for a fault in a spec or input, 2 for wrong usage. */
@Command(
        name = "yaccoon",
        description = "Yacc and Lex for Java: reads .y and .l files, and writes parsers and scanners.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = {
            "  yaccoon run Calc.y Calc.l --text '2 * (3 + 4)'",
            "  yaccoon generate -d src/main/java Calc.y Calc.l"
        })
public final class Main {
    /** Lambdas, so that a run loads only the command that it needs. */
    private static final List<Map.Entry<String, Supplier<Object>>> COMMANDS = List.of(
            Map.entry("generate", () -> new GenerateCommand()),
            Map.entry("check", () -> new CheckCommand()),
            Map.entry("run", () -> new RunCommand()),
            Map.entry("yacc", () -> new YaccCommand()),
            Map.entry("lex", () -> new LexCommand()),
            Map.entry("explain", () -> new ExplainCommand()),
            Map.entry("transform", () -> new TransformCommand()),
            Map.entry("report", () -> new ReportCommand()),
            Map.entry("completion", () -> new CompletionCommand()));

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"yaccoon " + Yaccoon.version()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        try {
            System.exit(execute(arguments));
        } catch (OutOfMemoryError e) {
            System.err.println("yaccoon: error: out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
            System.exit(Terminal.FAULT);
        }
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(SourceReader.reason(e));
        }
    }

    /** Runs a command on the standard streams, and returns its exit status. */
    public static int execute(String... arguments) {
        CommandLine command = new CommandLine(new Main());
        // Completion describes all the commands.
        boolean named = arguments.length > 0
                && !arguments[0].equals("completion")
                && COMMANDS.stream().anyMatch(each -> each.getKey().equals(arguments[0]));
        COMMANDS.stream()
                .filter(each -> !named || each.getKey().equals(arguments[0]))
                .forEach(each ->
                        command.addSubcommand(each.getKey(), each.getValue().get()));
        // Bison takes any beginning of a long flag that is unique.
        command.setAbbreviatedOptionsAllowed(named && arguments[0].equals("yacc"));
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = command.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Main::path)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        Terminal.hasColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }
}
