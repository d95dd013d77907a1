"""`chasles-gui`: opens the window, and says in a dialog whatever `chasles` would have printed."""

import io
import sys
import traceback
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress

from chasles.errors import ChaslesError, Message
from chasles_app.cli.parser import parse_options, split_command
from chasles_app.cli.streams import standard_streams
from chasles_app.shell.launch import desktop_application, print_message


def main(argv: Sequence[str] | None = None) -> int:
    command, words = split_command(sys.argv[1:] if argv is None else argv)
    printed, language = io.StringIO(), None
    with standard_streams():
        try:
            if command != "window":
                raise ChaslesError(
                    "chasles-gui only opens the window. In a terminal, run: chasles {command}",
                    command=command,
                )
            with redirect_stdout(printed), redirect_stderr(printed):
                options = parse_options(command, words)
            language = options.language
            from chasles_app.cli.commands.window import run

            return run(options)
        except SystemExit as end:  # argparse has printed the help, the version or a mistake
            _show(
                Message("{problem}", problem=printed.getvalue().strip()), language, bool(end.code)
            )
            return 2 if end.code else 0
        except ChaslesError as error:
            _show(error.message, language, is_error=True)
            return 2
        except Exception:
            message = Message("Chasles could not start.\n\n{trace}", trace=traceback.format_exc())
            _show(message, language, is_error=True)
            return 1


def _show(message: Message, language: str | None, is_error: bool) -> None:
    print_message(message, language)
    with suppress(ChaslesError):  # with no display, standard error is all that there is
        desktop_application(language)
        from PySide6.QtWidgets import QMessageBox

        from chasles_app.widgets.dialogs import message_box
        from chasles_app.widgets.language import tr_message

        box = message_box(None, "Chasles", tr_message(message))
        if not is_error:
            box.setIcon(QMessageBox.Icon.Information)
        box.exec()
