package org.slabwave.coverage.internal.radial;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicLine;
import org.slabwave.api.scenario.Component;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Result;
import org.slabwave.composer.Summary;
import org.slabwave.coverage.internal.land.LandWarnings;
import org.slabwave.input.internal.area.Transmitter;

/** The fields on some neighbouring radials, with what their solvers said. It goes to disk, or between machines, as bytes. */
public final class SectorFields {
    // Radial by radial. A field is NaN where it was declined, and −∞ where it is zero.
    final float[] fieldsDb;
    final float[] errors;

    private final LandWarnings warnings = new LandWarnings();
    private final LandWarnings failures = new LandWarnings();
    private final LandWarnings declined = new LandWarnings();
    private int filled;

    public SectorFields(int points) {
        fieldsDb = new float[points];
        errors = new float[points];
    }

    /** Takes the result of the next radial. */
    public void add(Result result, Transmitter site, double bearingDeg) {
        FieldQuantity quantity = result.problems().get(0).scenario().quantity();
        FieldBlock block = inLocalAxes(result.fields(), quantity, site, bearingDeg);
        Summary summary = result.summary();
        for (int point = 0; point < block.size(); point++) {
            double magnitude = block.isDeclined(point) ? Double.NaN : quantity.magnitude(block, point);
            fieldsDb[filled] = (float) (20 * Math.log10(magnitude) + 120);
            errors[filled++] = magnitude > 0 ? (float) (quantity.absoluteError(block, point) / magnitude) : 0;
            if (Double.isNaN(magnitude) && summary.refusals().isEmpty()) {
                declined.add(block.isDeclined(point) ? block.note(point) : "the solver does not give this component");
            }
        }
        warnings.addAll(summary.warnings());
        summary.refusals().forEach(refusal -> failures.add(refusal.message()));
        if (summary.missedPoints() > 0) {
            failures.add("a solver missed the tolerance at some receivers; their errors show by how much");
        }
    }

    /** Meridians converge, so east and north at a receiver are not those at the source. */
    private static FieldBlock inLocalAxes(
            FieldBlock block, FieldQuantity quantity, Transmitter site, double bearingDeg) {
        if (quantity.component() != Component.X && quantity.component() != Component.Y) {
            return block;
        }
        FieldComponent x = quantity.isMagnetic() ? FieldComponent.HX : FieldComponent.EX;
        FieldComponent y = quantity.isMagnetic() ? FieldComponent.HY : FieldComponent.EY;
        GeodesicLine line = Geodesic.WGS84.Line(site.latitudeDeg(), site.longitudeDeg(), bearingDeg);
        FieldBlock turned = block.copy();
        for (int point = 0; point < block.size(); point++) {
            if (block.has(point, x) && block.has(point, y)) {
                double clockwiseRad = Math.toRadians(line.Position(block.rangeM(point)).azi2 - bearingDeg);
                double cos = Math.cos(clockwiseRad);
                double sin = Math.sin(clockwiseRad);
                turned.set(
                        point,
                        x,
                        block.get(point, x)
                                .multiply(cos)
                                .add(block.get(point, y).multiply(sin)));
                turned.set(
                        point,
                        y,
                        block.get(point, y)
                                .multiply(cos)
                                .subtract(block.get(point, x).multiply(sin)));
            }
        }
        return turned;
    }

    public boolean isFull() {
        return filled == fieldsDb.length;
    }

    public List<String> warnings() {
        return warnings.lines();
    }

    /** Why whole radials have no answer, or a poor one. */
    public List<String> failures() {
        return failures.lines();
    }

    /** Why single receivers have no answer. */
    public List<String> declined() {
        return declined.lines();
    }

    public byte[] toBytes() {
        List<byte[]> texts = Stream.of(warnings, failures, declined)
                .map(remarks -> String.join("\0", remarks.lines()).getBytes(StandardCharsets.UTF_8))
                .toList();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES
                + 2 * Float.BYTES * fieldsDb.length
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        bytes.putInt(fieldsDb.length);
        texts.forEach(text -> bytes.putInt(text.length).put(text));
        bytes.asFloatBuffer().put(fieldsDb).put(errors);
        return bytes.array();
    }

    public static SectorFields of(byte[] written) {
        ByteBuffer bytes = ByteBuffer.wrap(written);
        SectorFields fields = new SectorFields(bytes.getInt());
        for (LandWarnings remarks : List.of(fields.warnings, fields.failures, fields.declined)) {
            byte[] text = new byte[bytes.getInt()];
            bytes.get(text);
            if (text.length > 0) {
                remarks.addAll(List.of(new String(text, StandardCharsets.UTF_8).split("\0", -1)));
            }
        }
        bytes.asFloatBuffer().get(fields.fieldsDb).get(fields.errors);
        fields.filled = fields.fieldsDb.length;
        return fields;
    }
}
