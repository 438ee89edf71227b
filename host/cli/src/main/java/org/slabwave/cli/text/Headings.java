package org.slabwave.cli.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.ProblemInfo;

/** The phrases that stand above tables. */
final class Headings {
    private Headings() {}

    static String problem(ProblemInfo problem) {
        return problem.scenario().name() + ": " + NumberText.frequency(problem.frequencyHz()) + ", "
                + source(problem.scenario().source())
                + height(problem.scenario().source(), problem.sourceHeightM());
    }

    /** What follows {@link #source} to say where it is. */
    static String height(Source source, double heightM) {
        if (source.antenna().isEmpty()) {
            return " at " + NumberText.length(heightM);
        }
        return heightM == 0 ? "" : ", raised by " + NumberText.length(heightM);
    }

    static String source(Source source) {
        if (source.antenna().isPresent()) {
            return "antenna of " + source.antenna().get()
                    + (source.powerW().isPresent()
                            ? ", " + CellText.number(source.powerW().getAsDouble()) + " W"
                            : "");
        }
        Direction direction = source.direction();
        String dipole = CellText.of(source.type()) + " dipole";
        String turned = direction.isVertical()
                ? "vertical " + dipole
                : dipole + " along [" + CellText.number(direction.x()) + ", " + CellText.number(direction.y()) + ", "
                        + CellText.number(direction.z()) + "]";
        String strength = source.powerW().isPresent()
                ? CellText.number(source.powerW().getAsDouble()) + " W"
                : CellText.number(source.moment(1)) + (source.type() == DipoleType.ELECTRIC ? " A·m" : " A·m²");
        return turned + " of " + strength;
    }

    static String component(Scenario scenario) {
        return "component " + scenario.quantity().key();
    }

    static String field(FieldQuantity quantity) {
        return (quantity.isMagnetic() ? "H " : "E ") + quantity.decibelUnit();
    }

    /** One line, or none if there is no threshold. */
    static List<String> threshold(Scenario scenario) {
        return scenario.threshold().stream()
                .map(threshold -> "threshold " + threshold.describe(scenario.quantity()) + thresholdField(scenario))
                .toList();
    }

    private static String thresholdField(Scenario scenario) {
        DoubleSummaryStatistics fieldsDb =
                scenario.frequenciesHz().stream().map(scenario::thresholdDb).summaryStatistics();
        return ", which is " + CellText.hundredths(fieldsDb.getMin())
                + (fieldsDb.getMax() > fieldsDb.getMin() ? " to " + CellText.hundredths(fieldsDb.getMax()) : "")
                + " " + scenario.quantity().decibelUnit();
    }
}
