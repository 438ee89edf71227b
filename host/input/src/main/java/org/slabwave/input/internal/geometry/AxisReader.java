package org.slabwave.input.internal.geometry;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.NumberList;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads one value, a list, or a sweep. */
public final class AxisReader {
    // A span that is this close to a whole number of steps is one.
    private static final double STEP_ROUNDING = 1e-12;

    private final String unit;
    private final Interval allowed;
    private final int mostPoints;

    public AxisReader(String unit, Interval allowed, int mostPoints) {
        this.unit = unit;
        this.allowed = allowed;
        this.mostPoints = mostPoints;
    }

    /** An axis of heights or coordinates. */
    public static AxisReader metres() {
        return new AxisReader("m", Interval.ALL, InputLimits.AXIS_POINTS);
    }

    public Axis read(YamlValue given) {
        YamlValue value = given.unquotedList();
        if (value.isMapping()) {
            return value.check(() -> sweep(value.keys("a sweep").only("from", "to", "points", "step", "spacing")));
        }
        return value.isList() ? list(value) : single(value);
    }

    // Where a list is allowed, commas and spaces may be an attempt at one.
    private Axis single(YamlValue value) {
        String text = value.text("a value, a [list] or {from, to, points}");
        Numeral numeral = value.numeral();
        boolean bare = numeral.rest().isEmpty();
        boolean padded = text.contains(",0") || text.contains(" 0");
        if (numeral.groups() > (bare ? 1 : 2) && !padded && (text.contains(",") || text.contains(" "))) {
            throw value.refuse(Quoting.quote(text) + " is ambiguous: write one number with no separators, or a list in"
                    + " [square brackets]");
        }
        double number = quantity(value);
        if (bare && !padded && numeral.mark() == Numeral.Mark.COMMA && number >= 1) {
            value.warn(Quoting.quote(text) + " is read as " + NumberText.exact(number)
                    + "; a list goes in [square brackets]");
        }
        return Axis.of(number);
    }

    private Axis list(YamlValue value) {
        // A bare frequency may need a warning, so each is read.
        Optional<double[]> array = unit.equals("Hz") ? Optional.empty() : NumberList.numbers(value, allowed);
        if (array.isPresent()) {
            return Axis.of(array.get());
        }
        List<YamlValue> items = value.items("a list");
        if (items.isEmpty()) {
            throw value.refuse("the list is empty; give one value or more");
        }
        double[] numbers = items.stream().mapToDouble(this::quantity).toArray();
        warnIfUnitSeemsShared(value, items, numbers);
        return Axis.of(numbers);
    }

    // [1, 2, 5 km] looks like three distances in kilometres.
    private void warnIfUnitSeemsShared(YamlValue value, List<YamlValue> items, double[] numbers) {
        int last = numbers.length - 1;
        if (last > 0
                && numbers[last - 1] != 0
                && items.get(last - 1).numeral().rest().isEmpty()) {
            Numeral end = items.get(last).numeral();
            if (end.value(value.place()) != numbers[last]) {
                value.warn("'" + end.rest() + "' applies to the last value only; the bare numbers are in " + unit
                        + "; to share it, write it after the closing bracket");
            }
        }
    }

    // {from: 1, to: 10 km} looks like two distances in kilometres, and {from: 500, to: 10 km} does not.
    private void warnIfUnitSeemsShared(YamlMapping sweep, List<String> others, double to) {
        YamlValue last = sweep.required("to");
        double typed = last.numeral().value(last.place());
        // A small bare frequency has a warning of its own.
        if (typed == to || unit.equals("Hz")) {
            return;
        }
        for (String key : others) {
            sweep.get(key).filter(other -> other.numeral().rest().isEmpty()).ifPresent(other -> {
                double bare = other.numeral().value(other.place());
                if (bare != 0 && Math.abs(bare) < Math.abs(typed)) {
                    other.warn("is read as " + NumberText.exact(bare) + " " + unit + "; '"
                            + last.numeral().rest() + "' applies to 'to' only");
                }
            });
        }
    }

    private Axis sweep(YamlMapping keys) {
        double from = quantity(keys.required("from"));
        double to = quantity(keys.required("to"));
        boolean log = keys.get("spacing")
                .map(spacing -> spacing.is("logarithmic")
                        || spacing.choice("spacing", List.of("linear", "log")).equals("log"))
                .orElse(false);
        if (log && Math.min(from, to) <= 0) {
            throw keys.required(from <= 0 ? "from" : "to")
                    .refuse("must be above 0 in a sweep with log spacing; raise it, or use linear spacing");
        }
        keys.exclusive("points", "step");
        warnIfUnitSeemsShared(keys, log ? List.of("from") : List.of("from", "step"), to);
        if (keys.has("step")) {
            return log ? byRatio(from, to, keys.required("step")) : byStep(from, to, keys.required("step"));
        }
        YamlValue points =
                keys.get("points").orElseThrow(() -> keys.owner().refuse("a sweep needs 'points' or 'step'"));
        double count = points.quantity("", Interval.ALL);
        int fewest = from == to ? 1 : 2;
        if (count != Math.rint(count) || count < fewest) {
            throw points.expected("a whole number, " + fewest + " or more");
        }
        int size = size(count, points);
        return log ? Axis.log(from, to, size) : Axis.linear(from, to, size);
    }

    private Axis byStep(double from, double to, YamlValue step) {
        double length = Math.abs(step.quantity(unit, to < from ? Interval.ALL : Interval.POSITIVE));
        if (length == 0) {
            throw step.refuse("must not be 0; for one value, give it without a sweep");
        }
        double steps = Math.abs(to - from) / length;
        double slack = STEP_ROUNDING * Math.max(Math.abs(from), Math.abs(to)) / length;
        int whole = wholeSteps(steps, slack, step);
        double end = steps - whole <= slack ? to : stopShort(from + Math.copySign(whole * length, to - from), step);
        return whole == 0 ? Axis.of(from) : Axis.linear(from, end, whole + 1);
    }

    private Axis byRatio(double from, double to, YamlValue step) {
        double ratio = step.numeral().rest().isEmpty() ? step.quantity("", Interval.ALL) : 0;
        if (ratio <= 1) {
            throw step.expected("with log spacing, the ratio of neighbouring values: a bare number above 1");
        }
        double steps = Math.abs(Math.log(to) - Math.log(from)) / Math.log(ratio);
        double slack = STEP_ROUNDING / Math.log(ratio);
        int whole = wholeSteps(steps, slack, step);
        double end = steps - whole <= slack ? to : stopShort(from * Math.pow(ratio, to < from ? -whole : whole), step);
        return whole == 0 ? Axis.of(from) : Axis.log(from, end, whole + 1);
    }

    private int wholeSteps(double steps, double slack, YamlValue step) {
        double whole = Math.abs(steps - Math.rint(steps)) <= slack ? Math.rint(steps) : Math.floor(steps);
        if (whole == 0 && steps > 0) {
            throw step.refuse("is longer than the whole sweep; shorten it, or give 'points' instead");
        }
        return size(whole + 1, step) - 1;
    }

    private double stopShort(double end, YamlValue step) {
        step.warn("does not divide the sweep evenly, so the last value is " + NumberText.of(end) + " " + unit);
        return end;
    }

    private int size(double count, YamlValue cause) {
        InputLimits.require(count, mostPoints, "points on this axis", cause.place());
        return (int) count;
    }

    private double quantity(YamlValue value) {
        return value.quantity(unit, allowed);
    }
}
