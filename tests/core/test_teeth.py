"""The teeth that are drawn are involutes, and mesh all through the motion."""

import numpy as np
import pytest

import chasles
from chasles.arrays import as_vector, perpendiculars
from chasles.drawing.survey import Survey
from chasles.drawing.teeth import GearTrain, Toothing, rack_outline, wheel_outline
from chasles.results.run import Run
from support import build, pin


def train_of(mechanism):
    return GearTrain(Survey(Run.of(mechanism)))


def pair(ratio):
    return build(
        [{"A": [0, 0], "B": [90, 20]}, {"A": [0, 0]}, {"B": [0, 0]}],
        [pin(0, 1, "A"), pin(0, 2, "B")],
        start=17,
        couplings=[{"kind": "gear", "variables": ["theta10", "theta20"], "ratio": ratio}],
    )


def test_a_flank_unwinds_from_the_base_circle():
    outline = wheel_outline(0.06, Toothing(0.002, 0.0, np.radians(20)), is_ring=False)
    base, flank = 0.06 * np.cos(np.radians(20)), outline[:4]
    assert len(outline) == 60 * 8
    assert np.abs(flank[[0, -1]]) == pytest.approx([0.0575, 0.062])
    # The taut string is as long as the arc that it has left.
    string = np.sqrt(np.abs(flank) ** 2 - base**2)
    leaves_at = np.angle(flank) + np.arctan2(string, base)
    assert np.ptp(leaves_at - string / base) < 1e-12


def outlines(train, mesh, indices, sample):
    """Both parts of a mesh, as complex points of the frame's plane (x, y)."""
    survey, found = train.survey, []
    for index in indices:
        circle = survey.circles[index]
        rim = wheel_outline(circle.radius, train.wheels[index], circle.style == "ring")
        found.append((circle.body, circle.centre, perpendiculars(as_vector(circle.axis)), rim))
    for rack, toothing in train.racks:
        if rack.body in mesh.bodies:
            rim = rack_outline(*rack.span, toothing)
            rim = np.append(rim, rim[[-1, 0]] - 5j * toothing.module)
            found.append((rack.body, rack.foot, (rack.along, rack.outward), rim))
    for body, centre, axes, rim in found:
        local = centre + np.column_stack([rim.real, rim.imag]) @ np.array(axes)
        turned = local @ survey.placements.rotation(body)[sample].T
        yield (turned + survey.placements.to_frame(body)[sample]) @ (1, 1j, 0)


def depth_within(points, loop):
    """How far each point is inside the loop. Outside, it is negative."""
    start, edge = loop - points[:, None], np.roll(loop, -1) - loop
    share = np.clip((-start / edge).real, 0, 1)
    is_inside = np.abs(np.angle((start + edge) / start).sum(axis=1)) > np.pi
    return np.abs(start + share * edge).min(axis=1) * np.where(is_inside, 1, -1)


@pytest.mark.parametrize(
    "make",
    [
        lambda: chasles.load("reducer"),
        lambda: chasles.load("planetary"),
        lambda: chasles.load("rack-and-pinion"),
        lambda: pair(-2 / 3),
        lambda: pair(0.4),
    ],
    ids=["reducer", "planetary", "rack", "ratio alone", "internal"],
)
def test_teeth_touch_and_never_run_into_each_other(make):
    train = train_of(make())
    for mesh, indices in train.pairs:
        module = train.wheels[indices[0]].module
        for sample in (0, 7, 20, 41):
            wheel, other = outlines(train, mesh, indices, sample)
            if train.survey.circles[indices[0]].style == "ring":
                wheel, other = other, wheel
            depths = depth_within(wheel, other) * (-1 if mesh.is_internal else 1)
            assert -0.12 * module < depths.max() < 0.02 * module


def test_a_ratio_that_no_teeth_give_is_drawn_with_none():
    assert not train_of(pair(-(2**0.5))).wheels
