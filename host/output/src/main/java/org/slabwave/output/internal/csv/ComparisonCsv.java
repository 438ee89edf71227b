package org.slabwave.output.internal.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;

/** Writes a comparison as CSV: a row for each receiver and solver, the reference first. */
public final class ComparisonCsv {
    private static final List<String> HEADINGS = List.of(
            "scenario,frequency_hz,source_height_m,x_m,y_m,range_m,height_m,component,solver,reference,field_dbuv_m,difference_db,difference_deg,error,note,field_dbua_m"
                    .split(","));

    private final OutputStream out;
    private final CsvBuffer lines = new CsvBuffer(HEADINGS.size());

    public ComparisonCsv(OutputStream out) throws IOException {
        this.out = out;
        HEADINGS.forEach(lines::add);
        lines.drainTo(out);
    }

    public void write(ProblemInfo problem, List<ServiceInfo> solvers, ComparedBlock block) throws IOException {
        FieldQuantity quantity = problem.scenario().quantity();
        for (int point = 0; point < block.fields(0).size(); point++) {
            for (int solver = 0; solver < solvers.size(); solver++) {
                FieldBlock fields = block.fields(solver);
                addPlace(problem, fields, point);
                lines.add(quantity.key());
                lines.add(solvers.get(solver).name());
                lines.add(solvers.get(0).name());
                double fieldDb = quantity.fieldDb(fields, point);
                lines.add(quantity.isMagnetic() ? Double.NaN : fieldDb);
                lines.add(block.differenceDb(solver, point));
                lines.add(block.differenceDeg(solver, point));
                lines.add(fields.error(point));
                lines.add(fields.note(point));
                lines.add(quantity.isMagnetic() ? fieldDb : Double.NaN);
            }
        }
        lines.drainTo(out);
    }

    private void addPlace(ProblemInfo problem, FieldBlock fields, int point) {
        lines.add(problem.scenario().name());
        lines.add(problem.frequencyHz());
        lines.add(problem.sourceHeightM());
        lines.add(fields.xM(point));
        lines.add(fields.yM(point));
        lines.add(fields.rangeM(point));
        lines.add(fields.heightM(point));
    }
}
