"""The wheel's contents, the manual's page and the example."""
import importlib.metadata
import re
import runpy
import warnings

import slabwave
from support import EXAMPLES, JARS, ROOT, build_sand_plugin


def test_the_package_under_test_is_installed_and_typed():
    assert ROOT not in JARS.parents
    assert (JARS.parent / "py.typed").is_file()
    assert (JARS / f"slabwave-runtime-{slabwave.__version__.replace('.dev0', '-SNAPSHOT')}.jar").is_file()


def test_only_what_is_promised_is_public():
    assert {name for name in vars(slabwave) if not name.startswith("_")} == set(slabwave.__all__)


def test_the_notice_names_every_library():
    wheel = importlib.metadata.distribution("slabwave")
    texts = {file.name: file.read_text() for file in wheel.files if file.name in ("LICENSE", "NOTICE")}
    assert "Apache License" in texts["LICENSE"]
    libraries = [re.sub(r"-\d.*", "", jar.name) for jar in JARS.glob("*.jar") if not jar.name.startswith("slabwave")]
    assert libraries and [name for name in libraries if name not in texts["NOTICE"]] == []


def test_the_manuals_page_runs_and_prints_what_its_comments_say(tmp_path, capsys):
    build_sand_plugin(tmp_path / "examples/plugin/target/damp-sand-1.0.0.jar")
    page = (ROOT / "docs/python.md").read_text("utf-8")
    code = "".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    with warnings.catch_warnings():
        exec(code, {})
    promised = re.findall(r"^print\(.*\) +# (.*)$", code, re.MULTILINE)
    assert promised and set(promised) <= set(capsys.readouterr().out.splitlines())


def test_the_example_prints_its_table(capsys):
    runpy.run_path(str(EXAMPLES / "forest_height.py"))
    rows = capsys.readouterr().out.splitlines()[2:]
    assert len(rows) == 4 and all(re.fullmatch(r" *\d+ m( +-?\d+\.\d){4}", row) for row in rows)
