"""The one radiated power that suits every radial (Handbook, section 18.2).

On a single radial, more power and poorer ground look much alike, so the radials' own best powers can
be far out and do not average. Their likelihoods are added instead, over a grid of powers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray
from ..errors import Progress
from .section_fit import RadialProblem, Solution

_COARSE_DB = np.arange(-50, 50.1, 0.5)
_FINE_STEPS = 101
# Rises of the negative log-likelihood: to the ends of the 95% interval, and past all plausibility.
_INTERVAL_COST, _HOPELESS_COST = 2.0, 10.0
# An assumed power is suspect if it is 3 dB and three standard deviations from the best.
_SUSPECT_DB, _SUSPECT_COST = 3.0, 4.5
FARTHEST_TRIAL_DB = 30.0
_TRIAL_DB = np.arange(-FARTHEST_TRIAL_DB, FARTHEST_TRIAL_DB + 1)


@dataclass(frozen=True)
class Power:
    """The negative log-likelihood, less its least, at each offset from the assumed power."""

    offsets_db: FloatArray
    costs: FloatArray

    @classmethod
    def known(cls) -> Power:
        return cls(np.zeros(1), np.zeros(1))

    @property
    def best_db(self) -> float:
        return float(self.offsets_db[np.argmin(self.costs)])

    @property
    def margin_db(self) -> float:
        """To the farther end of the 95% interval."""
        return float(np.abs(self.offsets_db[self.costs <= _INTERVAL_COST] - self.best_db).max())

    def sections(self, problem: RadialProblem, uniform: bool = False) -> Solution:
        """The ground for the best power. Doubt about the power adds to that about the conductivities."""
        levelled = problem.less(self.best_db)
        solution = levelled.uniform() if uniform else levelled.sections()
        if self.offsets_db.size == 1:
            return solution
        log_sigmas, _ = problem.at_offsets(solution, self.offsets_db, solution.scatter_db)
        moved = np.abs(log_sigmas - solution.values[:-1])[self.costs <= _INTERVAL_COST].max(axis=0)
        return replace(solution, variances=solution.variances + np.append(moved / 2, 0) ** 2)


def fit_power(problems: Sequence[RadialProblem], rough_db: float, progress: Progress) -> Power:
    """Each radial offers a few ways to cut it into sections, and takes the best at each power."""
    choices = []
    for done, problem in enumerate(problems):
        progress(0.5 * done / len(problems))
        free = problem.with_free_offset()
        choices.append([free.uniform(), free.sections()])
    power = _likelihood(problems, choices, rough_db + _COARSE_DB)
    for done, (problem, own) in enumerate(zip(problems, choices)):
        progress(0.5 + 0.5 * done / len(problems))
        own.append(problem.less(power.best_db).sections())
    power = _likelihood(problems, choices, power.offsets_db)
    plausible = power.offsets_db[power.costs < _HOPELESS_COST]
    return _likelihood(
        problems, choices, np.linspace(plausible[0] - 0.5, plausible[-1] + 0.5, _FINE_STEPS)
    )


def suspected_offset_db(problems: Sequence[RadialProblem], solutions: Sequence[Solution]) -> float:
    """For a fit at the assumed power: the offset that the data plainly prefer, or 0."""
    choices = [[solution, problem.uniform()] for problem, solution in zip(problems, solutions)]
    power = _likelihood(problems, choices, _TRIAL_DB)
    is_plain = power.costs[_TRIAL_DB == 0][0] > _SUSPECT_COST
    return power.best_db if is_plain and abs(power.best_db) >= _SUSPECT_DB else 0.0


def _likelihood(
    problems: Sequence[RadialProblem], choices: Sequence[Sequence[Solution]], offsets_db: FloatArray
) -> Power:
    costs = np.zeros(offsets_db.size)
    for problem, own in zip(problems, choices):
        scatter_db = min(solution.scatter_db for solution in own)
        costs += np.min([problem.at_offsets(s, offsets_db, scatter_db)[1] for s in own], axis=0)
    return Power(offsets_db, costs - costs.min())
