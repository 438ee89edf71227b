"""What several tests share."""
import csv
import dataclasses
import io
import pathlib
import subprocess
import sys
import textwrap
import zipfile

import numpy as np

import slabwave

ROOT = pathlib.Path(__file__).resolve().parents[3]
EXAMPLES = ROOT / "examples"
JARS = pathlib.Path(slabwave.__file__).parent / "jars"
TIMEOUT_S = 60
LIGHT_M_PER_S = 299_792_458
EPSILON_0 = 8.8541878128e-12

LINK = {
    "frequency": 10e6,
    "ground": {"permittivity": 15, "conductivity": 0.01},
    "source": {"height": 10, "power": 100},
    "receivers": {"range": [100, 1000], "height": 2},
}


def link(**changes):
    return {**LINK, **changes}


def command_line(*arguments):
    """The columns that the command prints."""
    jar = ROOT / "host/cli/target/application/lib/slabwave.jar"
    done = subprocess.run(["java", "-XX:TieredStopAtLevel=1", "-Duser.home=.", "-jar", jar, *arguments],
                          capture_output=True, encoding="utf-8", timeout=TIMEOUT_S)
    assert done.stdout, done.stderr
    return columns_of(done.stdout)


def columns_of(text):
    rows = list(csv.DictReader(io.StringIO(text)))
    return {name: [row[name] for row in rows] for name in rows[0]}


def numbers(cells):
    return np.array([float(cell or "nan") for cell in cells])


def assert_same_columns(result, columns, others):
    """Every array of the result, but for the others, is exactly the column of its name."""
    for name in {field.name for field in dataclasses.fields(result)} - {"axes", *others}:
        array = getattr(result, name)
        assert array.shape == tuple(map(len, result.axes.values())), name
        np.testing.assert_array_equal(
            array.ravel(), columns[name] if array.dtype == object else numbers(columns[name]), err_msg=name)


def start_python(code, **options):
    """Another interpreter, which has imported slabwave and has LINK. An alarm ends it if it hangs."""
    script = f"import signal, slabwave\nsignal.alarm({TIMEOUT_S})\nLINK = {LINK!r}\n{textwrap.dedent(code)}"
    return subprocess.Popen([sys.executable, "-u", "-c", script],
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8", **options)


def finish(process):
    """What it printed. It must end well, and with nothing on standard error."""
    try:
        out, err = process.communicate(timeout=TIMEOUT_S)
    finally:
        process.kill()
    assert (process.returncode, err) == (0, "")
    return out


def build_sand_plugin(jar, version="1.0.0", change=("", "")):
    """The medium of examples/plugin as a bundle, with one change to its source."""
    folder = jar.with_suffix("")
    folder.mkdir(parents=True)
    lines = (EXAMPLES / "plugin/src/main/java/com/example/sand/DampSand.java").read_text("utf-8").splitlines()
    source = "\n".join(line for line in lines if "Component" not in line)
    assert change[0] in source
    (folder / "DampSand.java").write_text(source.replace(*change), "utf-8")
    subprocess.run(["javac", "-J-XX:TieredStopAtLevel=1", "-proc:none", "--release", "17", "-encoding", "UTF-8",
                    "-cp", f"{JARS}/*", folder / "DampSand.java"], check=True, timeout=TIMEOUT_S)
    with zipfile.ZipFile(jar, "w") as archive:
        archive.writestr("META-INF/MANIFEST.MF", textwrap.dedent(f"""\
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: com.example.sand
            Bundle-Version: {version}
            Import-Package: org.slabwave.api,org.slabwave.api.medium,
             org.apache.commons.math3.complex
            Service-Component: sand.xml
            """))
        archive.writestr("sand.xml", """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="sand">
              <implementation class="com.example.sand.DampSand"/>
              <service><provide interface="org.slabwave.api.medium.MediumModel"/></service>
            </scr:component>""".strip())
        archive.write(folder / "DampSand.class", "com/example/sand/DampSand.class")
    return jar
