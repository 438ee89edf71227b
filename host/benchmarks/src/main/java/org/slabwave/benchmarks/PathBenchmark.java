package org.slabwave.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.Summary;

/** 200 receivers along rolling, partly wooded country, with a profile point every 100 m and an edge about every 800 m. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
public class PathBenchmark {
    private static final double STEP_M = 100;
    private static final long SEED = 1982;

    @Param({"10", "30", "100"})
    public int lengthKm;

    @Param({"1", "3", "10", "30"})
    public int frequencyMhz;

    @Param({"march", "path"})
    public String solver = "march";

    @Param("1")
    public int threads;

    private final Scenario.Builder scenario = Scenario.builder();

    @Setup
    public void generateProfile() {
        double lengthM = 1000.0 * lengthKm;
        scenario.frequencyHz(1e6 * frequencyMhz)
                .solver(solver)
                .earth(Earth.ofRefractivity(315))
                .terrain(rollingTerrain(lengthM))
                .path(woodsAndFields(lengthM))
                .source(Source.at(2))
                .receivers(Receivers.polar(Axis.linear(lengthM / 200, lengthM, 200), Axis.of(2)));
    }

    /** A random walk that is drawn back to its mean, with slopes of 5% RMS. */
    private static Terrain rollingTerrain(double lengthM) {
        Random random = new Random(SEED);
        int points = (int) (lengthM / STEP_M) + 1;
        double[] distancesM = new double[points];
        double[] elevationsM = new double[points];
        for (int point = 1; point < points; point++) {
            distancesM[point] = point * STEP_M;
            elevationsM[point] = 0.99 * elevationsM[point - 1] + 0.05 * STEP_M * random.nextGaussian();
        }
        return Terrain.of(distancesM, elevationsM);
    }

    private static List<Section> woodsAndFields(double lengthM) {
        Random random = new Random(SEED);
        Site field = Site.on(Forest.GROUND);
        Site wood = field.withCover(15, Forest.TREES);
        List<Section> sections = new ArrayList<>();
        for (double reachedM = 0; reachedM < lengthM; ) {
            double sectionM = STEP_M * (1 + random.nextInt(15));
            sections.add(Section.of(sectionM, sections.size() % 2 == 0 ? field : wood));
            reachedM += sectionM;
        }
        return sections;
    }

    @Benchmark
    public Summary sweep(HostState host) {
        return host.run(scenario.build(), threads);
    }
}
