"""What released programs and files rely on. Add to these lists and files; never change them."""

import inspect
import json
from pathlib import Path

import numpy as np
import pytest

import chasles
from chasles.editor.freeing import with_drive_imposed
from chasles.editor.sketch import Sketch
from chasles.files.library import built_in_names
from chasles.files.presentation import presentation_of
from chasles.model.display import LAYERS, MERITS, STYLES, VIEWS
from chasles.model.expression import FUNCTIONS
from chasles.model.joints import KINDS
from chasles.model.units import UNITS
from chasles.results.run import Run

SAVED = Path(__file__).with_name("format-1")
SHARED = "--set --speed --acceleration --branch --crossing --language "
RANGE = "--from --to --step --columns -o --output "
FLAGS = {
    "": SHARED + "--version",
    "list": "--language",
    "solve": SHARED + RANGE + "--at --si --french",
    "plot": SHARED + RANGE + "--at --against --content --size",
    "sweep": SHARED + RANGE + "--merit --si --french",
    "explain": SHARED + "--find --sections --only --at --json -o --output",
    "animate": SHARED + "--content --size --seconds --fps -o --output",
    "profile": "--set --language --body --si --french -o --output",
    "motor": SHARED + "--json -o --output",
    "equilibrium": SHARED + "--json",
    "compare": SHARED
    + "--map --unit --offset --shift --from --separator --decimal --fit --json -o",
}
for command_name in FLAGS.keys() - {"list"}:
    FLAGS[command_name] += " --preset"
for command_name in ("", "plot", "animate", "explain"):
    FLAGS[command_name] += " --style"
FLAGS |= dict.fromkeys(("optimise", "tolerance"), SHARED + "--preset")
COLUMNS = {
    "slider-crank": "t theta10 theta21 theta32 theta20 lambda30 lambda30_dot lambda30_ddot B_x "
    "B_vy B_az omega20_z omega20_z_dot",
    "engine": "theta phi z30 X12 Y12 Z21 L01 M01 N01 Y12_2 F12 torque power kinetic_energy "
    "potential_energy reduced_inertia shaking_X shaking_N sigma2_A_x delta2_A_x Omega V_G a_G",
    "sander": "alpha beta lambda mu",
    "caterpillar": "alpha lambda theta gamma slip rolling pivoting normal_force tangent_force",
    "pendulum": "t theta10 theta10_dot energy_error power_lost power_lost01 torque",
    "screw-jack": "power_lost power_lost01 efficiency torque_min torque_max",
    "two-link-arm": "t C_x torque torque_theta10 torque_theta21 power_theta21",
    "winch": "torque torque_theta20 motor_torque_theta20 motor_speed_theta20 tension45",
    "reducer": "theta12 X12 Y23 F12",
    "belt-drive": "tension12 F12",
    "designed-cam": "pressure_angle curvature_radius normal_force",
}
WORDS = [
    (LAYERS, "names bases marks traces velocities accelerations forces centres ghost workspace"),
    (VIEWS, "xy xz yz perspective unrolled side"),
    (STYLES, "diagram solid both"),
    (MERITS, "peak peak-to-peak rms hump size"),
    (FUNCTIONS, "sin cos tan asin acos atan atan2 sqrt exp ln abs sign min max mod hypot"),
    (
        KINDS,
        "revolute prismatic cylindrical helical spherical universal planar sphere-cylinder "
        "cylinder-plane sphere-plane pin-slot fixed wheel cam",
    ),
    (
        UNITS,
        "nm µm mm cm dm m km in ft rad deg ° turn tr ms s min h rpm Hz g kg lb N daN kN lbf Nm J "
        "kJ W kW Pa kPa bar MPa %",
    ),
    (
        built_in_names(),
        "slider-crank engine sander caterpillar four-bar offset-slider-crank scotch-yoke "
        "quick-return oscillating-pump jansen sympact geared-five-bar rack-and-pinion "
        "cam-follower cardan sinusmatic maxpid axial-piston-pump polar-arm two-link-arm excavator "
        "pendulum double-pendulum press screw-jack wishbone swinging-ride "
        "scissor-lift delta-robot winch braced-beam reducer planetary differential belt-drive "
        "geneva designed-cam vane-pump",
    ),
]


def arguments(function):
    return [(p.name, p.kind.name) for p in inspect.signature(function).parameters.values()]


def test_the_python_interface():
    assert {"load", "solve", "Mechanism", "Motion", "ChaslesError"} <= set(chasles.__all__)
    assert issubclass(chasles.ChaslesError, ValueError)
    assert arguments(chasles.load) == [
        ("mechanism", "POSITIONAL_ONLY"),
        ("parameters", "VAR_KEYWORD"),
    ]
    assert arguments(chasles.solve)[:6] == [
        *((name, "POSITIONAL_OR_KEYWORD") for name in ("mechanism", "inputs")),
        *((name, "KEYWORD_ONLY") for name in ("speed", "acceleration", "branch", "crossing")),
    ]
    crank = chasles.load("slider-crank", L1="20 mm", r=3)
    assert (crank.name, crank.parameters["L2"].value) == ("Slider-crank", pytest.approx(0.06))
    assert "crank" in crank.description


@pytest.mark.parametrize("name", FLAGS)
def test_the_flags(name, command, capsys):
    with pytest.raises(SystemExit):
        command(*name.split(), "--help")
    assert set(FLAGS[name].split()) <= set(capsys.readouterr().out.replace(",", " ").split())


@pytest.mark.parametrize("name", COLUMNS)
def test_the_columns(name):
    motion = chasles.solve(chasles.load(name), 0.3)
    assert [column for column in COLUMNS[name].split() if column not in motion] == []


@pytest.mark.parametrize(("known", "promised"), WORDS)
def test_the_words_of_the_format(known, promised):
    assert set(promised.split()) <= set(known)


def test_what_the_commands_print(command):
    words = "solve", "slider-crank", "--at", "90", "--columns", "t,theta10,lambda30"
    assert command(*words)[1].splitlines() == ["t (s),theta10 (deg),lambda30 (mm)", "0,90,-50"]
    assert command(*words, "--si")[1].startswith("t (s),theta10 (rad),lambda30 (m)")
    keys = "name input output at speed branch loops mobility internal_mobility hyperstatism "
    keys += "branches branches_complete range arcs point unknowns K F U"
    assert set(keys.split()) <= set(json.loads(command("explain", "engine", "--json")[1]))


def test_what_motor_prints(command):
    summary = json.loads(command("motor", "winch", "--json")[1])
    (drive,) = summary["drives"]
    assert (drive["variable"], drive["actuator"], drive["fits"]) == ("lambda50", "theta20", True)
    keys = "rotary peak_effort rms_effort peak_speed peak_power energy returned_energy"
    assert set(keys.split()) <= drive["joint"].keys() & drive["motor"].keys()
    assert drive["joint"]["peak_speed"] == pytest.approx(75)
    assert summary["notes"] == []


def test_what_equilibrium_prints(command):
    words = "equilibrium", "pendulum", "--set", "L=0.5m", "--branch", "1"
    low, high = json.loads(command(*words, "--json")[1])["equilibria"]
    pulsation = np.sqrt(9.81 / 0.5)
    assert low == {
        "values": {"theta10": 0},
        "stability": "stable",
        "frequencies": [pytest.approx(pulsation / 2 / np.pi)],
        "pulsations": [pytest.approx(pulsation)],
        "modes": [{"theta10": 1}],
    }
    assert (abs(high["values"]["theta10"]), high["stability"]) == (pytest.approx(np.pi), "unstable")
    assert "(4.429 rad/s)" in command(*words, "--language", "en")[1]
    status, _, error = command("equilibrium", "engine")
    assert (status, "free = true" in error) == (2, True)


def test_a_saved_free_motion_opens_whole():
    free = chasles.load(SAVED / "free.toml")
    assert [tuple(friction) for friction in free.frictions.values()] == [
        pytest.approx((0.1, 0.005, 0)),
        pytest.approx((0.2, 0, 0.04)),
    ]
    motion = chasles.simulate(free, [0, 0.5])
    np.testing.assert_allclose([motion["theta10"][0], motion["theta10_dot"][0]], [0.5, 2])
    assert abs(motion["energy_error"][1]) < 1e-5 < motion["power_lost"][1]
    imposed = with_drive_imposed(free.source, Run.of(free), 0)
    assert imposed["drive"] == {"variable": "theta10", "start": 30, "speed": "60 rpm"}
    assert ("duration" in imposed, imposed["display"]["turns"]) == (False, 2)


def test_a_saved_engine_opens_whole():
    engine = chasles.load(SAVED / "engine.toml")
    theta = np.radians([50, 375])
    motion = chasles.solve(engine, theta)
    height = 0.035 * np.cos(theta) - np.sqrt(0.13**2 - (0.035 * np.sin(theta)) ** 2)
    np.testing.assert_allclose(motion["z30"], height)
    np.testing.assert_allclose(motion["theta_dot"], -100)
    np.testing.assert_allclose(motion["Z23"], 0.4 * motion["z30_ddot"] + [0, 25000])
    np.testing.assert_allclose(motion["Omega"], motion["phi_dot"])
    display = presentation_of(engine).display
    assert display.plots == (("Y12", "Z12"), ("Y32", "Z32"), ("torque",))
    assert (display.against_time, display.turns, "velocities" in display.layers) == (True, 2, True)
    assert display.input == pytest.approx(1 - 4 * np.pi)
    assert [preset.name for preset in presentation_of(engine).presets][1:] == [
        "Counterweight",
        "Gas force",
    ]
    assert presentation_of(engine).measurement.shift == pytest.approx(0.005)
    np.testing.assert_allclose(
        presentation_of(engine).measurement.columns["z30"], [-0.094, -0.095, np.nan]
    )


def test_a_saved_ride_opens_whole():
    ride = chasles.load(SAVED / "ride.toml")
    np.testing.assert_allclose(chasles.solve(ride, [0, np.pi / 3])["lambda"], [0.2, 0.5])
    assert [each.name for each in ride.requirements] == ["Rolling over pivoting", "Speed"]
    assert [view.plane for view in presentation_of(ride).display.views] == [
        "perspective",
        "unrolled",
    ]


def test_a_traced_mechanism_opens_without_its_photograph():
    photo = Sketch.of(chasles.load(SAVED / "traced.toml").source).background
    assert photo.image == "../photos/crank.jpg"
    assert photo[1:] == pytest.approx((0.02 - 0.01j, 0.3, np.pi / 2, 0.4))


def test_saved_shapes_open_whole():
    machine = chasles.load(SAVED / "shapes.toml")
    crank = 7800 * 0.01 * 0.025**2 * (np.pi + 1) + 2700 * 4 / 3 * np.pi * 0.006**3
    rod = 2700 * np.pi * (0.005**2 - 0.003**2) * 0.12
    np.testing.assert_allclose([each.mass for each in machine.inertias.values()], [crank, rod, 0.3])
    assert [shape.colour for shape in machine.bodies[0].shapes] == ["#8a929b"]
    shown = presentation_of(machine)
    assert (shown.display.style, shown.presets[0].display.style) == ("solid", "both")


def test_what_profile_prints(command):
    header = command("profile", "cam-follower")[1].splitlines()[0]
    names = ["phi", "r", "x", "y", "pitch_x", "pitch_y", "curvature_radius"]
    assert header.split(",") == ["phi (deg)", *(f"{name} (mm)" for name in names[1:])]


def test_saved_transmissions_open_whole():
    machine = chasles.load(SAVED / "transmissions.toml")
    motion = chasles.solve(machine, np.radians([0, 60]))
    ratios = {"theta20": 1 / 3, "theta30": -1 / 6, "theta40": -1 / 12, "lambda50": -0.01 / 12}
    ratios |= {"lambda60": 0.02, "theta70": 2 / 30}
    for name, ratio in ratios.items():
        np.testing.assert_allclose(abs(motion[name + "_dot"] / motion["theta10_dot"]), abs(ratio))
    np.testing.assert_allclose(motion["lambda90"], [0, 0.005], atol=1e-9)
    assert motion["theta80_dot"][0] == 0
    assert [view.plane for view in presentation_of(machine).display.views] == ["xy", "side"]
