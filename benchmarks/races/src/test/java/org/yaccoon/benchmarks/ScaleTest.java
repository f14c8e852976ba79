package org.yaccoon.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void theMistakeAtTheEndOfAStreamIsPlacedRight() throws IOException {
        assertThat(Scale.parse(100_000)).hasToString("100001:3");
    }
}
