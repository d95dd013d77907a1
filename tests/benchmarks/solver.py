"""The solver against its peers. No time is printed unless the answers agree."""

import tempfile
from pathlib import Path

import numpy as np
import tomlkit

import chasles
from benchmarks import peers
from benchmarks.measure import heading, in_turns, ratio_row
from linkages import triad
from support import assert_close

RATES = ("", "v", "a")


def point_names(mechanism):
    return list(dict.fromkeys(name for body in mechanism.bodies.values() for name in body.points))


def read_points(mechanism, inputs, axes="xy"):
    names = [f"{p}_{rate}{axis}" for p in point_names(mechanism) for rate in RATES for axis in axes]

    def work():
        motion = chasles.solve(mechanism, inputs, speed=1.0)
        return {name: motion[name] for name in names}

    return work


def against_pylinkage(name, count):
    mechanism = chasles.load(name)
    start = chasles.solve(mechanism, 0)
    places = {p: complex(start[f"{p}_x"][0], start[f"{p}_y"][0]) for p in point_names(mechanism)}
    theirs, order = peers.pylinkage_work(name, places, count)
    ours = read_points(mechanism, np.arange(1, count + 1) * 2 * np.pi / (count - 1))
    columns = ours()
    for rate, values in zip(RATES, theirs(), strict=True):
        for point in places:
            for index, axis in enumerate("xy"):
                expected = values[:, order.index(point), index]
                assert_close(columns[f"{point}_{rate}{axis}"], expected, 1e-7, floor=0.01)
    ratio_row(f"{name}, {count:,} samples", *in_turns(ours, theirs), 1.0)


def against_kinepy(angles):
    engine = chasles.load("engine")
    values = {name: parameter.value for name, parameter in engine.parameters.items()}
    theirs = peers.kinepy_work(values, angles, engine.drive.speed)

    def ours():
        motion = chasles.solve(engine, angles)
        names = ("Y12", "Z12", "Y32", "Z32", "Y01", "Z01", "Y03", "L03", "torque")
        return [motion[name] for name in names]

    # kinepy differentiates numerically, and has no value at either end.
    assert_close(np.hypot(*ours()[:2])[2:-2], np.hypot(*theirs()[0])[2:-2], 1e-4)
    ratio_row("engine with all joint forces, 721 samples", *in_turns(ours, theirs), 0.2)


def against_kimech(angles, folder):
    theirs = peers.kimech_work(0.05, 0.1, angles)
    motion = chasles.solve(chasles.load("slider-crank"), angles)
    for rate, expected in zip(RATES, theirs(), strict=True):
        assert_close(motion[f"C_{rate}y"], expected, 1e-7)
    path = Path(folder) / "triad.toml"
    path.write_text(tomlkit.dumps(triad(crank=4).source))
    files = {"sander": "sander", "caterpillar": "caterpillar", "three-link group": path}

    def fresh(file):
        mechanism = chasles.load(file)
        motion = chasles.solve(mechanism, angles)
        names = [freedom.variable for freedom in mechanism.freedoms]
        return [motion[name + rate] for name in names for rate in ("", "_dot", "_ddot")]

    works = [lambda file=file: fresh(file) for file in files.values() for _ in range(3)]
    baseline, *times = in_turns(theirs, *works, least=3)
    for title, spent in zip(files, np.median(np.reshape(times, (-1, 3)), axis=1), strict=True):
        ratio_row(f"{title}, loaded and solved, 721 samples", spent, baseline, 0.01)


def main():
    heading("Against pylinkage with numba")
    for count in (721, 100_000):
        for name in ("slider-crank", "four-bar", "jansen"):
            against_pylinkage(name, count)
    angles = np.radians(np.arange(721) / 2)
    heading("Against kinepy")
    against_kinepy(angles)
    heading("Against kimech on its slider-crank")
    with tempfile.TemporaryDirectory() as folder:
        against_kimech(angles, folder)
