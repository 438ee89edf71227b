"""Python functions as media."""
import cmath
import os
import re
from collections.abc import Mapping

import jpype
import numpy as np

from ._errors import InputError, PluginError
from ._jvm import JavaObject
from ._nodes import MediumFunction, NodeBuilder, refuse_units


class Media:
    """The functions in one call's scenario. Java's threads ask for their values, and the caller's thread answers."""

    def __init__(self, java_media: JavaObject) -> None:
        self._java = java_media
        self._names: dict[int, str] = {}
        self._functions: dict[str, tuple[MediumFunction, str]] = {}

    def name(self, function: MediumFunction, key: str) -> str:
        """The name under which a function is in service."""
        if id(function) not in self._names:
            own_name = str(getattr(function, "__name__", type(function).__name__))
            name = str(self._java.register("-".join(re.findall("[a-z0-9]+", own_name.lower())) or "function"))
            self._names[id(function)] = name
            self._functions[name] = function, f"{key}: the function {own_name}"
        return self._names[id(function)]

    def readable(self, message: object) -> str:
        """A message of Java's, with each function called as the user knows it."""
        text = str(message)
        for name, (_, label) in self._functions.items():
            text = re.sub(re.escape(name) + r"(?![\w-])", lambda _: label.rpartition(": ")[2], text)
        return text

    def answer(self, request: JavaObject) -> None:
        """Calls the function that a request names, and hands its value to the thread that waits."""
        function, label = self._functions[str(request.name())]
        frequency_hz = float(request.frequencyHz())
        try:
            value = function(frequency_hz)
        except Exception as failure:
            raise PluginError(
                f"{label} failed at {request.frequencyText()}: {type(failure).__name__}: {failure}") from failure
        try:
            _hand_over(value, request, label)
        except (InputError, jpype.JException) as refused:
            reason = refused if isinstance(refused, InputError) else refused.getMessage()
            raise InputError(f"{label} gave no medium at {request.frequencyText()}: {reason}") from None


def _hand_over(value: object, request: JavaObject, label: str) -> None:
    if isinstance(value, (Mapping, str)):
        request.answerMedium(NodeBuilder(_refuse_function).build(value), os.getcwd(), label)
        return
    refuse_units(value, "")
    number = value.item() if isinstance(value, (np.ndarray, np.number)) and value.size == 1 else value
    if isinstance(number, bool) or not isinstance(number, (int, float, complex)):
        raise InputError(
            "expected a complex relative permittivity, or a dict such as {'permittivity': 15, 'conductivity': 0.01},"
            f" not {type(value).__name__}")
    permittivity = complex(number)
    if not cmath.isfinite(permittivity):
        raise InputError(f"the permittivity must be finite, not {number}")
    if permittivity.imag > 0:
        raise InputError(
            f"the permittivity {number} has gain. The time factor is exp(+iωt), so loss is a negative imaginary part")
    request.answerPermittivity(permittivity.real, permittivity.imag, label)


def _refuse_function(function: MediumFunction, key: str) -> str:
    raise InputError(f"{key}: is another function; call it, and return its value")
