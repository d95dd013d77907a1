"""Ties a page's curves and rows to what is being pointed at, both ways."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QBrush, QMouseEvent
from PySide6.QtWidgets import QTreeWidget

from chasles_app.canvas.charts.view import ChartView
from chasles_app.document.document import Document
from chasles_app.render.highlight import Highlight
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.theme import lit_colour


def point_at(document: Document, column: str) -> None:
    document.selection.set_highlight(Highlight.of_column(document.mechanism, column))


class CurveLinks(QObject):
    def __init__(self, document: Document, view: ChartView) -> None:
        super().__init__(view)
        self.document, self.view = document, view
        view.pointed.connect(self._point)
        document.selection.highlight_changed.connect(self.refresh)

    def _point(self, column: str) -> None:
        point_at(self.document, column)

    def refresh(self) -> None:
        subplots = self.view.chart.subplots if self.view.chart else ()
        names = (series.column for subplot in subplots for series in subplot.series)
        self.view.light(self.document.selection.lit_among(self.document.mechanism, names))


@reports_errors
class RowLinks(QObject):
    def __init__(self, document: Document, table: QTreeWidget) -> None:
        super().__init__(table)
        self.document, self.table = document, table
        self.names: list[str] = []
        """A column for each row."""
        table.setMouseTracking(True)
        table.viewport().installEventFilter(self)
        document.selection.highlight_changed.connect(self._refresh)

    def _refresh(self) -> None:
        document = self.document
        lit = document.selection.lit_among(document.mechanism, self.names)
        for row, name in enumerate(self.names):
            brush = QBrush(lit_colour(document.theme)) if name in lit else QBrush()
            if item := self.table.topLevelItem(row):
                for column in range(self.table.columnCount()):
                    item.setBackground(column, brush)
                    font = item.font(column)
                    font.setUnderline(name in lit and item.isSelected())  # which hides its colour
                    item.setFont(column, font)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.document.selection.clear_highlight()
        elif isinstance(event, QMouseEvent) and event.type() == QEvent.Type.MouseMove:
            row = self.table.indexAt(event.position().toPoint()).row()
            point_at(self.document, self.names[row] if 0 <= row < len(self.names) else "")
        return False
