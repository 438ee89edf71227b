package org.slabwave.output.internal.rows;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.api.problem.Receivers;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.Measurements;
import org.slabwave.measurements.Residuals;

/** Residuals and fits as rows of text and numbers, the same for every format. NaN stands for no value. */
public final class MeasuredRows {
    public static final List<String> RESIDUAL_HEADINGS =
            List.of(("scenario,frequency_hz,source_height_m,x_m,y_m,range_m,height_m,component,"
                            + "quantity,measured_db,predicted_db,residual_db,error,solver,note")
                    .split(","));
    public static final List<String> FIT_HEADINGS = List.of("parameter", "value", "low", "high", "unit", "note");

    private MeasuredRows() {}

    public static Stream<List<Object>> of(Residuals residuals) {
        Measurements measured = residuals.measurements();
        String quantity = measured.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        return IntStream.range(0, measured.size())
                .mapToObj(point -> List.<Object>of(
                        residuals.scenario().name(),
                        residuals.frequencyHz(point),
                        residuals.sourceHeightM(point),
                        measured.xM(point),
                        measured.yM(point),
                        Receivers.rangeM(measured.xM(point), measured.yM(point)),
                        measured.heightM(point),
                        residuals.scenario().quantity().key(),
                        quantity,
                        measured.valueDb(point),
                        residuals.predictedDb(point),
                        residuals.residualDb(point),
                        residuals.error(point),
                        residuals.solver(point),
                        residuals.note(point)));
    }

    public static Stream<List<Object>> of(Fit fit) {
        return fit.estimates().stream()
                .map(estimate -> List.<Object>of(
                        estimate.unknown().name(),
                        estimate.value(),
                        estimate.low(),
                        estimate.high(),
                        estimate.unknown().unit(),
                        estimate.note()));
    }
}
