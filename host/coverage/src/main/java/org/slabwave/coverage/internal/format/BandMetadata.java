package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabwave.coverage.internal.crs.CoordinateSystem;
import org.slabwave.coverage.internal.crs.LengthUnit;

/** The first band's void mark, scale, offset and unit, from GDAL's tags or from its {@code .aux.xml} file, which prevails. */
final class BandMetadata {
    private static final int MOST_SIDECAR_BYTES = 1 << 24;
    private static final Pattern ITEM = Pattern.compile("<Item ([^<>]{0,200})>([^<]{0,100})</Item>");

    private final TiffDirectory image;
    private final List<String> warnings;
    private final String items;
    private final String sidecarBand;

    BandMetadata(Path path, TiffDirectory image, List<String> warnings) throws IOException {
        this.image = image;
        this.warnings = warnings;
        items = image.text(TiffTag.GDAL_METADATA);
        String sidecar = sidecar(Path.of(path + ".aux.xml"), warnings);
        if (sidecar.contains("<GeoTransform>")) {
            throw Refusal.unsupported("the place that the .aux.xml file beside it gives", "-of GTiff");
        }
        if (sidecar.contains("<SRS")) {
            warnings.add("its own coordinate system is used, not the one in the .aux.xml file beside it");
        }
        int start = sidecar.indexOf("<PAMRasterBand band=\"1\"");
        int end = sidecar.indexOf("</PAMRasterBand>", start);
        sidecarBand = start < 0 || end < 0 ? "" : sidecar.substring(start, end);
    }

    private static String sidecar(Path path, List<String> warnings) throws IOException {
        if (!Files.isRegularFile(path)) {
            return "";
        }
        try (FileBytes file = new FileBytes(path)) {
            byte[] bytes = file.read(0, (int) Math.min(file.length(), MOST_SIDECAR_BYTES));
            String xml = new String(bytes, StandardCharsets.UTF_8);
            if (!xml.contains("</PAMDataset>")) {
                warnings.add(
                        "the .aux.xml file beside it is incomplete or not in UTF-8, so a no-data value or scale in it"
                                + " may be missed");
            }
            return xml;
        }
    }

    ValueScale valueScale(GeoKeys keys, CoordinateSystem system, SampleType type) throws IOException {
        String mark = inSidecar("NoDataValue").orElse(image.text(TiffTag.GDAL_NODATA));
        double noData = mark.isEmpty() || mark.toLowerCase(Locale.ROOT).matches(".*(nan|inf).*")
                ? Double.NaN
                : number("no-data value", mark);
        double scale = 1;
        double offset = 0;
        // With a vertical system, GeoTIFF scales heights as it does the other two coordinates.
        double[] steps = image.numbers(TiffTag.MODEL_PIXEL_SCALE);
        double[] tie = image.numbers(TiffTag.MODEL_TIEPOINT);
        if (keys.has(GeoKey.VERTICAL_CRS) && steps.length > 2 && steps[2] != 0 && tie.length > 5) {
            scale = steps[2];
            offset = tie[5] - tie[2] * scale;
        }
        scale = number("scale", setting("Scale").orElse(Double.toString(scale)));
        offset = number("offset", setting("Offset").orElse(Double.toString(offset)));
        if (scale == 0 || !Double.isFinite(scale + offset)) {
            throw Refusal.damaged("its scale or offset is not usable");
        }
        double unitM = unitM(keys, system);
        return new ValueScale(
                !mark.isEmpty(), type == SampleType.FLOAT32 ? (float) noData : noData, scale * unitM, offset * unitM);
    }

    private double unitM(GeoKeys keys, CoordinateSystem system) throws IOException {
        Optional<LengthUnit> ofSystem = VerticalSystems.unit(keys);
        String name = setting("UnitType").orElse("");
        Optional<LengthUnit> unit = LengthUnit.named(name).or(() -> ofSystem);
        if (unit.isEmpty() && !name.isEmpty()) {
            warnings.add("its unit, '" + name + "', is not a known length, so its values are taken as they are");
        } else if (unit.isEmpty() && !system.isGeographic() && system.unitM() != 1) {
            warnings.add("its coordinates are not in metres, and it states no unit for its values: heights are taken as"
                    + " metres. If they are feet, say so with gdal_edit.py -units ft");
        }
        return unit.orElse(LengthUnit.METRE).lengthM();
    }

    private Optional<String> setting(String name) {
        String role = "role=\"" + name.toLowerCase(Locale.ROOT) + "\"";
        return inSidecar(name)
                .or(() -> ITEM.matcher(items)
                        .results()
                        .filter(item ->
                                item.group(1).contains(role) && item.group(1).contains("sample=\"0\""))
                        .map(item -> item.group(2).trim())
                        .findFirst());
    }

    private Optional<String> inSidecar(String element) {
        Matcher match = Pattern.compile("<" + element + "(?: [^<>]{0,200})?>([^<]{0,100})<")
                .matcher(sidecarBand);
        return match.find() ? Optional.of(match.group(1).trim()) : Optional.empty();
    }

    private static double number(String what, String text) throws IOException {
        try {
            // Old versions of GDAL wrote the decimal mark of the user's language.
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            throw Refusal.damaged("its " + what + " is not a number");
        }
    }
}
