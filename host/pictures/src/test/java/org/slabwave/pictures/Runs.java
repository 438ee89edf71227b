package org.slabwave.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.reduction.PlottedValue;

/** Streams made-up fields the way a composer does, so that a test knows what each picture must show. */
final class Runs {
    static final Site FOREST = Site.on(MediumSpec.named("wet-ground")).withCover(20, MediumSpec.named("dense-forest"));
    static final ServiceInfo EXACT = solver("exact", true);
    static final ServiceInfo ROUGH = solver("rough", false);

    /** Ez in dB(µV/m). NaN declines the point. */
    interface Field {
        double at(FieldBlock block, int point, ProblemInfo problem);
    }

    static final Field FALLING = (block, point, problem) -> 100 - block.rangeM(point) / 10 + block.heightM(point);

    private Runs() {}

    static <T> T fake(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answers.get(method.getName())));
    }

    static ServiceInfo solver(String name, boolean promises) {
        return fake(ServiceInfo.class, Map.of("name", name, "promisesTolerance", promises, "isShadowed", false));
    }

    record Info(
            Scenario scenario,
            double frequencyHz,
            double sourceHeightM,
            String solver,
            String region,
            Optional<Problem> problem)
            implements ProblemInfo {
        Info(Scenario scenario, double frequencyHz, double sourceHeightM, String solver) {
            this(scenario, frequencyHz, sourceHeightM, solver, "in-slab", Optional.empty());
        }
    }

    static Scenario.Builder scenario(Receivers receivers) {
        return Scenario.builder()
                .name("test")
                .frequencyHz(1e7)
                .site(FOREST)
                .source(Source.at(10))
                .receivers(receivers);
    }

    static RunPictures run(Scenario.Builder scenario, Field field) {
        return feed(
                new RunPictures(List.of(EXACT, ROUGH), PlottedValue.FIELD),
                scenario.build(),
                "exact",
                field,
                (block, point, problem) -> 1e-8);
    }

    static RunPictures feed(RunPictures pictures, Scenario scenario, String solver, Field field, Field error) {
        FieldBlock block = new FieldBlock(1000);
        long count = scenario.receivers().count();
        for (double frequencyHz : scenario.frequenciesHz().stream().toArray()) {
            for (double heightM : scenario.source().heightsM().stream().toArray()) {
                Info problem = new Info(scenario, frequencyHz, heightM, solver);
                pictures.started(problem);
                for (long first = 0; first < count; first += block.capacity()) {
                    block.load(scenario.receivers(), first, (int) Math.min(block.capacity(), count - first));
                    fill(block, problem, field, error);
                    pictures.block(block);
                }
            }
        }
        pictures.finished(fake(
                Summary.class,
                Map.of(
                        "warnings",
                        List.of(),
                        "bundleVersions",
                        Map.of("org.slabwave.solver-exact", "1.2.3"),
                        "isCompleteApartFromSource",
                        true)));
        return pictures;
    }

    static void fill(FieldBlock block, ProblemInfo problem, Field field, Field error) {
        for (int point = 0; point < block.size(); point++) {
            double level = field.at(block, point, problem);
            if (Double.isNaN(level)) {
                block.decline(point, "out of reach");
            } else {
                block.set(point, FieldComponent.EZ, 0, 1e-6 * Math.pow(10, level / 20));
                block.setError(point, error.at(block, point, problem));
            }
        }
    }

    static <T> List<T> marks(Chart.Panel panel, Class<T> type) {
        return panel.marks().stream().filter(type::isInstance).map(type::cast).toList();
    }

    static BufferedImage png(RunPictures pictures) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePng(out);
        return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    }

    static String html(RunPictures pictures, String input) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writeHtml(out, input);
        return out.toString(StandardCharsets.UTF_8);
    }
}
