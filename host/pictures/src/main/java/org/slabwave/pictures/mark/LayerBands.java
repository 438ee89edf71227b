package org.slabwave.pictures.mark;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.text.Markup;

/**
 * A landscape seen from the side, with each medium named where there is room.
 *
 * @param rangeAt the range at a position across the plot
 */
public record LayerBands(PathProfile profile, DoubleUnaryOperator rangeAt, Style style) implements Mark {
    private static final double TAG_HEIGHT = 15;

    public enum Style {
        /** Tinted, and following the terrain. */
        PROFILE,
        /** Tinted, against height above the local ground. */
        BACKGROUND,
        /** Only the interfaces, against height above the local ground, to go over colours. */
        OUTLINE,
        /** Tinted, following the terrain and not named, to go under colours. */
        UNNAMED_PROFILE,
        /** Only the interfaces, following the terrain, to go over colours. */
        PROFILE_OUTLINE;

        boolean followsTerrain() {
            return this != BACKGROUND && this != OUTLINE;
        }
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        paint(canvas, area, () -> {});
    }

    /** These layers with a mark that lies over them, but under their names. */
    public Mark holding(Mark inside) {
        return (canvas, area) -> paint(canvas, area, () -> inside.paint(canvas, area));
    }

    /** Cover and ground are divided apart, so that a forest's edge draws no line through one and the same ground. */
    private void paint(Canvas canvas, PlotArea area, Runnable inside) {
        canvas.clipped(area.box(), () -> {
            List<Runnable> tags = new ArrayList<>();
            paintStretches(canvas, area, stratum -> stratum.bottomM() >= 0, tags);
            paintStretches(canvas, area, stratum -> stratum.bottomM() < 0, tags);
            inside.run();
            tags.forEach(Runnable::run);
        });
    }

    /** Stretches narrower than a unit of the canvas are passed over, so the cost does not grow with the path. */
    private void paintStretches(Canvas canvas, PlotArea area, Predicate<Stratum> part, List<Runnable> tags) {
        double left = area.box().getMinX();
        List<Stratum> strata = strataAt(area, left + 0.5, part);
        for (int step = 1; step <= area.box().getWidth(); step++) {
            double right = area.box().getMinX() + step;
            List<Stratum> next = strataAt(area, right + 0.5, part);
            if (step == area.box().getWidth() || !next.equals(strata)) {
                paintStretch(canvas, area, strata, left, right, tags);
                left = right;
                strata = next;
            }
        }
    }

    private List<Stratum> strataAt(PlotArea area, double px, Predicate<Stratum> part) {
        return Stratum.of(profile.siteAt(rangeAt.applyAsDouble(area.xAt(px)))).stream()
                .filter(part)
                .toList();
    }

    private void paintStretch(
            Canvas canvas, PlotArea area, List<Stratum> strata, double left, double right, List<Runnable> tags) {
        double middle = (left + right) / 2;
        double drawnToM = strata.get(0).topM();
        boolean soleCover =
                strata.stream().filter(stratum -> stratum.bottomM() > 0).count() == 1;
        for (Stratum stratum : strata) {
            // Layers too thin to tell apart are drawn as one.
            Stratum drawn = new Stratum(stratum.medium(), stratum.bottomM(), drawnToM);
            double thickness = y(area, middle, drawn.bottomM()) - y(area, middle, drawn.topM());
            if (thickness < 2 && !stratum.isAir() && stratum.bottomM() != 0) {
                continue;
            }
            drawnToM = stratum.bottomM();
            if (stratum.isAir()) {
                continue;
            }
            Path2D outline = outline(area, drawn, left, right);
            if (style == Style.OUTLINE || style == Style.PROFILE_OUTLINE) {
                canvas.draw(outline, Pen.solid(Color.WHITE, 0.9));
            } else {
                canvas.fill(outline, stratum.tint(style.followsTerrain() ? 255 : 130));
                canvas.draw(outline, Pen.solid(Pen.FAINT_INK, 0.6));
            }
            if (style != Style.UNNAMED_PROFILE) {
                tags.add(() -> name(canvas, area, stratum, left, right, soleCover));
            }
        }
    }

    private void name(Canvas canvas, PlotArea area, Stratum stratum, double left, double right, boolean soleCover) {
        String name = Markup.shortened(Captions.medium(stratum.medium()), 60);
        double half = canvas.width(name, TextStyle.SMALL) / 2 + 8;
        double x = switch (style) {
            case PROFILE, UNNAMED_PROFILE, PROFILE_OUTLINE -> (left + right) / 2;
            case OUTLINE -> right - half;
            // A curve against height is usually weakest in the ground.
            case BACKGROUND -> stratum.bottomM() >= 0 ? left + half : right - half;
        };
        double top = y(area, x, stratum.topM());
        double bottom = y(area, x, stratum.bottomM());
        if (2 * half > right - left) {
            return;
        }
        if (bottom - top >= TAG_HEIGHT + 2) {
            boolean atFoot = style.followsTerrain() && Double.isInfinite(stratum.bottomM());
            canvas.tag(name, x, Math.max((top + bottom) / 2, atFoot ? bottom - TAG_HEIGHT : top), Canvas.CENTRE);
        } else if (style.followsTerrain() && soleCover && stratum.bottomM() == 0) {
            canvas.tag(name, x, top - TAG_HEIGHT * 0.7, Canvas.CENTRE);
        }
    }

    private Path2D outline(PlotArea area, Stratum stratum, double left, double right) {
        int steps = style.followsTerrain() && profile.hasTerrain() ? (int) (right - left) : 1;
        // The sides of the plot are not interfaces.
        double from = left == area.box().getMinX() ? left - 1 : left;
        double to = right == area.box().getMaxX() ? right + 1 : right;
        Path2D path = new Path2D.Double();
        path.moveTo(from, y(area, from, stratum.bottomM()));
        for (int step = 0; step <= steps; step++) {
            double x = from + (to - from) * step / steps;
            path.lineTo(x, y(area, x, stratum.topM()));
        }
        for (int step = steps; step > 0; step -= Double.isFinite(stratum.bottomM()) ? 1 : steps) {
            double x = from + (to - from) * step / steps;
            path.lineTo(x, y(area, x, stratum.bottomM()));
        }
        path.closePath();
        return path;
    }

    private double y(PlotArea area, double px, double heightM) {
        double elevationM =
                heightM + (style.followsTerrain() ? profile.elevationM(rangeAt.applyAsDouble(area.xAt(px))) : 0);
        Rectangle2D box = area.box();
        return elevationM < area.y().min() ? box.getMaxY() + 2 : Math.max(area.py(elevationM), box.getMinY() - 2);
    }
}
