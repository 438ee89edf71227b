"""Hands Python's values to the reader of scenario files, as the nodes that it would have parsed."""
import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._jvm import JavaObject, java_class
from ._memory import java_doubles

MediumFunction = Callable[[float], object]

# From this many numbers on, an array goes to Java whole.
_LONG_LIST = 200
_NO_LINE = 0
_MOST_LEVELS = 32


class NodeBuilder:
    """Converts values. `name_medium` takes a function and its key, and gives the name of the medium that it is."""

    def __init__(self, name_medium: Callable[[MediumFunction, str], str]) -> None:
        self._name_medium = name_medium
        self._node = java_class("input.internal.yaml.YamlNode")
        self._list = jpype.JClass("java.util.ArrayList")

    def build(self, value: object, key: str = "", level: int = 0) -> JavaObject:
        """The node for a value that stands at this key."""
        if level > _MOST_LEVELS:
            raise _refusal(key, "is nested too deeply; does it hold itself?")
        if isinstance(value, Mapping):
            parts = []
            for name, item in value.items():
                parts += [self._scalar(name), self.build(item, f"{key}.{name}" if key else str(name), level + 1)]
            return self._node.mapping(_NO_LINE, self._list(parts))
        refuse_units(value, key)
        if callable(value):
            return self._scalar(self._name_medium(value, key))
        if isinstance(value, (str, int, float, np.number, np.bool_, complex, bytes, os.PathLike)) or value is None:
            return self._scalar(_text(value, key))
        if isinstance(value, Sequence):
            return self._sequence(value, key, level)
        if hasattr(value, "__array__"):
            return self._array(value, key, level)
        raise _refusal(key, f"expected a number, text, path, list, array or dict, not {type(value).__name__}")

    def _scalar(self, text: object) -> JavaObject:
        return self._node.scalar(_NO_LINE, str(text))

    def _sequence(self, items: Sequence[object], key: str, level: int) -> JavaObject:
        if len(items) >= _LONG_LIST and (_are_numbers(items) or _are_rows_of_numbers(items)):
            return self._numbers(np.array(items, dtype=np.float64))
        return self._node.list(
            self._list([self.build(item, f"{key}[{index}]", level + 1) for index, item in enumerate(items)]))

    def _array(self, value: Any, key: str, level: int) -> JavaObject:
        if isinstance(value, np.ma.MaskedArray) and np.any(value.mask):
            raise _refusal(key, "has masked values; leave them out, as with compressed()")
        array = np.asarray(value)
        if array.size >= _LONG_LIST and array.ndim <= 2 and array.dtype.kind in "iuf":
            return self._numbers(array)
        return self.build(array.tolist(), key, level + 1)

    @staticmethod
    def _numbers(array: NDArray[Any]) -> JavaObject:
        numbers = java_doubles(array)
        lists = java_class("input.internal.yaml.NumberList")
        return lists.of(numbers) if array.ndim == 1 else lists.ofRows(numbers, array.shape[1])


def refuse_units(value: object, key: str) -> None:
    """Refuses a quantity of Astropy, Pint or the like, whose unit NumPy would drop without a word."""
    if hasattr(value, "unit") or hasattr(value, "units"):
        raise _refusal(key, "has a unit that Slabwave cannot read; give plain numbers in SI, or text such as '2 km'")


def _are_numbers(items: Sequence[object]) -> bool:
    return set(map(type, items)) <= {int, float, np.int64, np.float64}


def _are_rows_of_numbers(rows: Sequence[Any]) -> bool:
    return (set(map(type, rows)) <= {list, tuple}
            and len(set(map(len, rows))) == 1
            and len(rows[0]) > 0
            and _are_numbers([number for row in rows for number in row]))


def _text(value: object, key: str) -> str:
    if value is None:
        return ""
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, (complex, np.complexfloating)):
        raise _refusal(
            key, "must be real. A complex permittivity is what a medium's function returns, as in lambda f: 15 - 2j")
    if isinstance(value, (float, np.floating)):
        return repr(float(value))
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    return str(value)


def _refusal(key: str, complaint: str) -> InputError:
    return InputError(f"{key}: {complaint}" if key else complaint)
