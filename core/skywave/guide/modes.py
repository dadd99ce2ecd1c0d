"""The modes of the waveguide between the ground and a magnetised ionosphere (ITU-R P.684, section 3).

On a grid of heights, the modes are the eigenvectors of a banded matrix. A Krylov method gives every
one whose S lies within a disc: no root is searched for, so none is missed.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy.sparse.linalg import splu

from ...arrays import ComplexArray, FloatArray
from ...conditions import Conditions
from ...constants import DB_PER_NEPER
from ...errors import InputError
from ...ground.types import Ground
from ...language import tr
from .equations import (
    EX,
    EY,
    EZ,
    GROUND_COLUMNS,
    GROUND_ROWS,
    HY,
    HZ,
    equations,
    ground_terms,
    mass_of,
)
from .heights import HeightGrid, height_grid
from .krylov import Krylov, combined
from .medium import CURVATURE_KM, REFERENCE_KM, Medium

# The centre of the disc; by day and far from the source, only grazing modes are left.
_SHIFT, _GRAZING_SHIFT = 0.96, 0.985
# The grid follows this share of the wavenumber in the air: for a field, and for a list of all modes.
_STEEPEST = (0.6, 1.2)
# How far a mode's equations may be from holding.
_TOLERANCE = 0.003
# How near the two searches must put a mode; and the loss at which steeper ones cease to matter.
_TWINS, _ENOUGH_DB_PER_MM = 1e-3, 50.0


@dataclass(frozen=True)
class Modes:
    """`fields` and `adjoints` are by mode, unknown and height.

    An adjoint, multiplied into any field and integrated, gives that mode's share of it.
    """

    frequency_khz: float
    sines: ComplexArray
    grid: HeightGrid
    fields: ComplexArray
    adjoints: ComplexArray

    @cached_property
    def lag_per_km(self) -> ComplexArray:
        """k·(S − 1), with S at the ground."""
        at_ground = self.sines / (1 - CURVATURE_KM * REFERENCE_KM / 2)
        return np.asarray(
            1000 * Conditions(self.frequency_khz).wavenumber * (at_ground - 1), dtype=complex
        )

    @property
    def attenuation_db_per_mm(self) -> FloatArray:
        return -1000 * DB_PER_NEPER * self.lag_per_km.imag

    @property
    def phase_velocity(self) -> FloatArray:
        """Over that of light."""
        return 1 / (1 + self.lag_per_km.real / (1000 * Conditions(self.frequency_khz).wavenumber))

    def excited(self, height_km: float, direction: Sequence[float]) -> ComplexArray:
        """The amplitudes that a dipole gives the modes. Its direction is (along, to the left, up)."""
        x, y, z = direction
        return self._along(self.adjoints, height_km, {EX: -x, HZ: -y, HY: z})

    def received(self, height_km: float, direction: Sequence[float]) -> ComplexArray:
        """Each mode's field in a direction, for an amplitude of 1."""
        shares = dict(zip((EX, EY, EZ), direction))
        return np.asarray(-np.sqrt(self.sines) * self._along(self.fields, height_km, shares))

    def _along(
        self, values: ComplexArray, height_km: float, shares: dict[int, float]
    ) -> ComplexArray:
        return np.asarray(
            sum(
                share
                * self.grid.at(values[:, row], np.array([height_km]), row not in (EZ, HY))[:, 0]
                for row, share in shares.items()
                if share
            )
        )

    def converted(self, before: Modes, amplitudes: ComplexArray) -> ComplexArray:
        """The amplitudes here of a field that arrives in another stretch's modes; none is reflected."""
        arriving, grid = np.tensordot(amplitudes, before.fields[:, :EX], 1), self.grid
        at_nodes = before.grid.at(arriving[:EZ], grid.nodes_km, True) * grid.node_weights_km
        between = before.grid.at(arriving[EZ:], grid.gauss_km, False) * grid.gauss_weights_km
        return np.asarray(
            np.einsum("mch,ch->m", self.adjoints[:, :EX], np.vstack([at_nodes, between]))
        )


@dataclass(frozen=True)
class Solved(Modes):
    """With the rows and the columns of (A − σB)⁻¹ that the ground acts through, each in a row."""

    ground: Ground
    shift: float
    rows: ComplexArray
    columns: ComplexArray


class Wanted(IntEnum):
    """Which modes. Near the source, steep ones count that die out within 200 km."""

    FAR = 0
    NEAR = 1
    ALL = 2


def solve(frequency_khz: float, medium: Medium, wanted: Wanted = Wanted.NEAR) -> Solved:
    """Least attenuated first."""
    conditions = Conditions(frequency_khz)
    is_few = wanted == Wanted.FAR and medium.hprime_km < 80
    shift = _GRAZING_SHIFT if is_few else _SHIFT
    grid = height_grid(conditions, medium, _STEEPEST[wanted == Wanted.ALL])
    shifted, mass = equations(conditions, medium, grid, shift), mass_of(grid)
    factors = splu(shifted, "MMD_AT_PLUS_A", panel_size=4, relax=1)

    start = np.random.default_rng(0).normal(size=(grid.nodes_km.size, 5)) + 0j
    start = (start * (grid.nodes_km < medium.hprime_km)[:, None]).ravel()
    right = Krylov(lambda v: factors.solve(mass * v), start)
    # There are two modes to each half wavelength of height; these reach an incidence of about 55°.
    steep = 2.4e3 * min(medium.hprime_km, grid.top_km) / conditions.wavelength_m
    most = int(1.4 * steep) + 18
    least = min(_grown(int(steep * (0.3 if is_few else 1.1)) + 11), most)
    size = (least, most, 2 * most)[wanted]
    # No mode is slower than light along the top of the guide.
    beyond = shift - (1 + CURVATURE_KM * (grid.top_km - REFERENCE_KM) / 2 - shift)
    while True:
        sines, mixes = _ritz_pairs(right, size, shift)
        steepest = np.sort(sines)[:2]
        loss = -1e6 * DB_PER_NEPER * conditions.wavenumber * steepest.imag
        is_enough = (
            sines.size > 2 and (loss > _ENOUGH_DB_PER_MM).all() and steepest[0].real < beyond
        )
        if is_enough or size >= most:
            break
        size = min(_grown(size), most)

    if wanted == Wanted.ALL:
        nearest = np.argsort(np.abs(sines - shift))[: int(steep) + 8]
        sines, mixes = sines[nearest], mixes[nearest]

    # The mass is diagonal, so the adjoints need only the transposed factors.
    left = Krylov(lambda v: factors.solve(mass * v, "T"), start)
    twins, twin_mixes = _ritz_pairs(left, size + 1, shift)
    if not sines.size or not twins.size:
        raise InputError(
            tr(
                "No mode travels in this ionosphere at {khz:g} kHz. Check its densities and its heights.",
                khz=frequency_khz,
            )
        )
    gaps = np.abs(sines[:, None] - twins)
    twin = gaps.argmin(axis=1)
    keep = np.flatnonzero(
        (gaps.min(axis=1) < _TWINS) & (gaps.argmin(axis=0)[twin] == np.arange(twin.size))
    )
    fields, adjoints = right.vectors(mixes[keep]), left.vectors(twin_mixes[twin[keep]])
    units = np.eye(mass.size, 5, dtype=complex)
    rows = factors.solve(units[:, GROUND_COLUMNS], "T").T
    columns = factors.solve(units[:, GROUND_ROWS]).T
    found = _in_order(grid, sines[keep], fields, adjoints)
    return Solved(frequency_khz, *found, medium.ground, shift, rows, columns)


def with_ground(known: Solved, ground: Ground) -> Modes:
    """The modes over another ground, whose impedance is near that which was solved for.

    The change in A is of rank two, so Woodbury's identity gives (A − σB)⁻¹·B among the known
    modes. All the other modes, whose S is far away, count as they would at σ.
    """
    conditions, shift, columns = Conditions(known.frequency_khz), known.shift, known.columns
    change = np.diag(ground_terms(conditions, ground) - ground_terms(conditions, known.ground))
    coupling = np.linalg.solve(np.eye(2) + change @ columns[:, GROUND_COLUMNS].T, change)
    before = 1 / (known.sines - shift)
    fields, adjoints = (
        before[:, None] * own.transpose(0, 2, 1).reshape(before.size, -1)
        for own in (known.fields, known.adjoints)
    )
    into, out_of = adjoints[:, GROUND_ROWS] @ coupling, fields[:, GROUND_COLUMNS]
    after, mixes = np.linalg.eig(np.diag(before) - into @ out_of.T)
    fields = combined(mixes.T, fields - combined(out_of @ coupling.T, columns))
    adjoints = combined(np.linalg.inv(mixes), adjoints - combined(into, known.rows))
    fields /= np.linalg.norm(fields, axis=1, keepdims=True)
    return Modes(known.frequency_khz, *_in_order(known.grid, shift + 1 / after, fields, adjoints))


def _in_order(
    grid: HeightGrid, sines: ComplexArray, fields: ComplexArray, adjoints: ComplexArray
) -> tuple[ComplexArray, HeightGrid, ComplexArray, ComplexArray]:
    """Least attenuated first, and with each adjoint blind to the other modes."""
    adjoints = combined(np.linalg.inv(combined(adjoints * mass_of(grid), fields.T)), adjoints)
    order = np.argsort(-sines.imag)

    def by_unknown(vectors: ComplexArray) -> ComplexArray:
        return vectors.reshape(order.size, -1, 5).transpose(0, 2, 1).take(order, axis=0)

    return sines[order], grid, by_unknown(fields), by_unknown(adjoints)


def _grown(size: int) -> int:
    return size + 4 + size // 5


def _ritz_pairs(krylov: Krylov, size: int, shift: float) -> tuple[ComplexArray, ComplexArray]:
    """Each S that is settled and is that of a wave that goes forward, with its mix."""
    values, mixes = krylov.eigenpairs(size, _TOLERANCE)
    sines = shift + 1 / values
    keep = (sines.real > 0.2) & (sines.imag < 0) & (-sines.imag < 0.6 * np.minimum(sines.real, 1))
    return sines[keep], mixes[keep]
