package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldComponent;

/** Every row of the table of curved earths, mixed paths, hills and forest edges, through the real host. */
class ReferencePathsTest {
    // The worst differences that docs/validation.md states.
    private static final double PATH_DB = 0.011;
    private static final double PATH_AT_EDGES_DB = 0.32;
    private static final double SPHERICAL_DB = 0.05;

    private static final int HILL_STEPS = 800;

    static List<ReferenceTable.Row> rows() {
        return ReferenceTable.rows("paths.csv");
    }

    static Stream<ReferenceTable.Row> uniformRows() {
        return rows().stream().filter(row -> List.of("smooth", "covered").contains(row.group()));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void thePathSolverMeetsEveryRow(ReferenceTable.Row row) {
        assertMeets(row, scenario(row).solver("path"), row.group().equals("edge") ? PATH_AT_EDGES_DB : PATH_DB);
    }

    @ParameterizedTest
    @MethodSource("uniformRows")
    void theChosenSolverMeetsTheUniformRows(ReferenceTable.Row row) {
        assertMeets(row, scenario(row), SPHERICAL_DB);
    }

    /** From 1 MHz up that is {@code march}. The limits are those of the table. */
    @ParameterizedTest
    @MethodSource("changingRows")
    void theChosenSolverMeetsTheOtherRows(ReferenceTable.Row row) {
        assertMeets(row, scenario(row), row.group().equals("edge") ? 0.45 : 0.25);
    }

    static Stream<ReferenceTable.Row> changingRows() {
        return rows().stream().filter(row -> List.of("mixed", "hill", "edge").contains(row.group()));
    }

    private static void assertMeets(ReferenceTable.Row row, Scenario.Builder scenario, double allowedDb) {
        double fieldDbuvM = 120 + 20 * Math.log10(Host.fields(scenario).magnitude(0, FieldComponent.EZ));
        assertEquals(row.number("field_dbuv_m"), fieldDbuvM, allowedDb);
    }

    private static Scenario.Builder scenario(ReferenceTable.Row row) {
        List<Section> sections = Arrays.stream(row.text("sections").split("/"))
                .map(section -> section.split(":"))
                .map(parts -> Section.of(Double.parseDouble(parts[0]), ReferenceTable.site(parts[1])))
                .toList();
        Scenario.Builder scenario = Scenario.builder()
                .frequencyHz(row.number("frequency_hz"))
                .source(Source.at(row.number("source_height_m")).withPower(1000))
                .receivers(Receivers.point(row.number("range_m"), 0, row.number("height_m")))
                .earth(
                        row.text("refractivity").isEmpty()
                                ? Earth.FLAT
                                : Earth.ofRefractivity(row.number("refractivity")))
                .terrain(row.text("hill").isEmpty() ? null : hill(row));
        return sections.size() > 1
                ? scenario.path(sections)
                : scenario.site(sections.get(0).site());
    }

    private static Terrain hill(ReferenceTable.Row row) {
        double[] shape = ReferenceTable.numbers(row.text("hill"));
        double[] distancesM = IntStream.rangeClosed(0, HILL_STEPS)
                .mapToDouble(step -> row.number("range_m") * step / HILL_STEPS)
                .toArray();
        double[] elevationsM = Arrays.stream(distancesM)
                .map(distanceM -> shape[0] * Math.exp(-Math.pow((distanceM - shape[1]) / shape[2], 2)))
                .toArray();
        return Terrain.of(distancesM, elevationsM);
    }
}
