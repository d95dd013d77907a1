"""The tabs beside the canvas. A page is built when it is first opened."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QLabel, QTabBar, QTabWidget, QVBoxLayout, QWidget

from chasles_app.document.document import Document
from chasles_app.pages.page import Page
from chasles_app.widgets.fields import note
from chasles_app.widgets.language import tr


class _Tabs(QTabBar):
    def tabSizeHint(self, index: int) -> QSize:
        return super().tabSizeHint(index) + QSize(0, 4)  # or a capital loses its accent


class Pages(QTabWidget):
    wanted = Signal()
    """A page has been asked for, so it should be seen."""

    def __init__(self, document: Document) -> None:
        super().__init__(documentMode=True)
        self.setTabBar(_Tabs(documentMode=True, expanding=False))
        self.document = document
        self._placeholders: dict[str, QLabel] = {}
        document.changed.connect(self._show_placeholders)
        self.tabBar().setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._makers: dict[str, Callable[[], Page]] = {}
        self.built: dict[str, Page] = {}
        self.currentChanged.connect(self._build)

    def offer(
        self, key: str, title: str, make: Callable[[], Page], *, hidden: bool = False
    ) -> None:
        """A hidden page gets its tab when it is first opened."""
        self._makers[key] = make
        holder = QWidget()
        QVBoxLayout(holder).setContentsMargins(0, 0, 0, 0)
        self.setTabVisible(self.addTab(holder, title), not hidden)

    def _build(self, index: int) -> Page:
        key, holder = list(self._makers)[index], self.widget(index)
        if key not in self.built and holder and (layout := holder.layout()):
            self.setTabVisible(index, True)
            self.built[key] = self._makers[key]()
            layout.addWidget(self.built[key])
            self._placeholders[key] = note()
            self._placeholders[key].setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(self._placeholders[key])
            self._show_placeholders()
        return self.built[key]

    def _show_placeholders(self) -> None:
        for key, page in self.built.items():
            idle = bool(self.document.problem) and page.needs_motion
            text = tr("There is no motion to show until the mechanism is finished.")
            if not idle and self.document.mechanism.is_structure and not page.suits_structures:
                idle, text = True, tr("A structure does not move. The first tab has its forces.")
            self._placeholders[key].setText(text)
            page.setVisible(not idle)
            self._placeholders[key].setVisible(idle)

    def open(self, key: str) -> Page:
        self.setCurrentIndex(list(self._makers).index(key))
        self.wanted.emit()
        return self.built[key]

    @property
    def current(self) -> Page:
        return self._build(self.currentIndex())

    @property
    def titles(self) -> dict[str, str]:
        return {key: self.tabText(index) for index, key in enumerate(self._makers)}
