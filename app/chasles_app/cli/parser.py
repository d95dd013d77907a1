"""The commands, and the options that each takes."""

import argparse
import re
from collections.abc import Sequence

import chasles
from chasles.errors import suggestion
from chasles.files.paths import typed_path
from chasles.model.display import MERITS, STYLES
from chasles_app.cli.design_options import add_design_options
from chasles_app.cli.explain_options import add_explain_options

_COMMANDS = {
    "list": "list the built-in mechanisms",
    "solve": "print the motion and the loads as CSV",
    "plot": "draw the plots or the diagram to a file",
    "sweep": "solve for each value of one parameter",
    "explain": "print the derivation, or write it as a handout",
    "animate": "write a cycle as a GIF or an MP4",
    "compare": "lay measurements over the model, and fit its parameters",
    "motor": "print what each drive asks of its motor",
    "profile": "write a cam's profile as DXF or CSV",
    "design": "find linkages for a path, poses, a function or a rocker's swing",
    "optimise": "vary parameters for the best merit that meets the requirements",
    "tolerance": "print what the parameters' tolerances do to columns",
    "equilibrium": "print where the loads balance, and the natural frequencies there",
}
_WITHOUT_MECHANISM = ("list", "design")


def split_command(argv: Sequence[str]) -> tuple[str, list[str]]:
    """The command, and the words that are left for it."""
    words = _joined(argv)
    if words and words[0] in _COMMANDS:
        return words[0], words[1:]
    return "window", words


def parse_options(command: str, words: list[str]) -> argparse.Namespace:
    parser = _parser(command)
    if command in _WITHOUT_MECHANISM and any(w.partition("=")[0] == "--preset" for w in words):
        parser.error(f"--preset needs a mechanism, and {command} takes none")
    # Only the first finds a range that may be left out, when it comes after an option.
    parse = parser.parse_known_intermixed_args if command == "sweep" else parser.parse_known_args
    options, unknown = parse(words)
    if unknown:
        mistyped = command == "window" and not unknown[0].startswith("-")
        parser.error(
            f"unknown command '{options.mechanism}'. {suggestion(options.mechanism, _COMMANDS)}"
            if mistyped
            else f"unrecognized arguments: {' '.join(unknown)}"
        )
    return options


def _joined(words: Sequence[str]) -> list[str]:
    """Ties `-30rpm` to its option, or argparse would take it for another."""
    joined: list[str] = []
    for word in words:
        follows_option = joined and re.fullmatch(
            r"--(at|from|to|step|speed|acceleration|shift|region|(in|out)put-swing)", joined[-1]
        )
        if follows_option and re.match(r"-(?!-|[oh]$)", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _parser(command: str) -> argparse.ArgumentParser:
    if command == "window":
        listing = "\n".join(f"  {name:12} {summary}" for name, summary in _COMMANDS.items())
        parser = argparse.ArgumentParser(
            prog="chasles",
            usage="chasles [MECHANISM] [options]\n       chasles COMMAND ...",
            description="Opens the window on a mechanism, or runs a command.",
            epilog=f"commands (each has its own --help):\n{listing}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        parser.add_argument("--version", action="version", version=f"chasles {chasles.__version__}")
    else:
        parser = argparse.ArgumentParser(
            prog=f"chasles {command}", description=_COMMANDS[command], allow_abbrev=False
        )
    parser.add_argument("--language", choices=("en", "fr"), help="the default is the system's")
    if command not in _WITHOUT_MECHANISM:
        _add_mechanism_options(parser, optional=command == "window")
    if command not in ("list", "profile", "design"):
        _add_run_options(parser)
    if command in ("solve", "plot", "sweep"):
        _add_range_options(parser)
    if command in ("window", "plot", "animate", "explain"):
        parser.add_argument("--style", choices=STYLES, help="how the mechanism is drawn")
    if command == "sweep":
        parser.add_argument(
            "range",
            metavar="NAME=FROM:TO:STEP",
            nargs="?",
            help="such as r=1.5:5:0.5 (default: the preset's study, or the file's)",
        )
        parser.add_argument(
            "--merit", metavar="a,b", help=f"one row per value, of: {', '.join(MERITS)}"
        )
    if command == "explain":
        parser.add_argument("--json", action="store_true", help="the counts and K, F, U, in SI")
        add_explain_options(parser)
        _add_output(parser, "FILE.pdf|tex", "write a handout")
    if command == "solve":
        parser.add_argument("--at", metavar="Q", help="a single value of the input")
    if command in ("plot", "explain"):
        parser.add_argument("--at", metavar="Q", help="the input at the pose that is shown")
    if command in ("solve", "sweep", "profile"):
        parser.add_argument(
            "--si", action="store_true", help="print SI and radians, to full precision"
        )
        parser.add_argument("--french", action="store_true", help="semicolons and decimal commas")
        form = "FILE.dxf|csv" if command == "profile" else "FILE"
        _add_output(parser, form, "write here instead of printing")
    if command == "profile":
        parser.add_argument("--body", metavar="N", type=int, help="the cam, if there are several")
    if command == "plot":
        parser.add_argument("--against", choices=("input", "time"), help="the horizontal axis")
        _add_figure_options(parser, ("plots", "diagram", "both"), "plots")
        _add_output(parser, "FILE.png|svg|pdf|dxf", "the file to write", required=True)
    if command == "animate":
        _add_figure_options(parser, ("diagram", "both"), "both")
        parser.add_argument("--seconds", type=float, help="how long a cycle lasts")
        parser.add_argument("--fps", type=int, default=25, help="frames per second")
        _add_output(parser, "FILE.gif|mp4", "the file to write", required=True)
    if command == "motor":
        parser.add_argument("--json", action="store_true", help="print the figures as JSON, in SI")
        _add_output(parser, "FILE.png|svg|pdf", "also draw each path of effort against speed")
    if command == "equilibrium":
        parser.add_argument("--json", action="store_true", help="print them as JSON, in SI")
    if command == "compare":
        _add_comparison_options(parser)
    add_design_options(command, parser)
    return parser


def _add_mechanism_options(parser: argparse.ArgumentParser, optional: bool) -> None:
    add = parser.add_argument
    add(
        "mechanism",
        metavar="MECHANISM",
        nargs="?" if optional else None,
        help="a built-in or a file",
    )
    add("--set", metavar="NAME=VALUE", action="append", default=[], help="set a parameter")
    add("--preset", metavar="NAME", help="start from one of its presets")


def _add_run_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--speed", metavar="Q", help="the input's speed, such as 3000rpm")
    add("--acceleration", metavar="Q", help="the input's acceleration, such as 2rad/s^2")
    add("--branch", metavar="N", type=int, help="the assembly branch, from 1")
    add("--crossing", choices=("smooth", "same-side"), help="what to do where branches meet")


def _add_output(
    parser: argparse.ArgumentParser, form: str, purpose: str, *, required: bool = False
) -> None:
    parser.add_argument(
        "-o", "--output", metavar=form, type=typed_path, required=required, help=purpose
    )


def _add_range_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--from", dest="first", metavar="Q", help="the first value of the input")
    add("--to", dest="last", metavar="Q", help="the last value of the input")
    add("--step", metavar="Q", help="between two samples (default: a degree)")
    add("--columns", metavar="a,b", help="the columns, separated by commas")


def _add_figure_options(
    parser: argparse.ArgumentParser, contents: tuple[str, ...], content: str
) -> None:
    parser.add_argument("--content", choices=contents, default=content)
    parser.add_argument("--size", metavar="WxH", help="in pixels, such as 1800x1200")


def _add_comparison_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("data", metavar="DATAFILE", type=typed_path, help="measurements, as text or a workbook")
    add(
        "--map",
        metavar="THEIRS=OURS",
        action="extend",
        nargs="+",
        required=True,
        help="a column, by its name or number, and what it stands for; -OURS reverses it",
    )
    add(
        "--unit", metavar="THEIRS=UNIT", action="extend", nargs="+", default=[], help="such as x=cm"
    )
    add(
        "--offset",
        metavar="THEIRS=Q",
        action="extend",
        nargs="+",
        default=[],
        help="added to a column",
    )
    add("--shift", metavar="Q", help="added to the measured time")
    add("--from", dest="first", metavar="Q", help="the input at t = 0")
    add("--sheet", metavar="NAME", help="a workbook's sheet, by its name or number")
    add("--separator", choices=("tab", "semicolon", "comma", "space"), help="if not detected")
    add("--decimal", choices=("point", "comma"), help="if not detected")
    add("--fit", metavar="a,b", help="the parameters to fit; also `shift` (of time) and `speed`")
    add("--json", action="store_true", help="print the gaps and the fit as JSON, in SI")
    _add_output(parser, "FILE.png|svg|pdf", "also draw the comparison")
