"""The columns of forces and energies, read off a balance."""

from typing import Any

import numpy as np

from chasles.dynamics.actions import Action
from chasles.dynamics.efforts import Efforts
from chasles.dynamics.wrenches import Triple, Wrench, in_body, point_of, total
from chasles.kinematics.contacts import touch
from chasles.kinematics.poses import Poses
from chasles.model.force_columns import Interface, interfaces_of
from chasles.model.loads import Push
from chasles.model.mechanism import FRAME, Mechanism, per_mechanism
from chasles.model.plane import plane_of


@per_mechanism
def loaded_in_its_plane(mechanism: Mechanism) -> bool:
    """Then a planar mechanism carries nothing out of its plane. Otherwise that part is unknown."""
    plane = plane_of(mechanism)
    assert plane is not None
    normal = plane.normal
    places = [(body, inertia.centre) for body, inertia in mechanism.inertias.items()]
    places += [(joint.bodies[1], joint.points[1]) for joint in mechanism.joints]
    stray = [mechanism.gravity[normal]]
    stray += [np.abs(i.matrix[normal, list(plane.axes)]).max() for i in mechanism.inertias.values()]
    probes = np.linspace(0.1, 12, 30) * (
        1 if mechanism.drive.dimension.angle else mechanism.size / 10
    )
    for load in mechanism.loads:
        if isinstance(load, Push):
            axes = plane.axes if load.is_torque else [normal]
            stray += [np.abs(np.nan_to_num(load.components[axis](probes))).max() for axis in axes]
            places.append((load.body, load.point))
        elif not load.variable:
            places += zip(load.bodies, load.points, strict=True)
    depths = [plane.depths[body] + point[normal] for body, point in places]
    return not any(stray) and np.ptp(depths) <= 1e-12 * mechanism.size


class Readout:
    def __init__(self, poses: Poses, speed: Any, acceleration: float) -> None:
        self.poses, self.mechanism, self.speed = poses, poses.mechanism, speed
        with np.errstate(all="ignore"):
            self.efforts = Efforts(poses, speed, acceleration)
        self._actions: dict[int, Action] = {}

    def read(self, what: str, *arguments: Any) -> Any:
        with np.errstate(all="ignore"):
            return getattr(self, "_" + what)(*arguments)

    def action(self, index: int) -> Action:
        """Across an interface, from its first body to its second."""
        if index not in self._actions:
            self._actions[index] = self._across(interfaces_of(self.mechanism)[index])
        return self._actions[index]

    def _across(self, interface: Interface) -> Action:
        if interface.joint is None:
            teeth = [
                action
                for action in self.efforts.actions
                if (action.source, action.target) == interface.bodies
                and str(action.name) == "teeth"
            ]
            wrench = teeth[0].wrench.plus(teeth[1].wrench)
            return Action(interface.label, *interface.bodies, wrench, teeth[0].point)
        joint = self.mechanism.joints[interface.joint]
        point = point_of(self.poses, joint.bodies[1], joint.points[1])
        if joint.contact:
            point = Triple(*touch(self.poses, joint).point.T)
        return Action(
            interface.label, *joint.bodies, self.efforts.joint_wrenches[interface.joint], point
        )

    def _component(self, index: int, sign: int, component: int, basis: int) -> Any:
        action, is_moment = self.action(index), component >= 3
        plane = plane_of(self.mechanism)
        if plane and (component % 3 == plane.normal) != is_moment:
            return 0.0 if loaded_in_its_plane(self.mechanism) else np.nan
        vector = action.wrench.moment_at(action.point) if is_moment else action.wrench.force
        vector = vector if basis == FRAME else in_body(self.poses, basis, vector)
        return sign * self.efforts.determined(vector[component % 3], is_moment)

    def _resultant(self, index: int) -> Any:
        plane = plane_of(self.mechanism)
        return np.sqrt(
            total(
                self._component(index, 1, a, FRAME) ** 2
                for a in (plane.axes if plane else range(3))
            )
        )

    def _contact(self, index: int, direction: str) -> Any:
        joint = interfaces_of(self.mechanism)[index].joint
        assert joint is not None
        way = getattr(touch(self.poses, self.mechanism.joints[joint]), direction)
        return self.efforts.determined(self.action(index).wrench.force.dot(Triple(*way.T)))

    def _effort(self, variable: str) -> Any:
        return self.efforts.effort(variable)

    def _power(self) -> Any:
        return self._effort(self.mechanism.drive.variable) * self.speed

    def _reduced_inertia(self) -> Any:
        return total(mass.reduced_inertia for mass in self.efforts.masses.values())

    def _kinetic_energy(self) -> Any:
        return self._reduced_inertia() * self.speed**2 / 2

    def _potential_energy(self) -> Any:
        return total(load.energy for load in self.efforts.loads)

    def _shaking(self, component: int) -> Any:
        wrenches = (mass.dynamic for mass in self.efforts.masses.values())
        return -total((*w.force, *w.moment)[component] for w in wrenches)

    def _moment(self, kind: str, body: int, point: str, axis: int) -> Any:
        mass = self.efforts.masses.get(body)
        wrench: Wrench = getattr(mass, kind) if mass else Wrench()
        return wrench.moment_at(point_of(self.poses, *self.mechanism.point(point)))[axis]

    def inertial(self, body: int) -> tuple[Any, Any]:
        """A body's centre (sample, 3), and its dynamic wrench there (sample, 6)."""
        count, mass = len(self.poses.inputs), self.efforts.masses.get(body)
        first = next(iter(self.mechanism.bodies[body].points.values()))
        centre, wrench = (
            (mass.centre, mass.dynamic) if mass else (point_of(self.poses, body, first), Wrench())
        )
        return centre.stacked(count), np.hstack(
            [wrench.force.stacked(count), wrench.moment_at(centre).stacked(count)]
        )

    def vectors(self, action: Action) -> tuple[Any, Any, Any]:
        """(sample, 3) arrays: its point, its force, and its moment there."""
        count, determined = len(self.poses.inputs), self.efforts.determined
        force = Triple(*map(determined, action.wrench.force))
        moment = Triple(*(determined(part, 1) for part in action.wrench.moment_at(action.point)))
        return action.point.stacked(count), force.stacked(count), moment.stacked(count)
