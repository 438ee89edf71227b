"""Plugins installed, listed, swapped and removed."""
import os
import pathlib
import shutil

import numpy as np
import pytest

import slabwave
from support import build_sand_plugin, finish, link, start_python

NAME = "com.example.sand"
SAND = link(ground={"model": "damp-sand", "moisture": 0})


@pytest.fixture(scope="module")
def jars(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jars")
    return [build_sand_plugin(folder / "first.jar"),
            build_sand_plugin(folder / "second.jar", "2.0.0", ("Math.sqrt(4.5)", "Math.sqrt(9)"))]


@pytest.fixture(autouse=True)
def no_sand_left():
    yield
    if any(plugin.name == NAME and plugin.state == "active" for plugin in slabwave.plugins()):
        slabwave.remove_plugin(NAME)


def dry_sand(grain_permittivity, **changes):
    """The field over the example's mixture by refractive index: 60% grains, and air."""
    return slabwave.run(link(ground={"permittivity": (0.6 * grain_permittivity**0.5 + 0.4) ** 2}, **changes)).e


def test_a_plugin_is_installed_swapped_and_removed(jars):
    first = slabwave.install_plugin(jars[0])
    assert first == slabwave.Plugin(
        name=NAME, version="1.0.0", origin=str(jars[0]), state="active", services=("damp-sand",), reason="")
    assert first in slabwave.plugins()
    np.testing.assert_allclose(slabwave.run(SAND).e, dry_sand(4.5), rtol=1e-6)
    assert slabwave.install_plugin(str(jars[1])).version == "2.0.0"
    np.testing.assert_allclose(slabwave.run(SAND).e, dry_sand(9), rtol=1e-6)
    slabwave.remove_plugin("damp-sand")
    with pytest.raises(slabwave.InputError, match="unknown medium 'damp-sand'"):
        slabwave.run(SAND)


def test_a_job_finishes_on_the_plugin_that_it_began_with(jars):
    frequencies_hz = np.linspace(2e6, 30e6, 15)

    def air_that_swaps(frequency_hz):
        # The reader tries only the ends of the sweep, so this comes within the job.
        if frequency_hz == frequencies_hz[1]:
            slabwave.install_plugin(jars[1])
        return 1

    slabwave.install_plugin(jars[0])
    during = slabwave.run({**SAND, "frequency": frequencies_hz, "above": air_that_swaps})
    np.testing.assert_allclose(during.e, dry_sand(4.5, frequency=frequencies_hz), rtol=1e-6)
    np.testing.assert_allclose(slabwave.run(SAND).e, dry_sand(9), rtol=1e-6)


def test_a_plugin_that_throws_is_named_with_its_stack_trace(tmp_path):
    slabwave.install_plugin(build_sand_plugin(
        tmp_path / "broken.jar", change=("index.multiply(index)", "(new Complex[0])[0]")))
    with pytest.raises(slabwave.PluginError, match="damp-sand.*ArrayIndexOutOfBounds") as raised:
        slabwave.run(SAND)
    assert "DampSand.java" in str(raised.value.__cause__)


def test_what_is_no_plugin_changes_nothing():
    before = slabwave.plugins()
    pathlib.Path("text.jar").write_text("not a jar")
    for jar in ("text.jar", "missing.jar"):
        with pytest.raises(slabwave.PluginError, match=jar):
            slabwave.install_plugin(jar)
    with pytest.raises(slabwave.InputError, match="nothing-like-it"):
        slabwave.remove_plugin("nothing-like-it")
    assert slabwave.plugins() == before


def test_the_users_folder_is_installed_and_its_faults_are_warned_of(jars, tmp_path):
    folder = tmp_path / ".slabwave/plugins"
    folder.mkdir(parents=True)
    shutil.copy(jars[0], folder)
    (folder / "text.jar").write_text("not a jar")
    out = finish(start_python("""
        import warnings
        with warnings.catch_warnings(record=True) as given:
            print(slabwave.run({**LINK, "ground": "damp-sand"}).solver[0])
        print(*(each.message for each in given))
        """, env={**os.environ, "HOME": str(tmp_path)}))
    assert out.startswith("exact\ntext.jar") and "is not in use" in out
