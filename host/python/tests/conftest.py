"""The tests run against the installed wheel: see build-wheel --check."""
import pytest

import slabwave


@pytest.fixture(scope="session", autouse=True)
def empty_home(tmp_path_factory):
    """Keeps the user's own plugins out."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOME", str(tmp_path_factory.mktemp("home")))
        slabwave.plugins()
        yield


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
