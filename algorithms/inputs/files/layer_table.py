"""A layer's attributes as the header and the chosen columns that core's readers take."""

from __future__ import annotations

from collections.abc import Mapping

from .layers import Layer


def header_of(layer: Layer) -> list[str]:
    return list(layer.source.fields().names())


def chosen_columns(layer: Layer, parameters: Mapping[str, str]) -> dict[str, int]:
    """Return the column of each thing whose parameter names one."""
    named = {thing: layer.column(parameter) for thing, parameter in parameters.items()}
    return {thing: index for thing, index in named.items() if index is not None}
