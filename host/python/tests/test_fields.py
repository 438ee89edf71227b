"""`run`: its numbers, its shapes, and what it says of the values that it lacks."""
import json
import pathlib
import pickle
import warnings

import numpy as np
import pytest

import slabwave
from support import EPSILON_0, EXAMPLES, LIGHT_M_PER_S, LINK, assert_same_columns, command_line, link, numbers

# Each dimension has a length of its own, so that a wrong order shows.
SWEEP = link(frequency=[3e6, 10e6], source={"height": [1, 5, 9]}, threshold="1 mV/m")


@pytest.mark.parametrize("scenario, names, shape", [
    ({**SWEEP, "receivers": {"range": [10, 20, 40, 80, 99, 160], "azimuth": [0, 30, 90, 200, 300],
                             "height": [1.5, 2, 3, 4]}},
     ["height_m", "azimuth_deg", "range_m"], (2, 3, 4, 5, 6)),
    ({**SWEEP, "threshold": "1 uA/m", "receivers": {
        "x": {"from": -90, "to": 95, "points": 70}, "y": {"from": 3, "to": 50, "points": 61}, "height": [1, 2, 3, 4]},
      "frequency": [3e6], "source": {"height": [5]}},
     ["height_m", "y_m", "x_m"], (1, 1, 4, 61, 70)),
    ({**SWEEP, "source": {"height": [1, 5, 9], "type": "magnetic"},
      "receivers": {"points": [[30, 40, 2], [-5, 0, 7], [0, 100, -1], [9, 9, 9]]}},
     ["point"], (2, 3, 4)),
])
def test_every_array_has_the_bits_of_the_command_line(scenario, names, shape):
    pathlib.Path("sweep.json").write_text(json.dumps(scenario))
    columns = command_line("run", "sweep.json")
    fields = slabwave.run(scenario)
    assert list(fields.axes) == ["frequency_hz", "source_height_m", *names]
    assert fields.error.shape == shape
    assert_same_columns(fields, columns, others=["e", "h", "component"])
    assert fields.component == columns["component"][0]
    for vector in "eh":
        for index, axis in enumerate("xyz"):
            expected = numbers(columns[f"{vector}{axis}_re"]) + 1j * numbers(columns[f"{vector}{axis}_im"])
            np.testing.assert_array_equal(getattr(fields, vector)[..., index].ravel(), expected)
    for name, values in zip(fields.axes, np.meshgrid(*fields.axes.values(), indexing="ij")):
        if name in columns:
            np.testing.assert_array_equal(values.ravel(), numbers(columns[name]))


def test_a_dipole_in_free_space_has_the_field_of_the_closed_form():
    range_m = np.geomspace(1, 1e4, 9)
    fields = slabwave.run(link(ground="air", source={"height": 10, "moment": 1},
                               receivers={"range": range_m, "height": 10}))
    # The Hertzian dipole, broadside.
    omega = 2 * np.pi * LINK["frequency"]
    kr = omega / LIGHT_M_PER_S * range_m
    ez = (kr**2 - 1j * kr - 1) * np.exp(-1j * kr) / (4j * np.pi * omega * EPSILON_0 * range_m**3)
    np.testing.assert_allclose(fields.e[:, 2], ez, rtol=1e-6)
    np.testing.assert_allclose(fields.field_dbuv_m, 20 * np.log10(abs(ez) / 1e-6), rtol=1e-6)
    np.testing.assert_allclose(fields.basic_loss_db[-1], 20 * np.log10(2 * kr[-1]), rtol=1e-6)


@pytest.mark.parametrize("frequency, shape", [
    (1e7, ()), (np.array(1e7), ()), ([1e7], (1,)), (np.array([1e7]), (1,)), ("[10] MHz", (1,)), ((1e7, 2e7), (2,))])
def test_only_a_scalar_has_no_dimension(frequency, shape):
    fields = slabwave.run(link(frequency=frequency, receivers={"range": 100, "height": 2}))
    assert fields.field_dbuv_m.shape == fields.note.shape == fields.range_m.shape == shape
    assert fields.e.shape == (*shape, 3)


def test_a_file_gives_what_its_dict_gives():
    pathlib.Path("forêt.json").write_text(json.dumps(LINK))
    np.testing.assert_array_equal(slabwave.run("forêt.json", threads=1).e, slabwave.run(LINK).e)
    assert slabwave.run(EXAMPLES / "forest.yaml").field_dbuv_m.shape == (2, 200)


def test_a_file_of_several_scenarios_needs_a_name():
    file = pathlib.Path("two.yaml")
    file.write_text("\n---\n".join(json.dumps(each) for each in [link(name="low"), link(name="high", frequency=2e7)]))
    with pytest.raises(slabwave.InputError, match="choose one with name=, from 'low', 'high'"):
        slabwave.run(file)
    with pytest.raises(slabwave.InputError, match="did you mean 'high'"):
        slabwave.run(file, name="hihg")
    np.testing.assert_array_equal(slabwave.run(file, name="high").e, slabwave.run(link(frequency=2e7)).e)


def test_a_result_pickles_under_its_public_name():
    fields = slabwave.run(LINK)
    stored = pickle.dumps(fields)
    assert b"_results" not in stored
    np.testing.assert_array_equal(pickle.loads(stored).field_dbuv_m, fields.field_dbuv_m)


def test_a_declined_receiver_is_nan_and_warned_of_each_time():
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("default")
        for _ in range(2):
            fields = slabwave.run(link(receivers={"range": [0, 100], "height": 10}))
    assert [(each.category, each.filename) for each in given] == [(slabwave.IncompleteWarning, __file__)] * 2
    assert str(given[0].message) == f"no field at range 0 m, height 10 m: {fields.note[0]}"
    assert np.isnan(fields.e[0]).all() and np.isnan(fields.field_dbuv_m[0]) and np.isnan(fields.error[0])
    assert np.isfinite(fields.e[1]).all() and fields.note[1] == ""


def test_a_declined_frequency_leaves_the_others():
    def ground(frequency_hz):
        return -5 + 0j if frequency_hz > 1e7 else 15 - 2j

    with pytest.warns(slabwave.IncompleteWarning, match="at 20 MHz with the source at 10 m: "):
        fields = slabwave.run(link(frequency=[1e7, 2e7], ground=ground))
    assert np.isnan(fields.field_dbuv_m).tolist() == [[False, False], [True, True]]
    assert fields.solver[:, 0].tolist() == ["exact", ""]


@pytest.mark.parametrize("changes, reason", [
    ({"solver": "exact", "earth": {"refractivity": 315}}, "exact"),
    ({"receivers": {"range": 0, "height": 10}}, "on the source")])
def test_no_field_at_all_is_an_error(changes, reason):
    with pytest.raises(slabwave.DeclinedError, match=reason):
        slabwave.run(link(**changes))


def test_a_missed_tolerance_is_warned_of():
    with pytest.warns(slabwave.IncompleteWarning, match="missed the tolerance.*Loosen the key 'tolerance'"):
        fields = slabwave.run(link(tolerance=1e-12, receivers={"range": 1e6, "height": 0}, source={"height": 0}))
    assert fields.error > 1e-12


def test_the_warnings_of_the_reader_and_of_media_are_pythons():
    with pytest.warns(slabwave.SlabwaveWarning, match="^frequency: 500 has no unit"):
        slabwave.run(link(frequency=500))
    with pytest.warns(slabwave.SlabwaveWarning, match="average-forest"):
        slabwave.run(link(frequency="2 GHz", cover={"thickness": 1, "medium": "average-forest"}))
