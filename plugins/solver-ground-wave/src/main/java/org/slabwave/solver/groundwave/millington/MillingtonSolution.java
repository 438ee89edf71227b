package org.slabwave.solver.groundwave.millington;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.fock.Workspace;
import org.slabwave.solver.groundwave.millington.Millington.Leg;
import org.slabwave.solver.groundwave.smooth.Estimate;
import org.slabwave.solver.groundwave.smooth.LayerWaves;
import org.slabwave.solver.groundwave.smooth.Link;
import org.slabwave.solver.groundwave.smooth.Links;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/**
 * Millington's rule on the complex W between the tops of the stacks, times the height gain of each antenna over its own
 * section. Over one section that is the smooth earth's field at the antennas' true heights.
 */
final class MillingtonSolution implements Solution {
    /** One stack's curves: from the top of the stack, or from the source's height. */
    private record Curves(SmoothEarth earth, Link alongTop, Links fromTop, Links fromSource, LayerWaves layerWaves) {
        static Curves of(LayerStack stack, Problem problem, SolverContext context) {
            SmoothEarth earth = new SmoothEarth(stack, problem.earth(), context);
            double topM = earth.scale().topM();
            return new Curves(
                    earth,
                    earth.link(topM, topM),
                    new Links(earth, topM),
                    new Links(earth, problem.source().heightM()),
                    new LayerWaves(stack, context));
        }
    }

    private final Problem problem;
    private final SolverContext context;
    private final List<PathSection> sections;
    private final Map<LayerStack, Curves> curves = new HashMap<>();
    private final RuleError ruleError;

    MillingtonSolution(Problem problem, SolverContext context) {
        this.problem = problem;
        this.context = context;
        sections = GroundWave.sections(problem);
        ruleError = new RuleError(problem, leg -> curves(leg).earth());
        for (PathSection section : sections) {
            context.checkCancelled();
            curves.computeIfAbsent(section.stack(), stack -> Curves.of(stack, problem, context));
        }
    }

    @Override
    public void fill(FieldBlock block) {
        Workspace workspace = new Workspace();
        for (int point = 0; point < block.size(); point++) {
            context.checkCancelled();
            double rangeM = block.rangeM(point);
            if (rangeM == 0) {
                block.decline(point, "there is no ground wave at range 0");
                continue;
            }
            List<Leg> legs = Millington.outwards(sections, rangeM);
            if (legs.get(legs.size() - 1).stack().mediumAt(block.heightM(point)).isPerfectConductor()) {
                block.set(point, FieldComponent.EZ, Complex.ZERO);
                block.setError(point, 0);
            } else {
                field(legs, block.heightM(point), workspace)
                        .times(GroundWave.referenceField(problem, rangeM))
                        .reportAsEz(block, point);
                addRuleError(legs, block, point, workspace);
            }
        }
    }

    /** However large, it declines no point: whoever names this solver wants the rule's figure. */
    private void addRuleError(List<Leg> legs, FieldBlock block, int point, Workspace workspace) {
        if (!block.isDeclined(point)) {
            double heightM = block.heightM(point);
            block.setError(
                    point, block.error(point) + ruleError.at(legs, heightM) + layerWaveError(legs, heightM, workspace));
            if (block.error(point) > 1) {
                block.addNote(point, "Millington's rule is unreliable on this path");
            }
        }
    }

    /** The waves in the layers that the curves lack, from each antenna to the end of its own stack. */
    private double layerWaveError(List<Leg> legs, double heightM, Workspace workspace) {
        double sourceHeightM = problem.source().heightM();
        Leg first = firstRun(legs);
        Links fromSource = curves(first).fromSource();
        if (first.toM() == legs.get(legs.size() - 1).toM()) {
            return missedShare(first, sourceHeightM, heightM, fromSource, workspace);
        }
        Leg last = firstRun(Millington.reversed(legs));
        return missedShare(first, sourceHeightM, first.stack().coverHeightM(), fromSource, workspace)
                + missedShare(
                        last, last.stack().coverHeightM(), heightM, curves(last).fromTop(), workspace);
    }

    private double missedShare(Leg run, double fromHeightM, double toHeightM, Links links, Workspace workspace) {
        double missed = curves(run).layerWaves().between(fromHeightM, toHeightM, run.toM());
        return missed == 0
                ? 0
                : missed / links.to(toHeightM).at(run.toM(), workspace).value().abs();
    }

    /** The first leg, joined with those like it that follow. */
    private static Leg firstRun(List<Leg> legs) {
        LayerStack stack = legs.get(0).stack();
        return legs.stream()
                .takeWhile(leg -> leg.stack().equals(stack))
                .reduce((one, next) -> new Leg(stack, 0, next.toM()))
                .orElseThrow();
    }

    private Estimate field(List<Leg> legs, double heightM, Workspace workspace) {
        Leg last = legs.get(legs.size() - 1);
        double rangeM = last.toM();
        Curves near = curves(legs.get(0));
        Curves far = curves(last);
        if (legs.stream().allMatch(leg -> leg.stack().equals(last.stack()))) {
            return far.fromSource().to(heightM).at(rangeM, workspace);
        }
        Complex out = oneWayLog(legs, workspace);
        Complex back = oneWayLog(Millington.reversed(legs), workspace);
        HeightGains nearGains = heightGains(near, heightM, rangeM, workspace);
        HeightGains farGains = heightGains(far, heightM, rangeM, workspace);
        Complex value = Phasors.exp(out.add(back).divide(2))
                .multiply(nearGains.sourceGain())
                .multiply(farGains.receiverGain())
                .multiply(mean(nearGains.jointGain(), farGains.jointGain()));
        return new Estimate(value, value.abs() * Math.max(nearGains.error(), farGains.error()));
    }

    private Curves curves(Leg leg) {
        return Objects.requireNonNull(curves.get(leg.stack()));
    }

    /** The smooth earth of one section's stack. */
    SmoothEarth earth(LayerStack stack) {
        return Objects.requireNonNull(curves.get(stack)).earth();
    }

    /** The logarithm of W at the end of the legs. */
    private Complex oneWayLog(List<Leg> legs, Workspace workspace) {
        Complex log = Complex.ZERO;
        for (Leg leg : legs) {
            Link curve = curves(leg).alongTop();
            Complex atStart = leg.fromM() == 0 ? Complex.ZERO : curve.logAt(leg.fromM(), workspace);
            log = log.add(curve.logAt(leg.toM(), workspace)).subtract(atStart);
        }
        return log;
    }

    /**
     * The antennas' height gains if the whole path were like one stack.
     *
     * @param jointGain the gain of both together over the product of their own gains, as when high antennas see each other
     */
    private record HeightGains(Complex sourceGain, Complex receiverGain, Complex jointGain, double error) {}

    private HeightGains heightGains(Curves stack, double heightM, double rangeM, Workspace workspace) {
        double topM = stack.earth().scale().topM();
        Complex neither = stack.alongTop().at(rangeM, workspace).value();
        Complex source = stack.fromSource().to(topM).at(rangeM, workspace).value();
        Complex receiver = stack.fromTop().to(heightM).at(rangeM, workspace).value();
        Estimate both = stack.fromSource().to(heightM).at(rangeM, workspace);
        // Only antennas in the air have a joint gain. One under this stack's top may have no field at all.
        boolean areBothRaised = Math.min(problem.source().heightM(), heightM) > topM;
        return new HeightGains(
                source.divide(neither),
                receiver.divide(neither),
                areBothRaised ? both.value().divide(source).multiply(neither.divide(receiver)) : Complex.ONE,
                both.error() == 0 ? 0 : both.relativeError());
    }

    /** The mean in decibels, and in phase. */
    private static Complex mean(Complex first, Complex second) {
        return first.multiply(second.divide(first).sqrt());
    }
}
