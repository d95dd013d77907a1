import gc
import signal
import sys
from argparse import Namespace

from chasles.files.library import built_in_names, mechanism_path, mechanism_text
from chasles.results.growing import head_start
from chasles_app.cli.options import chosen_preset, chosen_run, chosen_scene
from chasles_app.shell.launch import desktop_application


def run(options: Namespace) -> int:
    case = chosen_run(options)
    head_start(case)
    name = options.mechanism or built_in_names()[0]
    text, path = mechanism_text(name), mechanism_path(name)
    application = desktop_application(options.language)
    gc.disable()  # while it starts, nearly every object is there to stay
    from PySide6.QtCore import QTimer

    from chasles_app.document.document import Document
    from chasles_app.document.version import Version
    from chasles_app.shell.error_report import report_error
    from chasles_app.shell.window import MainWindow
    from chasles_app.widgets.collector import release_memory

    scene = chosen_scene(case, options)
    document = Document(Version(text, scene), path and path.absolute())
    window = MainWindow(document)
    if preset := chosen_preset(case.mechanism, options):
        document.preset_used.emit(preset)
    document.opened.connect(lambda: QTimer.singleShot(0, release_memory))
    sys.excepthook = report_error
    window.show()
    gc.freeze()  # or a full collection would drop a frame now and then
    gc.enable()
    window.recovery.offer()
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never see Ctrl+C
    return application.exec()
