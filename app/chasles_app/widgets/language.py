"""Translation, and numbers as the interface's language writes them."""

import math
import re
from functools import lru_cache
from importlib.resources import files

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from chasles.errors import ChaslesError, Message
from chasles.model.units import Dimension, Unit, usual_unit

CONTEXT = "Chasles"
_FOLDER = str(files("chasles_resources") / "translations")
_translators: list[QTranslator] = []
"""Qt's, then ours; none in English."""
# Qt cuts a text at a null, and refuses the undecodable bytes of a file's name.
_NOT_FOR_QT = re.compile(r"[\x00\ud800-\udfff]")


def install_language(language: str) -> None:
    """`en`, `fr`, or empty for the system's."""
    while _translators:
        translator = _translators.pop()
        if QCoreApplication.instance():
            QCoreApplication.removeTranslator(translator)
    spoken = [name[:2] for name in QLocale.system().uiLanguages() if name[:2] in ("en", "fr")]
    french = (language or next(iter(spoken), "en")) == "fr"
    QLocale.setDefault(QLocale(QLocale.Language.French if french else QLocale.Language.C))
    if french:
        _add_translator("qtbase_fr", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        _add_translator("chasles_fr", _FOLDER)
    translated.cache_clear()


def _add_translator(name: str, folder: str) -> None:
    translator = QTranslator()
    translator.load(name, folder)
    _translators.append(translator)
    if QCoreApplication.instance():  # for Qt's own buttons and dialogs
        QCoreApplication.installTranslator(translator)


@lru_cache(maxsize=2000)
def translated(text: str) -> str:
    """For a text that is not written at the call: a core message, a built-in's description."""
    if not (text and _translators) or _NOT_FOR_QT.search(text):
        return text
    return _translators[-1].translate(CONTEXT, text) or text


def in_french(text: str) -> str:
    """Whatever the interface's language."""
    translator = QTranslator()
    translator.load("chasles_fr", _FOLDER)
    return text if _NOT_FOR_QT.search(text) else translator.translate(CONTEXT, text) or text


def tr(template: str, /, **values: object) -> str:
    return Message(template, **values).render(translated)


def tr_message(message: Message | ChaslesError) -> str:
    return (message.message if isinstance(message, ChaslesError) else message).render(translated)


def number(value: float, form: str = ".5g") -> str:
    if not math.isfinite(value):
        return "—"
    text = format(value + 0.0, form)
    if "e" in text and 1 <= abs(value) < 1e7:
        text = format(value, ".0f")
    if not text.strip("-0."):
        text = text.lstrip("-")
    return (
        text.replace("e+0", "e").replace("e-0", "e-").replace("-", "−").replace(".", decimal_mark())
    )


def decimal_mark() -> str:
    return translated("0.5")[1]


def unit_symbol(unit: Unit) -> str:
    if unit.name in ("rpm", "turn"):
        return tr("rpm") if unit.name == "rpm" else tr("turns")
    return unit.symbol


def with_unit(value: float, unit: Unit, form: str = ".5g") -> str:
    symbol = unit_symbol(unit) if math.isfinite(value) else ""
    return number(value / unit.factor, form) + ("" if symbol in ("", "°") else " ") + symbol


def quantity(value: float, dimension: Dimension, form: str = ".5g") -> str:
    return with_unit(value, usual_unit(dimension, abs(value)), form)
