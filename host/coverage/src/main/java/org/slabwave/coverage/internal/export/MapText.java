package org.slabwave.coverage.internal.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.CoveredArea;
import org.slabwave.coverage.MapGrid;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** The text that the formats share. */
final class MapText {
    static final double M2_PER_KM2 = 1e6;

    private static final int AREA_DIGITS = 4;

    /** Three more decimals than a cell needs keep a contour's corners apart. */
    private static final int DECIMALS_WITHIN_A_CELL = 3;

    private MapText() {}

    /** The area covered, what grey means, and the map's own notes. */
    static List<String> notes(CoverageMap map) {
        List<String> notes = new ArrayList<>();
        if (map.thresholdDb().isPresent()) {
            CoveredArea area = CoveredArea.of(map);
            notes.add("The field is at least " + threshold(map) + " over " + area(area.coveredM2()) + " of the "
                    + area(area.mappedM2()) + " mapped. Over " + area(area.uncertainM2())
                    + ", the error could put it on the other side of the threshold.");
        }
        long greyCells = MapColours.countNoGoodDigit(map);
        if (greyCells > 0) {
            notes.add("Grey marks " + NumberText.count(greyCells, "cell")
                    + " with no good digit: the estimated error is 1 or more.");
        }
        notes.addAll(map.notes());
        return notes;
    }

    static String threshold(CoverageMap map) {
        return Typography.plain(map.thresholdDb().orElseThrow(), AREA_DIGITS) + " " + map.unit();
    }

    private static String area(double areaM2) {
        return NumberText.of(areaM2 / M2_PER_KM2, AREA_DIGITS) + " km²";
    }

    /** An angle on a contour, with as many decimals as the grid calls for. */
    static String degrees(double angleDeg, MapGrid grid) {
        double stepDeg = Math.min(grid.latitudeStepDeg(), grid.longitudeStepDeg());
        int decimals = DECIMALS_WITHIN_A_CELL + (int) Math.ceil(-Math.log10(Math.min(stepDeg, 1)));
        return BigDecimal.valueOf(angleDeg)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** An angle with all its digits, and no exponent. */
    static String degrees(double angleDeg) {
        return BigDecimal.valueOf(angleDeg).toPlainString();
    }

    /** The same longitude, from −180° to 180°. */
    static double wrapped(double longitudeDeg) {
        return Math.IEEEremainder(longitudeDeg, 360);
    }

    /** Text for XML, which has no way to hold most control characters. */
    static String xml(String text) {
        return Markup.html(text.replaceAll("[^\\t\\n\\r -\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD"));
    }
}
