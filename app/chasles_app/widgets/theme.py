"""Colours and icons, light and dark."""

from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    paper: str
    window: str
    ink: str
    muted: str
    grid: str
    line: str
    accent: str
    warning: str
    arrows: tuple[str, str, str]
    """For velocities, accelerations and forces."""
    scale: tuple[str, ...]
    """The stops of a colour scale, after viridis: the order shows in lightness too."""
    colours: tuple[str, ...]
    """After Okabe and Ito's palette, which stays distinct for the colour-blind."""

    def series(self, index: int) -> str:
        return self.colours[index % len(self.colours)]

    def body(self, number: int) -> str:
        return self.series(number - 1) if number else self.ink


LIGHT = Theme(
    *("#ffffff", "#f3f4f6", "#24292f", "#636c76", "#e6e8eb", "#cfd4da", "#0a6cc2", "#b3400c"),
    ("#5b3bb0", "#8a5a00", "#c2185b"),
    ("#440154", "#3b528b", "#21918c", "#5ec962", "#d4c31c"),
    ("#0072b2", "#d55e00", "#009e73", "#b8569a", "#c98a00", "#3a9fdb", "#6f4fb3"),
)
DARK = Theme(
    *("#1b1e23", "#323740", "#e3e6ea", "#a6afb9", "#2e333b", "#434a54", "#58aef5", "#ffa066"),
    ("#c4b0ff", "#ffd866", "#ff8fb5"),
    ("#8a5cc7", "#4f7fc4", "#21a89f", "#6ed66f", "#fde725"),
    ("#56b4e9", "#f5853f", "#2fc99c", "#e092c1", "#f0c93c", "#a5d8f7", "#b09cf0"),
)


def faded(colour: str, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def blend(colour: str, background: str, share: float) -> QColor:
    """An opaque tint, which hides what lies behind it."""
    front, back = QColor(colour), QColor(background)
    pairs = (front.red(), back.red()), (front.green(), back.green()), (front.blue(), back.blue())
    red, green, blue = (round(b + (a - b) * share) for a, b in pairs)
    return QColor(red, green, blue)


def lit_colour(theme: Theme) -> QColor:
    """Behind text that belongs to what is being pointed at."""
    return blend(theme.accent, theme.paper, 0.2)


def scale_colour(share: float, theme: Theme) -> str:
    place = min(max(share, 0), 1) * (len(theme.scale) - 1)
    index = min(int(place), len(theme.scale) - 2)
    return blend(theme.scale[index + 1], theme.scale[index], place - index).name()


def chosen_theme() -> str:
    return str(QSettings().value("theme", "system"))


def theme_named(name: str) -> Theme:
    """`light`, `dark`, or anything else to follow the system."""
    if name not in ("light", "dark"):
        return DARK if QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT
    return DARK if name == "dark" else LIGHT


def apply_palette(theme: Theme) -> None:
    if QApplication.style().objectName() != "fusion":
        QApplication.setStyle("Fusion")
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window), QColor(theme.window))
    for roles, colour in (
        ((role.Base, role.ToolTipBase, role.HighlightedText), theme.paper),
        ((role.AlternateBase,), theme.window),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), theme.ink),
        ((role.Highlight, role.Accent, role.Link), theme.accent),
        ((role.PlaceholderText,), theme.muted),
        ((role.Mid,), theme.line),
        ((role.BrightText,), theme.warning),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, blend(theme.ink, theme.window, 0.4))
    QApplication.setPalette(palette)


@lru_cache(maxsize=200)
def icon(name: str, colour: str = "#000000", size: int = 60) -> QIcon:
    drawing = (files("chasles_resources") / "icons" / f"{name}.svg").read_bytes()
    pixmap = QPixmap(size, size)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(drawing.replace(b"currentColor", colour.encode())).render(painter)
    return QIcon(pixmap)
