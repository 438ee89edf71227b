package org.slabwave.solver.groundwave.path.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.groundwave.path.mesh.GaussRule;
import org.slabwave.solver.groundwave.path.mesh.SteepRayTaper;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;

/** U on one mesh. A {@link Collocation} adds to it panel by panel; after that it is only read, on any thread. */
public final class SurfaceField {
    /** A panel's own Gauss rule suffices if the target's height changes the phase across the panel by less than this. */
    private static final double SMOOTH_PHASE_RAD = 1;

    private static final int EXTRA_NEAR_NODES = 5;

    private final SurfaceProfile profile;
    private final Propagator propagator;
    private final List<SurfacePanel> panels;
    private final double[] endsM;
    private final double[] nearUntilM;
    private final GaussRule rule;
    private final GaussRule nearRule;
    private final List<PanelField> solved = new ArrayList<>();
    private final List<NodeBlock> blocks = new ArrayList<>();

    SurfaceField(SurfaceProfile profile, List<SurfacePanel> panels, int order) {
        this.profile = profile;
        this.panels = panels;
        propagator = profile.propagator();
        endsM = panels.stream().mapToDouble(SurfacePanel::endM).toArray();
        nearUntilM = panels.stream().mapToDouble(SurfacePanel::nearUntilM).toArray();
        rule = new GaussRule(order);
        nearRule = new GaussRule(order + EXTRA_NEAR_NODES);
    }

    public SurfaceProfile profile() {
        return profile;
    }

    public List<SurfacePanel> panels() {
        return panels;
    }

    GaussRule rule() {
        return rule;
    }

    /** Whether the mesh goes this far. It stops short of the profile's end only if it would be too large. */
    public boolean reaches(double distanceM) {
        return profile.reaches(distanceM) && distanceM <= endsM[endsM.length - 1] + 2 * SurfaceProfile.SAME_POINT_M;
    }

    int panelsPerBlock() {
        return NodeBlock.CAPACITY / rule.order();
    }

    FieldPoint node(int panel, int node) {
        SurfacePanel owner = panels.get(panel);
        return new FieldPoint(owner.segment(), owner.distanceAtM(owner.rootAt(rule.place(node))), 0);
    }

    /** Takes the solution on the next panel. */
    void add(PanelField field) {
        if (solved.size() % panelsPerBlock() == 0) {
            blocks.add(new NodeBlock());
        }
        blocks.get(blocks.size() - 1).add(panels.get(solved.size()), rule, field);
        solved.add(field);
    }

    /** The largest |W| at a panel's nodes: a scale for errors that does not vanish at a null. */
    double envelope(int panel) {
        Complex[] values = solved.get(panel).base();
        return IntStream.range(0, values.length)
                .mapToDouble(n -> values[n].abs() * Math.sqrt(node(panel, n).distanceM()) / 2)
                .max()
                .orElseThrow();
    }

    /** W on the surface. */
    public CorrectedField surfaceAttenuation(double distanceM) {
        int index = SurfaceProfile.firstReaching(endsM, distanceM);
        SurfacePanel panel = panels.get(index);
        double[] shares = new double[rule.order()];
        panel.shares(rule, panel.rootOf(distanceM), shares);
        PanelField field = solved.get(index);
        return new CorrectedField(SurfacePanel.blend(shares, field.base()), SurfacePanel.blend(shares, field.shift()))
                .multiply(Math.sqrt(distanceM) / 2);
    }

    NearIntegral newNearIntegral() {
        return new NearIntegral(propagator, rule, nearRule);
    }

    public Reader newReader() {
        return new Reader();
    }

    /** Evaluates the field's integral for one thread. */
    public final class Reader {
        private final NearIntegral near = newNearIntegral();
        private final FarIntegral far = new FarIntegral(propagator);

        /** W at a point on or above the surface. */
        public CorrectedField attenuation(FieldPoint target) {
            if (target.clearanceM() == 0) {
                return surfaceAttenuation(target.distanceM());
            }
            CorrectedField direct =
                    new CorrectedField(propagator.direct(profile.source().clearanceM(), target), Complex.ZERO);
            CorrectedField integral = integral(target, 0, SurfaceProfile.firstReaching(endsM, target.distanceM()) + 1);
            return direct.add(integral.multiply(-0.5)).multiply(Math.sqrt(target.distanceM()) / 2); // (2)
        }

        /** Equation (3) over a run of panels that starts a block. */
        CorrectedField integral(FieldPoint target, int fromPanel, int toPanel) {
            CorrectedField sum = CorrectedField.ZERO;
            for (int first = fromPanel; first < toPanel; first += panelsPerBlock()) {
                sum = sum.add(integrateBlock(target, first, Math.min(first + panelsPerBlock(), toPanel)));
            }
            return sum.add(far.takeSum()).multiply(propagator.kernelFactor());
        }

        /** Adds a block's far panels to the far integral, and returns the integral over its near ones. */
        private CorrectedField integrateBlock(FieldPoint target, int first, int end) {
            int order = rule.order();
            NodeBlock block = blocks.get(first / panelsPerBlock());
            int behind = endsM[end - 1] < target.distanceM() ? end : end - 1;
            far.trace(block, (behind - first) * order, target);
            CorrectedField sum = CorrectedField.ZERO;
            for (int panel = first; panel < end; panel++) {
                if (target.distanceM() <= nearUntilM[panel]
                        || (target.clearanceM() > 0 && isSteeplyBelow(target, panel))) {
                    near.computeWeights(panels.get(panel), target);
                    sum = sum.add(near.sum(solved.get(panel)));
                    far.skip((panel - first) * order, (panel + 1 - first) * order);
                }
            }
            far.accumulate(block);
            return sum;
        }

        /** Whether a raised target sees the panel so steeply that the mesh, made for the surface, is too coarse. */
        private boolean isSteeplyBelow(FieldPoint target, int index) {
            SurfacePanel panel = panels.get(index);
            double nearM = target.distanceM() - endsM[index];
            double farM = target.distanceM() - panel.startM();
            double clearanceM = target.clearanceM();
            double surfaceOffsetM = Math.abs(target.offsetFromM(panel.segment()) - clearanceM);
            double addedFresnelM = propagator.wavenumberPerM() * clearanceM * (clearanceM / 2 + surfaceOffsetM);
            return addedFresnelM * (farM - nearM) > SMOOTH_PHASE_RAD * nearM * farM
                    || new SteepRayTaper(propagator, clearanceM).touches(nearM);
        }
    }
}
