package org.slabwave.composer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.GreenTensor;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Point;
import org.slabwave.composer.Summary;
import org.slabwave.composer.TensorRequest;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;

/** Green's tensors, a column at a time, all from one job's services. */
public final class Tensors {
    private static final List<FieldComponent> ROWS = List.of(FieldComponent.values());
    private static final List<Direction> AXES = List.of(Direction.X, Direction.Y, Direction.Z);

    private record Tensor(List<FieldBlock> columns, int point, Summary summary) implements GreenTensor {
        @Override
        public Complex get(int row, int column) {
            return columns.get(column).get(point, ROWS.get(row));
        }

        @Override
        public double error() {
            return columns.stream()
                    .mapToDouble(column -> column.error(point))
                    .max()
                    .orElseThrow();
        }

        @Override
        public String note() {
            return columns.stream()
                    .map(column -> column.note(point))
                    .filter(note -> !note.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
        }
    }

    private Tensors() {}

    public static List<GreenTensor> compute(Job job, TensorRequest request, Point source, List<Point> points) {
        if (points.isEmpty()) {
            return List.of();
        }
        // Flat layers look the same from anywhere, so the source moves to the z axis.
        Receivers receivers = Receivers.listed(
                points.stream().mapToDouble(point -> point.xM() - source.xM()).toArray(),
                points.stream().mapToDouble(point -> point.yM() - source.yM()).toArray(),
                points.stream().mapToDouble(Point::heightM).toArray());
        Scenario.Builder shared = Scenario.builder()
                .name("Green's tensor")
                .site(request.site())
                .frequencyHz(request.frequencyHz())
                .part(request.part())
                .tolerance(request.tolerance())
                .receivers(receivers);
        request.solver().ifPresent(shared::solver);
        Source unit = Source.at(source.heightM()).withMoment(1);
        List<FieldBlock> columns = new ArrayList<>();
        for (DipoleType type : List.of(DipoleType.ELECTRIC, DipoleType.MAGNETIC)) {
            for (Direction axis : AXES) {
                Scenario scenario =
                        shared.source(unit.withType(type).withDirection(axis)).build();
                FieldBlock column = InMemory.fields(job, scenario, 1.0 / ROWS.size());
                requireWhole(job, scenario, column, points);
                columns.add(column);
            }
        }
        Summary summary = job.finish();
        return IntStream.range(0, points.size())
                .<GreenTensor>mapToObj(point -> new Tensor(columns, point, summary))
                .toList();
    }

    private static void requireWhole(Job job, Scenario scenario, FieldBlock column, List<Point> points) {
        for (int point = 0; point < column.size(); point++) {
            for (FieldComponent row : ROWS) {
                if (!column.has(point, row)) {
                    String reason =
                            column.isDeclined(point) ? column.note(point) : "the solver does not compute " + row;
                    throw new JobException(new ProblemTask(job, scenario, 0, 0)
                            .refuse("no tensor at " + points.get(point) + ": " + reason));
                }
            }
        }
    }
}
