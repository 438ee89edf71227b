"""NumPy's memory, shared with Java so that long arrays cross at the speed of a copy."""
import ctypes
from typing import Any, TypeVar

import jpype
import jpype.nio
import numpy as np
from numpy.typing import NDArray

from ._jvm import JavaObject

Element = TypeVar("Element", bound=np.generic)

LARGEST_JAVA_BUFFER_BYTES = 2**31 - 1
_HUGE_PAGE_BYTES = 2**21


def empty(count: int, element: type[Element]) -> NDArray[Element]:
    """An array that lies wholly in huge pages if it is large, since faults on small ones can outlast a job.

    NumPy asks for huge pages in `empty` and not in `zeros`, and only those that the array covers can be given.
    """
    size_bytes = count * np.dtype(element).itemsize
    if size_bytes < _HUGE_PAGE_BYTES:
        return np.empty(count, element)
    padded = np.empty(size_bytes + 2 * _HUGE_PAGE_BYTES, np.uint8)
    start = -padded.ctypes.data % _HUGE_PAGE_BYTES
    return padded[start:start + size_bytes].view(element)


def java_buffer(array: NDArray[Any]) -> JavaObject:
    """A contiguous array's own memory as a ByteBuffer. The caller must keep the array for as long as Java uses that.

    Given the array itself, JPype would keep it until Java next collects garbage, which may be never.
    """
    memory = (ctypes.c_char * array.nbytes).from_address(array.ctypes.data)
    return jpype.nio.convertToDirectBuffer(memory).order(jpype.JClass("java.nio.ByteOrder").nativeOrder())


def java_doubles(array: NDArray[Any]) -> JavaObject:
    """A copy of the numbers as a flat double[]."""
    contiguous = np.ascontiguousarray(array, dtype=np.float64)
    numbers = jpype.JDouble[:](contiguous.size)
    java_buffer(contiguous).asDoubleBuffer().get(numbers)
    return numbers
