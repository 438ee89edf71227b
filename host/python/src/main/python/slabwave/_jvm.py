"""Finds and starts Java, and loads Slabwave's classes."""
import atexit
import functools
import os
import shlex
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeAlias

import jpype

from ._errors import SlabwaveError

# An object of Java's, whose members JPype finds as it runs.
JavaObject: TypeAlias = Any

_LEAST_JAVA = 17
_JAVA_ADVICE = f"install Java {_LEAST_JAVA} or later, or set JAVA_HOME to its folder"
_LIBRARIES_IN_JAVA_HOME = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_DEBIAN_JPYPE_JAR = Path("/usr/share/java/org.jpype.jar")


class _Java:
    """Slabwave's classes and its host, in a JVM that is running."""

    def __init__(self) -> None:
        version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
        if float(version) < _LEAST_JAVA:
            raise SlabwaveError(f"Java {version} is too old: {_JAVA_ADVICE}")
        jars = sorted((Path(__file__).parent / "jars").glob("*.jar"))
        if not jars:
            raise SlabwaveError("this copy of the package has no jars: install the wheel that build-wheel makes")
        urls = [jpype.JClass("java.io.File")(str(jar)).toURI().toURL() for jar in jars]
        # A loader of their own needs nothing on the class path, and cannot clash with what a program put there.
        self.loader: JavaObject = jpype.JClass("java.net.URLClassLoader")(
            jpype.JClass("java.net.URL")[:](urls), jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader())
        plugin_folder = os.path.expanduser(os.path.join("~", ".slabwave", "plugins"))
        self.host: JavaObject = jpype.JClass("org.slabwave.python.Host", loader=self.loader)(plugin_folder)
        self.process = os.getpid()
        atexit.register(self._close)

    def _close(self) -> None:
        if self.process == os.getpid() and jpype.isJVMStarted():
            self.host.close()


_starting = threading.Lock()
_java: _Java | None = None


def host() -> JavaObject:
    """The Java side's host. The first call starts Java, unless the program has."""
    return _running().host


@functools.cache
def java_class(name: str) -> JavaObject:
    """One of Slabwave's classes, by its name after `org.slabwave.`."""
    return jpype.JClass("org.slabwave." + name, loader=_running().loader)


def _running() -> _Java:
    global _java
    with _starting:
        if _java is None:
            with interrupts_held():
                if not jpype.isJVMStarted():
                    _start_jvm()
                _java = _Java()
    if _java.process != os.getpid():
        raise SlabwaveError(
            "Java does not survive a fork: use threads, or multiprocessing.get_context('spawn') for processes")
    if not jpype.isJVMStarted():
        raise SlabwaveError("the JVM has been shut down, and JPype cannot start it again")
    return _java


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Puts off Ctrl-C to the end of a block that must not be left half done."""
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield
        return
    held: list[int] = []
    signal.signal(signal.SIGINT, lambda number, frame: held.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if held:
            handler(signal.SIGINT, None)


def _start_jvm() -> None:
    library = _find_jvm()
    # -Xrs leaves signals to Python.
    options = ["-Xrs", f"-Djava.io.tmpdir={tempfile.gettempdir()}", *shlex.split(os.environ.get("JAVA_OPTS", ""))]
    # JPype's own jar lies beside its package, except in Debian.
    if not (Path(jpype.__file__).parents[1] / "org.jpype.jar").exists() and _DEBIAN_JPYPE_JAR.exists():
        jpype.addClassPath(str(_DEBIAN_JPYPE_JAR))
    try:
        with _unicode_locale():
            jpype.startJVM(library, *options, interrupt=False)
    except (OSError, RuntimeError) as failure:
        raise SlabwaveError(f"cannot start {library} with the options {shlex.join(options)}: {failure}") from None
    if threading.current_thread() is not threading.main_thread():
        # The JVM would wait for this thread at exit. JPype attaches it again, as a daemon.
        jpype.JClass("java.lang.Thread").detach()


@contextmanager
def _unicode_locale() -> Iterator[None]:
    """Started in the C locale, Java cannot open a file whose name has an accent. Python mends all but LC_ALL itself."""
    asked = os.environ.get("LC_ALL", "")
    if asked not in ("C", "POSIX"):
        yield
        return
    os.environ["LC_ALL"] = "C.UTF-8"
    try:
        yield
    finally:
        os.environ["LC_ALL"] = asked


def _find_jvm() -> str:
    """The JVM's library: that of JAVA_HOME or of the PATH, as for the command, or else any that JPype knows of."""
    named_home = os.environ.get("JAVA_HOME")
    command = shutil.which("java")
    home = Path(named_home) if named_home else Path(command).resolve().parents[1] if command else None
    for library in _LIBRARIES_IN_JAVA_HOME:
        if home and (home / library).is_file():
            return str(home / library)
    if named_home:
        raise SlabwaveError(f"no Java {_LEAST_JAVA} or later in JAVA_HOME, which is {named_home}: {_JAVA_ADVICE}")
    try:
        return str(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise SlabwaveError(f"no Java: {_JAVA_ADVICE}") from None
