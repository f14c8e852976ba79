package org.yaccoon.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks that the contenders of each work agree, times them, and prints a table in Markdown. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times Yaccoon against its peers.")
public final class Benchmarks implements Callable<Integer> {
    @Parameters(
            paramLabel = "WORK",
            description = "Any of ${COMPLETION-CANDIDATES}.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Work> works = List.of(Work.values());

    @Option(names = "--json", split = ",", paramLabel = "FILE")
    private List<String> json = List.of(Language.SEEDED);

    @Option(names = "--java", split = ",", paramLabel = "FILE", description = "Java source, or a JDK's src.zip.")
    private List<String> java = List.of(Language.SEEDED);

    @Option(names = "--pascal", split = ",", paramLabel = "FILE")
    private List<String> pascal = List.of(Language.SEEDED);

    @Option(names = "--source", split = ",", description = "How the input is handed over.")
    private List<Race.Source> sources = List.of(Race.Source.values());

    @Option(names = "--peer", split = ",", paramLabel = "TEXT", description = "Only the peers whose names hold this.")
    private List<String> peers = List.of("");

    @Option(names = "--forks", description = "For each contender and input.")
    private int forks = 3;

    @Option(names = "--warm-up", paramLabel = "MILLIS", description = "On two cores, HotSpot needs seconds for Pascal.")
    private int warmUp = 4_000;

    @Option(names = "--iterations", description = "Of measurement.")
    private int iterations = 5;

    @Option(names = "--millis", description = "Of each iteration.")
    private int millis = 200;

    /** Megabytes of UTF-8 a second, and bytes allocated for one whole input. */
    private record Figure(double speed, double allocated) {}

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        for (Work work : works) {
            for (String input : inputs(work)) {
                requireAgreement(work, input);
            }
        }
        System.out.println("Java " + Runtime.version());
        for (Work work : works) {
            for (Race.Source source : sources) {
                table(work, source);
            }
        }
        return 0;
    }

    private List<String> inputs(Work work) {
        return switch (work.language()) {
            case JSON -> json;
            case JAVA -> java;
            case PASCAL -> pascal;
            case EXPRESSION -> List.of(Language.SEEDED);
        };
    }

    static void requireAgreement(Work work, String input) throws Exception {
        String text = work.language().text(input);
        long expected = work.contenders().get(0).run(text, Race.Source.STRING);
        for (Contender contender : work.contenders()) {
            for (Race.Source source : Race.Source.values()) {
                long found = contender.run(text, source);
                if (found != expected) {
                    throw new IllegalStateException(contender.name() + " gives " + found + ", not " + expected + ", at "
                            + work + " on " + input);
                }
            }
        }
    }

    private void table(Work work, Race.Source source) throws Exception {
        List<String> inputs = inputs(work);
        List<String> heads = inputs.stream()
                .map(input -> Path.of(input).getFileName() + ", MB/s")
                .toList();
        System.out.println("\n| " + work + " from a " + source.name().toLowerCase(Locale.ROOT) + " | "
                + String.join(" | ", heads) + " | Yaccoon's lead | Bytes allocated |");
        System.out.println("|---".repeat(inputs.size() + 3) + "|");
        List<Contender> field = new ArrayList<>(work.contenders());
        field.subList(1, field.size()).removeIf(each -> peers.stream().noneMatch(each.name()::contains));
        List<List<Figure>> columns = new ArrayList<>();
        for (String input : inputs) {
            columns.add(inTurns(work, field, input, source));
        }
        double ours = meanSpeed(columns, 0);
        for (int row = 0; row < field.size(); row++) {
            StringBuilder line = new StringBuilder("| " + field.get(row).name());
            for (List<Figure> column : columns) {
                line.append(
                        String.format(Locale.ROOT, " | %.0f", column.get(row).speed()));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s | %.2f | %,.0f |%n",
                    line,
                    ours / meanSpeed(columns, row),
                    columns.get(0).get(row).allocated());
        }
    }

    private static double meanSpeed(List<List<Figure>> columns, int row) {
        return Math.exp(columns.stream()
                .mapToDouble(column -> Math.log(column.get(row).speed()))
                .average()
                .orElseThrow());
    }

    /** The median fork of each contender. They take turns, so that a slow spell of the machine falls on them all. */
    private List<Figure> inTurns(Work work, List<Contender> field, String input, Race.Source source)
            throws RunnerException, IOException {
        List<List<Figure>> figures =
                field.stream().<List<Figure>>map(each -> new ArrayList<>()).toList();
        for (int fork = 0; fork < forks; fork++) {
            for (int i = 0; i < field.size(); i++) {
                figures.get(i).add(time(work, field.get(i), input, source));
            }
        }
        figures.forEach(each -> each.sort(Comparator.comparingDouble(Figure::speed)));
        return figures.stream().map(each -> each.get(forks / 2)).toList();
    }

    /** Takes the median of all iterations, as a neighbour on the machine can halve any one of them. */
    private Figure time(Work work, Contender contender, String input, Race.Source source)
            throws RunnerException, IOException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Race.class.getName())
                        .param("work", work.name())
                        .param("contender", contender.name())
                        .param("input", input)
                        .param("source", source.name())
                        .mode(Mode.Throughput)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(warmUp / millis)
                        .warmupTime(TimeValue.milliseconds(millis))
                        .measurementIterations(iterations)
                        .measurementTime(TimeValue.milliseconds(millis))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double megabytes = work.language().text(input).getBytes(StandardCharsets.UTF_8).length / 1e6;
        return new Figure(
                result.getPrimaryResult().getStatistics().getPercentile(50) * megabytes,
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
