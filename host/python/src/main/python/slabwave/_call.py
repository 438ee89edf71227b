"""One call into Java: waiting for it, lending it memory, and turning what goes wrong into Python's terms."""
import os
import threading
from collections.abc import Mapping
from pathlib import Path
from types import TracebackType
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._errors import DeclinedError, InputError, PluginError, SlabwaveError, warn
from ._jvm import JavaObject, host, interrupts_held, java_class
from ._media import Media
from ._memory import LARGEST_JAVA_BUFFER_BYTES, Element, empty, java_buffer
from ._nodes import NodeBuilder

Scenario = Mapping[str, Any] | str | os.PathLike[str]

# Python sees Ctrl-C only between two waits.
_WAIT_MS = 50

# The arrays of each call that is not closed. However a call ends, Java never writes to memory that was freed.
_lent: dict["Call", list[NDArray[Any]]] = {}
_opened = threading.Event()


class Call:
    """A context in which to call Java. Leaving it cancels whatever is under way."""

    def __init__(self, threads: int | None = None) -> None:
        self._threads = threads
        self.java = host().newCall()
        self.media = Media(self.java.media())

    def __enter__(self) -> "Call":
        return self

    def __exit__(
            self, kind: type[BaseException] | None, failure: BaseException | None, trace: TracebackType | None) -> None:
        with interrupts_held():
            self.java.close()
            _lent.pop(self, None)
        if isinstance(failure, jpype.JException):
            error, java_trace = self._translated(failure)
            raise error from (RuntimeError(java_trace) if java_trace else None)

    def wait(self) -> JavaObject:
        """The result of the step that was started. Meanwhile this thread evaluates the media that Java asks for."""
        request = java_class("python.PythonMedia$Request")
        while True:
            event = self.java.next(_WAIT_MS)
            if isinstance(event, request):
                self.media.answer(event)
            elif event is not None:
                return event

    def open_host(self) -> None:
        """Opens the host if this is the first call, and warns of the jars in the user's folder that do not work."""
        if not _opened.is_set():
            self.java.bundles()
            bundles = self.wait()
            _opened.set()
            warn(f"{jar.name()} ({jar.origin()}) is not in use: {jar.reason()}. {jar.remedy()}"
                 for jar in bundles if jar.state().name() == "FAULTY")

    def read(self, scenario: Scenario, name: str | None) -> JavaObject:
        """Reads a scenario, with its warnings."""
        self.open_host()
        if self._threads is not None:
            self.java.useThreads(self._threads)
        if isinstance(scenario, Mapping):
            self.java.read(NodeBuilder(self.media.name).build(scenario), os.getcwd(), name)
        elif isinstance(scenario, (str, os.PathLike)):
            self.java.readFile(str(Path(scenario).absolute()), name)
        else:
            raise TypeError(f"a scenario is a dict or the path of a file, not {type(scenario).__name__}")
        found = self.wait()
        warn(map(self.media.readable, found.warnings()))
        return found

    def lend(self, name: str, element: type[Element], rows: int, row_length: int = 1) -> NDArray[Element]:
        """A new flat array, which Java fills under this name."""
        most_rows = LARGEST_JAVA_BUFFER_BYTES // (row_length * np.dtype(element).itemsize)
        if rows > most_rows:
            raise InputError(
                f"{rows:,} points are over the limit of {most_rows:,} in one call; split the sweep,"
                " or stream fields to a file with 'slabwave run FILE --output FILE.npz'")
        array = empty(rows * row_length, element)
        _lent.setdefault(self, []).append(array)
        self.java.arrays().attach(name, java_buffer(array))
        return array

    def _translated(self, failure: JavaObject) -> tuple[Exception, str]:
        """Python's exception for one of Java's, and the Java stack trace if someone has to mend code."""
        message = self.media.readable(failure.getMessage())
        bad_input = java_class("input.InputException"), jpype.JClass("java.lang.IllegalArgumentException")
        if isinstance(failure, bad_input):
            return InputError(message), ""
        if isinstance(failure, java_class("composer.JobException")):
            refusal = failure.refusal()
            return (PluginError if refusal.isFailure() else DeclinedError)(message), str(refusal.stackTrace())
        if isinstance(failure, java_class("runtime.PluginException")):
            return PluginError(message), ""
        if isinstance(failure, jpype.JClass("java.util.concurrent.CancellationException")):
            return SlabwaveError("the job was cancelled, since Python or the JVM is ending"), ""
        if isinstance(failure, jpype.JClass("java.lang.OutOfMemoryError")):
            return MemoryError("Java is out of memory: allow more before it starts, as with JAVA_OPTS=-Xmx4g"), ""
        return SlabwaveError(message), str(failure.stacktrace())
