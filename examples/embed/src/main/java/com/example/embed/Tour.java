package com.example.embed;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Noise;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.Composer;
import org.slabwave.composer.GreenTensor;
import org.slabwave.composer.Point;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Registration;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.composer.TensorRequest;
import org.slabwave.composer.Verdict;
import org.slabwave.runtime.BundleInfo;
import org.slabwave.runtime.PluginException;
import org.slabwave.runtime.Slabwave;

/** What else an embedding program can do. Each argument is a plugin's jar to swap in and out. */
public final class Tour {
    private static final Site SITE =
            Site.on(MediumSpec.named("wet-ground")).withCover(20, MediumSpec.uniaxial(1.1, 1e-4, 1.3, 3e-4));
    private static final Scenario FOREST = Scenario.builder()
            .frequencyHz(10e6)
            .site(SITE)
            .source(Source.at(10))
            .receivers(Receivers.polar(Axis.log(100, 10e3, 20), Axis.of(2)))
            .build();

    private Tour() {}

    public static void main(String[] arguments) {
        try (Slabwave host = Slabwave.builder().userPluginFolder().watch(true).open()) {
            stream(host.composer(), FOREST);
            findReach(host.composer(), FOREST);
            useOwnMedium(host.composer(), FOREST);
            couple(host.composer(), SITE);
            explainAndCompare(host.composer(), FOREST);
            for (String jar : arguments) {
                swap(host, Path.of(jar));
            }
        }
    }

    private static void stream(Composer composer, Scenario scenario) {
        AtomicBoolean stop = new AtomicBoolean();
        AtomicInteger percent = new AtomicInteger();
        RunOptions options = RunOptions.defaults()
                .withThreads(2)
                .withProgress(fraction -> percent.set((int) (100 * fraction)))
                .cancelledWhen(stop::get);
        DoubleSummaryStatistics decibels = new DoubleSummaryStatistics();
        Summary summary = composer.run(scenario, options, block -> {
            for (int point = 0; point < block.size(); point++) {
                if (!block.isDeclined(point)) {
                    decibels.accept(scenario.quantity().fieldDb(block, point));
                }
            }
        });
        System.out.println("weakest " + decibels.getMin() + " dB(uV/m), from " + summary.bundleVersions());
    }

    private static void findReach(Composer composer, Scenario scenario) {
        Scenario voice = scenario.toBuilder()
                .threshold(new Threshold.SignalToNoise(3e3, 10, Noise.of(Noise.Environment.CITY)))
                .build();
        Summary summary = composer.reach(voice, RunOptions.defaults(), reach -> {
            Reach.Crossing first = reach.first();
            if (first.outcome() == Reach.Outcome.FOUND) {
                System.out.println("reach " + first.rangeM() + " m, or " + first.lowM() + " to " + first.highM());
            } else {
                System.out.println("reach " + first.outcome() + " " + reach.note());
            }
        });
        summary.warnings().forEach(System.out::println);
    }

    private static void useOwnMedium(Composer composer, Scenario scenario) {
        Medium clay = frequencyHz -> MediumConstants.isotropic(MediumConstants.permittivity(25, 0.05, frequencyHz));
        try (Registration registration = composer.register("clay", clay)) {
            Scenario onClay = scenario.toBuilder().site(Site.on(MediumSpec.named("clay"))).build();
            System.out.println("on clay " + composer.compute(onClay).fields().get(0, FieldComponent.EZ));
        }
    }

    private static void couple(Composer composer, Site site) {
        TensorRequest request = TensorRequest.of(site, 10e6);
        Point here = new Point(0, 0, 10);
        GreenTensor mutual = composer.greenTensor(request, here, new Point(30, 40, 25));
        GreenTensor self = composer.greenTensor(request.withPart(FieldPart.SCATTERED), here, here);
        System.out.println("Ez from a wire along x " + mutual.get(2, 0) + ", from its own echo " + self.get(2, 2));
    }

    private static void explainAndCompare(Composer composer, Scenario scenario) {
        composer.explain(scenario, RunOptions.defaults(), explanation -> {
            for (Verdict verdict : explanation.solvers()) {
                System.out.println(verdict.service().name() + ": " + verdict.reason());
            }
        });
        composer.compare(scenario, RunOptions.defaults(), comparison -> {
            for (Comparison.Entry entry : comparison.entries()) {
                entry.within1DbFromM().ifPresent(rangeM ->
                        System.out.println(entry.solver().name() + " is within 1 dB from " + rangeM + " m"));
            }
        });
    }

    private static void swap(Slabwave host, Path jar) {
        try {
            BundleInfo bundle = host.install(jar);
            System.out.println(bundle.name() + " gives " + bundle.services().size() + " services");
            host.remove(bundle.name());
        } catch (PluginException refused) {
            System.out.println(refused.getMessage());
        }
    }
}
