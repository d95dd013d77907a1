"""Independent drives, driven points, poses set by hand, and workspaces."""

import numpy as np
import pytest
import sympy as sp
import tomlkit
from sympy.physics import mechanics

import chasles
from chasles.drawing.posing import HeldPose
from chasles.drawing.workspace import workspace
from chasles.files.reader import read_mechanism
from chasles.results.run import Run
from chasles.studies.timed import timed_notes
from support import assert_close, assert_joints_hold, pin, slider_crank, tables


def lagrange_efforts(coordinates, parts, motion, names):
    """From each body's mass, inertia, centre and angle, under gravity along −y."""
    time = mechanics.dynamicsymbols._t
    energy = sum(
        mass * (x.diff(time) ** 2 + y.diff(time) ** 2) / 2
        + inertia * angle.diff(time) ** 2 / 2
        - mass * 9.81 * y
        for mass, inertia, (x, y), angle in parts
    )
    equations = mechanics.LagrangesMethod(energy, coordinates).form_lagranges_equations()
    symbols = [q.diff(time, order) for order in (2, 1, 0) for q in coordinates]
    values = [motion[name + dots] for dots in ("_ddot", "_dot", "") for name in names]
    return sp.lambdify(symbols, list(equations))(*values)


def test_the_polar_arm_obeys_lagranges_equations():
    theta, slide = mechanics.dynamicsymbols("theta slide")
    way = sp.Matrix([sp.cos(theta), sp.sin(theta)])
    parts = [(2, 0.01, 0.1 * way, theta), (3, 0.02, slide * way, theta)]
    motion = chasles.simulate(chasles.load("polar-arm"))
    torque, force = lagrange_efforts([theta, slide], parts, motion, ["theta", "lambda"])
    assert_close(motion["torque_theta"], torque)
    assert_close(motion["torque"], torque)
    assert_close(motion["force_lambda"], force)


@pytest.mark.parametrize(("branch", "elbow"), [(1, -1), (2, 1)])
def test_an_arm_follows_its_driven_tip_with_the_elbow_as_the_branch(branch, elbow):
    motion = chasles.solve(chasles.load("two-link-arm"), branch=branch)
    x, y = motion["C_x"], motion["C_y"]
    assert_close((x - 0.25) * 0.45 + (y - 0.35) * 0.35, 0, floor=1)
    bend = elbow * np.arccos((x * x + y * y - 0.25) / 0.24)
    assert_close(np.exp(1j * motion["theta21"]), np.exp(1j * bend))
    first, second = mechanics.dynamicsymbols("first second")
    upper, fore = (sp.Matrix([sp.cos(a), sp.sin(a)]) for a in (first, first + second))
    parts = [(3, 0.04, 0.2 * upper, first), (2, 0.015, 0.4 * upper + 0.15 * fore, first + second)]
    torques = lagrange_efforts([first, second], parts, motion, ["theta10", "theta21"])
    assert_close(motion["torque_theta10"], torques[0])
    assert_close(motion["torque_theta21"], torques[1])


def test_without_actuators_an_outside_force_moves_the_point():
    arm = chasles.load("two-link-arm")
    drives = [{k: v for k, v in d.items() if k != "actuator"} for d in arm.source["drive"]]
    pushed = chasles.simulate(read_mechanism(dict(arm.source, drive=drives, display={})))
    motors = chasles.simulate(arm)
    power = pushed["force_C_x"] * pushed["C_vx"] + pushed["force_C_y"] * pushed["C_vy"]
    assert_close(power, motors["power_theta10"] + motors["power_theta21"])


def test_a_point_can_be_the_input_of_a_file_that_is_not_timed():
    source = dict(slider_crank(50, 100).source, drive={"variable": "B_y", "start": 30})
    source["assembly"] = {"near": {"B": [40, 30], "C": [140, 0]}}
    motion = chasles.solve(read_mechanism(source))
    assert_close(motion["B_y"][[0, -1]], [-0.05, 0.05])
    assert_close(np.sin(motion["theta10"]), motion["B_y"] / 0.05)


@pytest.mark.parametrize("name", ["delta-robot", "excavator", "scissor-lift", "winch"])
def test_the_drives_power_goes_into_the_energy(name):
    mechanism = chasles.load(name)
    times, step = np.linspace(0.013, 0.987, 24) * mechanism.duration, 1e-5
    before, motion, after = (chasles.simulate(mechanism, times + k * step) for k in (-1, 0, 1))
    energies = [each["kinetic_energy"] + each["potential_energy"] for each in (before, after)]
    power = sum(motion[f"power_{drive.actuated}"] for drive in mechanism.drives)
    assert_close(power, (energies[1] - energies[0]) / (2 * step), 1e-6)
    assert_joints_hold(mechanism, motion)


def five_bar_tables(first, second, duration="6 s"):
    bodies = [{"A": [0, 0], "E": [60, 0]}, {"A": [0, 0], "B": [40, 0]}, {"B": [0, 0], "C": [75, 0]}]
    bodies += [{"D": [0, 0], "C": [75, 0]}, {"E": [0, 0], "D": [40, 0]}]
    joints = [pin(0, 1, "A"), pin(1, 2, "B"), pin(2, 3, "C"), pin(4, 3, "D"), pin(0, 4, "E")]
    drives = [{"variable": "theta10", **first}, {"variable": "theta40", **second}]
    return tables(bodies, joints, near={"C": [30, 100]}) | {"drive": drives, "duration": duration}


def test_poses_stay_on_one_branch_whatever_the_sampling():
    source = five_bar_tables(
        {"start": 90, "speed": "5 rad/s"},
        {"motion": "90 deg + t * 5 rad/s + 30 deg * sin(t * 3 rad/s)"},
    )
    times = np.linspace(0, 6, 601)
    dense = chasles.simulate(read_mechanism(source), times)
    b, d = (dense[f"{p}_x"] + 1j * dense[f"{p}_y"] for p in "BD")
    c = (b + d) / 2 + 1j * (d - b) / abs(d - b) * np.sqrt(0.075**2 - abs(d - b) ** 2 / 4)
    assert_close(dense["C_x"] + 1j * dense["C_y"], c)
    sparse = chasles.simulate(read_mechanism(source), times[[555, 3]])
    for name in dense:
        assert_close(sparse[name], dense[name][[555, 3]], 1e-8, floor=1)


def test_a_path_out_of_reach_stops_at_full_stretch_and_warns_before():
    arm = chasles.load("two-link-arm", x=0.75)
    motion = chasles.simulate(arm)
    assert np.hypot(motion["C_x"], motion["C_y"])[-1] == pytest.approx(0.7, abs=1e-7)
    said = " ".join(map(str, timed_notes(Run.of(arm))))
    assert "The motion stops at t = 1." in said
    assert "Near a singular pose" in said


@pytest.mark.parametrize("name", ["two-link-arm", "excavator", "delta-robot"])
def test_an_ordinary_motion_has_nothing_to_warn_of(name):
    assert timed_notes(Run.of(chasles.load(name))) == []


def test_more_drives_than_freedoms_names_the_last_and_its_line(command, tmp_path):
    source = five_bar_tables({"start": 90}, {"start": 90})
    source["drive"].append({"variable": "theta21", "start": -20})
    (tmp_path / "a.toml").write_text(text := tomlkit.dumps(source))
    status, _, error = command("solve", tmp_path / "a.toml")
    line = len(text[: text.rindex("[[drive]]")].splitlines()) + 1
    assert status == 2
    assert f"line {line}: drive[3]: There are more drives than freedoms: 3 against 2" in error


def test_dragging_a_body_moves_only_the_drives_that_carry_it():
    digger = chasles.load("excavator")
    held = HeldPose.of(Run.of(digger), 0.0)
    boom = held.dragged(*digger.point("D"), lambda seen: seen, np.array([4.5, 3.0]))
    assert list(np.abs(boom.values - held.values) > 1e-9) == [True, False, False]
    tip = held.dragged(*digger.point("P"), lambda seen: seen, np.array([7.0, 0.5]))
    assert (np.abs(tip.values - held.values) > 1e-3).all()
    assert_close(tip.poses().point(*digger.point("P")).value[0, :2], [7.0, 0.5], 1e-3)


def test_a_drag_takes_a_step_however_steep_the_slopes():
    held = HeldPose.of(Run.of(chasles.load("polar-arm")), 0.5)
    step = held._step(np.array([0.1, 0.1]), np.array([[1e12, 0.0], [1e12, 0.0]]))
    assert step == pytest.approx([1e-13, 0], rel=1e-6, abs=1e-20)


def test_a_drag_that_cannot_be_worked_out_leaves_the_pose_as_it_is():
    arm = chasles.load("polar-arm")
    held = HeldPose.of(Run.of(arm), 0.5)
    assert held.dragged(*arm.point("B"), lambda seen: seen, np.array([np.nan, 0.0])) is held


def test_an_arm_stretches_toward_a_pointer_that_is_out_of_reach():
    arm = chasles.load("two-link-arm")
    held = HeldPose.of(Run.of(arm), 0.0)
    for _ in range(3):
        held = held.dragged(*arm.point("C"), lambda seen: seen, np.array([0.0, 2.0]))
    assert_close(held.poses().point(*arm.point("C")).value[0, :2], [0, 0.7], 0.05)


def test_an_arms_workspace_is_a_ring():
    cells = workspace(Run.of(chasles.load("two-link-arm")), "C")
    radii = np.linalg.norm(cells, axis=2)
    assert (radii.min(), radii.max()) == pytest.approx((0.1, 0.7), abs=0.003)


def test_the_blocks_that_samples_are_solved_in_change_no_result(monkeypatch):
    times, names = np.linspace(0, 1, 150), ("l1", "l2_ddot", "force_l1", "force_l3")
    whole = chasles.solve(chasles.load("excavator"), times)
    expected = [whole[name] for name in names]
    monkeypatch.setattr("chasles.kinematics.numeric.closure._ENTRIES_AT_ONCE", 1)
    monkeypatch.setattr("chasles.dynamics.response._ENTRIES_AT_ONCE", 20_000)
    in_blocks = chasles.solve(chasles.load("excavator"), times)
    for name, values in zip(names, expected, strict=True):
        np.testing.assert_allclose(in_blocks[name], values, atol=1e-8 * np.abs(values).max())
