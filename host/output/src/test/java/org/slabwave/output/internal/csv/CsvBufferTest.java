package org.slabwave.output.internal.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvBufferTest {
    private static String drain(CsvBuffer lines) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        lines.drainTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void everyDoubleReadsBackTheSame() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] pool = DoubleStream.concat(
                        random.longs(40).mapToDouble(Double::longBitsToDouble),
                        DoubleStream.of(0, Double.NaN, Double.MIN_VALUE, -Double.MAX_VALUE, 1e15, 1e19, -7))
                .toArray();
        CsvBuffer lines = new CsvBuffer(2);
        for (int batch = 0; batch < 3; batch++) {
            // Drawing half from a small pool makes repeats, which are copied.
            double[] numbers = random.ints(20_000, 0, 2 * pool.length)
                    .mapToDouble(n -> n < pool.length ? pool[n] : Double.longBitsToDouble(random.nextLong()))
                    .toArray();
            Arrays.stream(numbers).forEach(lines::add);
            assertArrayEquals(
                    numbers,
                    drain(lines)
                            .lines()
                            .flatMap(line -> Arrays.stream(line.split(",", -1)))
                            .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\u00a0=1", "＝1"})
    void textCannotBecomeAFormula(String text) throws IOException {
        CsvBuffer lines = new CsvBuffer(1);
        lines.add(text);
        assertEquals("'" + text + "\r\n", drain(lines));
    }

    @Test
    void quotesWhatCouldSplitACell() throws IOException {
        CsvBuffer lines = new CsvBuffer(5);
        List.of("a-b", "a,b", "a\"b", "a\nb", "a;=b").forEach(lines::add);
        assertEquals("a-b,\"a,b\",\"a\"\"b\",\"a\nb\",\"a;=b\"\r\n", drain(lines));
    }

    @Test
    void growsForLongText() throws IOException {
        CsvBuffer lines = new CsvBuffer(2);
        lines.add("é".repeat(100_000));
        lines.add(-0.5);
        assertEquals("é".repeat(100_000) + ",-0.5\r\n", drain(lines));
    }
}
