package com.example.embed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Noise;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.Composer;
import org.slabwave.composer.GreenTensor;
import org.slabwave.composer.Point;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Registration;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.composer.TensorRequest;
import org.slabwave.composer.Verdict;
import org.slabwave.input.ScenarioFile;
import org.slabwave.output.AntennaFiles;
import org.slabwave.output.ResultFiles;
import org.slabwave.runtime.BundleInfo;
import org.slabwave.runtime.PluginException;
import org.slabwave.runtime.Slabwave;

/** The program that docs/embedding.md builds, a paragraph for each of its blocks. */
public final class Tour {
    public static void main(String[] arguments) throws Exception {
        try (Slabwave host = Slabwave.open()) {
            Composer composer = host.composer();
            MediumSpec trees = MediumSpec.uniaxial(1.1, 1e-4, 1.3, 3e-4);
            Site bare = Site.on(MediumSpec.isotropic(15, 0.01));
            Site wooded = bare.withCover(20, trees);
            Scenario forest = Scenario.builder()
                    .frequencyHz(10e6)
                    .site(wooded)
                    .source(Source.at(10).withPower(100))
                    .receivers(Receivers.point(1000, 0, 15))
                    .build();
            FieldBlock fields = composer.compute(forest).fields();
            System.out.println("Ez = " + fields.get(0, FieldComponent.EZ) + " V/m, error " + fields.error(0));

            Scenario sweep = forest.toBuilder()
                    .frequenciesHz(Axis.of(5e6, 10e6, 20e6))
                    .receivers(Receivers.polar(Axis.log(100, 10e3, 21), Axis.of(2)))
                    .build();
            Result swept = composer.compute(sweep);
            for (int problem = 0; problem < swept.problems().size(); problem++) {
                double[] rangesM = swept.fields(problem).rangesM();
                double[] fieldsDb = sweep.quantity().fieldsDb(swept.fields(problem));
                System.out.printf("%.0f MHz: %.1f dB(uV/m) at %.0f m%n",
                        swept.problems().get(problem).frequencyHz() / 1e6, fieldsDb[10], rangesM[10]);
            }

            Scenario path = forest.toBuilder()
                    .frequencyHz(3e6)
                    .path(List.of(Section.of(1000, wooded), Section.of(4000, bare)))
                    .earth(Earth.ofRefractivity(315))
                    .receivers(Receivers.point(5000, 0, 2))
                    .build();
            Result beyond = composer.compute(path);
            System.out.printf("beyond the forest %.1f dB(uV/m), by %s%n",
                    path.quantity().fieldDb(beyond.fields(), 0), beyond.problems().get(0).solver());
            beyond.summary().warnings().forEach(System.out::println);

            double[] byForestHeightDb = new double[8];
            Summary trials = composer.computeEach(
                    byForestHeightDb.length,
                    index -> forest.toBuilder().site(bare.withCover(16 + 2 * index, trees)).build(),
                    RunOptions.defaults(),
                    (result, index) -> byForestHeightDb[index] = forest.quantity().fieldDb(result.fields(), 0));
            System.out.println("by forest height " + Arrays.toString(byForestHeightDb) + ", complete " + trials.isComplete());

            AtomicBoolean stop = new AtomicBoolean();
            AtomicInteger percent = new AtomicInteger();
            RunOptions options = RunOptions.defaults()
                    .withThreads(2)
                    .withProgress(fraction -> percent.set((int) (100 * fraction)))
                    .cancelledWhen(stop::get);
            DoubleSummaryStatistics decibels = new DoubleSummaryStatistics();
            Summary streamed = composer.run(sweep, options, block -> {
                for (int point = 0; point < block.size(); point++) {
                    if (!block.isDeclined(point)) {
                        decibels.accept(sweep.quantity().fieldDb(block, point));
                    }
                }
            });
            System.out.println("weakest " + decibels.getMin() + " dB(uV/m), from " + streamed.bundleVersions());

            Scenario voice = sweep.toBuilder()
                    .threshold(new Threshold.SignalToNoise(3e3, 10, Noise.of(Noise.Environment.CITY)))
                    .build();
            Summary searched = composer.reach(voice, RunOptions.defaults(), reach -> {
                Reach.Crossing first = reach.first();
                if (first.outcome() == Reach.Outcome.FOUND) {
                    System.out.println("reach " + first.rangeM() + " m, or " + first.lowM() + " to " + first.highM());
                } else {
                    System.out.println("reach " + first.outcome() + " " + reach.note());
                }
            });
            searched.warnings().forEach(System.out::println);

            Path yaml = Files.writeString(Path.of("coast.yaml"), """
                    frequency: 2 MHz
                    ground: sea-water
                    source: {height: 5 m, power: 100 W}
                    receivers: {range: [1 km, 10 km], height: 2 m}
                    """);
            ScenarioFile file = ScenarioFile.read(yaml, composer);
            file.warnings().forEach(System.err::println);
            Result coast = composer.compute(file.scenario());

            ResultFiles.write(Path.of("coast.csv"), List.of(coast));
            ResultFiles.runAndWrite(Path.of("sweep.npz"), composer, List.of(sweep), RunOptions.defaults());

            Antenna mast = AntennaShape.mast(7, 0).radials(8, 7, -0.05).build();
            Scenario station = forest.toBuilder()
                    .source(Source.of(mast).withPower(100))
                    .build();
            List<AntennaResult> antennas = composer.solveAntenna(station);
            System.out.println("the mast has " + antennas.get(0).impedanceOhm(0) + " ohms, an SWR of "
                    + antennas.get(0).swr(0, 50) + " and an efficiency of "
                    + antennas.get(0).share(AntennaResult.PowerUse.SKY));
            AntennaFiles.writeTouchstone(Path.of("mast.s1p"), antennas, 50);

            Medium clay = frequencyHz -> MediumConstants.isotropic(MediumConstants.permittivity(25, 0.05, frequencyHz));
            try (Registration registration = composer.register("clay", clay)) {
                Scenario onClay = forest.toBuilder().site(Site.on(MediumSpec.named("clay"))).build();
                System.out.println("on clay " + composer.compute(onClay).fields().get(0, FieldComponent.EZ));
            }

            TensorRequest request = TensorRequest.of(wooded, 10e6);
            Point here = new Point(0, 0, 10);
            GreenTensor mutual = composer.greenTensor(request, here, new Point(30, 40, 25));
            GreenTensor self = composer.greenTensor(request.withPart(FieldPart.SCATTERED), here, here);
            System.out.println("Ez from a wire along x " + mutual.get(2, 0) + ", from its own echo " + self.get(2, 2));

            composer.explain(forest, RunOptions.defaults(), explanation -> {
                for (Verdict verdict : explanation.solvers()) {
                    System.out.println(verdict.service().name() + ": " + verdict.reason());
                }
            });
            composer.compare(sweep, RunOptions.defaults(), comparison -> {
                for (Comparison.Entry entry : comparison.entries()) {
                    entry.within1DbFromM().ifPresent(rangeM ->
                            System.out.println(entry.solver().name() + " is within 1 dB from " + rangeM + " m"));
                }
            });

            for (String jar : arguments) {
                try {
                    BundleInfo bundle = host.install(Path.of(jar));
                    System.out.println(bundle.name() + " gives " + bundle.services().size() + " services");
                    host.remove(bundle.name());
                } catch (PluginException refused) {
                    System.out.println(refused.getMessage());
                }
            }
        }
    }
}
