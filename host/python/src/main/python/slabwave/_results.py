"""What the jobs return. A name that is also a column of the command line's table holds the same numbers."""
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
# An array of Python's str.
Texts = NDArray[np.object_]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class _Result:
    axes: dict[str, Reals]
    """The name and the values of each dimension of the arrays, in order."""

    def __repr__(self) -> str:
        axes = ", ".join(f"{name}: {len(values)}" for name, values in self.axes.items())
        names = ", ".join(field.name for field in fields(self))
        return f"<slabwave.{type(self).__name__} ({axes}) with {names}>"


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Fields(_Result):
    """The field at each receiver. What was declined or not computed is NaN."""

    field_dbuv_m: Reals
    """The component's RMS strength in dB(µV/m); NaN for a component of H."""
    field_dbua_m: Reals
    """The same in dB(µA/m) for a component of H, or else the total H of a loop."""
    basic_loss_db: Reals
    """The loss referred to free space."""
    loss_db: Reals
    """The loss as ITU-R P.368 defines it, which is 6.02 dB more."""
    margin_db: Reals
    """How far the component is above the threshold."""
    e: Complexes
    """E in V/m, with a last dimension for x, y and z. Phasors are RMS, and the time factor is exp(+iωt)."""
    h: Complexes
    """H in A/m, in the same way."""
    error: Reals
    """The estimated error, relative to the length of E or of H."""
    note: Texts
    """Why a receiver has no field, or what to know about it."""
    solver: Texts
    component: str
    """The part of E or of H that the decibels describe."""
    x_m: Reals
    y_m: Reals
    range_m: Reals
    height_m: Reals


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Reach(_Result):
    """How far the field stays above the threshold, along each radial."""

    reach_m: Reals
    """Where the field first falls below the threshold; NaN unless the outcome is `found`."""
    reach_low_m: Reals
    reach_high_m: Reals
    """With `reach_low_m`, the span that the field's error allows; NaN if it may lie beyond the last range."""
    outcome: Texts
    """`found`, `beyond-last-range`, `nowhere` or `unknown`."""
    last_reach_m: Reals
    """Where the field is last above the threshold."""
    last_reach_low_m: Reals
    last_reach_high_m: Reals
    last_outcome: Texts
    threshold_dbuv_m: Reals
    threshold_dbua_m: Reals
    note: Texts
    solver: Texts


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Pattern(_Result):
    """An antenna's gain over the sky, and its two polarisations. A gain of zero is NaN."""

    gain_dbi: Reals
    vertical_dbi: Reals
    horizontal_dbi: Reals


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Antenna(_Result):
    """A real antenna's figures at each feed."""

    impedance_ohm: Complexes
    swr: Reals
    efficiency: Reals
    """The share of the accepted power that reaches the sky. With the four shares, it adds up to 1."""
    ground_and_cover_share: Reals
    conductor_share: Reals
    load_share: Reals
    insulation_share: Reals
    power_w: Reals
    """What this feed accepts."""
    gain_dbi: Reals
    """The peak over the sky, which lies at `elevation_deg` and `azimuth_deg`."""
    elevation_deg: Reals
    azimuth_deg: Reals
    error: Reals
    """How settled the impedance is, relative to its magnitude."""
    note: Texts
    solver: Texts
    pattern: Pattern | None
    """The gain over the sky, if a step was given."""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class GreenTensors(_Result):
    """The coupling from six dipoles at the source to the field at each receiver."""

    tensor: Complexes
    """It has two more dimensions, of 6 each. Rows are Ex, Ey, Ez in V/m, then Hx, Hy, Hz in A/m.

    Columns are electric dipoles of 1 A·m along x, y and z, then current loops of 1 A·m² with those axes.
    """
    error: Reals
    """The estimated relative error of the worst column."""
    note: Texts
