package org.slabwave.output.internal.rows;

import java.util.List;
import java.util.Locale;

/** The columns of a result, in order. Programs read these by name and by place, so new ones go at the end. */
public enum ResultColumn {
    SCENARIO,
    FREQUENCY_HZ("Hz"),
    SOURCE_HEIGHT_M("m"),
    X_M("m"),
    Y_M("m"),
    RANGE_M("m"),
    HEIGHT_M("m"),
    COMPONENT,
    FIELD_DBUV_M("dB(µV/m)"),
    LOSS_DB("dB"),
    ERROR("1"),
    SOLVER,
    REGION,
    EX_RE("V/m"),
    EX_IM("V/m"),
    EY_RE("V/m"),
    EY_IM("V/m"),
    EZ_RE("V/m"),
    EZ_IM("V/m"),
    HX_RE("A/m"),
    HX_IM("A/m"),
    HY_RE("A/m"),
    HY_IM("A/m"),
    HZ_RE("A/m"),
    HZ_IM("A/m"),
    MOMENT("A·m if electric, A·m² if magnetic"),
    NOTE,
    FIELD_DBUA_M("dB(µA/m)"),
    BASIC_LOSS_DB("dB"),
    MARGIN_DB("dB");

    public static final List<ResultColumn> ALL = List.of(values());
    public static final List<ResultColumn> TEXTS =
            ALL.stream().filter(ResultColumn::isText).toList();
    public static final List<ResultColumn> NUMBERS =
            ALL.stream().filter(column -> !column.isText()).toList();

    private final String unit;

    ResultColumn() {
        this("");
    }

    ResultColumn(String unit) {
        this.unit = unit;
    }

    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return unit;
    }

    public boolean isText() {
        return unit.isEmpty();
    }
}
