package org.slabwave.pictures.plot;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.pictures.text.Typography;

/** The graduations of a scale, and its title in the unit that they use. */
public record Ticks(String title, List<Tick> all) {
    private static final int DIGITS = 11;

    /** A graduation. A minor one has no label. */
    public record Tick(double value, String label) {}

    /** Along the foot of a plot, where labels have room for units of their own. */
    static Ticks across(Scale scale, double length) {
        return of(scale, length / 62, scale.unit().equals("m") || scale.unit().equals("Hz"));
    }

    static Ticks up(Scale scale, double length) {
        return of(scale, length / 30, false);
    }

    private static Ticks of(Scale scale, double labels, boolean ownUnits) {
        return scale.log() && scale.max() / scale.min() >= 5
                ? logarithmic(scale, labels, ownUnits)
                : linear(scale, labels);
    }

    /** The least of 1, 2, 5, 10, 20… that is no less than the given step. */
    static double roundStep(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double lead = least / decade - 1e-9;
        return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }

    private static Ticks linear(Scale scale, double labels) {
        double least = (scale.max() - scale.min()) / Math.max(labels, 3);
        boolean compass = scale.unit().equals("°") && least > 10 && least <= 90;
        double step = compass ? (least <= 15 ? 15 : least <= 30 ? 30 : least <= 45 ? 45 : 90) : roundStep(least);
        int power = Typography.prefixPower(Math.max(Math.abs(scale.min()), Math.abs(scale.max())) / 2, scale.unit());
        List<Tick> ticks = new ArrayList<>();
        for (long n = (long) Math.ceil(scale.min() / step - 1e-6); n <= scale.max() / step + 1e-6; n++) {
            double shown = scale.unit().equals(Scale.DEGREES_EAST) ? Math.IEEEremainder(n * step, 360) : n * step;
            ticks.add(new Tick(n * step, Typography.plain(shown / Math.pow(1000, power), DIGITS)));
        }
        return new Ticks(titled(scale.name(), Typography.prefix(power) + scale.unit()), ticks);
    }

    private static Ticks logarithmic(Scale scale, double labels, boolean ownUnits) {
        double decades = Math.log10(scale.max()) - Math.log10(scale.min());
        int stride = (int) Math.ceil(decades / Math.max(labels, 2));
        int power = ownUnits ? 0 : Typography.prefixPower(Math.sqrt(scale.min() * scale.max()), scale.unit());
        double unitSize = Math.pow(1000, power);
        boolean plainDigits = scale.min() / unitSize >= 1e-3 && scale.max() / unitSize <= 1e5;
        boolean between = decades < 2.5 && 3 * decades <= labels + 1;
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(scale.min()));
                exponent <= Math.log10(scale.max()) + 1e-9;
                exponent++) {
            for (int lead = 1; lead < (decades < labels ? 10 : 2); lead++) {
                double value = lead * Math.pow(10, exponent);
                boolean labelled = lead == 1
                        ? exponent % stride == 0
                        : between && (lead == 2 || lead == 5 || (lead == 3 && decades < 1.5));
                String label = ownUnits
                        ? Typography.withUnit(value, scale.unit())
                        : plainDigits || between
                                ? Typography.plain(value / unitSize)
                                : Typography.powerOfTen(exponent - 3 * power);
                if (value >= scale.min() * (1 - 1e-9) && value <= scale.max() * (1 + 1e-9)) {
                    ticks.add(new Tick(value, labelled ? label : ""));
                }
            }
        }
        return new Ticks(titled(scale.name(), ownUnits ? "" : Typography.prefix(power) + scale.unit()), ticks);
    }

    private static String titled(String name, String unit) {
        return unit.isEmpty() ? name : unit.contains("(") ? name + ", " + unit : name + " (" + unit + ")";
    }
}
