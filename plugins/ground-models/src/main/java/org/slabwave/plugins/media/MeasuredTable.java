package org.slabwave.plugins.media;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Arguments;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.medium.Parameter;
import org.slabwave.api.medium.Table;

/** The user's measurements, joined by power laws. It has no value beyond its first and last frequency. */
@Component(service = MediumModel.class)
public final class MeasuredTable extends DescribedModel {
    /** The same frequency, typed in two units, can differ by this much. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    public MeasuredTable() {
        super(
                "table",
                "Measured constants, interpolated between their frequencies and never extrapolated",
                Parameter.table(
                        "file",
                        List.of(
                                Parameter.quantity("frequency", "Hz", "frequency")
                                        .allowing(Interval.POSITIVE),
                                Parameter.quantity("permittivity", "", "real relative permittivity")
                                        .allowing(Interval.POSITIVE),
                                Parameter.quantity("conductivity", "S/m", "conductivity, all loss included")
                                        .allowing(Interval.NOT_NEGATIVE)),
                        "a row for each frequency, in any order"));
    }

    private record Row(double frequencyHz, double permittivity, double conductivitySPerM) {}

    @Override
    public Medium create(Arguments arguments) {
        Table table = arguments.table("file");
        double[] frequenciesHz = table.column("frequency");
        double[] permittivities = table.column("permittivity");
        double[] conductivitiesSPerM = table.column("conductivity");
        TreeMap<Double, Row> rows = new TreeMap<>();
        for (int n = 0; n < table.rowCount(); n++) {
            Row row = new Row(frequenciesHz[n], permittivities[n], conductivitiesSPerM[n]);
            Row earlier = rows.put(row.frequencyHz(), row);
            if (earlier != null && !earlier.equals(row)) {
                throw refusal("two rows give different constants at " + NumberText.frequency(row.frequencyHz()));
            }
        }
        return frequencyHz -> at(rows, frequencyHz);
    }

    private MediumConstants at(NavigableMap<Double, Row> rows, double frequencyHz) {
        Map.Entry<Double, Row> lower = rows.floorEntry(frequencyHz * (1 + ROUNDING));
        Map.Entry<Double, Row> upper = rows.ceilingEntry(frequencyHz * (1 - ROUNDING));
        if (lower == null || upper == null) {
            throw refusal(NumberText.frequency(frequencyHz) + " is outside the measurements, "
                    + NumberText.frequency(rows.firstKey()) + " to " + NumberText.frequency(rows.lastKey())
                    + ", which are never extrapolated");
        }
        Row from = lower.getValue();
        Row to = upper.getValue();
        double span = Math.log(to.frequencyHz() / from.frequencyHz());
        double share = span > 0 ? Math.log(frequencyHz / from.frequencyHz()) / span : 0;
        return MediumConstants.isotropic(MediumConstants.permittivity(
                between(from.permittivity(), to.permittivity(), share),
                between(from.conductivitySPerM(), to.conductivitySPerM(), share),
                frequencyHz));
    }

    /** No power law reaches zero, so a straight line leads there. */
    private static double between(double from, double to, double share) {
        return from > 0 && to > 0 ? from * Math.pow(to / from, share) : from + (to - from) * share;
    }
}
