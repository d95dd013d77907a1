"""The library of built-in mechanisms, with a thumbnail of each."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap, QResizeEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from chasles.files.library import built_in_topics, mechanism_text, open_mechanism, parse_tables
from chasles.results.curves import Curves
from chasles_app.render.scene import Scene
from chasles_app.render.styles import diagram_for
from chasles_app.widgets.dialogs import dialog_buttons
from chasles_app.widgets.fields import heading, note
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import tr, translated
from chasles_app.widgets.task import Task, Work, in_thread
from chasles_app.widgets.theme import Theme

_THUMBNAIL = QSize(172, 118)
# Of a free motion: enough to frame a swing, and quick to work out.
_FREE_SECONDS = 1.2
_NAME = Qt.ItemDataRole.UserRole
_thumbnails: dict[tuple[str, Theme, float], QIcon] = {}


def _solve(name: str, _checkpoint: object) -> tuple[Scene, Curves]:
    """In the solid style, in which a machine is known at a glance."""
    scene = Scene.of(open_mechanism(name))
    if scene.mechanism.is_free:
        scene = replace(scene, run=replace(scene.run, horizon=_FREE_SECONDS))
    scene = scene.with_display(layers=scene.display.layers & {"traces"}, style="solid")
    return scene, Curves.of(scene.run, scene.display, scene.mechanism.input.start)


def _thumbnail(scene: Scene, curves: Curves, theme: Theme, ratio: float) -> QIcon:
    start, view = scene.mechanism.input.start, scene.display.views[0]
    diagram = diagram_for(scene, curves, theme, start, view, has_scales=False)
    pixmap = QPixmap(_THUMBNAIL * ratio)
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(QColor(theme.paper))
    with QPainter(pixmap) as painter:
        painter.scale(0.62, 0.62)
        camera = diagram.camera(_THUMBNAIL.width() / 0.62, _THUMBNAIL.height() / 0.62)
        diagram.paint(painter, camera, start)
    picture = QIcon(pixmap)
    picture.addPixmap(pixmap, QIcon.Mode.Selected)
    return picture


@reports_errors
class Gallery(QDialog):
    def __init__(self, parent: QWidget, theme: Theme) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Library"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = QListWidget()
        self.list.setViewMode(QListWidget.ViewMode.IconMode)
        self.list.setMovement(QListWidget.Movement.Static)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setIconSize(_THUMBNAIL)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.items: dict[str, QListWidgetItem] = {}
        self._headings: list[QListWidgetItem] = []
        self.description, self.task = note(muted=False), Task()
        self.description.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 4)
        blank = QPixmap(_THUMBNAIL)
        blank.fill(QColor(theme.paper))
        for topic, names in built_in_topics().items():
            self._add_heading(translated(topic))
            for name in names:
                tables = parse_tables(mechanism_text(name))
                item = QListWidgetItem(QIcon(blank), translated(tables["name"]), self.list)
                item.setData(_NAME, name)
                item.setSizeHint(_THUMBNAIL + QSize(22, 34))
                item.setToolTip(translated(tables["description"].strip()))
                self.items[name] = item
        buttons = dialog_buttons(self, QDialogButtonBox.StandardButton.Open)
        layout = QVBoxLayout(self)
        for widget in (self.list, self.description, buttons):
            layout.addWidget(widget)
        self.list.itemDoubleClicked.connect(self.accept)
        self.list.currentItemChanged.connect(lambda item: self.description.setText(item.toolTip()))
        self.list.setCurrentItem(next(iter(self.items.values())))
        self.finished.connect(self.task.stop)
        self.task.setParent(self)
        self.task.setFixedSize(0, 0)
        self.task.start(self._draw_thumbnails(theme))
        self.resize(min(1030, parent.width() - 20), min(720, parent.height() - 20))

    def _add_heading(self, title: str) -> None:
        item, label = QListWidgetItem(self.list), heading(title)
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        label.setIndent(10)
        self.list.setItemWidget(item, label)
        self._headings.append(item)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for item in self._headings:  # too wide to share its row
            item.setSizeHint(QSize(self.width() - _THUMBNAIL.width() // 2, 30))

    def _draw_thumbnails(self, theme: Theme) -> Work:
        ratio = self.devicePixelRatioF()
        for row, (name, item) in enumerate(self.items.items()):
            if (key := (name, theme, ratio)) not in _thumbnails:
                solved: list[tuple[Scene, Curves]] = []
                yield from in_thread(partial(_solve, name), solved.append)
                _thumbnails[key] = _thumbnail(*solved[0], theme, ratio)
            item.setIcon(_thumbnails[key])
            yield row / len(self.items)

    @property
    def chosen(self) -> str:
        return str(self.list.currentItem().data(_NAME))
