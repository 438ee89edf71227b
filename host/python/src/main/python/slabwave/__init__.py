"""The radio field of an antenna above, in or under layers of forest, snow or ice.

>>> fields = slabwave.run({
...     "frequency": "10 MHz",
...     "ground": "wet-ground",
...     "source": {"height": 10, "power": "100 W"},
...     "receivers": {"range": [100, 1000], "height": 2},
... })
>>> fields.field_dbuv_m.shape
(2,)

Java starts at the first call, and runs until the interpreter ends.
"""
from importlib.metadata import version as _version

from ._errors import DeclinedError, IncompleteWarning, InputError, PluginError, SlabwaveError, SlabwaveWarning
from ._jobs import antenna, green_tensors, reach, run
from ._plugins import Plugin, install_plugin, plugins, remove_plugin
from ._results import Antenna, Fields, GreenTensors, Pattern, Reach

__version__ = _version("slabwave")

__all__ = [
    "run", "reach", "antenna", "green_tensors",
    "Fields", "Reach", "Antenna", "Pattern", "GreenTensors",
    "plugins", "install_plugin", "remove_plugin", "Plugin",
    "SlabwaveError", "InputError", "DeclinedError", "PluginError", "SlabwaveWarning", "IncompleteWarning",
]

# Tracebacks and pickles then hold the public names, which stay when the modules behind them change.
for _name in __all__:
    globals()[_name].__module__ = __name__
