"""Fits parameters to measurements by least squares."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from chasles.arrays import Array, norm
from chasles.errors import ChaslesError, Message
from chasles.files.parameters import parameter_named
from chasles.files.reader import with_parameters
from chasles.lab.comparison import Comparison
from chasles.model.units import TIME, Dimension

SHIFT = "shift"
"""Stands for the time shift among the names to fit, unless a parameter has that name."""
SPEED = "speed"
"""Likewise for the input's speed."""
_ALL = slice(None)
_MOST_EVALUATIONS = 200
# Two effects whose directions are closer than this, in radians, cannot be told apart.
_ALIKE = 0.01


@dataclass(frozen=True)
class Estimate:
    name: str
    dimension: Dimension
    value: float
    error: float
    """The standard error; infinite if the data says nothing of it alone."""


@dataclass(frozen=True)
class Fit:
    comparison: Comparison
    estimates: list[Estimate]
    warnings: list[Message]
    converged: bool = True


def fit(
    comparison: Comparison, names: list[str], on_step: Callable[[], None] = lambda: None
) -> Fit:
    """`on_step` is called before each trial, and may raise to stop the fit."""
    from scipy.optimize import least_squares

    problem = _Problem(comparison, names, on_step)
    scaled = np.zeros(len(problem.names))
    # A second pass weighs each column by its own scatter, which the first has measured.
    for _ in range(1 + (len(comparison.names) > 1)):
        problem.weigh(scaled)
        result = least_squares(
            problem.residuals,
            scaled,
            problem.jacobian,
            max_nfev=_MOST_EVALUATIONS,
            xtol=1e-12,
            ftol=1e-12,
            gtol=None,
        )
        scaled = result.x
    if problem.at(scaled).unreached - comparison.unreached > 0.1 * len(comparison.inputs):
        raise ChaslesError(
            "The fit failed: it leads to a mechanism that cannot reach the measured inputs. The "
            "model is too far from the data: check the branch, and each column's unit, sign and "
            "offset."
        )
    errors, warnings = _uncertainty(problem.jacobian(scaled), result.fun, problem.names)
    if problem.misses_a_trend(scaled):
        warnings.append(
            Message(
                "The gaps follow a smooth curve, not noise: the model misses something, so the "
                "true errors are larger than those stated."
            )
        )
    if result.status == 0:
        warnings.append(Message("The fit did not settle: start from values nearer to the truth."))
    values = problem.start + scaled * problem.scales
    estimates = map(
        Estimate,
        problem.names,
        problem.dimensions,
        values.tolist(),
        (errors * problem.scales).tolist(),
    )
    return Fit(problem.at(scaled), list(estimates), warnings, result.status != 0)


class _Problem:
    def __init__(
        self, comparison: Comparison, names: list[str], on_step: Callable[[], None]
    ) -> None:
        mechanism, self.comparison, self.on_step = comparison.run.mechanism, comparison, on_step
        self.names: list[str] = []
        rows = []
        for typed in names:
            if typed == SHIFT and SHIFT not in mechanism.parameters:
                name, row = (
                    SHIFT,
                    (
                        TIME,
                        comparison.measurement.shift,
                        comparison.run.lap / 6 / (abs(comparison.run.speed) or 1),
                    ),
                )
            elif typed == SPEED and SPEED not in mechanism.parameters:
                speed, rate = comparison.run.speed, mechanism.drive.dimension.per_second()
                name, row = SPEED, (rate, speed, abs(speed) or comparison.run.lap)
            else:
                parameter = parameter_named(mechanism, typed)
                name, row = (
                    parameter.name,
                    (
                        parameter.dimension,
                        parameter.value,
                        abs(parameter.value) or float(np.ptp(parameter.travel)) / 4 or 1.0,
                    ),
                )
            if name not in self.names:
                self.names.append(name)
                rows.append(row)
        self.known = {
            n: np.isfinite(comparison.measurement.columns[n] + comparison.inputs)
            for n in comparison.names
        }
        if not rows or sum(map(np.sum, self.known.values())) <= len(rows):
            raise ChaslesError(
                "A fit needs a parameter to adjust, and more measured values than parameters."
            )
        self.dimensions = [row[0] for row in rows]
        self.start, self.scales = np.array([row[1:] for row in rows]).T
        self.weights = dict.fromkeys(comparison.names, 1.0)
        self.at(
            np.full(len(rows), 1e-7) * np.arange(1, len(rows) + 1)
        )  # refuses names that contradict each other

    def at(self, scaled: Array) -> Comparison:
        values = dict(zip(self.names, (self.start + scaled * self.scales).tolist(), strict=True))
        run, measurement = self.comparison.run, self.comparison.measurement
        if SHIFT not in run.mechanism.parameters and SHIFT in values:
            measurement = replace(measurement, shift=values.pop(SHIFT))
        if SPEED not in run.mechanism.parameters and SPEED in values:
            run = replace(run, speed=values.pop(SPEED))
        run = replace(run, mechanism=with_parameters(run.mechanism, values))
        return replace(self.comparison, run=run, measurement=measurement)

    def _gaps(self, scaled: Array) -> dict[str, Array]:
        self.on_step()
        trial = self.at(scaled)
        model = trial.model(_ALL, clipped=True)
        return {
            name: trial.residuals(name, _ALL, model)[known] for name, known in self.known.items()
        }

    def misses_a_trend(self, scaled: Array) -> bool:
        """Noise does not resemble itself from one row to the next."""
        for name, gaps in self._gaps(scaled).items():
            measured = self.comparison.measurement.columns[name][self.known[name]]
            alike = len(gaps) > 20 and gaps[1:] @ gaps[:-1] > 0.9 * (gaps @ gaps)
            if alike and np.abs(gaps).max() > 1e-5 * np.ptp(measured):
                return True
        return False

    def weigh(self, scaled: Array) -> None:
        for name, gaps in self._gaps(scaled).items():
            self.known[name][self.known[name]] = np.isfinite(gaps)
            size = np.abs(self.comparison.measurement.columns[name][self.known[name]]).max(
                initial=0
            )
            scatter = (
                np.sqrt(np.mean(gaps[np.isfinite(gaps)] ** 2)) if np.isfinite(gaps).any() else 0
            )
            self.weights[name] = 1 / (max(scatter, 1e-9 * size) or 1)
        if sum(map(np.sum, self.known.values())) <= len(scaled):
            raise ChaslesError(
                "A fit needs a parameter to adjust, and more measured values than parameters."
            )

    def residuals(self, scaled: Array) -> Array:
        """A trial that cannot be assembled is a very bad fit, which turns the search back."""
        try:
            gaps = np.concatenate(
                [self.weights[name] * gap for name, gap in self._gaps(scaled).items()]
            )
        except ChaslesError:
            gaps = np.full(sum(map(np.sum, self.known.values())), np.nan)
        result: Array = np.nan_to_num(gaps, nan=1e3)
        return result

    def jacobian(self, scaled: Array) -> Array:
        steps = 1e-6 * np.eye(len(scaled))
        return np.column_stack(
            [
                (self.residuals(scaled + step) - self.residuals(scaled - step)) / 2e-6
                for step in steps
            ]
        )


def _uncertainty(
    jacobian: Array, residuals: Array, names: list[str]
) -> tuple[Array, list[Message]]:
    sizes = norm(jacobian.T)
    felt = sizes > 1e-7 * max(sizes.max(), 1.0)
    warnings = [
        Message("The data does not depend on {name}.", name=name)
        for name, ok in zip(names, felt, strict=True)
        if not ok
    ]
    errors = np.full(len(names), np.inf)
    if felt.any():
        _, values, vectors = np.linalg.svd(jacobian[:, felt] / sizes[felt], full_matrices=False)
        variance = residuals @ residuals / (len(residuals) - felt.sum())
        solid, kept = values > 1e-6, np.array(names)[felt]
        spread = norm((vectors[solid] / values[solid, None]).T) * np.sqrt(variance) / sizes[felt]
        errors[felt] = np.where(norm(vectors[~solid].T) > 1e-3, np.inf, spread)
        for vector in vectors[values < _ALIKE]:
            warnings.append(
                Message(
                    "The data cannot tell {names} apart: fix one of them.",
                    names=kept[np.abs(vector) > 0.1].tolist(),
                )
            )
    return errors, warnings
