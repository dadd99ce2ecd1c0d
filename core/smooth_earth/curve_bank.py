"""Curves on one logarithmic grid of distances, asked of a model once and shared by many radials."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import ComplexArray, FloatArray, IntArray
from ..conditions import Conditions
from ..constants import MAX_DISTANCE_KM, MIN_DISTANCE_KM
from ..errors import Progress, no_progress
from ..ground.types import Ground
from .models import Model, Query

NODES_KM = np.geomspace(MIN_DISTANCE_KM, MAX_DISTANCE_KM, 1051)
_LOG_STEP = math.log(NODES_KM[1] / NODES_KM[0])
# About 70 MB. The bank starts afresh when it holds more.
_MAX_CURVES = 4000


class CurveBank:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._curves: dict[tuple[Conditions, Ground], ComplexArray] = {}
        self._lock = threading.RLock()

    def fetch(
        self, cases: Iterable[tuple[Conditions, Ground]], progress: Progress = no_progress
    ) -> None:
        """Get these curves in one call to the model."""
        with self._lock:
            missing = [case for case in dict.fromkeys(cases) if case not in self._curves]
            if missing:
                queries = [
                    Query(conditions, ground, NODES_KM, exact=False)
                    for conditions, ground in missing
                ]
                self._curves.update(zip(missing, self._model.log_attenuation(queries, progress)))

    def fetch_ahead(
        self, links: Iterable[Conditions], grounds: Sequence[Ground], progress: Progress
    ) -> None:
        """Get a whole job's curves at once if they fit, which spares a program many starts."""
        cases = [(conditions, ground) for conditions in dict.fromkeys(links) for ground in grounds]
        if len(cases) <= _MAX_CURVES:
            self.fetch(cases, progress)

    def curves(
        self, conditions: Conditions, grounds: Sequence[Ground], progress: Progress = no_progress
    ) -> ComplexArray:
        """ln W at NODES_KM, a row for each ground."""
        with self._lock:
            if len(self._curves) > _MAX_CURVES and any(
                (conditions, g) not in self._curves for g in grounds
            ):
                self._curves = {
                    case: curve for case, curve in self._curves.items() if case[0] == conditions
                }
            self.fetch(((conditions, ground) for ground in grounds), progress)
            return np.array([self._curves[conditions, ground] for ground in grounds])


def _place(distance_km: FloatArray) -> tuple[IntArray, FloatArray]:
    """The node before each distance, and the share of the way to the next."""
    position = np.log(np.minimum(np.maximum(distance_km, MIN_DISTANCE_KM), MAX_DISTANCE_KM))
    position -= math.log(MIN_DISTANCE_KM)
    position *= 1 / _LOG_STEP
    whole = np.floor(position)
    position -= whole
    return whole.astype(np.intp), position


def _slopes(curves: FloatArray) -> FloatArray:
    """From each node to the next, and level after the last."""
    slopes = np.zeros(curves.shape, curves.dtype)
    np.subtract(curves[..., 1:], curves[..., :-1], out=slopes[..., :-1])
    return slopes


def at_distances(curves: FloatArray, distance_km: FloatArray) -> FloatArray:
    """Interpolate curves that are given at NODES_KM along their last axis."""
    node, share = _place(distance_km)
    return curves.take(node, -1, mode="clip") + share * _slopes(curves).take(node, -1, mode="clip")


def at_own_distances(curves: FloatArray, rows: IntArray, distance_km: FloatArray) -> FloatArray:
    """The same, with one of the curves for each distance."""
    node, share = _place(distance_km)
    node = np.minimum(np.maximum(node, 0), NODES_KM.size - 1) + rows * NODES_KM.size
    return curves.take(node) + share * _slopes(curves).take(node)


def without_holes(curves: FloatArray) -> FloatArray:
    """Bridge what a model leaves out, from W = 1 at the transmitter, for Millington's short terms."""
    filled = curves.copy()
    for curve in filled:
        known = np.isfinite(curve)
        if not known.all():
            curve[:] = np.interp(
                NODES_KM, np.append(0, NODES_KM[known]), np.append(0, curve[known])
            )
    return filled
