"""Arnoldi's method with no restarts. For a few hundred unknowns it is several times as fast as ARPACK.

Its products are taken by zgemm, a little at a time. NumPy's would be spread over threads, which for
so little work is slower, and ten times slower on a busy machine.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy.linalg.blas import zgemm

from ...arrays import ComplexArray

# OpenBLAS keeps a product of up to this many terms in one thread.
_TERMS_AT_ONCE = 60_000


def combined(mixes: ComplexArray, vectors: ComplexArray) -> ComplexArray:
    """mixes @ vectors."""
    result = np.empty((len(mixes), vectors.shape[1]), dtype=complex)
    step, columns = max(_TERMS_AT_ONCE // max(vectors.size, 1), 1), np.asfortranarray(vectors.T)
    for first in range(0, len(mixes), step):
        result[first : first + step] = zgemm(1, columns, mixes[first : first + step].T).T
    return result


class Krylov:
    """The eigenvalues of greatest size of a linear step. The space can be grown and asked again."""

    def __init__(self, step: Callable[[ComplexArray], ComplexArray], start: ComplexArray) -> None:
        # Two steps clear the start of what the step cannot give.
        first = step(step(start))
        self._step, self._basis = step, first[None] / np.linalg.norm(first)
        self._hessenberg = np.zeros((1, 0), dtype=complex)

    def _grow(self, size: int) -> None:
        done = self._hessenberg.shape[1]
        basis = np.empty((size + 1, self._basis.shape[1]), dtype=complex)
        hessenberg = np.zeros((size + 1, size), dtype=complex)
        basis[: done + 1], hessenberg[: done + 1, :done] = self._basis, self._hessenberg
        for index in range(done, size):
            vector, known = self._step(basis[index])[:, None], basis[: index + 1].T
            for _ in range(2):  # Once leaves them far from orthogonal.
                parts = zgemm(1, known, vector, trans_a=2)
                vector = zgemm(-1, known, parts, 1, vector, overwrite_c=True)
                hessenberg[: index + 1, index] += parts[:, 0]
            hessenberg[index + 1, index] = length = math.sqrt(np.vdot(vector, vector).real)
            np.multiply(vector[:, 0], 1 / length, out=basis[index + 1])
        self._basis, self._hessenberg = basis, hessenberg

    def eigenpairs(self, size: int, tolerance: float) -> tuple[ComplexArray, ComplexArray]:
        """Those whose relative residual is within the tolerance, with their mixes in rows."""
        self._grow(size)
        values, mixes = np.linalg.eig(self._hessenberg[:-1])
        settled = np.abs(self._hessenberg[-1, -1] * mixes[-1]) < tolerance * np.abs(values)
        return values[settled], mixes.T[settled]

    def vectors(self, mixes: ComplexArray) -> ComplexArray:
        return combined(mixes, self._basis[:-1])
