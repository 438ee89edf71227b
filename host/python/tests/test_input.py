"""Python's values in a scenario, and the messages for those that are wrong."""
import pathlib
import types

import numpy as np
import pytest

import slabwave
from support import LINK, link


def ranges(values):
    return link(receivers={"range": values, "height": 2})


def test_numpy_values_tuples_and_text_mean_what_plain_numbers_do():
    mixed = types.MappingProxyType({
        "Frequency": np.int64(10_000_000),
        "cover": None,
        "ground": {"permittivity": np.float32(15), "conductivity": np.str_("10 mS/m")},
        "source": {"height": np.array(10.0), "power": np.uint8(100), "direction": np.array([0, 0, 1])},
        "receivers": {"range": ("0.1 km", np.float64(1000)), "height": 2},
    })
    np.testing.assert_array_equal(slabwave.run(mixed).e, slabwave.run(LINK).e)


@pytest.mark.parametrize("count", [5, 500])
@pytest.mark.parametrize("form", [
    np.array, list, lambda values: values[::-2], lambda values: values.astype(">f8"), np.ma.array,
    lambda values: values.astype(np.float32), lambda values: range(1, len(values)),
    lambda values: values.astype(int) + 1, lambda values: values.astype(object)])
def test_a_sweep_keeps_every_bit(form, count):
    values = form(np.random.default_rng(1).uniform(1e-5, 1e3, count))
    np.testing.assert_array_equal(slabwave.run(ranges(values)).axes["range_m"], np.array(values, dtype=float))


@pytest.mark.parametrize("count", [3, 300])
@pytest.mark.parametrize("form", [np.array, np.asfortranarray, np.ndarray.tolist, list])
def test_points_keep_their_order(form, count):
    points = np.random.default_rng(2).uniform(-100, 100, (count, 3)) * [1, 1, 0.01]
    fields = slabwave.run(link(receivers={"points": form(points)}))
    np.testing.assert_array_equal(np.stack([fields.x_m, fields.y_m, fields.height_m], axis=1), points)


def test_an_array_may_be_longer_than_a_list_in_a_file():
    range_m = np.linspace(100, 200, 600_000)
    np.testing.assert_allclose(
        slabwave.run(ranges(range_m)).e[[0, -1]], slabwave.run(ranges([100, 200])).e, rtol=1e-5)


def test_a_long_array_serves_as_terrain_as_a_file_does():
    profile = np.column_stack([np.linspace(0, 1000, 101), np.linspace(0, 4, 101) ** 2])
    np.savetxt("hill.csv", profile, delimiter=",", header="distance_m,elevation_m", comments="")
    from_array, from_file = (slabwave.run(link(terrain=terrain)).field_dbuv_m
                             for terrain in (profile, pathlib.Path("hill.csv")))
    np.testing.assert_array_equal(from_array, from_file)
    assert (from_array != slabwave.run(LINK).field_dbuv_m).all()


class Kilometres(np.ndarray):
    unit = "km"


def holding_itself():
    values = []
    values.append(values)
    return values


@pytest.mark.parametrize("scenario, message", [
    (link(cover=[{"thicknes": 20, "medium": "air"}]), r"^cover\[0\].thicknes: .*did you mean 'thickness'\?"),
    ({}, "^the key 'frequency' is missing"),
    (link(ground="wet-grond"), "^ground: unknown medium .* did you mean 'wet-ground'"),
    (link(ground={"permittivity": 15 - 2j}), "^ground.permittivity: must be real"),
    (link(frequency=True), "^frequency: expected a number, not 'true'"),
    (ranges([1, np.nan]), r"^receivers.range\[1\]: must be a finite number"),
    (ranges(np.append(np.ones(300), np.inf)), r"^receivers.range\[300\]: must be a finite number"),
    (ranges(np.arange(300.0)[::-1] - 1), r"^receivers.range\[299\]: must be 0 or more"),
    (ranges(np.ones((20, 20))), r"^receivers.range\[0\]: expected a number, not a list"),
    (ranges(np.array([])), "^receivers.range: the list is empty"),
    (ranges({1, 2}), "^receivers.range: expected .* not set"),
    (ranges(np.ma.masked_less([1, 2], 2)), "^receivers.range: has masked values"),
    (ranges(np.ones(2).view(Kilometres)), "^receivers.range: has a unit"),
    (ranges(holding_itself()), "nested too deeply"),
    (ranges({"from": 1, "to": 2, "points": 10**8}), "^100,000,000 points are over the limit"),
    (link(receivers={"points": np.ones((3, 100))}), r"^receivers.points\[0\]: expected \[x, y, height\]"),
    (link(receivers={"points": pathlib.Path("none.csv")}), "none.csv"),
    ("none.yaml", "none.yaml: "),
])
def test_bad_input_is_named_by_its_key(scenario, message):
    with pytest.raises(slabwave.InputError, match=message):
        slabwave.run(scenario)


def test_bad_input_in_a_file_is_named_by_its_line():
    pathlib.Path("bad.yaml").write_text("frequency: 1 MHz\ngruond: sea-water\n")
    with pytest.raises(ValueError, match="/bad.yaml:2: gruond: unknown key"):
        slabwave.run("bad.yaml")


def test_bad_arguments_are_refused():
    with pytest.raises(TypeError, match="a dict or the path of a file, not list"):
        slabwave.run([LINK])
    with pytest.raises(slabwave.InputError, match="threads must be 1 or more"):
        slabwave.run(LINK, threads=0)
