"""What a reader of a timed motion must be told: limits, shocks, smoothing and singular poses."""

from functools import lru_cache

import numpy as np

from chasles.errors import Message, first_few
from chasles.kinematics.timed import SeveralLawsBranch
from chasles.model.mechanism import Drive
from chasles.model.time_laws import Smoothed
from chasles.model.units import TIME, format_quantity
from chasles.results.run import Run
from chasles.studies.stretches import stretches

# A joint that moves this many times as fast as the drives, in radians and sizes, is near a pose
# at which it would have to be infinitely fast.
_NEAR_SINGULAR = 15
_SAMPLES = 721


def timed_notes(run: Run) -> list[Message]:
    mechanism = run.mechanism
    if not mechanism.is_timed:
        return []
    end = run.cycle()[1]
    notes = [run.describe_end()] if end < min(mechanism.duration, run.horizon) else []
    notes += _impact_notes(run, end)
    for drive in mechanism.drives:
        notes += _law_notes(drive, end)
    return notes + _singular_notes(run)


def _law_notes(drive: Drive, end: float) -> list[Message]:
    law, notes = drive.law, []
    if isinstance(law, Smoothed):
        notes.append(
            Message(
                "{name} follows the measurements, smoothed by a cubic spline that halves wiggles "
                "of period {period}. They lie {scatter} from it, as a root mean square.",
                name=drive.variable,
                period=format_quantity(law.smoothing, TIME, 3),
                scatter=format_quantity(law.scatter, drive.dimension, 3),
            )
        )
    if shocks := [shock for shock in (law.shocks if law else ()) if shock.time <= end]:
        largest = max(abs(shock.after - shock.before) for shock in shocks)
        notes.append(
            Message(
                "Shock at t = {times}: the speed of {name} jumps, by up to {jump}. Accelerations "
                "and forces have no finite value there.",
                times=first_few([format_quantity(shock.time, TIME) for shock in shocks], 6),
                name=drive.variable,
                jump=format_quantity(largest, drive.dimension.per_second(), 4),
            )
        )
    return notes


def _impact_notes(run: Run, end: float) -> list[Message]:
    times: dict[str, list[str]] = {}
    for time, name in run.branch.impacts:
        if time <= end:
            times.setdefault(name, []).append(format_quantity(time, TIME, 4))
    return [
        Message(
            "{name} strikes its end stop at t = {times}, and does not bounce.",
            name=name,
            times=first_few(own, 6),
        )
        for name, own in times.items()
    ]


@lru_cache(maxsize=1)
def _singular_notes(run: Run) -> list[Message]:
    """Kept, as it solves the whole motion again."""
    branch, mechanism = run.branch, run.mechanism
    if not isinstance(branch, SeveralLawsBranch) or not len(branch.closure.unknown_freedoms):
        return []
    times = np.linspace(0, run.cycle()[1], _SAMPLES)
    influences = branch.influences(times)
    names = [
        branch.closure.closure.mechanism.freedoms[i].variable
        for i in branch.closure.unknown_freedoms
    ]
    # Gears and threads may be fast by design.
    coupled = mechanism.coupled_variables
    gains = np.abs(influences[:, [name not in coupled for name in names]]).max(
        axis=(1, 2), initial=0
    )
    # A short lever in a large machine is fast everywhere, and not singular for that.
    usual = min(float(np.nanmin(gains)), _NEAR_SINGULAR)
    is_near = ~(gains < max(_NEAR_SINGULAR, 5 * usual))
    actuators = [drive.actuated for drive in branch.drives]
    if all(name in names and name not in coupled for name in actuators):
        # The other way round: the points could move with the actuators all but still.
        own = np.nan_to_num(influences[:, [names.index(name) for name in actuators]])
        is_near |= np.linalg.svd(own, compute_uv=False)[:, -1] < 1 / _NEAR_SINGULAR
    if not is_near.any():
        return []
    return [
        Message(
            "Near a singular pose at t = {places}: some speeds or efforts are very large there, "
            "and very sensitive to the dimensions.",
            places=stretches(run, times, is_near),
        )
    ]
