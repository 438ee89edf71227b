package org.slabwave.solver.march;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;

/** The finest march, put together at each receiver with its error. */
final class MarchSolution implements Solution {
    // The error of a step's phase, with four poles, goes as this power of the angle or a higher one.
    private static final int STEEPNESS_POWER = 12;
    // Too steep a route is declined only where the exact field makes good next to none of what the march loses.
    private static final double MOST_STEEP_SHARE = 0.99;
    private static final double NOTED_ERROR = 0.3;
    private static final double MOST_NEAR_FIELD = 1 / (2 * Math.PI);

    private static final double LEAST_ANTENNA_RADII = 3;

    private final Marches marches;
    private final MarchSeries series;
    private final @Nullable NearZone nearZone;
    private final GroundError groundError;
    private final Troposcatter troposcatter;
    private final double sourceOnCliff;
    private final SolverContext context;

    MarchSolution(Problem problem, Marches marches, SolverContext context) {
        this.marches = marches;
        this.context = context;
        series = new MarchSeries(marches, problem.tolerance(), context);
        double nearM = NearZone.endM(
                marches, series.grading(), problem.receivers().heightsM().max());
        nearZone = marches.joinsExact && problem.receivers().minRangeM() < nearM
                ? new NearZone(problem, marches, series.grading(), context)
                : null;
        groundError = new GroundError(marches);
        troposcatter = new Troposcatter(problem, marches.launch);
        sourceOnCliff = onCliff(0);
        context.progress(1);
    }

    @Override
    public void fill(FieldBlock block) {
        NearZone.Correction correction = nearZone == null ? null : nearZone.new Correction(block);
        Field field = new Field();
        boolean isScatterStronger = false;
        for (int point = 0; point < block.size(); point++) {
            int place = marches.places.indexOf(block.rangeM(point), block.heightM(point));
            field.setMarched(marches.channels, series.samples(), place, block, point, marches.profile.wavenumberPerM());
            if (correction != null && block.rangeM(point) <= marches.profile.firstChangeM()) {
                correction.copyExact(point, field);
            } else {
                answer(block, point, place, field, correction == null ? 1 : correction.apply(point, place, field));
            }
            if (!block.isDeclined(point)
                    && troposcatter.fieldAPerM(block.rangeM(point), marches.routes.turnRad(place))
                            > field.length(Field.H)) {
                block.addNote(point, "troposcatter is likely stronger");
                isScatterStronger = true;
            }
        }
        if (isScatterStronger) {
            context.warn("march: beyond the horizon, troposcatter is likely stronger than the computed field at some"
                    + " receivers. It is left out, and their notes say so");
        }
    }

    /** @param uncorrected the share of the march's shortcomings that the exact field has not made good */
    private void answer(FieldBlock block, int point, int place, Field field, double uncorrected) {
        double rangeM = block.rangeM(point);
        Grading grading = series.grading();
        Routes routes = marches.routes;
        double sine = routes.bareSine(place);
        double carriedSine = grading.carriedSine(rangeM);
        double atEnds =
                Math.max(routes.firstSine(place) / grading.climb().carriedSine(), routes.lastSine(place) / carriedSine);
        double steepness =
                Math.max(atEnds, grading.rest().steepnessAloft(routes.aloftM(place), marches.profile.wavenumberPerM()));
        double steep = uncorrected * Math.min(1, Math.pow(steepness, STEEPNESS_POWER));
        double nearField = 1 / (marches.profile.wavenumberPerM() * rangeM);
        double cliff = onCliff(rangeM);
        double error = field.relativeError()
                + steep
                + uncorrected * series.doubt()
                + uncorrected
                        * Math.min(
                                1,
                                nearField
                                        + field.patternError()
                                        + arrayError(rangeM, sine)
                                        + groundError.at(rangeM, block.heightM(point), sine))
                + (nearZone == null && rangeM < marches.throughGroundM ? 1 : 0)
                + cliff
                + sourceOnCliff
                + marches.launch.truncation();
        if (steep > MOST_STEEP_SHARE && sine > Resolution.STEEPEST_SINE) {
            block.decline(
                    point,
                    "the wave reaches this point by a route as steep as " + degrees(sine)
                            + ", and the march carries waves up to "
                            + degrees(Resolution.STEEPEST_SINE));
        } else if (nearZone == null && nearField > MOST_NEAR_FIELD) {
            block.decline(point, "the march has no near field, and this point is within a wavelength of the source");
        } else if (rangeM < LEAST_ANTENNA_RADII * marches.launch.radiusM() && nearZone == null) {
            block.decline(point, "the march has no near field, and this point is close to the antenna's wires");
        } else if (!Double.isFinite(error)) {
            block.decline(point, "the field is too weak to compute");
        } else {
            field.writeTo(block, point);
            block.setError(point, error);
            if (cliff > 0) {
                block.addNote(point, "on a cliff");
            } else if (steep > NOTED_ERROR) {
                block.addNote(point, "the route to this point is steep");
            }
        }
    }

    /** An antenna on a cliff's face stands in the air, as the march sees it, and misses the face's reflection. */
    private double onCliff(double rangeM) {
        Profile profile = marches.profile;
        double raisedM = profile.cliffFaceM(profile.segments().get(profile.segmentAt(rangeM)), rangeM);
        return Math.min(1, profile.wavenumberPerM() * raisedM);
    }

    /**
     * An antenna's currents are moved to the z axis with the phase of a grazing wave. A steeper wave has less phase across the
     * antenna, and a ground wave, which falls as 1/ρ², is stronger from its nearer end. The launch has both to first order.
     * They are counted in full, since what is left of them is magnified wherever the pattern is weak.
     */
    private double arrayError(double rangeM, double sine) {
        double cosine = Math.sqrt(1 - Math.min(1, sine * sine));
        return marches.launch.radiusM() * (marches.profile.wavenumberPerM() * (1 - cosine) + 2 / rangeM);
    }

    private static String degrees(double sine) {
        return NumberText.of(Math.toDegrees(Math.asin(sine)), 2) + "°";
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return List.of(series.history());
    }
}
