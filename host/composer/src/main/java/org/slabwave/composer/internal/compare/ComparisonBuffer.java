package org.slabwave.composer.internal.compare;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;

/** A reusable block for each of several solvers, the reference first, with their differences and what each cost. */
final class ComparisonBuffer implements ComparedBlock {
    private static final List<FieldComponent> ELECTRIC =
            List.of(FieldComponent.EX, FieldComponent.EY, FieldComponent.EZ);
    private static final List<FieldComponent> MAGNETIC =
            List.of(FieldComponent.HX, FieldComponent.HY, FieldComponent.HZ);

    final List<CheckedBlock> blocks;
    final long[] timesNs;
    final @Nullable PluginFailure[] failures;

    private final FieldQuantity quantity;
    private final List<FieldComponent> axes;
    private final double[][] decibels;
    private final double[][] degrees;

    ComparisonBuffer(Scenario scenario, int solvers) {
        quantity = scenario.quantity();
        axes = quantity.isMagnetic() ? MAGNETIC : ELECTRIC;
        blocks = Stream.generate(() -> new CheckedBlock(scenario.receivers()))
                .limit(solvers)
                .toList();
        timesNs = new long[solvers];
        failures = new PluginFailure[solvers];
        decibels = new double[solvers][fields(0).capacity()];
        degrees = new double[solvers][fields(0).capacity()];
    }

    /** Works out the differences, once every block is filled. */
    void compare() {
        FieldBlock reference = fields(0);
        for (int point = 0; point < reference.size(); point++) {
            double referenceDb = quantity.fieldDb(reference, point);
            List<Complex> referenceParts = Double.isNaN(referenceDb) ? List.of() : unitParts(reference, point);
            for (int solver = 0; solver < blocks.size(); solver++) {
                decibels[solver][point] = quantity.fieldDb(fields(solver), point) - referenceDb;
                degrees[solver][point] = Double.isNaN(decibels[solver][point])
                        ? Double.NaN
                        : leadDeg(solver == 0 ? referenceParts : unitParts(fields(solver), point), referenceParts);
            }
        }
    }

    /** Takes unit phasors, since the product of two weak fields may underflow. */
    private static double leadDeg(List<Complex> one, List<Complex> other) {
        Complex product = Complex.ZERO;
        for (int part = 0; part < one.size(); part++) {
            product = product.add(one.get(part).multiply(other.get(part).conjugate()));
        }
        return Math.toDegrees(Math.atan2(product.getImaginary(), product.getReal()));
    }

    private List<Complex> unitParts(FieldBlock block, int point) {
        double cos = block.cosAzimuth(point);
        double sin = block.sinAzimuth(point);
        List<Complex> parts = switch (quantity.component()) {
            case X -> List.of(block.get(point, axes.get(0)));
            case Y -> List.of(block.get(point, axes.get(1)));
            case Z -> List.of(block.get(point, axes.get(2)));
            case RADIAL -> List.of(horizontal(block, point, cos, sin));
            case AZIMUTHAL -> List.of(horizontal(block, point, -sin, cos));
            case TOTAL -> axes.stream().map(axis -> block.get(point, axis)).toList();
        };
        double magnitude = quantity.magnitude(block, point);
        return parts.stream().map(part -> part.divide(magnitude)).toList();
    }

    private Complex horizontal(FieldBlock block, int point, double alongX, double alongY) {
        return block.get(point, axes.get(0))
                .multiply(alongX)
                .add(block.get(point, axes.get(1)).multiply(alongY));
    }

    @Override
    public FieldBlock fields(int solver) {
        return blocks.get(solver).fields();
    }

    @Override
    public double differenceDb(int solver, int point) {
        return decibels[solver][point];
    }

    @Override
    public double differenceDeg(int solver, int point) {
        return degrees[solver][point];
    }
}
