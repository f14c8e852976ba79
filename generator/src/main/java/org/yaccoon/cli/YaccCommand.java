package org.yaccoon.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.yaccoon.Dialect;
import org.yaccoon.Internal;
import org.yaccoon.Options;
import org.yaccoon.Spec;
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
        description = "Stands in for yacc, bison and byaccj: takes their flags and writes their file names.",
        preprocessor = YaccCommand.AttachedValues.class,
        footer = {
            "  yaccoon yacc -L java -o Calc.java Calc.y",
            "  yaccoon yacc -J -Jclass=Parser -Jpackage=com.example calc.y"
        })
final class YaccCommand implements Callable<Integer> {
    /** What each {@code -J} flag with a value sets. */
    private static final Map<String, String> J_VARIABLES = Map.of(
            "class", "api.parser.class",
            "package", "api.package",
            "extends", "api.parser.extends",
            "implements", "api.parser.implements",
            "semantic", "api.value.type",
            "throws", "throws",
            "stack", "byaccj.stack");

    private static final Map<String, String> J_SWITCHES = Map.of(
            "norun", "byaccj.run=false",
            "noconstruct", "byaccj.constructors=false",
            "nodebug", "parse.trace=false",
            "final", "api.parser.final=true");

    /** The peers take an optional value only in the same word, where picocli would take the next word too. */
    static final class AttachedValues implements CommandLine.IParameterPreprocessor {
        private static final List<String> OPTIONAL = List.of(
                "-J", "-W", "--warnings", "-g", "--graph", "-H", "--header", "--defines", "-f", "--feature", "--color");

        @Override
        @SuppressWarnings("JdkObsolete")
        public boolean preprocess(
                Stack<String> arguments, CommandSpec command, ArgSpec argument, Map<String, Object> info) {
            arguments.replaceAll(each -> OPTIONAL.contains(each) ? each + "=" + BARE : each);
            return false;
        }
    }

    /** The value of a flag that was given none. */
    private static final String BARE = ":";

    @CommandLine.Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "GRAMMAR")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output", "--output-file"},
            paramLabel = "FILE",
            description = "The parser's file.")
    private Optional<String> output = Optional.empty();

    @Option(
            names = {"-b", "--file-prefix"},
            paramLabel = "PREFIX",
            description = "What the names of the files begin with.")
    private Optional<String> filePrefix = Optional.empty();

    @Option(
            names = {"-p", "--name-prefix"},
            paramLabel = "PREFIX",
            description = "Bison's class is then PREFIXParser.")
    private Optional<String> namePrefix = Optional.empty();

    @Option(
            names = {"-L", "--language"},
            paramLabel = "java",
            description = "Selects Bison's Java API.")
    private Optional<String> language = Optional.empty();

    @Option(
            names = {"-S", "--skeleton"},
            paramLabel = "lalr1.java",
            description = "The same.")
    private Optional<String> skeleton = Optional.empty();

    @Option(
            names = "-J",
            paramLabel = "OPTION",
            description =
                    "Selects BYacc/J's API. Alone, or with class=, package=, extends=, implements=, semantic=, throws=, stack=, norun, noconstruct, nodebug or final.")
    private List<String> byaccj = new ArrayList<>();

    @Option(
            names = {"-D", "--define", "-F", "--force-define"},
            paramLabel = "NAME[=VALUE]",
            description = "Overrides a %%define.")
    private List<String> defines = new ArrayList<>();

    @Option(
            names = {"-W", "--warnings"},
            paramLabel = "SWITCH",
            split = ",",
            description = "Switches warnings as Bison does.")
    private List<String> warnings = new ArrayList<>();

    @Option(
            names = "-d",
            description = "With -J, puts the tokens in an interface. Otherwise there is no header to write.")
    private boolean header;

    @Option(
            names = {"-t", "--debug"},
            description = "Compiles the trace in.")
    private boolean trace;

    @Option(names = "--locations", description = "As %%locations.")
    private boolean locations;

    @Option(
            names = {"-v", "--verbose"},
            description = "Writes the report of states and conflicts.")
    private boolean verbose;

    @Option(
            names = {"-r", "--report"},
            paramLabel = "THINGS",
            description = "The same, unless THINGS is none.")
    private Optional<String> report = Optional.empty();

    @Option(names = "--report-file", paramLabel = "FILE", description = "The report's file.")
    private Optional<String> reportFile = Optional.empty();

    @Option(
            names = {"-g", "--graph"},
            paramLabel = "[FILE]",
            description = "Writes the automaton for Graphviz.")
    private Optional<String> graph = Optional.empty();

    @Option(
            names = {"-y", "--yacc"},
            description = "Calls the report y.output in any dialect.")
    private boolean yaccNames;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private OutputFlags writing = new OutputFlags();

    @Option(
            names = {"-l", "--no-lines", "-k", "--token-table"},
            description = "Accepted, with no effect.")
    @SuppressWarnings("unused")
    private boolean[] ignoredSwitches = {};

    @Option(
            names = {"-H", "--header", "--defines", "-f", "--feature", "--color", "-M", "--file-prefix-map"},
            paramLabel = "VALUE",
            description = "Accepted, with no effect.")
    @SuppressWarnings("unused")
    private List<String> ignoredValues = new ArrayList<>();

    @Override
    public Integer call() {
        // The peers say nothing of useless precedence unless asked, so a build with -Werror must not begin to fail.
        Options options =
                Internal.withPeerLayout(writing.applyTo(Options.DEFAULT)).withWarnings("no-precedence");
        for (String setting : warnings) {
            options = options.withWarnings(setting.equals(BARE) ? "all" : setting);
        }
        options = Internal.withGraph(options, graph.isPresent())
                .withStateListing(verbose
                        || reportFile.isPresent()
                        || report.filter(things -> !things.equals("none")).isPresent());
        Optional<Dialect> implied =
                byaccj.isEmpty() ? language.or(() -> skeleton).map(any -> Dialect.BISON) : Optional.of(Dialect.BYACCJ);
        options = reading.applyTo(implied.map(options::withDialect).orElse(options));
        Spec spec = Spec.of(file, Spec.Kind.GRAMMAR, SpecFlags.withDefines(options, allDefines()));
        return Terminal.write(Yaccoon.generate(List.of(spec)), Path.of("."));
    }

    private List<String> allDefines() {
        List<String> all = new ArrayList<>();
        output.ifPresent(value -> all.add("%output=" + value));
        filePrefix.ifPresent(value -> all.add("%file-prefix=" + value));
        namePrefix.ifPresent(value -> all.add("%name-prefix=" + value));
        language.ifPresent(value -> all.add("%language=" + value));
        skeleton.ifPresent(value -> all.add("%skeleton=" + value));
        reportFile.ifPresent(value -> all.add("%report-file=" + value));
        graph.filter(value -> !value.equals(BARE)).ifPresent(value -> all.add("%graph-file=" + value));
        SpecFlags.addIf(header, "byaccj.tokens-interface", all);
        SpecFlags.addIf(trace, "parse.trace", all);
        SpecFlags.addIf(locations, "locations", all);
        SpecFlags.addIf(yaccNames, "%yacc", all);
        byaccj.forEach(option -> byaccjDefine(option).ifPresent(all::add));
        all.addAll(defines);
        return all;
    }

    /** BYacc/J lists {@code -Jvalue} in its usage, but ignores it. */
    private Optional<String> byaccjDefine(String option) {
        String[] parts = option.split("=", 2);
        if (option.equals(BARE) || parts[0].equals("value")) {
            return Optional.empty();
        }
        Optional<String> define = parts.length == 1
                ? Optional.ofNullable(J_SWITCHES.get(option))
                : Optional.ofNullable(J_VARIABLES.get(parts[0])).map(name -> name + "=" + parts[1]);
        return Optional.of(define.orElseThrow(
                () -> new ParameterException(command.commandLine(), "Unknown option: '-J" + option + "'")));
    }
}
