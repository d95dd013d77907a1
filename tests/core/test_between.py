"""A frame's poses, which come from the plotted ones where they can, against Newton's method."""

from dataclasses import replace

import numpy as np
import pytest

from chasles.files.library import open_mechanism
from chasles.files.presentation import presentation_of
from chasles.kinematics.numeric.branch import NumericBranch
from chasles.results.curves import Curves
from chasles.results.run import Run


def curves_of(name, way=1, **display):
    mechanism = open_mechanism(name)
    run, shown = Run.of(mechanism), replace(presentation_of(mechanism).display, **display)
    return Curves.of(replace(run, speed=way * run.speed), shown, mechanism.input.start)


@pytest.mark.parametrize(
    ("name", "way", "step"),
    [
        ("sander", -1, None),
        ("caterpillar", 1, None),
        ("geneva", 1, None),
        ("sinusmatic", 1, None),
        ("designed-cam", 1, None),
        ("designed-cam", 1, 0.5),
    ],
)
def test_a_frame_has_the_digits_of_a_solved_pose(name, way, step):
    curves = curves_of(name, way, step=step)
    values = np.linspace(-9, 17, 71)
    frames = [np.hstack(curves.poses_at(value).coordinates())[0] for value in values]
    solved = np.hstack(curves.run.branch.poses(values).coordinates())
    np.testing.assert_allclose(frames, solved, rtol=0, atol=1e-8)


@pytest.mark.parametrize("name", ["sander", "caterpillar"])
def test_a_frame_of_a_smooth_motion_solves_nothing(name, monkeypatch):
    curves = curves_of(name)
    _ = curves.motion
    monkeypatch.delattr(NumericBranch, "_raw")
    assert curves.readings(20.5, ["alpha"]) == {"alpha": pytest.approx(20.5 - 6 * np.pi)}
