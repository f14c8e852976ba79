package org.yaccoon.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.yaccoon.Dialect;
import org.yaccoon.GeneratedFile;
import org.yaccoon.Internal;
import org.yaccoon.Options;
import org.yaccoon.Result;
import org.yaccoon.Spec;
import org.yaccoon.Summary;
import org.yaccoon.Yaccoon;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Stands in for lex, flex and jflex: takes their flags and writes where they do.",
            "Long flags such as --yylineno, --jlex and --no-warn-unused act as --option does."
        },
        preprocessor = LexCommand.PeerSpellings.class,
        footer = {"  yaccoon lex -i -o Words.java words.l", "  yaccoon lex -d generated --nobak Lexer.flex"})
final class LexCommand implements Callable<Integer> {
    /** Settles the spellings that picocli cannot: flags that two peers use differently, and families of flags. */
    static final class PeerSpellings implements CommandLine.IParameterPreprocessor {
        /** flex has a long flag for most of its options. These are the ones that mean something here. */
        private static final String OPTIONS = "--(no-?)?(case-insensitive|lex-compat|posix(-compat)?|debug|main|stack"
                + "|yylineno|yywrap|default|jlex|legacydot|warn(-unused|-never-match|-empty-match)?)";

        private static final String IGNORED = "-C[aefFmr]*|--(no-?)?(7bit|8bit|align|always-interactive|array|backup"
                + "|batch|bison-bridge|bison-locations|c\\+\\+|ecs|fast|full|interactive|line|meta-ecs|never-interactive"
                + "|perf-report|pointer|read|reentrant|reject|stdinit|trace|unistd|yymore|yy_\\w+|yy[gs]et_\\w+|input"
                + "|unput|warn-cupsym-after-cup|warn-unicode-too-long)|--(header-file|tables-file|yyclass)(=.*)?"
                + "|--?(nobak|nomin|pack|table|switch|dump|dot|time)";

        /** The next word is on top of the stack. */
        @Override
        @SuppressWarnings("JdkObsolete")
        public boolean preprocess(
                Stack<String> words, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
            for (int i = words.size() - 1; i > 0; i--) {
                if (words.get(i).equals("-d") && isFolder(words.get(i - 1))) {
                    words.set(i, "--outdir");
                }
            }
            words.removeIf(word -> word.matches(IGNORED));
            words.replaceAll(
                    word -> word.replaceFirst("^-(jlex|legacydot)$", "--$1").replaceFirst("(warn)-all$", "$1"));
            words.replaceAll(word ->
                    word.matches(OPTIONS) ? "--option=" + word.substring(2).replaceFirst("^no-", "no") : word);
            return false;
        }

        /** JFlex's {@code -d} takes a folder. After flex's, which turns the trace on, comes a flag or a spec. */
        private static boolean isFolder(String word) {
            return !word.startsWith("-") && !new File(word).isFile() && !word.matches(".*\\.(l|ll|j?f?lex)");
        }
    }

    @CommandLine.Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "SPEC", description = "Each gives a class of its own. Default: standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--outfile"},
            paramLabel = "FILE",
            description = "The scanner's file, which also names the class unless the spec does.")
    private Optional<Path> output = Optional.empty();

    @Option(
            names = {"-t", "--stdout"},
            description = "Writes the scanner to standard output.")
    private boolean toStandardOutput;

    @Option(
            names = "--outdir",
            paramLabel = "DIR",
            description = "Also -d DIR. Default: the current folder, or in JFlex's layout that of the spec.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "-i", description = "Ignores case.")
    private boolean caseless;

    @Option(names = "-d", description = "With no folder after it: traces each match.")
    private boolean debug;

    @Option(names = "-s", description = "Makes unmatched input an error.")
    private boolean noDefault;

    @Option(names = "-l", description = "Pastes definitions in without parentheses, as AT&T Lex does.")
    private boolean lexCompat;

    @Option(names = "-X", description = "Lets a count repeat all that precedes it, as POSIX Lex does.")
    private boolean posixCompat;

    @Option(names = "-w", description = "Gives no warnings.")
    private boolean noWarnings;

    @Mixin
    private ScannerFlags scannerFlags = new ScannerFlags();

    @Option(
            names = {"-v", "--verbose"},
            description = "Prints the counts of rules and states.")
    private boolean verbose;

    @Option(
            names = {"-n", "-q", "--quiet"},
            description = "Does not.")
    private boolean quiet;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private OutputFlags writing = new OutputFlags();

    @Option(
            names = {"-S", "--skel", "-skel"},
            hidden = true)
    private Optional<String> skeleton = Optional.empty();

    @Option(
            names = {"-7", "-8", "-b", "-B", "-c", "-f", "-F", "-I", "-L", "-p", "-R", "-T", "-+"},
            description = "Accepted, with no effect, like the other flags for C, tables and backups.")
    @SuppressWarnings("unused")
    private boolean[] ignoredSwitches = {};

    @Option(
            names = {"-P", "--prefix"},
            hidden = true)
    @SuppressWarnings("unused")
    private List<String> ignoredValues = new ArrayList<>();

    @Override
    public Integer call() {
        if (skeleton.isPresent()) {
            System.err.println(
                    "yaccoon: error: custom skeletons are not supported, as Yaccoon has no skeleton to replace;"
                            + " leave the flag out (yypushStream and yypopStream work without it)");
            return CommandLine.ExitCode.USAGE;
        } else if (output.isPresent() && files.size() > 1) {
            throw new ParameterException(command.commandLine(), "-o names one file, so it takes one spec");
        } else if (toStandardOutput && writing.embedsRuntime()) {
            throw new ParameterException(command.commandLine(), "--embed-runtime gives several files, and -t only one");
        }
        int status = Terminal.FINE;
        for (Path file : files.isEmpty() ? List.of(Path.of("/dev/stdin")) : files) {
            status = Math.max(
                    status, write(Yaccoon.generate(List.of(Spec.of(file, Spec.Kind.SCANNER, options()))), file));
        }
        return status;
    }

    private Options options() {
        Options all = Internal.withPeerLayout(writing.applyTo(reading.applyTo(Options.DEFAULT)));
        List<String> words = new ArrayList<>(scannerFlags.words());
        SpecFlags.addIf(caseless, "caseless", words);
        SpecFlags.addIf(debug, "debug", words);
        SpecFlags.addIf(noDefault, "nodefault", words);
        SpecFlags.addIf(lexCompat, "lex-compat", words);
        SpecFlags.addIf(posixCompat, "posix", words);
        SpecFlags.addIf(noWarnings, "nowarn", words);
        output.map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.matches("[A-Za-z_]\\w*\\.java"))
                .ifPresent(name -> words.add("class=" + name.replace(".java", "")));
        all = output.isPresent() ? all.withDefine("%output", output.get().toString()) : all;
        return ScannerFlags.withOptions(all, words);
    }

    private int write(Result result, Path spec) {
        if (!result.succeeded()) {
            return Terminal.report(result.problems());
        }
        Summary summary = result.summaries().get(0);
        GeneratedFile scanner = result.files().get(0);
        if (verbose && !quiet) {
            System.err.println(spec + ": " + summary.rules() + " rules, " + summary.states() + " states");
        }
        if (toStandardOutput) {
            System.out.print(scanner.text());
            System.out.flush();
            return Terminal.report(result.problems());
        }
        boolean besideSpec = summary.dialect() == Dialect.JFLEX && output.isEmpty();
        return Terminal.write(result, folder.orElse(besideSpec ? spec.resolveSibling(".") : Path.of(".")));
    }
}
