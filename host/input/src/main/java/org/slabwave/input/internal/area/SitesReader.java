package org.slabwave.input.internal.area;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Source;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.table.TableReader;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.text.Warnings;

/** Reads a table of transmitters. What a row leaves out is as the scenario's source has it. */
public final class SitesReader {
    private static final int MOST_SITES = 100_000;

    private static final TableColumn NAME =
            TableColumn.verbatim("name", "site", "site-name", "station", "id").sparse();
    private static final TableColumn LATITUDE = TableColumn.verbatim("latitude", "lat", "latitude-deg", "lat-deg");
    private static final TableColumn LONGITUDE =
            TableColumn.verbatim("longitude", "lon", "long", "lng", "longitude-deg", "lon-deg");
    private static final TableColumn HEIGHT = TableColumn.number(
                    "height", "m", Interval.ALL, "antenna-height", "source-height")
            .sparse();
    private static final TableColumn POWER =
            TableColumn.number("power", "W", Interval.POSITIVE).sparse();
    private static final TableColumn BEARING =
            TableColumn.number("bearing", "°", Interval.ALL).sparse();
    private static final TableFormat FORMAT = new TableFormat(
            List.of(NAME, LATITUDE, LONGITUDE, HEIGHT, POWER, BEARING),
            List.of(LATITUDE, LONGITUDE, HEIGHT, POWER, BEARING),
            MOST_SITES,
            "sites");

    private SitesReader() {}

    public static List<Transmitter> read(Path file, Source usual, double usualBearingDeg, Warnings warnings) {
        TextFile text = TextFile.read(file, InputLimits.TABLE_FILE_MB, Place.of(file.toString()));
        text.warnIfEncodingIsDoubtful(warnings);
        ParsedTable rows = new TableReader(warnings).read(text, FORMAT);
        List<Transmitter> sites = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.text(row, NAME).isEmpty() ? "site " + (row + 1) : rows.text(row, NAME);
            if (!names.add(name)) {
                warnings.add(rows.place(row), "an earlier site is also named " + Quoting.quote(name));
            }
            double bearingDeg = rows.number(row, BEARING);
            sites.add(new Transmitter(
                    name,
                    coordinate(rows, row, LATITUDE, Coordinate.LATITUDE),
                    coordinate(rows, row, LONGITUDE, Coordinate.LONGITUDE),
                    Double.isNaN(bearingDeg) ? usualBearingDeg : bearingDeg,
                    source(usual, rows.number(row, HEIGHT), rows.number(row, POWER))));
        }
        return List.copyOf(sites);
    }

    // A heading such as "longitude (°W)" changes what the numbers under it mean.
    private static double coordinate(ParsedTable rows, int row, TableColumn column, Coordinate kind) {
        String cell = rows.text(row, column);
        String side = rows.title(column).replaceAll("(?i).*[^a-z]([SW])(?:outh|est)?\\W*$|.*", "$1");
        return kind.parse(cell.matches(".*\\p{Alpha}.*") ? cell : cell + " " + side, rows.place(row, column));
    }

    private static Source source(Source usual, double heightM, double powerW) {
        Source raised = Double.isNaN(heightM) ? usual : usual.withHeights(Axis.of(heightM));
        return Double.isNaN(powerW) ? raised : raised.withPower(powerW);
    }
}
