package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.Table;
import org.slabwave.api.problem.Receivers;
import org.slabwave.input.internal.scenario.FileContents;

class TablesTest extends Fixture {
    private static final String LISTED = with("receivers: {points: t.csv}");
    private static final String MEASURED = with("ground: {model: table, file: t.csv}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,height\n1500,-2.5,2\n0,0.125,10",
                "x,y,height,\r\n\r\n1500,-2.5,2,\r\n,,,\r\n0,0.125,10,\r\n\032",
                "\ufeffsep=;\rSurvey of 3 May;;\r\rHEIGHT [M];X (km);Y\r2;1,500;−2,5\r10;0;0,125",
                "x_km\ty_m\tz\n1.5\t-2.5\t2\n# moved\n0\t0.125\t10",
                "The x and y of each mast\n  x (km)   y (m)  height in cm\n  1,5   -2,5   200\n  0 \t 0,125  10 m",
                "# x y height\n1.5e+03 -2.5e+00 2.0e+00\n0 1.25e-01 1e1",
                "x,\ty,\theight\n1500,\t-2.5,\t2\n0,\t0.125,\t10",
                "\"x\",\"y\",\"height\"\n\"1\u00a0500\",\"-2,5\",\"2\"\n\"0\",\"0,125\",\"10\"",
                "x,y,height\n[km],[m],[m]\n1.5,-2.5,2\n0,0.125,10",
                ",name,x,y,height\n0,\"mast, \"\"A\"\"\nnorth\",1500,-2.5,2\n1,,0,0.125,10",
                "id,x,y,z,height\n#1,1500,-2.5,302,2\n#2,0,0.125,310,10",
                "```csv\nx,y,height\n1.5 km,-2.5,2\n0,0.125,10\n```",
                "1500,-2.5,2\n0,0.125,10",
                "1500 -2,5 2,0\n0 0,125 10",
            })
    void readsTheSamePointsHoweverTheyAreSaved(String table) {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            write("t.csv", table.getBytes(charset));
            Receivers points = scenario(LISTED).receivers();
            assertEquals(List.of(1500.0, 0.0), values(points.firstAxis()));
            assertEquals(List.of(-2.5, 0.125), values(points.secondAxis()));
            assertEquals(List.of(2.0, 10.0), values(points.heightsM()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x;y;height/1,500;0;2           | 2: x: '1,500' is ambiguous
            x;y;height/1.500;0;2           | 2: x: '1.500' is ambiguous
            x y height/1.500 0,5 2.5       | 2: x: '1.500' is ambiguous
            x y height/1,500 0.5 2,5       | 2: x: '1,500' is ambiguous
            x,y,height/1,5,0,2             | 2: has 4 cells, but the table has 3 columns
            x,y,height//1,,2               | 3: y: there is a gap
            x,y,height/#N/A,0,2            | 2: x:
            x,y,height/1,0,2/total,0,2     | 3: x: expected a number
            x,y,height/1,0,2/"1,0,2        | 3: a quote opened on this line is never closed
            x,y,hieght/1,0,2               | 1: unknown column 'hieght'; did you mean 'height'?
            x,y,height (MHz)/1,0,2         | 1: height: 'MHz' is a unit of frequency
            x,y,z (m asl)/1,0,2            | 1: height: unknown unit 'm asl'
            x,x,height/1,0,2               | 1: two columns give 'x'
            x,height/1,2                   | 1: expected the columns x, y and height
            lat,lon,alt/1,0,2              | 1: the column 'height' is missing
            id x y height tilt/1 0 2 5     | 2: has 4 cells, but the table has 5 columns
            1,0,2/x,y,height/3,0,2         | 2: the header must come before the numbers
            1,0,2,4                        | 1: has 4 columns and no header
            x,y,height                     | 1: there are no rows
            """)
    void refusesWhatItCannotBeSureOf(String table, String message) {
        write("t.csv", table.replace('/', '\n').replace("#N\nA", "#N/A"));
        assertStarts("t.csv:" + message, refusal(LISTED));
    }

    @Test
    void warnsOfWhatItAssumesOrLeavesOut() {
        write("t.csv", "1,2,3");
        assertEquals(
                List.of("t.csv:1: there is no header, so the columns are read as x (m), y (m), height (m)"),
                warnings(LISTED));
        write("t.csv", "x,y,height,note\n1,2,3,mast");
        assertEquals(List.of("t.csv:1: the column 'note' is not used"), warnings(LISTED));
        write("t.csv", "frequency,permittivity,conductivity\n1,4,0\n2,4,0");
        assertEquals(
                List.of("t.csv:2: frequency: 1 has no unit, so it is read as 1 Hz; write the unit, such as MHz"),
                warnings(MEASURED));
    }

    @Test
    void neverMisreadsATableInARandomDialect() {
        Random random = new Random(7);
        int read = 0;
        for (int trial = 0; trial < 200; trial++) {
            double[] xM = random.ints(3, -4000, 4000)
                    .mapToDouble(n -> n * Math.pow(8, random.nextInt(3) - 1))
                    .toArray();
            write("t.csv", inRandomDialect(xM, random));
            try {
                assertArrayEquals(
                        xM, scenario(LISTED).receivers().firstAxis().stream().toArray());
                read++;
            } catch (InputException e) {
                assertTrue(e.getMessage().contains("is ambiguous"), e.getMessage());
            }
        }
        assertTrue(read > 120, "most tables leave no doubt, but only " + read + " were read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y,height/"1,500",0,2.5             | 1500 | 0
            x;y;height/1.500;0;2,5               | 1500 | 0
            x;y;height/1,500;0;2,5               | 1.5  | 0
            x (km);y;height/1.001;0,5;2          | 1001000 | 0
            x;y;height/1.500;1.000.000;2         | 1500 | 0
            x y height/1,500 1,000,000 2         | 1500 | 0
            x;y;height/1,500;0;2.5/0,25;0;1      | 1.5  | 0
            x;y;height/1,500;0;2/750;0;2         | 1500 | 1
            """)
    void otherCellsSettleASeparator(String table, double firstXM, int warningCount) {
        write("r.csv", table.replace('/', '\n'));
        String yaml = with("receivers: {points: r.csv}");
        assertEquals(firstXM, scenario(yaml).receivers().firstAxis().get(0));
        assertEquals(warningCount, warnings(yaml).size());
    }

    // With a height such as 2.5, as a spreadsheet would save it, with or without separators of thousands.
    private static String inRandomDialect(double[] xM, Random random) {
        NumberFormat numbers = NumberFormat.getInstance(
                List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(random.nextInt(3)));
        numbers.setGroupingUsed(random.nextBoolean());
        String separator = List.of(",", ";", "\t", "  ").get(random.nextInt(4));
        String quote = separator.equals(",") ? "\"" : "";
        StringBuilder table = new StringBuilder(String.join(separator, "Height", "X", "Y"));
        for (double x : xM) {
            table.append(List.of("\n", "\r", "\r\n", "\n\n").get(random.nextInt(4)));
            for (double cell : new double[] {2.5, x, 0}) {
                table.append(quote).append(numbers.format(cell)).append(quote).append(separator);
            }
        }
        return table.toString();
    }

    @Test
    void readsRangeAndAzimuth() {
        write("t.csv", "range (km),azimuth,height\n2,90,1\n2,180,1\n2,30,1");
        Receivers points = scenario(LISTED).receivers();
        assertArrayEquals(
                new double[] {0, -2000, 1000 * Math.sqrt(3)},
                points.firstAxis().stream().toArray(),
                1e-12);
        assertArrayEquals(
                new double[] {2000, 0, 1000}, points.secondAxis().stream().toArray(), 1e-12);
        assertEquals(0, points.firstAxis().get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_hz,permittivity,conductivity_s_per_m\n1e6,20,0.002\n1e7,15.5,0.01",
                "CONDUCTIVITY (MS/M);FREQUENCY (MHZ);PERMITTIVITY (-)\n2;1;20\n10;10;15,5",
                "f / kHz\tεr\tResistivity (Ω m)\n1000\t20\t500\n10000\t15.5\t100",
            })
    void readsMeasuredTablesInTheUnitsOfTheModel(String text) {
        write("t.csv", text);
        FileContents contents = read(MEASURED);
        Table table =
                (Table) contents.scenarios().get(0).site().ground().arguments().get("file");
        assertArrayEquals(new double[] {1e6, 1e7}, table.column("frequency"));
        assertArrayEquals(new double[] {20, 15.5}, table.column("permittivity"));
        assertArrayEquals(new double[] {0.002, 0.01}, table.column("conductivity"));
        assertEquals(List.of(folder.resolve("t.csv")), contents.namedFiles());
    }

    @Test
    void holdsMeasuredCellsToTheModelsLimits() {
        write("t.csv", "frequency,permittivity,conductivity\n1e6,4,0\n2e6,4,-1");
        assertEquals("t.csv:3: conductivity: must be 0 or more, not -1", refusal(MEASURED));
    }
}
