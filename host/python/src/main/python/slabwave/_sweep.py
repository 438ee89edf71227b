"""Gives the rows of a result, which come in the command line's order, the shape of the sweep."""
import csv
import io
import math
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ._jvm import JavaObject
from ._memory import Element
from ._results import Reals, Texts


class Sweep:
    """The dimensions of a result, slowest first. Those that are not kept have one value, and are not in the shape."""

    def __init__(self, dimensions: Iterable[JavaObject]) -> None:
        self._dimensions = {str(dimension.name()): dimension for dimension in dimensions}
        self._sizes = {name: int(dimension.size()) for name, dimension in self._dimensions.items()}
        self._kept = [name for name, dimension in self._dimensions.items() if dimension.isKept()]
        self.names = list(self._dimensions)
        self.shape = tuple(self._sizes[name] for name in self._kept)
        self.size = math.prod(self.shape)

    def count(self, names: Iterable[str]) -> int:
        """How many combinations these dimensions have."""
        return math.prod(self._sizes[name] for name in names)

    def values(self, name: str) -> Reals:
        """A dimension's values. Points and feeds count from 0."""
        values = self._dimensions[name].values()
        return np.arange(self._sizes[name], dtype=np.float64) if values is None else np.array(values, dtype=np.float64)

    def axes(self, **known: Reals) -> dict[str, Reals]:
        """The values of each dimension of the shape. Those that are known need not be fetched."""
        return {name: known[name] if name in known else self.values(name) for name in self._kept}

    def shaped(self, rows: NDArray[Element], *last: int) -> NDArray[Element]:
        """An array with a value for every row, or with values that fill these last dimensions."""
        return rows.reshape(self.shape + last)

    def spread(self, values: NDArray[Element], names: list[str]) -> NDArray[Element]:
        """A read-only view of values that vary along these dimensions only."""
        return np.broadcast_to(values.reshape([self._sizes[name] if name in names else 1 for name in self._kept]),
                               self.shape)


class Table:
    """The columns of one of the command line's tables."""

    def __init__(self, text: object) -> None:
        self._rows = list(csv.DictReader(io.StringIO(str(text), newline="")))

    def reals(self, column: str) -> Reals:
        """A column of numbers, with NaN where it is empty."""
        return np.array([float(row[column] or "nan") for row in self._rows], dtype=np.float64)

    def texts(self, column: str) -> Texts:
        """A column of text."""
        return texts(row[column] for row in self._rows)


def texts(values: Iterable[object]) -> Texts:
    """An array of Python's strings."""
    return np.array([str(value) for value in values], dtype=np.object_)
