import signal
from argparse import Namespace

from chasles.files.drives import speed_unit_in
from chasles_app.commands.options import chosen_run
from chasles_app.launch import desktop_application


def run(options: Namespace) -> int:
    case = chosen_run(options)
    start = case.reach.nearest(case.mechanism.drive.start)
    application = desktop_application(options.language)
    from chasles_app.document import Document
    from chasles_app.state import State
    from chasles_app.window import MainWindow

    state = State(case, case.mechanism.display, speed_unit_in(options.speed or ""))
    window = MainWindow(Document(state, start))
    window.show()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never see Ctrl+C
    return application.exec()
