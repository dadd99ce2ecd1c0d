"""The Ground parameters, and the attributes that give a feature its ground."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from itertools import islice
from math import isclose
from typing import Any, Callable

from ...core.errors import InputError
from ...core.formats.account import ColumnAccount
from ...core.formats.decimals import Decimals
from ...core.formats.delimited import Line
from ...core.formats.measures import MeasureColumn, Unit, scaled, unit_in
from ...core.formats.unit_cells import CONDUCTIVITIES, unit_columns
from ...core.ground.constants_table import GROUND_EXAMPLES
from ...core.ground.types import (
    GROUND_TYPES,
    Ground,
    all_salt_water,
    natural_ground,
    parse_ground,
)
from ...core.language import tr
from ..framework.parameters import Parameter, advanced, choice, field, number
from ..framework.run import Run
from .files.layer_table import header_of
from .files.layers import Layer, Row

GROUND = "GROUND"
GROUNDS = "GROUNDS"
CONDUCTIVITY = "CONDUCTIVITY"
PERMITTIVITY = "PERMITTIVITY"
GROUND_FIELD = "GROUND_FIELD"
CONDUCTIVITY_FIELD = "CONDUCTIVITY_FIELD"
CONDUCTIVITY_UNIT = "CONDUCTIVITY_UNIT"
PERMITTIVITY_FIELD = "PERMITTIVITY_FIELD"

GROUND_IN_TEXT = tr(
    "A ground is sigma/eps with sigma in S/m, a surface impedance such as 20+35j ohm, or one of: {items}.",
    items=", ".join(GROUND_TYPES),
)
# The conductivity field of the ITU's P.832 atlas, which is in mS/m.
_P832_FIELD = "gnd_cond"
_UNITS_PER_S_M = {"S/m": 1, "mS/m": 1000}
_STATED_UNITS = (
    scaled("mS/m", "(ms|mmhos?|millisiemens|millimhos?)(per)?m", 0.001),
    Unit("S/m", "(s|mhos?|siemens)(per)?m"),
    Unit("", "[mud]?scm|[ud]sm|ohmm?|emu", None),
)
_ELECTRICAL = re.compile(r"(?i)conduct|sigma|resistiv|permit+iv|dielec|\beps")
# The rows that show which of a layer's columns are empty.
_SAMPLED = 1000


def ground_parameters(label: str = tr("Ground")) -> list[Parameter]:
    options = [
        f"{name} ({ground.conductivity:g} S/m, ε {ground.permittivity:g}): {GROUND_EXAMPLES[name]}"
        for name, ground in GROUND_TYPES.items()
    ]
    return [
        choice(
            GROUND,
            label,
            options,
            list(GROUND_TYPES).index("land"),
            tr(
                "The types of P.368. Conductivity matters most, and what counts is the "
                "ground down to tens of metres. If in doubt, try the types on either side "
                "and see how much the field moves."
            ),
        ),
        *advanced(
            number(
                CONDUCTIVITY,
                tr("Conductivity (S/m)"),
                None,
                tr("Overrides the type's. 3 mS/m is 0.003."),
            ),
            number(PERMITTIVITY, tr("Relative permittivity"), None, tr("Overrides the type's.")),
        ),
    ]


def read_ground(run: Run) -> Ground:
    kind = list(GROUND_TYPES.values())[run.choice(GROUND)]
    sigma, eps = run.optional_number(CONDUCTIVITY), run.optional_number(PERMITTIVITY)
    return natural_ground(
        kind.conductivity if sigma is None else sigma, kind.permittivity if eps is None else eps
    )


def ground_attribute_parameters(of_layer: str) -> list[Parameter]:
    options = [*_UNITS_PER_S_M, tr("Judge by the values")]
    unit = choice(CONDUCTIVITY_UNIT, tr("Unit of the conductivity"), options, 0)
    unit.setGuiDefaultValueOverride(len(_UNITS_PER_S_M))
    return [
        field(GROUND_FIELD, tr("Ground field"), of_layer, GROUND_IN_TEXT),
        *advanced(
            field(
                CONDUCTIVITY_FIELD,
                tr("Conductivity field"),
                of_layer,
                tr("Instead of a ground field."),
            ),
            unit,
            field(
                PERMITTIVITY_FIELD,
                tr("Permittivity field"),
                of_layer,
                tr("Where it is missing, permittivity follows from conductivity as in the types."),
            ),
        ),
    ]


def conductivity_unit(run: Run, values: Callable[[], Collection[float]]) -> int:
    """Return how many of the chosen unit make 1 S/m. `values` are read only if they are to decide."""
    if run.choice(CONDUCTIVITY_UNIT) < len(_UNITS_PER_S_M):
        return list(_UNITS_PER_S_M.values())[run.choice(CONDUCTIVITY_UNIT)]
    return judged_unit(run, values())


def judged_unit(run: Run, values: Collection[float]) -> int:
    """Return how many of the unit that suits a map's values make 1 S/m, and warn of it."""
    unit = "mS/m" if all_salt_water([value for value in values if value > 0]) else "S/m"
    run.warn(
        tr(
            "The ground map states no unit. From its values it is taken to be in {unit}: set "
            "CONDUCTIVITY_UNIT if that is wrong.",
            unit=unit,
        )
    )
    return _UNITS_PER_S_M[unit]


class GroundAttributes:
    """Reads each feature's ground, from the chosen fields or else from fields with our own names."""

    def __init__(self, run: Run, layer: Layer, other: Any = None) -> None:
        """A chosen field that is not in the layer is an error, unless the `other` source has it."""
        self._text, self._sigma, self._eps = (
            layer.find(run.text(name))
            if other and other.fields().lookupField(run.text(name)) >= 0
            else layer.column(name)
            for name in (GROUND_FIELD, CONDUCTIVITY_FIELD, PERMITTIVITY_FIELD)
        )
        self._per_s_m, self._run, is_ours = 1, run, False
        self._bare_conductivities: list[float] = []
        self._unit_column: int | None = None
        if self._sigma is None and self._eps is not None:
            raise InputError(tr("PERMITTIVITY_FIELD needs a CONDUCTIVITY_FIELD to go with it."))
        if not self.found:
            self._text, self._sigma, self._eps = map(layer.find, ("ground", "sigma", "eps"))
            is_ours = self._text is not None  # Then sigma is one that an algorithm wrote, in S/m.
            if not self.found:
                self._sigma = layer.find(_P832_FIELD)
            if not self.found:
                self._sigma = _conductivity_with_a_unit(header_of(layer))
            if not self.found:
                _warn_of_unused_ground(layer)
        if self._sigma is not None and not is_ours:
            self._per_s_m = self._unit(layer, header_of(layer)[self._sigma])
        if self.found:
            self._tell(layer)

    def _unit(self, layer: Layer, heading: str) -> int:
        """Return how many of the column's unit make 1 S/m. One that its heading states is obeyed."""
        stated = unit_in(heading, _STATED_UNITS)
        if stated is None and self._sigma == layer.find(_P832_FIELD):
            return _UNITS_PER_S_M["mS/m"]
        if stated is None:
            return conductivity_unit(self._run, lambda: self._conductivities(layer))
        if stated.name not in _UNITS_PER_S_M:
            raise InputError(
                tr("The conductivity in '{heading}' must be in S/m or in mS/m.", heading=heading)
            )
        if self._run.choice(CONDUCTIVITY_UNIT) == 1 and stated.name != "mS/m":
            self._run.warn(
                tr(
                    "'{heading}' states its unit, so CONDUCTIVITY_UNIT does not apply to it.",
                    heading=heading,
                )
            )
        return _UNITS_PER_S_M[stated.name]

    def _tell(self, layer: Layer) -> None:
        header, lines = header_of(layer), layer.as_lines(list(islice(layer.rows(), _SAMPLED)))
        account = ColumnAccount(header, lines)
        if self._sigma is not None:
            self._unit_column = unit_columns(header, lines, {self._sigma: CONDUCTIVITIES}).get(
                self._sigma
            )
            account.use(
                tr("the unit of {column}", column=account.quoted(self._sigma)), self._unit_column
            )
        account.use(tr("ground"), self._text)
        account.use(
            tr("conductivity"),
            self._sigma,
            ("S/m" if self._per_s_m == 1 else "mS/m") * (self._unit_column is None),
        )
        account.use(tr("permittivity"), self._eps)
        for index in account.open_columns:
            if _ELECTRICAL.search(header[index]) and self._text is None:
                account.may_matter(index, tr("a constant of the ground"))
                is_eps = re.match("(?i)eps|perm|diel", header[index])
                layer.warn_of_unused(
                    header[index], PERMITTIVITY_FIELD if is_eps else CONDUCTIVITY_FIELD
                )
        self._run.account(layer.title, account)

    def _conductivities(self, layer: Layer) -> list[float]:
        values = []
        for row in layer.rows():
            with suppress(InputError):
                values.append(row.number(self._sigma, "") or 0)
        return values

    @property
    def found(self) -> bool:
        return self._text is not None or self._sigma is not None

    def of(self, row: Row) -> Ground | None:
        """The feature's ground, or None where its fields are empty."""
        (sigma, is_bare), eps = self._conductivity(row), row.number(self._eps, tr("Permittivity"))
        if row.text(self._text):
            named = parse_ground(row.text(self._text))
            figures = ((sigma, named.conductivity * self._per_s_m), (eps, named.permittivity))
            if any(given and not isclose(given, own, rel_tol=1e-4) for given, own in figures):
                self._run.warn(
                    tr(
                        "In {label}, ground '{name}' is used, and the conductivity and "
                        "permittivity fields, which say otherwise, are not.",
                        label=row.label(),
                        name=named.name,
                    )
                )
            return named
        if sigma is None:
            return None
        ground = natural_ground(sigma / self._per_s_m, eps)
        if eps is None and self._per_s_m == 1 and is_bare:
            self._bare_conductivities.append(sigma)
        return ground

    def _conductivity(self, row: Row) -> tuple[float | None, bool]:
        """Return a feature's, in the column's unit, and whether the row states no unit of its own."""
        name, text = (
            tr("Conductivity"),
            f"{row.text(self._sigma)} {row.text(self._unit_column)}".strip(),
        )
        if self._sigma is None or not row.text(self._sigma) or not re.search("[/Ss]", text):
            return row.number(self._sigma, name), True
        column = MeasureColumn(name, 0, "", _STATED_UNITS, Decimals([""], []))
        return (column.value(Line(row.id, [text])) or 0) * self._per_s_m, False

    def unit_doubt(self) -> str:
        """A warning if the conductivities read so far look like figures in mS/m; else empty."""
        return all_salt_water(self._bare_conductivities)


def _conductivity_with_a_unit(header: Sequence[str]) -> int | None:
    """Return the column whose heading leaves no doubt, such as `Conductivity (mS/m)`."""
    plain = (
        index
        for index, heading in enumerate(header)
        if re.match("(?i)cond|sigma", heading) and unit_in(heading, _STATED_UNITS)
    )
    return next(plain, None)


def _warn_of_unused_ground(layer: Layer) -> None:
    """Name a field that seems, by its name or its first value, to give the ground."""
    first = next(layer.rows())
    for index, name in enumerate(layer.source.fields().names()):
        parameter = CONDUCTIVITY_FIELD if name.lower().startswith("conduct") else ""
        with suppress(InputError):
            parse_ground(first.text(index))
            parameter = GROUND_FIELD
        if parameter:
            layer.warn_of_unused(name, parameter)
