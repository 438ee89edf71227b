"""`reach`, `antenna` and `green_tensors`."""
import json
import pathlib

import numpy as np
import pytest

import slabwave
from support import EXAMPLES, LINK, assert_same_columns, columns_of, command_line, link, numbers

DIPOLE = {"frequency": 14e6, "ground": "wet-ground",
          "source": {"height": 5, "antenna": {"type": "dipole", "length": 10}}}


def test_reach_is_that_of_the_command_line():
    scenario = link(frequency=[3e6, 3e7], threshold="60 dBuV/m",
                    receivers={"range": [100, 5000], "height": [2, 5, 30], "azimuth": [0, 10, 20, 30]})
    pathlib.Path("reach.json").write_text(json.dumps(scenario))
    reach = slabwave.reach(scenario)
    assert {name: len(values) for name, values in reach.axes.items()} == {
        "frequency_hz": 2, "height_m": 3, "azimuth_deg": 4}
    assert set(reach.outcome.flat) == {"found", "beyond-last-range"}
    assert_same_columns(reach, command_line("reach", "reach.json"), others=[])


def test_a_declined_radial_is_warned_of():
    scenario = link(frequency=[1e7, 2e7], threshold="1 V/m", ground=lambda hz: -5 if hz > 1e7 else 15)
    with pytest.warns(slabwave.IncompleteWarning, match="at 20 MHz"):
        assert slabwave.reach(scenario).outcome.tolist() == ["nowhere", "unknown"]


def test_an_antenna_and_its_pattern_are_those_of_the_command_line():
    wires = [{"from": [x_m, -5, 0], "to": [x_m, 5, 0], "radius": "1 mm"} for x_m in (0, 6)]
    scenario = {**DIPOLE, "frequency": [13e6, 14e6, 15e6], "source": {"height": 5, "antenna": {
        "wires": wires, "feeds": [{"at": [0, 0, 0]}, {"at": [6, 0, 0], "phase": 20}]}}}
    pathlib.Path("pair.json").write_text(json.dumps(scenario))
    columns = command_line("antenna", "pair.json", "--line", "75", "--pattern", "gain.csv", "--step", "30")
    pair = slabwave.antenna(scenario, line_ohm=75, pattern_step_deg=30)
    assert list(pair.axes) == ["frequency_hz", "feed"]
    assert_same_columns(pair, columns, others=["impedance_ohm", "pattern"])
    np.testing.assert_array_equal(
        pair.impedance_ohm.ravel(), numbers(columns["resistance_ohm"]) + 1j * numbers(columns["reactance_ohm"]))
    assert pair.pattern.axes["elevation_deg"].tolist() == [0, 30, 60, 90]
    assert_same_columns(pair.pattern, columns_of(pathlib.Path("gain.csv").read_text()), others=[])


def test_a_deck_of_a_half_wave_dipole_has_the_textbook_gain():
    pathlib.Path("dipole.nec").write_text(
        "CE\nGW 1 21 0 0 -0.25 0 0 0.25 1e-5\nGE 0\nEX 0 1 11 0 1 0\nFR 0 1 0 0 299.8 0\nXQ\nEN\n")
    dipole = slabwave.antenna("dipole.nec")
    assert dipole.pattern is None
    assert dipole.gain_dbi == pytest.approx(2.15, rel=0.01)


@pytest.mark.parametrize("job, scenario, options, message", [
    (slabwave.reach, LINK, {}, "reach needs a threshold"),
    (slabwave.reach, link(threshold="1 V/m", receivers={"x": 9, "height": 2}), {}, "along radials"),
    (slabwave.antenna, LINK, {}, "elementary dipole"),
    (slabwave.antenna, DIPOLE, {"line_ohm": 0}, "line_ohm: must be above 0"),
    (slabwave.antenna, DIPOLE, {"pattern_step_deg": 7}, "must divide 90"),
    (slabwave.run, DIPOLE, {}, "has no receivers"),
    (slabwave.green_tensors, link(earth={"refractivity": 315}), {}, "remove the key 'earth'"),
    (slabwave.green_tensors, link(source=DIPOLE["source"]), {}, "remove the key 'antenna'"),
    (slabwave.green_tensors, EXAMPLES / "land-sea-land.yaml", {}, "remove the key 'path'"),
])
def test_a_scenario_that_does_not_suit_the_job_is_refused(job, scenario, options, message):
    with pytest.raises(slabwave.InputError, match=message):
        job(scenario, **options)


def test_each_column_of_a_tensor_is_the_field_of_its_dipole():
    scenario = link(frequency=[3e6, 1e7], source={"height": [1, 4, 9]},
                    receivers={"range": [20, 50, 70, 90], "azimuth": 30, "height": 2})
    green = slabwave.green_tensors(scenario)
    assert green.tensor.shape == (2, 3, 4, 6, 6)
    assert 0 < green.error.max() < 1e-6
    for column, (kind, axis) in enumerate((kind, axis) for kind in ("electric", "magnetic") for axis in "xyz"):
        fields = slabwave.run({**scenario, "source": {
            "height": [1, 4, 9], "type": kind, "direction": axis, "moment": 1}})
        np.testing.assert_allclose(green.tensor[..., column], np.concatenate([fields.e, fields.h], -1), rtol=1e-5)


def test_the_scattered_field_at_the_source_is_that_of_its_image():
    on_source = link(ground="perfect-conductor", receivers={"range": 0, "height": 10})
    with pytest.raises(slabwave.DeclinedError, match="no tensor at"):
        slabwave.green_tensors(on_source)
    echo = slabwave.green_tensors(on_source, scattered=True).tensor
    image = slabwave.green_tensors({**on_source, "ground": "air", "source": {"height": -10}}).tensor
    # In a perfect conductor, the images of a vertical wire and of upright loops keep their sign.
    np.testing.assert_allclose(echo.diagonal(), image.diagonal() * [-1, -1, 1, 1, 1, -1], rtol=1e-6)
