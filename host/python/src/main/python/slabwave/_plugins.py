"""Lists, installs and removes plugins. A job that is under way finishes with those that it began with."""
import os
from dataclasses import dataclass
from pathlib import Path

from ._call import Call
from ._jvm import JavaObject


@dataclass(frozen=True, kw_only=True)
class Plugin:
    """A bundle, or a jar that was offered as one."""

    name: str
    version: str
    origin: str
    """The jar's path, or `built-in`."""
    state: str
    """`active`, `library`, `retiring`, `superseded` or `faulty`."""
    services: tuple[str, ...]
    """The names of its media, regions and solvers."""
    reason: str
    """Why it gives no service; empty if it is active."""


def plugins() -> list[Plugin]:
    """Every bundle, the built-in ones and those of `~/.slabwave/plugins` included."""
    with Call() as call:
        call.open_host()
        call.java.bundles()
        return [_plugin(bundle) for bundle in call.wait()]


def install_plugin(jar: str | os.PathLike[str]) -> Plugin:
    """Puts a jar in service until the interpreter ends, in place of any bundle with the same name.

    A plugin is trusted code. If it does not work, PluginError is raised and nothing has changed.
    """
    with Call() as call:
        call.open_host()
        call.java.install(str(Path(jar).absolute()))
        return _plugin(call.wait())


def remove_plugin(name: str) -> None:
    """Takes a bundle out of service, by its own name or that of one of its services."""
    with Call() as call:
        call.open_host()
        call.java.remove(name)
        call.wait()


def _plugin(bundle: JavaObject) -> Plugin:
    return Plugin(
        name=str(bundle.name()),
        version=str(bundle.version()),
        origin=str(bundle.origin()),
        state=str(bundle.state().name()).lower(),
        services=tuple(str(service.name()) for service in bundle.services()),
        reason=str(bundle.reason()))
