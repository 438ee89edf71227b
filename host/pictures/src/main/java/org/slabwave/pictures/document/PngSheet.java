package org.slabwave.pictures.document;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.pictures.canvas.BitmapCanvas;
import org.slabwave.pictures.canvas.Fonts;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.ChartPainter;
import org.slabwave.pictures.plot.PageFlow;

/** Sets charts out on one sheet. */
public final class PngSheet {
    private static final int MAX_CHARTS = 8;
    private static final int MAX_WARNINGS = 3;

    private PngSheet() {}

    public static void write(List<Chart> charts, List<String> notes, List<String> warnings, OutputStream out)
            throws IOException {
        Fonts.require();
        List<ChartPainter> painters = charts.stream()
                .limit(MAX_CHARTS)
                .map(chart -> new ChartPainter(chart, BitmapCanvas::measure))
                .toList();
        int columns = painters.size() > 2 ? 2 : 1;
        double width = columns * ChartPainter.WIDTH;
        double[] rowTops = new double[(painters.size() + columns - 1) / columns + 1];
        for (int n = 0; n < painters.size(); n++) {
            int row = n / columns;
            rowTops[row + 1] = Math.max(
                    rowTops[row + 1], rowTops[row] + Math.ceil(painters.get(n).height()));
        }
        PageFlow footer = new PageFlow(BitmapCanvas::measure, width, rowTops[rowTops.length - 1]);
        footnotes(charts.size(), notes, warnings)
                .forEach(note -> footer.paragraph(note, TextStyle.SMALL, Pen.FAINT_INK));

        double resolution = columns == 1 ? 2 : 1.5;
        BufferedImage image = new BufferedImage(
                (int) (resolution * width), (int) (resolution * (footer.bottom() + 8)), BufferedImage.TYPE_3BYTE_BGR);
        BitmapCanvas canvas = BitmapCanvas.on(image, resolution);
        footer.paint(canvas);
        AffineTransform sheet = canvas.graphics().getTransform();
        for (int n = 0; n < painters.size(); n++) {
            canvas.graphics().translate((n % columns) * ChartPainter.WIDTH, rowTops[n / columns]);
            painters.get(n).paint(canvas);
            canvas.graphics().setTransform(sheet);
        }
        canvas.graphics().dispose();
        out.write(BitmapCanvas.png(image));
        out.flush();
    }

    private static List<String> footnotes(int charts, List<String> notes, List<String> warnings) {
        List<String> all = new ArrayList<>(notes);
        if (charts > MAX_CHARTS) {
            all.add("Only the first " + MAX_CHARTS + " of " + charts + " plots are drawn.");
        }
        warnings.stream().limit(MAX_WARNINGS).forEach(warning -> all.add("Warning: " + warning));
        if (warnings.size() > MAX_WARNINGS) {
            all.add("And " + NumberText.count(warnings.size() - MAX_WARNINGS, "more warning") + ".");
        }
        return all;
    }
}
