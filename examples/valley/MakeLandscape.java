import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;

/**
 * Makes an imaginary valley, with a lake and woods, as three tiles in SRTM's plain format:
 *
 * <pre>java examples/valley/MakeLandscape.java examples/valley</pre>
 */
public final class MakeLandscape {
    private static final int SIDE = 1201;
    private static final double LAKE_M = 205;

    // WorldCover's classes.
    private static final int TREES = 10;
    private static final int GRASS = 30;
    private static final int WATER = 80;

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : ".");
        write(folder.resolve("elevation"), (x, y) -> Math.max(LAKE_M, bedM(x, y)));
        write(folder.resolve("canopy"), (x, y) -> cover(x, y) == TREES ? 16 + 4 * Math.rint(Math.sin(2 * x + y)) : 0);
        write(folder.resolve("cover"), MakeLandscape::cover);
    }

    /** The ground at x km east and y km north of the tile's centre. */
    private static double bedM(double x, double y) {
        double fromRiverKm = x - 0.5 * Math.sin(0.9 * y);
        return 330 - 115 * Math.exp(-fromRiverKm * fromRiverKm / 1.2)
                + 110 * bump(x - 1.7, y - 1.1, 0.7)
                + 80 * bump(x + 1.6, y + 1.2, 0.6)
                - 40 * bump(x + 0.3, y + 1.1, 0.6);
    }

    private static double cover(double x, double y) {
        if (bedM(x, y) < LAKE_M) {
            return WATER;
        }
        return bedM(x, y) > 222 && Math.sin(1.7 * x + 1) + Math.cos(1.3 * y) > -0.3 ? TREES : GRASS;
    }

    private static double bump(double x, double y, double widthKm) {
        return Math.exp(-(x * x + y * y) / (widthKm * widthKm));
    }

    /** Rows from north to south, of 16-bit values from west to east. The file's name gives its south-west corner. */
    private static void write(Path folder, DoubleBinaryOperator values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * SIDE * SIDE);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                double eastKm = (column - SIDE / 2) * 0.0651;
                double northKm = (SIDE / 2 - row) * 0.0926;
                bytes.putShort((short) Math.round(values.applyAsDouble(eastKm, northKm)));
            }
        }
        Files.write(Files.createDirectories(folder).resolve("N45W031.hgt"), bytes.array());
    }
}
