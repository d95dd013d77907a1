"""Builders and checks that several test modules share."""

from pathlib import Path

import numpy as np
import pytest

import chasles
from chasles.files.library import built_in_names
from chasles.files.reader import read_mechanism
from chasles.kinematics.numeric.assemblies import NumericAssemblies
from chasles.model.columns import columns_of
from chasles.results.result import Result
from chasles.results.timing import Timing

REFERENCE = Path(__file__).parent / "reference"
TURN = np.radians(np.arange(361.0))
_LOADED = {}


def built_in(name, /, **parameters):
    """As `chasles.load`, but read and solved once for all the tests.

    A free motion is not shared, since how far it has been worked out shows.
    """
    mechanism = _LOADED.get(name) or chasles.load(name)
    if not mechanism.is_free and name in built_in_names():
        _LOADED[name] = mechanism
    return chasles.load(mechanism, **parameters)


def slow_case(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def built_ins(slow):
    """Every name, as the cases of a test."""
    assert set(slow) <= set(built_in_names())
    return [slow_case(name) if name in slow else name for name in built_in_names()]


def reference(name):
    return np.genfromtxt(REFERENCE / f"{name}.csv", delimiter=",", names=True, excludelist=[])


def assert_close(actual, expected, share=1e-9, floor=0.0):
    """Within a share of the expected curve's peak."""
    expected = np.broadcast_to(expected, np.shape(actual))
    tolerance = share * max(np.abs(expected).max(), floor)
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance, equal_nan=False)


def assert_same_angle(actual, expected, tolerance=1e-9):
    assert np.abs(np.angle(np.exp(1j * (actual - expected)))).max() < tolerance


def result_of(motion):
    """What stands behind the public face."""
    return getattr(motion, "_result", motion)


def is_angle(motion, name):
    return columns_of(result_of(motion).mechanism)[name].dimension == (0, 0, 0, 1)


def assert_matches_table(motion, table, share=1e-9):
    for field in table.dtype.names:
        name = field.rstrip("_")
        if is_angle(motion, name):
            assert_same_angle(motion[name], table[field], share * np.abs(table[field]).max())
        else:
            assert_close(motion[name], table[field], share)


def joint(kind, first, second, at, **keys):
    return {"kind": kind, "bodies": [first, second], "at": at, **keys}


def pin(first, second, at, **keys):
    return joint("revolute", first, second, at, **keys)


def tables(bodies, joints, drive="theta10", start=0, near=None, **more):
    return {
        "format": 1,
        "bodies": {str(number): {"points": points} for number, points in enumerate(bodies)},
        "joints": joints,
        "drive": {"variable": drive, "start": start},
        "assembly": {"near": near or {}},
        **more,
    }


def build(*arguments, **keys):
    """A mechanism from its bodies' points (mm) and its joints."""
    return read_mechanism(tables(*arguments, **keys))


def four_bar(ground, crank, coupler, rocker, start=40, **keys):
    bodies = [
        {"A": [0, 0], "D": [ground, 0]},
        {"A": [0, 0], "B": [crank, 0]},
        {"B": [0, 0], "C": [coupler, 0]},
        {"D": [0, 0], "C": [rocker, 0]},
    ]
    joints = [pin(0, 1, "A"), pin(1, 2, "B"), pin(2, 3, "C"), pin(0, 3, "D")]
    return build(bodies, joints, start=start, **({"near": {"C": [ground, rocker]}} | keys))


def slider_crank(crank, rod, offset=0, start=45, **keys):
    """The slider runs along +x, at y = offset."""
    bodies = [
        {"A": [0, 0], "O": [0, offset]},
        {"A": [0, 0], "B": [crank, 0]},
        {"B": [0, 0], "C": [rod, 0]},
        {"C": [0, 0]},
    ]
    joints = [pin(0, 1, "A"), pin(1, 2, "B"), pin(2, 3, "C")]
    joints.append(joint("prismatic", 0, 3, ["O", "C"], axis="x"))
    return build(bodies, joints, start=start, **({"near": {"C": [2 * rod, offset]}} | keys))


def numeric_branch(mechanism, number=1, crossing="smooth"):
    """The general route, even where a closed form exists."""
    return NumericAssemblies(mechanism, None).branch(number - 1, crossing)


def solve_numerically(mechanism, inputs, speed=1.0, branch=1, crossing="smooth"):
    poses = numeric_branch(mechanism, branch, crossing).poses(np.array(inputs, dtype=float))
    return Result(Timing(inputs[0], speed).trajectory(poses))


def assert_derivatives_match_differences(mechanism, inputs, step=1e-4, share=2e-6, **keys):
    """Every column that has a derivative, against a central difference of the fourth order."""
    inputs = np.asarray(inputs, dtype=float)
    if not mechanism.is_timed:
        keys["speed"] = 1.0
    motions = [chasles.solve(mechanism, inputs + k * step, **keys) for k in range(-2, 3)]
    columns = columns_of(mechanism)
    unit = mechanism.size if mechanism.input.dimension.length else 1.0
    for column in (column for column in columns.values() if column.rate):
        a, b, _, c, d = (motion[column.name] for motion in motions)
        floor = mechanism.size**column.dimension.length * unit ** (column.dimension.time - 1)
        estimate = (a - 8 * b + 8 * c - d) / (12 * step)
        assert_close(motions[2][column.rate], estimate, share, floor)


def assert_joints_hold(mechanism, motion):
    """Each body keeps its shape, read from the columns alone."""
    for body in mechanism.bodies.values():
        names = list(body.points)
        places = np.array([[motion[f"{name}_{axis}"] for axis in "xyz"] for name in names])
        for i, j in zip(*np.triu_indices(len(names), 1), strict=True):
            length = np.linalg.norm(np.subtract(body.points[names[i]], body.points[names[j]]))
            distance = np.linalg.norm(places[i] - places[j], axis=0)
            assert_close(distance, length, 1e-9, mechanism.size)
