"""Python functions as media."""
import concurrent.futures
import threading

import numpy as np
import pytest

import slabwave
from support import EPSILON_0, LINK, link

FREQUENCIES_HZ = np.linspace(2e6, 30e6, 15)


def soil(frequency_hz):
    return 15 - 0.01j / (2 * np.pi * frequency_hz * EPSILON_0)


@pytest.mark.parametrize("function", [
    soil, lambda hz: np.array([soil(hz)]), lambda hz: {"permittivity": np.int8(15), "resistivity": "100 ohm-m"}])
def test_a_function_gives_the_field_of_the_same_constants(function):
    np.testing.assert_allclose(slabwave.run(link(frequency=FREQUENCIES_HZ, ground=function)).e,
                               slabwave.run(link(frequency=FREQUENCIES_HZ)).e, rtol=1e-6)


def test_a_number_too_small_for_a_relative_permittivity_is_warned_of():
    with pytest.warns(slabwave.SlabwaveWarning, match="the function <lambda>: its value is read as a permittivity"):
        slabwave.run(link(cover=[{"thickness": 0.1, "medium": lambda hz: 0.01}]))


def test_a_function_may_be_uniaxial_and_in_a_layer():
    trees = {"permittivity": {"horizontal": 1.1, "vertical": 1.3}, "conductivity": 1e-4}
    np.testing.assert_allclose(slabwave.run(link(cover=[{"thickness": 20, "medium": lambda hz: trees}])).e,
                               slabwave.run(link(cover=[{"thickness": 20, **trees}])).e, rtol=1e-6)


def test_it_is_called_once_a_frequency_on_the_callers_thread():
    calls = []

    def counted(frequency_hz):
        calls.append((frequency_hz, threading.get_ident()))
        return soil(frequency_hz)

    slabwave.run(link(frequency=FREQUENCIES_HZ, source={"height": [1, 2]},
                      ground=[{"thickness": 1, "medium": counted}, counted]), threads=4)
    assert sorted(calls) == [(frequency_hz, threading.get_ident()) for frequency_hz in FREQUENCIES_HZ]


def test_its_name_displaces_no_other_medium():
    def sea_water(frequency_hz):
        return 4

    np.testing.assert_allclose(
        slabwave.run(link(ground=[{"thickness": 1, "medium": sea_water}, "sea-water"])).e,
        slabwave.run(link(ground=[{"thickness": 1, "permittivity": 4}, "sea-water"])).e, rtol=1e-6)


def test_threads_with_functions_of_one_name_each_get_their_own():
    permittivities = range(2, 14)
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        own = list(pool.map(lambda value: slabwave.run(link(ground=lambda hz: value)).e, permittivities))
    np.testing.assert_allclose(
        own, [slabwave.run(link(ground={"permittivity": value})).e for value in permittivities], rtol=1e-6)


@pytest.mark.parametrize("bad_hz", [2e6, 16e6])
def test_its_exception_comes_back_with_its_traceback(bad_hz):
    def clay(frequency_hz):
        return 10 + 1 / abs(frequency_hz - bad_hz)

    with pytest.raises(slabwave.PluginError) as raised:
        slabwave.run(link(frequency=FREQUENCIES_HZ, ground=clay))
    assert str(raised.value).startswith(
        f"ground: the function clay failed at {bad_hz / 1e6:.0f} MHz: ZeroDivisionError: ")
    assert raised.value.__cause__.__traceback__.tb_next.tb_frame.f_code is clay.__code__
    assert np.isfinite(slabwave.run(LINK).error).all()


@pytest.mark.parametrize("value, reason", [
    (None, "expected a complex relative permittivity.*not NoneType"),
    ((15, 0.01), "expected a complex relative permittivity.*not tuple"),
    (np.nan, "the permittivity must be finite"),
    (15 + 2j, ".*loss is a negative imaginary part"),
    ({"permitivity": 15}, "permitivity: .*did you mean 'permittivity'"),
    ({"medium": soil}, "medium: is another function")])
def test_a_value_that_is_no_medium_is_refused(value, reason):
    with pytest.raises(slabwave.InputError, match=f"^ground: the function <lambda> gave no medium at 10 MHz: {reason}"):
        slabwave.run(link(ground=lambda hz: value))


def test_a_doubtful_value_is_warned_of():
    with pytest.warns(slabwave.SlabwaveWarning, match="<lambda>: permittivity: 0.1 is read as relative"):
        slabwave.run(link(ground=lambda hz: {"permittivity": 0.1, "conductivity": 1}))


def test_a_function_is_no_number():
    with pytest.raises(slabwave.InputError, match="^frequency: expected a number, not 'the function soil'"):
        slabwave.run(link(frequency=soil))
