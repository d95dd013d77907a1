"""A free motion as a branch, whose input is the time."""

import math
import threading

import numpy as np

from chasles.arrays import Array
from chasles.caching import cached_property
from chasles.errors import ChaslesError, Message
from chasles.free.all_joints import AllJoints
from chasles.free.energy import EnergyBalance
from chasles.free.integration import Integration
from chasles.free.one_freedom import OneFreedom, has_one_freedom
from chasles.free.pages import NotSmoothError
from chasles.kinematics.branch import Branch, Crossing, Impact
from chasles.kinematics.branches import assemblies_of, check_branch
from chasles.kinematics.chain import chain_of
from chasles.kinematics.numeric.assemblies import NumericAssemblies
from chasles.kinematics.plain import plain_of
from chasles.kinematics.poses import Poses
from chasles.kinematics.reach import Reach
from chasles.kinematics.recast import RecastAssemblies
from chasles.kinematics.rotations import angles_along
from chasles.kinematics.timed import cannot_start
from chasles.model.mechanism import Mechanism, per_mechanism


class FreeMotion:
    """From one assembly. It is worked out as far as it is asked for, by any thread."""

    def __init__(self, mechanism: Mechanism, index: int) -> None:
        self.mechanism, self._lock = mechanism, threading.Lock()
        assemblies = assemblies_of(mechanism)
        assert isinstance(assemblies, RecastAssemblies)
        self._integration: Integration | None = None
        self._plain_branch: Branch | None = None
        with assemblies.counting_drives():
            if has_one_freedom(mechanism) or not isinstance(assemblies.plain, NumericAssemblies):
                self._plain_branch = branch = assemblies.plain.branch(index, "smooth")
                start = np.array([plain_of(mechanism).input.start])
                self._configuration = branch.unstopped_poses(start).coordinates().value[0]
            else:
                self._configuration = assemblies.plain.anchor_of(index).configuration
        if not np.isfinite(self._configuration).all():
            raise cannot_start(mechanism)

    def all_joints(self) -> AllJoints:
        return AllJoints(self.mechanism, self._configuration)

    def one_step_on(self) -> Integration:
        """If the method has to change, that is its first step, so that no call takes long."""
        known = self.up_to(0.0).history.end
        return self.up_to(math.nextafter(known, math.inf), after_a_restart=0.0)

    def up_to(self, time: float, after_a_restart: float = math.inf) -> Integration:
        with self._lock:
            # It is kept only if it comes back whole.
            integration, self._integration = self._integration, None
            try:
                integration = integration or Integration(self._quickest_system())
                integration.advance(time)
            except NotSmoothError:
                integration = Integration(self.all_joints())
                integration.advance(min(time, after_a_restart))
            self._integration = integration
        if not len(integration.history):
            problem = integration.failure or cannot_start(self.mechanism).message
            raise ChaslesError("{problem}", problem=problem)
        return integration

    def _quickest_system(self) -> OneFreedom | AllJoints:
        if self._plain_branch and has_one_freedom(self.mechanism):
            return OneFreedom(self.mechanism, self._plain_branch)
        return self.all_joints()


class FreeBranch(Branch):
    def __init__(self, motion: FreeMotion, horizon: float) -> None:
        """It reaches no further than `horizon`, so that a long run can be shown as it grows."""
        super().__init__(motion.mechanism, "smooth")
        self.motion, self.horizon = motion, horizon

    @cached_property
    def integration(self) -> Integration:
        integration = self.motion.up_to(self.horizon)
        if isinstance(integration.system, AllJoints):
            integration.system.ball_guess = self.ball_guess
        return integration

    @cached_property
    def free_reach(self) -> Reach:
        return Reach(((0.0, min(self.integration.history.end, self.horizon)),), None, self.unit)

    @property
    def breaks(self) -> list[float]:
        return [time for time in self.integration.changes if time < self.free_reach.arcs[0][1]]

    @property
    def failure(self) -> Message | None:
        return self.integration.failure

    @property
    def impacts(self) -> list[Impact]:
        return self.integration.impacts

    def configuration(self, value: float) -> Array:
        states, _ = self.integration.history(np.array([value]))
        return self.integration.system.configuration(value, states[0])

    def _solve(self, inputs: Array) -> Poses:
        poses = self.integration.system.poses(inputs, *self.integration.history(inputs))
        poses.expected_energy = lambda: self._balance(inputs)
        return poses

    @cached_property
    def _balance(self) -> EnergyBalance:
        return EnergyBalance(self, self.integration.history.starts, self.breaks)

    @cached_property
    def _ball_angles(self) -> tuple[Array, dict[int, Array]]:
        times = self.integration.history.starts
        states, _ = self.integration.history(times)
        balls = chain_of(plain_of(self.mechanism)).balls.values()
        return times, {slots[0]: angles_along(states[:, slots], 0) for slots in balls}

    def ball_guess(self, ball: int, inputs: Array) -> Array:
        times, angles = self._ball_angles
        return np.column_stack([np.interp(inputs, times, each) for each in angles[ball].T])


@per_mechanism
def _motions(mechanism: Mechanism) -> dict[int, FreeMotion]:
    return {}


@per_mechanism
def _branches(mechanism: Mechanism) -> dict[tuple[int, float], FreeBranch]:
    return {}


def free_branch(
    mechanism: Mechanism, number: int, crossing: Crossing, horizon: float = math.inf
) -> FreeBranch:
    """Inertia takes it through any crossing, whichever is asked for."""
    motions, branches = _motions(mechanism), _branches(mechanism)
    if number not in motions:
        check_branch(mechanism, number, crossing)
        motions[number] = FreeMotion(mechanism, number - 1)
    return branches.setdefault((number, horizon), FreeBranch(motions[number], horizon))
