"""The questions that a scenario can be asked."""
import math

import jpype
import numpy as np

from ._call import Call, Scenario
from ._errors import DeclinedError, InputError, joined, warn, warn_incomplete
from ._jvm import JavaObject
from ._results import Antenna, Fields, GreenTensors, Pattern, Reach, Reals
from ._sweep import Sweep, Table, texts

_PROBLEM = ["frequency_hz", "source_height_m"]


def run(scenario: Scenario, *, name: str | None = None, threads: int | None = None) -> Fields:
    """The field at each receiver, as `slabwave run` gives it.

    `scenario` is a dict with the keys of a scenario file, or a file's path. `name` chooses among the scenarios of a
    file. `threads` is by default one for each processor, and changes no digit.

    Receivers that were declined are NaN, with an IncompleteWarning. If all were, DeclinedError is raised.
    """
    with Call(threads) as call:
        given = call.read(scenario, name)
        sweep = Sweep(given.fieldDimensions())
        place_names = [each for each in sweep.names if each not in [*_PROBLEM, "height_m"]]
        is_listed = "point" in place_names
        e, h = (call.lend(vector, np.complex128, sweep.size, 3) for vector in "eh")
        columns = {column: sweep.shaped(call.lend(column, np.float64, sweep.size))
                   for column in ["error", *map(str, given.decibelColumns())]}
        coordinates = {column: call.lend(column, np.float64, sweep.count(place_names))
                       for column in ["x_m", "y_m", "range_m"] + (["height_m"] if is_listed else [])}
        note_numbers = call.lend("note", np.int32, sweep.size)
        note_numbers.fill(0)
        call.java.run(given)
        answer = call.wait()
        if np.isnan(columns["error"].flat[0]) and np.isnan(columns["error"]).all():
            raise DeclinedError(joined(_shortfalls(call, answer)))
        found = _value(call, answer)
        notes = texts(map(call.media.readable, found.notes()))
        empty = sweep.spread(np.array(np.nan), [])
        places = {column: sweep.spread(values, place_names) for column, values in coordinates.items()}
        # The first places are the values of the last dimension, which is often the long one.
        last = sweep.names[-1]
        return Fields(
            axes=sweep.axes() if is_listed else sweep.axes(**{last: coordinates[last][:sweep.count([last])]}),
            field_dbuv_m=columns.get("field_dbuv_m", empty),
            field_dbua_m=columns.get("field_dbua_m", empty),
            basic_loss_db=columns["basic_loss_db"],
            loss_db=columns["loss_db"],
            margin_db=columns.get("margin_db", empty),
            e=sweep.shaped(e, 3),
            h=sweep.shaped(h, 3),
            error=columns["error"],
            note=sweep.shaped(notes[note_numbers]) if len(notes) > 1 else sweep.spread(notes, []),
            solver=sweep.spread(texts(found.solvers()), _PROBLEM),
            component=str(found.component()),
            x_m=places["x_m"],
            y_m=places["y_m"],
            range_m=places["range_m"],
            height_m=places["height_m"] if is_listed else sweep.spread(sweep.values("height_m"), ["height_m"]))


def reach(scenario: Scenario, *, name: str | None = None, threads: int | None = None) -> Reach:
    """How far the field stays above the scenario's threshold, as `slabwave reach` gives it.

    It searches from the receivers' nearest range to their farthest. The arguments are those of `run`.
    """
    with Call(threads) as call:
        given = call.read(scenario, name)
        call.java.reach(given)
        table = Table(call.media.readable(_value(call, call.wait())))
        sweep = Sweep(given.reachDimensions())
        return Reach(
            axes=sweep.axes(),
            **{column: sweep.shaped(table.reals(column)) for column in (
                "reach_m", "reach_low_m", "reach_high_m", "last_reach_m", "last_reach_low_m", "last_reach_high_m",
                "threshold_dbuv_m", "threshold_dbua_m")},
            outcome=sweep.shaped(table.texts("outcome")),
            last_outcome=sweep.shaped(table.texts("last_outcome")),
            note=sweep.shaped(table.texts("note")),
            solver=sweep.shaped(table.texts("solver")))


def antenna(scenario: Scenario, *, line_ohm: float = 50, pattern_step_deg: float | None = None,
            name: str | None = None, threads: int | None = None) -> Antenna:
    """A real antenna's impedance, SWR, efficiency and gain, as `slabwave antenna` gives them.

    The scenario needs no receivers, and may be a NEC deck. `line_ohm` is the line's impedance, for the SWR. With
    `pattern_step_deg`, which must divide 90, the result has a `pattern`. The other arguments are those of `run`.
    """
    if not 0 < line_ohm < math.inf:
        raise InputError(f"line_ohm: must be above 0 and finite, not {line_ohm}")
    with Call(threads) as call:
        given = call.read(scenario, name)
        step_deg = None if pattern_step_deg is None else jpype.JClass("java.lang.Double")(float(pattern_step_deg))
        call.java.antenna(given, float(line_ohm), step_deg)
        table, *gains = (Table(call.media.readable(text)) for text in _value(call, call.wait()))
        dimensions = list(given.antennaDimensions())
        sweep = Sweep(dimensions)
        return Antenna(
            axes=sweep.axes(),
            impedance_ohm=sweep.shaped(table.reals("resistance_ohm") + 1j * table.reals("reactance_ohm")),
            **{column: sweep.shaped(table.reals(column)) for column in (
                "swr", "efficiency", "ground_and_cover_share", "conductor_share", "load_share", "insulation_share",
                "power_w", "gain_dbi", "elevation_deg", "azimuth_deg", "error")},
            note=sweep.shaped(table.texts("note")),
            solver=sweep.shaped(table.texts("solver")),
            pattern=_pattern(gains, Sweep(dimensions[:len(_PROBLEM)])) if gains else None)


def green_tensors(scenario: Scenario, *, scattered: bool = False,
                  name: str | None = None, threads: int | None = None) -> GreenTensors:
    """The 6 by 6 Green's tensor from the source's place to each receiver, in flat layers.

    Of the source only the height counts. With `scattered`, the source's field in an unbounded medium is left out within
    its own layer, so that a receiver may lie on the source. The other arguments are those of `run`.

    If any receiver is declined, DeclinedError is raised.
    """
    with Call(threads) as call:
        given = call.read(scenario, name)
        sweep = Sweep(given.fieldDimensions())
        tensor = call.lend("tensor", np.complex128, sweep.size, 6 * 6)
        error = call.lend("error", np.float64, sweep.size)
        call.java.greenTensors(given, bool(scattered))
        notes = texts(_value(call, call.wait()))
        return GreenTensors(
            axes=sweep.axes(), tensor=sweep.shaped(tensor, 6, 6), error=sweep.shaped(error), note=sweep.shaped(notes))


def _value(call: Call, answer: JavaObject) -> JavaObject:
    """The value of an answer, after its warnings."""
    warn(map(call.media.readable, answer.warnings()))
    warn_incomplete(_shortfalls(call, answer))
    return answer.value()


def _shortfalls(call: Call, answer: JavaObject) -> list[str]:
    return [call.media.readable(line).removeprefix("warning: ") for line in answer.shortfalls()]


def _pattern(tables: list[Table], problems: Sweep) -> Pattern:
    """Puts the table of each frequency and height on one grid. A table is empty where there is no pattern."""
    grid = {angle: np.unique(np.concatenate([table.reals(angle) for table in tables]))
            for angle in ("elevation_deg", "azimuth_deg")}
    grid_shape = [len(values) for values in grid.values()]

    def on_grid(column: str) -> Reals:
        gains_dbi = np.full([len(tables), *grid_shape], np.nan)
        for problem, table in enumerate(tables):
            up, around = (np.searchsorted(values, table.reals(angle)) for angle, values in grid.items())
            gains_dbi[problem, up, around] = table.reals(column)
        return problems.shaped(gains_dbi, *grid_shape)

    return Pattern(axes=problems.axes() | grid, gain_dbi=on_grid("gain_dbi"),
                   vertical_dbi=on_grid("vertical_dbi"), horizontal_dbi=on_grid("horizontal_dbi"))
