package org.slabwave.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void progressGivesTheTimeLeft() {
        assertEquals(
                "[#####---------------] 25%, 1 min 30 s left",
                Progress.line(0.25, Duration.ofSeconds(30), OptionalDouble.of(90)));
        assertEquals(
                "[--------------------] 0%, 3 s so far",
                Progress.line(0, Duration.ofSeconds(3), OptionalDouble.empty()));
    }

    @Test
    void aQuickStartDoesNotSkewTheTimeLeft() {
        TimeLeft timeLeft = new TimeLeft();
        for (int second = 1; second < 10; second++) {
            timeLeft.seconds(second, 0.5 + 0.01 * second);
        }
        assertEquals(40, timeLeft.seconds(10, 0.6).orElseThrow(), 1e-9);
    }
}
