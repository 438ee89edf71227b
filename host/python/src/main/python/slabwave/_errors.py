"""Exceptions and warnings."""
import sys
import warnings
from collections.abc import Iterable

_MOST_MESSAGES = 20


class SlabwaveError(Exception):
    """The base of Slabwave's exceptions. It is raised itself if Java cannot be started."""


class InputError(SlabwaveError, ValueError):
    """A scenario or an argument is not valid. The message names the key, and any file and line."""


class DeclinedError(SlabwaveError):
    """No part of the question could be answered. The message says why, and what to try."""


class PluginError(SlabwaveError):
    """A jar does not work, or a plugin or a medium's function failed. The cause holds its traceback."""


class SlabwaveWarning(UserWarning):
    """Something to know before trusting a result, such as what was assumed."""


class IncompleteWarning(SlabwaveWarning):
    """Some values of a result are missing, missed the tolerance or have no good digit."""


def warn(messages: Iterable[object]) -> None:
    """Gives each message as a warning, from the user's own line."""
    for message in messages:
        _warn(str(message), SlabwaveWarning)


def warn_incomplete(shortfalls: list[str]) -> None:
    """Gives one warning for all that a result lacks, if it lacks anything."""
    if shortfalls:
        _warn(joined(shortfalls), IncompleteWarning)


def joined(messages: list[str]) -> str:
    """The messages a line each, or the first of very many."""
    left_out = len(messages) - _MOST_MESSAGES
    return "\n".join(messages[:_MOST_MESSAGES] + ([f"and {left_out} more like these"] if left_out > 0 else []))


def _warn(message: str, category: type[SlabwaveWarning]) -> None:
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    # Python shows a warning once for each line, unless it has no registry. Each result with gaps needs its own.
    registry = None if category is IncompleteWarning else frame.f_globals.setdefault("__warningregistry__", {})
    warnings.warn_explicit(
        message, category, frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__", ""), registry)
