"""The forces along a trajectory: loads, inertia, and the actions that depend on the rest."""

from collections.abc import Callable

import numpy as np

from chasles.arrays import Array, Jet, Samples, total
from chasles.caching import cached_property
from chasles.dynamics.actions import Action, known_loads
from chasles.dynamics.bodies import MovingMass
from chasles.dynamics.dependent import (
    Dependent,
    Sensitivities,
    read_gauges,
    sensitivities,
    solve_sizes,
)
from chasles.dynamics.friction import friction_dependents
from chasles.dynamics.meshes import mesh_dependents
from chasles.dynamics.response import Response, Statics
from chasles.dynamics.wrenches import Wrench
from chasles.kinematics.branch import freedom_units
from chasles.kinematics.poses import ChainPoses, Poses
from chasles.kinematics.trajectory import Trajectory
from chasles.model.couplings.mesh import Mesh
from chasles.model.joints import Joint
from chasles.tolerances import AT_REST, NEAR, NOISE, SLACK


def dependents_of(statics: Statics) -> list[Dependent]:
    return mesh_dependents(statics) + friction_dependents(statics.poses)


def senses_of(dependents: list[Dependent], moving: Poses) -> Array:
    """(dependent, sample): which way each one's own motion goes. At rest, zero."""
    senses = _signs(dependents, moving, AT_REST if moving.mechanism.is_free else 0.0)
    if moving.mechanism.is_free and not senses.all():
        # A free motion that sets off, or turns back, already feels its friction.
        configurations, _, accelerations = moving.coordinates()
        coordinates = Jet(configurations, accelerations, accelerations)
        starting = ChainPoses(moving.mechanism, moving.inputs, coordinates, lambda *_: np.zeros(3))
        senses = np.where(senses == 0, _signs(dependents, starting, NEAR), senses)
    return senses


def _signs(dependents: list[Dependent], moving: Poses, least: float) -> Array:
    rates = np.zeros((len(dependents), len(moving.inputs)))
    for row, dependent in zip(rates, dependents, strict=True):
        row[:] = dependent.rate(moving) if dependent.rate else 0.0
    mechanism = moving.mechanism
    speeds = [np.abs(moving.rate(i)) / unit for i, unit in enumerate(freedom_units(mechanism))]
    noise = NOISE * mechanism.size * total(speeds) + least
    return np.where(np.abs(rates) > noise, np.sign(rates), 0 * rates)


class Efforts:
    def __init__(self, trajectory: Trajectory) -> None:
        self.trajectory, self.mechanism = trajectory, trajectory.mechanism
        self.statics = Statics(trajectory)
        self.masses = {
            body: MovingMass(trajectory, body, inertia)
            for body, inertia in self.mechanism.inertias.items()
        }
        self.loads = known_loads(trajectory)

    def _response(self, actions: list[Action]) -> Response:
        dynamic = {body: mass.dynamic for body, mass in self.masses.items()}
        return Response(self.statics, dynamic, self.loads + actions)

    @cached_property
    def perfect(self) -> Response:
        return self._response([])

    @cached_property
    def dependents(self) -> list[Dependent]:
        return dependents_of(self.statics)

    @cached_property
    def _gauges(self) -> tuple[Array, Sensitivities]:
        perfect = read_gauges(self.dependents, self.perfect)
        return perfect, sensitivities(self.dependents, self.statics)

    @cached_property
    def _solved_sizes(self) -> Array:
        senses = senses_of(self.dependents, self.trajectory)
        return solve_sizes(self.dependents, senses, *self._gauges)

    @cached_property
    def is_open(self) -> Array:
        """(dependent, sample): where a size would follow from a force that is undetermined."""
        is_open = np.zeros((len(self.dependents), len(self.trajectory.inputs)), dtype=bool)
        for row, dependent in zip(is_open, self.dependents, strict=True):
            for gauge in () if dependent.is_shared_evenly else dependent.gauges(self.perfect):
                row |= np.isnan(self.perfect.determined(gauge)) & np.isfinite(
                    np.atleast_2d(gauge)[0]
                )
        return is_open

    @property
    def joints_with_open_friction(self) -> list[Joint]:
        """Those whose friction follows from an undetermined force at most of the samples."""
        rows = zip(self.dependents, self.is_open.mean(axis=1) > 0.5, strict=True)
        owners = [each.action.owner for each, is_open in rows if is_open]
        return [self.mechanism.joints[owner] for owner in owners if isinstance(owner, int)]

    @cached_property
    def sizes(self) -> Array:
        """(dependent, sample)"""
        return np.where(self.is_open, np.nan, self._solved_sizes)

    @property
    def is_jammed(self) -> Array:
        is_known = np.isfinite(self._gauges[0]).all(axis=0)
        return np.asarray(np.isnan(self._solved_sizes).any(axis=0) & is_known)

    @cached_property
    def holding_range(self) -> tuple[Array, Array]:
        """The first drive's efforts between which it does not slip. Infinite where it jams."""
        senses, ends = senses_of(self.dependents, self.statics.virtual), []
        for way in (-1, 1):
            sizes = solve_sizes(self.dependents, way * senses, *self._gauges)
            rows = zip(self.dependents, sizes, strict=True)
            effort = self._response([d.action.times(size) for d, size in rows if d.rate]).effort(0)
            # The effort that needs no friction always holds it, so each end lies beyond that.
            perfect, outward = self.perfect.effort(0), way * self.statics.supplied_power
            is_end = (effort - perfect) * np.sign(outward) >= -SLACK * np.abs(perfect)
            effort = np.where(is_end, effort, outward * np.inf + 0 * perfect)
            ends.append(np.where(self.is_open.any(axis=0), np.nan, effort))
        return np.minimum(ends[0], ends[1]), np.maximum(ends[0], ends[1])

    def power_lost(self, owners: Callable[[Mesh | int | None], bool] = lambda _: True) -> Samples:
        """In all the joints and meshes, or in some."""
        rows = zip(self.dependents, self.sizes, strict=True)
        return total(
            -size * each.rate(self.trajectory)
            for each, size in rows
            if each.rate and owners(each.action.owner)
        )

    def _with_dependents(self, *, only_working: bool) -> Response:
        rows = [row for row, each in enumerate(self.dependents) if each.rate or not only_working]
        actions = [self.dependents[row].action.times(self.sizes[row]) for row in rows]
        return self._response(actions) if actions else self.perfect

    @cached_property
    def _driving(self) -> Response:
        """Without what does no work, which may be undetermined though the efforts are not."""
        return (
            self._with_dependents(only_working=True) if self.mechanism.has_losses else self.perfect
        )

    @cached_property
    def _whole(self) -> Response:
        return self._with_dependents(only_working=False)

    def effort(self, index: int) -> Samples:
        """Of the drive with that index."""
        return self._driving.effort(index)

    def determined(self, values: Samples, *, is_moment: bool = False) -> Samples:
        return self._whole.determined(values, is_moment=is_moment)

    def useful_force(self, mesh: Mesh) -> Samples:
        index = next(i for i, each in enumerate(self.statics.unknowns) if each.mesh is mesh)
        return self._driving.determined(self._driving.values[index])

    @property
    def actions(self) -> list[Action]:
        """All but those of the joints."""
        return self._whole.actions

    @property
    def joint_wrenches(self) -> dict[int, Wrench]:
        """By joint: the action of its first body on its second."""
        return self._whole.joint_wrenches
