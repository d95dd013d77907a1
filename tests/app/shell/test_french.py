import re
from string import Formatter

from PySide6.QtCore import QTranslator
from PySide6.QtWidgets import QApplication, QLabel

import translations
from chasles_app.shell.window import MainWindow
from chasles_app.widgets.language import install_language
from gui import action, type_in

WIDGETS = {
    "QLabel",
    "QPushButton",
    "QCheckBox",
    "addMenu",
    "addAction",
    "addItem",
    "addRow",
    "addTab",
}
WIDGETS |= {"setText", "setToolTip", "setWindowTitle", "note", "heading", "combo", "emit"}
WIDGETS |= {"show_text", "warn", "report"}


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_every_text_is_translated_and_compiled():
    """If this fails, run `python tests/translations.py`, translate, and run it again."""
    known, compiled = translations.translations(), QTranslator()
    compiled.load(str(translations.FRENCH.with_suffix(".qm")))
    assert [text for text in translations.texts() if not known.get(text)] == []
    assert set(known) == set(translations.texts())
    assert [text for text, french in known.items() if fields(text) != fields(french)] == []
    assert [
        text for text, french in known.items() if compiled.translate("Chasles", text) != french
    ] == []


def test_no_widget_is_given_words_that_bypass_translation():
    bare = [
        f"{path.name}: {value}"
        for path, called, value in translations.calls_with_a_constant()
        if getattr(called, "id", getattr(called, "attr", "")) in WIDGETS
        if re.search(r"[A-Z][a-z]|[a-z] [a-z]", str(value))
    ]
    assert bare == []


def test_a_long_description_wraps_instead_of_being_cut(open_window):
    install_language("fr")
    row = open_window("caterpillar").workspace.sidebar.rows["m_car"]
    (caption,) = [label for label in row.findChildren(QLabel) if "voiture" in label.text()]
    assert caption.fontMetrics().horizontalAdvance(caption.text()) > caption.width()
    assert caption.height() >= 2 * caption.fontMetrics().height()


def test_the_menu_changes_the_language_and_keeps_the_work(window):
    type_in(window.workspace.sidebar.rows["L1"].field, "12,5")
    action(window, "Français").trigger()
    (french,) = [
        w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible()
    ]
    assert "Bielle-manivelle" in french.windowTitle()
    assert french.workspace.sidebar.rows["L1"].field.text() == "12,5 mm"
    assert french.workspace.sidebar.speed_unit.itemText(2) == "tr/min"
    type_in(french.workspace.sidebar.rows["L1"].field, "2.5 kg")
    assert "une masse" in french.workspace.notice.text()


def test_commands_speak_french_but_keep_their_column_names(command):
    assert "Paramètre inconnu" in command("solve", "engine", "--set", "x=1", "--language", "fr")[2]
    assert command("solve", "engine", "--at", "1", "--language", "fr") == command(
        "solve", "engine", "--at", "1"
    )


def test_a_core_message_has_decimal_commas(command):
    words = "solve", "slider-crank", "--set", "r=0.7", "--at", "10.5", "--language", "fr"
    assert "10,5°" in command(*words)[2]
