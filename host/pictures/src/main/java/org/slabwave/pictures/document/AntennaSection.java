package org.slabwave.pictures.document;

import java.util.List;
import java.util.stream.Stream;
import org.slabwave.pictures.chart.AntennaCharts;
import org.slabwave.pictures.reduction.AntennaSeries;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** The part of a report that shows real antennas. */
final class AntennaSection {
    private static final int DIGITS = 4;
    private static final int SHARE_DIGITS = 3;
    private static final List<String> FEED_HEADINGS = List.of(
            "Frequency", "Raised by", "Feed", "R (Ω)", "X (Ω)", "SWR", "Gain", "Elevation", "Azimuth", "Error", "Note");
    private static final List<String> POWER_HEADINGS = List.of(
            "Frequency", "Raised by", "Sky (efficiency)", "Ground and cover", "Conductors", "Loads", "Insulation");

    private AntennaSection() {}

    static void append(StringBuilder out, List<AntennaSeries> antennas, int coarseness) {
        if (antennas.isEmpty()) {
            return;
        }
        out.append("<section id='antenna'><h2>Antenna</h2>\n");
        AntennaCharts.of(antennas).forEach(chart -> HtmlReport.figure(out, chart, coarseness));
        for (AntennaSeries series : antennas) {
            out.append("<h3>%s</h3><p class='hint'>SWR is on %s. The error is relative to the impedance.</p>"
                    .formatted(Markup.html(series.scenario().name()), Typography.withUnit(series.lineOhm(), "Ω")));
            series.notes().forEach(note -> out.append("<p class='alert'>%s</p>".formatted(Markup.html(note))));
            HtmlReport.table(out, FEED_HEADINGS, series.rows().stream().map(AntennaSection::feed));
            out.append("<p class='hint'>Where the accepted power goes.</p>");
            HtmlReport.table(
                    out,
                    POWER_HEADINGS,
                    series.rows().stream().filter(row -> row.feed() == 0).map(AntennaSection::power));
        }
        out.append("</section>\n");
    }

    private static List<String> feed(AntennaSeries.Row row) {
        return cells(
                row,
                Stream.of(
                        String.valueOf(row.feed() + 1),
                        Typography.plain(row.impedanceOhm().getReal(), DIGITS),
                        Typography.plain(row.impedanceOhm().getImaginary(), DIGITS),
                        Typography.plain(row.swr(), DIGITS),
                        row.peak()
                                .map(peak -> Typography.withUnit(peak.totalDbi(), "dBi"))
                                .orElse(""),
                        row.peak()
                                .map(peak -> Math.round(peak.elevationDeg()) + "°")
                                .orElse(""),
                        row.peak()
                                .map(peak -> Math.round(peak.azimuthDeg()) % 360 + "°")
                                .orElse(""),
                        Typography.error(row.error()),
                        row.note()));
    }

    private static List<String> power(AntennaSeries.Row row) {
        return cells(
                row,
                row.shares().stream()
                        .map(share -> Double.isNaN(share) ? "" : Typography.plain(100 * share, SHARE_DIGITS) + "%"));
    }

    private static List<String> cells(AntennaSeries.Row row, Stream<String> rest) {
        return Stream.concat(
                        Stream.of(
                                Typography.withUnit(row.frequencyHz(), "Hz"), Typography.withUnit(row.heightM(), "m")),
                        rest)
                .toList();
    }
}
