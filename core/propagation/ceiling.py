"""The most that a ground wave can be, known without tracing, which tells where it cannot matter."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import FloatArray
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..ground.sections import Radials
from ..ground.types import SEA, Ground
from ..smooth_earth.curve_bank import at_distances, without_holes
from ..smooth_earth.equivalent_distance import EquivalentDistances
from ..station.radio import MixedMethod, Radio
from .scene import Scene

# For grounds between those that stand for the map.
_SLACK_DB = 0.5


def ceiling_dbuvm(
    scene: Scene,
    radio: Radio,
    distance_km: FloatArray,
    inland_km: FloatArray | float,
    receiver_inland_km: FloatArray | float = 0.0,
) -> FloatArray:
    """Return an upper bound on the field of an antenna with no pattern.

    It is the field over the best of paths: the map's best land for as far as each end is known to
    be from salt water, and open sea between.
    """
    distance_km = np.clip(distance_km, MIN_DISTANCE_KM, MAX_DISTANCE_KM)
    grounds = scene.ground_map.typical_grounds
    leaves_km = np.minimum(inland_km, distance_km)
    returns_km = np.maximum(distance_km - receiver_inland_km, leaves_km)
    lands = [ground for ground in grounds if not ground.is_sea] or grounds
    land = best = _best_curve(scene, radio, lands)
    if (returns_km > leaves_km).any():
        best = _best_curve(scene, radio, grounds)

    if radio.mixed_method == MixedMethod.EQUIVALENT_DISTANCE:
        paths = np.arange(distance_km.size)
        edges_km = np.column_stack([0 * distance_km, leaves_km, returns_km, distance_km])
        sections = paths.repeat(3), edges_km[:, :-1].ravel(), edges_km[:, 1:].ravel()
        radials = Radials(*sections, np.tile([0, 1, 0], paths.size), [lands[0], SEA])
        log_w = EquivalentDistances(radials, np.array([land, best])).log_w(paths, distance_km)
    else:
        # In each of Millington's sums, the sea gains what it gains on the land over its stretch.
        ends_km = np.array([returns_km, distance_km - leaves_km])
        starts_km = np.array([leaves_km, distance_km - returns_km])
        gain = at_distances(best - land, ends_km) - at_distances(best - land, starts_km)
        log_w = at_distances(land, distance_km) + gain.mean(axis=0)
    return (
        radio.field_dbuvm(distance_km, radio.with_near_field(distance_km, log_w + 0j)) + _SLACK_DB
    )


def estimate_dbuvm(scene: Scene, radio: Radio, distance_km: FloatArray) -> FloatArray:
    """Return a likely field of an antenna with no pattern: that over the default ground."""
    distance_km = np.clip(distance_km, MIN_DISTANCE_KM, MAX_DISTANCE_KM)
    log_w = at_distances(_best_curve(scene, radio, [scene.ground_map.default]), distance_km)
    return radio.field_dbuvm(distance_km, log_w + 0j)


def _best_curve(scene: Scene, radio: Radio, grounds: Sequence[Ground]) -> FloatArray:
    """Return ln |W| at NODES_KM, as if each step were over whichever of the grounds is best there."""

    def is_outdone(ground: Ground) -> bool:
        return any(
            other != ground
            and other.conductivity >= ground.conductivity
            and other.permittivity >= ground.permittivity
            for other in grounds
        )

    rivals = [one for one in grounds if one == scene.ground_map.default or not is_outdone(one)]
    curves = without_holes(scene.bank(radio.engine).curves(radio.conditions, rivals).real)
    return np.asarray(np.diff(curves, prepend=0).max(axis=0).cumsum())
