"""The same mechanisms in pylinkage, kinepy and kimech. Each function returns the work to time."""

import contextlib
import io

import kimech
import kinepy
import numpy as np
import pylinkage


def pylinkage_work(kind, start, count):
    """From the points' places at an input of zero. Its first sample is a step further on."""
    step = 2 * np.pi / (count - 1)
    parts = {}

    def length(a, b):
        return abs(start[a] - start[b])

    def anchor(name):
        return getattr(parts[name], "output", parts[name])

    def ground(name):
        parts[name] = pylinkage.Ground(start[name].real, start[name].imag)

    def crank(name, centre):
        parts[name] = pylinkage.Crank(parts[centre], length(name, centre), step)
        return parts[name]

    def dyad(name, a, b):
        place = start[name].real, start[name].imag
        lengths = length(name, a), length(name, b)
        parts[name] = pylinkage.RRRDyad(anchor(a), anchor(b), *lengths, *place)

    def fixed(name, a, b):
        angle = np.angle((start[name] - start[a]) / (start[b] - start[a]))
        parts[name] = pylinkage.FixedDyad(anchor(a), anchor(b), length(name, a), angle)

    if kind == "slider-crank":
        ground("A")
        parts["rail"] = pylinkage.Ground(0.0, 1.0)
        driver = crank("B", "A")
        rail = parts["A"], parts["rail"]
        parts["C"] = pylinkage.RRPDyad(anchor("B"), *rail, length("B", "C"), 0.0, start["C"].imag)
    elif kind == "four-bar":
        ground("A")
        ground("D")
        driver = crank("B", "A")
        dyad("C", "B", "D")
        fixed("E", "B", "C")
    else:
        ground("P1")
        ground("P5")
        driver = crank("P2", "P1")
        dyad("P3", "P2", "P5")
        fixed("P4", "P5", "P3")
        dyad("P7", "P2", "P5")
        dyad("P6", "P4", "P7")
        fixed("P8", "P7", "P6")
    linkage = pylinkage.Linkage(list(parts.values()))
    linkage.set_input_velocity(driver, 1.0)
    return lambda: linkage.step_fast_with_kinematics(count), list(parts)


def kinepy_work(values, angles, speed):
    """The engine, with its cylinder along x. Gives the crank pin's load; its units are mm."""
    crank_radius, rod_length, centre = (1e3 * values[name] for name in ("R", "l", "l1"))
    with contextlib.redirect_stdout(io.StringIO()):
        system = kinepy.System()
        crank = system.add_solid("crank")
        rod = system.add_solid("rod", values["m_rod"], values["I_rod"], (centre, 0.0))
        piston = system.add_solid("piston", values["m_piston"])
        bearing = system.add_revolute(0, crank)
        crank_pin = system.add_revolute(crank, rod, (crank_radius, 0.0), (rod_length, 0.0))
        piston_pin = system.add_revolute(rod, piston)
        cylinder = system.add_prismatic(0, piston)
        system.pilot(bearing)
        system.compile()
        system.change_signs([1])
    duration = (angles[1] - angles[0]) * len(angles) / speed

    def work():
        system.solve_dynamics([angles], duration)
        return crank_pin.force, piston_pin.force, bearing.force, bearing.torque, cylinder.normal

    return work


def kimech_work(crank_length, rod_length, angles):
    """The slider-crank. Gives the piston's place, velocity and acceleration along y."""

    def work():
        model = kimech.Mechanism("slider-crank")
        crank, rod, piston = map(model.add_link, ("crank", "rod", "piston"))
        origin, pin = model.ground.add_point("A", (0, 0)), piston.add_point("C", (0, 0))
        bearing = model.revolute(origin, crank.add_point("A", (0, 0)))
        model.revolute(crank.add_point("B", (crank_length, 0)), rod.add_point("B", (0, 0)))
        model.revolute(rod.add_point("C", (rod_length, 0)), pin)
        model.prismatic(origin, pin, axis_a=(0, 1), axis_b=(0, 1))
        guess = {crank: (0, 0, 0), rod: (crank_length, 0, -2.1), piston: (0, -rod_length, 0)}
        driver = kimech.KinematicDriver(bearing, position=angles, velocity=1.0, acceleration=0.0)
        found = kimech.solve(model, drivers=driver, initial_guess=guess)
        reads = found.point_positions, found.point_velocities, found.point_accelerations
        return [read(pin)[:, 1] for read in reads]

    return work
