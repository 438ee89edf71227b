"""Java in Python's process: starting, Ctrl-C and ending. Each test has an interpreter of its own."""
import importlib.util
import os
import pathlib
import shutil
import signal
import time

import jpype
import pytest

from support import finish, start_python

DEBIAN_JAR = pathlib.Path("/usr/share/java/org.jpype.jar")
OWN_JAR = pathlib.Path(jpype.__file__).parents[1] / "org.jpype.jar"
JPYPE_JAR = OWN_JAR if OWN_JAR.exists() else DEBIAN_JAR
OWN_JVM = f"import jpype; jpype.startJVM(classpath=[{str(JPYPE_JAR)!r}], interrupt=False, convertStrings=True)"
FIRST_FIELD = "print(slabwave.run(LINK).solver[0])"

# A job of many minutes. The reader tries only the ends of the sweep, so the ground can tell when the job is under way.
LONG_JOB = """
import signal, time
signal.signal(signal.SIGINT, signal.default_int_handler)
def ground(frequency_hz):
    if frequency_hz == 100e6 + 1:
        print("working")
        time.sleep({sleep_s})
    return 15 - 1j
def long_job():
    slabwave.run({{**LINK, "frequency": [100e6 + 1, 100e6, 101e6], "ground": {{"medium": ground}},
                  "source": {{"height": range(1, 20_000)}}, "cover": {{"thickness": 500, "permittivity": 3}},
                  "receivers": {{"range": [1e3, 1e5], "height": 2}}}})
"""


def interrupt(process):
    assert process.stdout.readline() == "working\n"
    time.sleep(0.3)
    process.send_signal(signal.SIGINT)


@pytest.mark.parametrize("start, sleep_s", [("", 0), ("", 1000), (OWN_JVM, 0)], ids=["java", "python", "own JVM"])
def test_ctrl_c_stops_the_job_and_leaves_the_host_usable(start, sleep_s, tmp_path):
    process = start_python(LONG_JOB.format(sleep_s=sleep_s) + f"""
{start}
before = slabwave.run(LINK).e
for _ in range(2):
    try:
        long_job()
    except KeyboardInterrupt:
        print("stopped")
print((slabwave.run(LINK).e == before).all())
import jpype
def is_working():
    stacks = jpype.JClass("java.lang.Thread").getAllStackTraces().values()
    return any(str(frame.getClassName()).startswith("org.slabwave.composer.internal.run")
               for stack in stacks for frame in stack)
while is_working():
    time.sleep(0.1)
""", env={**os.environ, "TMPDIR": str(tmp_path)})
    try:
        for _ in range(2):
            interrupt(process)
            assert process.stdout.readline() == "stopped\n"
        assert process.stdout.readline() == "True\n"
        assert finish(process) == ""
    finally:
        process.kill()
    assert not list(tmp_path.glob("slabwave-*"))


def test_ctrl_c_that_is_not_caught_ends_python_as_usual(tmp_path):
    process = start_python(LONG_JOB.format(sleep_s=0) + "long_job()", env={**os.environ, "TMPDIR": str(tmp_path)})
    try:
        interrupt(process)
        _, err = process.communicate(timeout=60)
    finally:
        process.kill()
    assert (process.returncode, err.splitlines()[-1]) == (-signal.SIGINT, "KeyboardInterrupt")
    assert not list(tmp_path.glob("slabwave-*"))


def test_python_ends_if_another_thread_started_java():
    assert finish(start_python("""
        import concurrent.futures
        with concurrent.futures.ThreadPoolExecutor() as pool:
            print(pool.submit(slabwave.run, LINK).result().solver[0])
        """)) == "exact\n"


def test_python_ends_while_a_daemon_thread_is_in_a_medium(tmp_path):
    finish(start_python("""
        import threading, time
        waiting = threading.Event()
        def ground(frequency_hz):
            if frequency_hz == 2e6:
                waiting.set()
                time.sleep(1000)
            return 15
        scenario = {**LINK, "frequency": [1e6, 2e6, 3e6], "ground": ground}
        threading.Thread(target=slabwave.run, args=[scenario], daemon=True).start()
        waiting.wait()
        """, env={**os.environ, "TMPDIR": str(tmp_path)}))
    assert not list(tmp_path.glob("slabwave-*"))


def test_an_accent_in_a_files_name_works_in_the_c_locale():
    assert finish(start_python(r"""
        import json, pathlib
        file = pathlib.Path("for\N{LATIN SMALL LETTER E WITH CIRCUMFLEX}t.json")
        file.write_text(json.dumps(LINK))
        print(slabwave.run(file).solver[0])
        """, env={**os.environ, "LC_ALL": "C"})) == "exact\n"


def test_a_fork_and_a_jvm_that_was_shut_down_are_refused_in_plain_words():
    out = finish(start_python("""
        import jpype, os
        def try_to_run():
            try:
                slabwave.run(LINK)
            except slabwave.SlabwaveError as refused:
                print(refused)
        try_to_run()
        if os.fork() == 0:
            try_to_run()
            os._exit(0)
        os.wait()
        jpype.shutdownJVM()
        try_to_run()
        """))
    assert "'spawn'" in out and "has been shut down" in out


@pytest.mark.parametrize("setting, message", [
    ("os.environ['JAVA_HOME'] = '/nowhere'", "no Java 17 or later in JAVA_HOME, which is /nowhere: install Java"),
    ("os.environ.pop('JAVA_HOME', None); os.environ['PATH'] = ''; jpype.getDefaultJVMPath = none",
     "no Java: install Java 17 or later, or set JAVA_HOME")])
def test_a_missing_java_is_named(setting, message):
    assert finish(start_python(f"""
        import jpype, os
        def none():
            raise jpype.JVMNotFoundException()
        {setting}
        try:
            slabwave.run(LINK)
        except slabwave.SlabwaveError as missing:
            print(missing)
        """)).startswith(message)


def test_a_jpype_with_its_jar_beside_it_is_not_given_debians(tmp_path):
    shutil.copytree(pathlib.Path(jpype.__file__).parent, tmp_path / "jpype")
    shutil.copy(importlib.util.find_spec("_jpype").origin, tmp_path)
    shutil.copy(JPYPE_JAR, tmp_path)
    out = finish(start_python(
        FIRST_FIELD + "; import jpype; print(jpype.JClass('java.lang.System').getProperty('java.class.path'))",
        env={**os.environ, "PYTHONPATH": str(tmp_path)}))
    assert out.startswith("exact\n") and str(DEBIAN_JAR) not in out
