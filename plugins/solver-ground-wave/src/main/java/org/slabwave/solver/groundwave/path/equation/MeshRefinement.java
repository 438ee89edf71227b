package org.slabwave.solver.groundwave.path.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.path.mesh.PanelMesh;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.ReceiverPoint;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;

/**
 * Solves the equation repeatedly, with more nodes on each panel and then with more panels, until two solutions agree.
 *
 * @param coarse the last solution but one, whose difference from the last is the mesh's error
 * @param steps every solution but the first, with its change from the one before
 */
public record MeshRefinement(SurfaceField coarse, SurfaceField fine, List<Step> steps) {
    public record Step(int panels, int order, double change) {}

    /** A mesh of this many nodes is the largest worth waiting for: it sums 7e9 pairs. */
    public static final int MOST_NODES = 120_000;

    private static final int[] ORDERS = {3, 4, 6, 8, 10, 13, 16};

    /** The steep-ray taper and the rounding of long sums leave errors not far below this. */
    private static final double TIGHTEST_TARGET = 3e-6;

    /** A smaller |W| is lost in the rounding of the direct wave, however fine the mesh. */
    private static final double FAINTEST = 1e-9;

    private static final int PROBED_RECEIVERS = 32;
    private static final double PROGRESS_SHARE = 0.25;

    /** The equation itself is good to about this, so a loose tolerance need not ask for more. */
    private static final double METHOD_ERROR = 0.01;

    /** Gives the default tolerance of 1e-6 a target of 0.03 dB. */
    private static final double TARGET_PER_ROOT_TOLERANCE = 3;

    /** The change between meshes that is small enough. */
    public static double target(double tolerance) {
        return Math.max(
                TIGHTEST_TARGET,
                Math.min(TARGET_PER_ROOT_TOLERANCE * Math.sqrt(tolerance), Math.max(tolerance, METHOD_ERROR)));
    }

    public static MeshRefinement of(
            SurfaceProfile profile, Problem problem, int mostNodes, SolverContext context, DoubleConsumer progress) {
        List<SurfacePanel> panels = PanelMesh.of(profile, mostNodes / ORDERS[1]);
        SurfaceField fine =
                Collocation.solve(profile, panels, ORDERS[0], context, done -> progress.accept(share(0, done)));
        List<Step> steps = new ArrayList<>();
        while (true) {
            int level = steps.size() + 1;
            SurfaceField coarse = fine;
            if (level >= ORDERS.length) {
                panels = panels.stream().flatMap(SurfacePanel::halves).toList();
            }
            fine = Collocation.solve(
                    profile, panels, order(level), context, done -> progress.accept(share(level, done)));
            double change = Math.max(
                    surfaceChange(coarse, fine, problem.receivers()),
                    receiverChange(coarse, fine, problem.receivers()));
            steps.add(new Step(panels.size(), order(level), change));
            int nextNodes = panels.size() * order(level + 1) * (level + 1 < ORDERS.length ? 1 : 2);
            if (change <= target(problem.tolerance()) || nextNodes > mostNodes || hasStalled(steps)) {
                return new MeshRefinement(coarse, fine, List.copyOf(steps));
            }
        }
    }

    private static int order(int level) {
        return ORDERS[Math.min(level, ORDERS.length - 1)];
    }

    /** Once the panels are being halved, a change that does not fall is noise. */
    private static boolean hasStalled(List<Step> steps) {
        int last = steps.size() - 1;
        return last >= ORDERS.length
                && !(steps.get(last).change() < steps.get(last - 1).change() / 2);
    }

    /** The number of meshes is not known beforehand, so each takes a fixed share of the progress that is left. */
    private static double share(int level, double done) {
        return 1 - Math.pow(1 - PROGRESS_SHARE, level) * (1 - done * PROGRESS_SHARE);
    }

    /** The largest change at the panels' ends, wherever there are receivers and over the far half of the path. */
    private static double surfaceChange(SurfaceField coarse, SurfaceField fine, Receivers receivers) {
        SurfaceProfile profile = fine.profile();
        double fromM = Math.max(
                Math.min(receivers.minRangeM(), profile.lengthM() / 2),
                profile.source().clearanceM());
        double worst = 0;
        for (int panel = 0; panel < fine.panels().size(); panel++) {
            double endM = fine.panels().get(panel).endM();
            if (endM >= fromM) {
                CorrectedField change = fine.surfaceAttenuation(endM)
                        .add(coarse.surfaceAttenuation(endM).multiply(-1));
                double size = change.base().abs() + change.shift().abs();
                double scale = fine.envelope(panel)
                        + fine.surfaceAttenuation(endM).shift().abs();
                worst = Math.max(worst, scale < FAINTEST ? 0 : size / scale);
            }
        }
        return worst;
    }

    /** The largest change at a spread of the receivers themselves, since a raised one can converge later. */
    private static double receiverChange(SurfaceField coarse, SurfaceField fine, Receivers receivers) {
        SurfaceField.Reader before = coarse.newReader();
        SurfaceField.Reader after = fine.newReader();
        FieldBlock one = new FieldBlock(1);
        long probes = Math.min(PROBED_RECEIVERS, receivers.count());
        double worst = 0;
        for (int probe = 0; probe < probes; probe++) {
            one.load(receivers, receivers.count() - 1 - probe * (receivers.count() / probes), 1);
            if (fine.reaches(one.rangeM(0))) {
                ReceiverPoint at = ReceiverPoint.of(fine.profile(), one.rangeM(0), one.heightM(0));
                if (!at.isTooSteep()) {
                    Complex value = after.attenuation(at.target()).value();
                    double change = value.subtract(
                                    before.attenuation(at.target()).value())
                            .abs();
                    worst = Math.max(worst, value.abs() < FAINTEST ? 0 : change / value.abs());
                }
            }
        }
        return worst;
    }

    /** The change between the last two meshes. */
    public double change() {
        return steps.get(steps.size() - 1).change();
    }
}
