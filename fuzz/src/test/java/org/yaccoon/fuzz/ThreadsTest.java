package org.yaccoon.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final int THREADS = 16;

    @Test
    void manyThreadsWithTheirOwnParsersGiveTheResultsOfOne()
            throws IOException, InterruptedException, ExecutionException {
        List<Callable<String>> parses = new ArrayList<>();
        for (Map.Entry<Target, Sample<?>> sample : List.<Map.Entry<Target, Sample<?>>>of(
                Map.entry(Target.CALCULATOR, Sample.CALCULATOR),
                Map.entry(Target.CDECL, Sample.CDECL),
                Map.entry(Target.COOL, Sample.COOL),
                Map.entry(Target.PASCAL, Sample.PASCAL))) {
            Mutations mutations = new Mutations(sample.getKey());
            for (int seed = 0; seed < 100; seed++) {
                String text = mutations.text(seed);
                parses.addAll(
                        Collections.nCopies(THREADS, () -> sample.getValue().run(text)));
            }
        }
        assertThat(run(parses, THREADS)).isEqualTo(run(parses, 1));
    }

    private static List<String> run(List<Callable<String>> parses, int threads)
            throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<String> outcomes = new ArrayList<>();
            for (Future<String> outcome : pool.invokeAll(parses)) {
                outcomes.add(outcome.get());
            }
            return outcomes;
        } finally {
            pool.shutdown();
        }
    }
}
