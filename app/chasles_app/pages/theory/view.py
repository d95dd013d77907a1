"""A derivation on screen. It paints only what shows, and its numbers follow the pose."""

from bisect import bisect_right
from itertools import accumulate

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QMenu

from chasles.theory.blocks import Block, FormulaBlock, Heading, JointGraph, Live
from chasles.theory.live import at_pose
from chasles_app.document.document import Document
from chasles_app.render.highlight import Highlight
from chasles_app.render.shapes import pen
from chasles_app.render.theory.block_painter import BlockPainter
from chasles_app.render.theory.figures import HoverAreas
from chasles_app.render.theory.typeset import Typeset, mathml
from chasles_app.widgets.handlers import reports_errors
from chasles_app.widgets.language import tr
from chasles_app.widgets.theme import blend, faded

_MARGIN = 14


@reports_errors
class DerivationView(QAbstractScrollArea):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.blocks: list[Block] = []
        self.block_painter = BlockPainter(document.theme)
        self.tops = [0.0]
        self.selected: int | None = None
        self.hover_areas: HoverAreas = []
        self.zoom = 1.0
        self._numbers: dict[Live, Block] = {}
        self._heights: dict[Live, float] = {}
        self.setFrameShape(self.Shape.NoFrame)
        self.setAccessibleName(tr("Theory"))
        self.viewport().setMouseTracking(True)
        self.verticalScrollBar().setSingleStep(24)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        document.selection.highlight_changed.connect(self.viewport().update)

    def show_blocks(self, typeset: Typeset) -> None:
        self.blocks, self.selected = typeset.blocks, None
        self.block_painter = BlockPainter(self.document.theme)
        self._numbers, self._heights = {}, {}
        self._lay_out()

    def follow(self) -> None:
        self._numbers = {}
        if self.block_painter.theme is not self.document.theme:
            self.block_painter = BlockPainter(self.document.theme)
        self.viewport().update()

    def set_zoom(self, zoom: float) -> None:
        self.zoom = zoom
        self._lay_out()

    def resolved(self, block: Block) -> Block:
        if not isinstance(block, Live):
            return block
        if block not in self._numbers:
            self._numbers[block] = at_pose(block, self.document.run, self.document.pose.input)
        return self._numbers[block]

    @property
    def _width(self) -> float:
        return max(self.viewport().width() / self.zoom - 2 * _MARGIN, 100)

    def _height(self, block: Block) -> float:
        if not isinstance(block, Live):
            return self.block_painter.height(block, self._width)
        if block not in self._heights:
            self._heights[block] = self.block_painter.height(self.resolved(block), self._width)
        return self._heights[block]

    def _lay_out(self) -> None:
        self.tops = list(accumulate(map(self._height, self.blocks), initial=0.0))
        bar = self.verticalScrollBar()
        bar.setRange(0, max(round(self.tops[-1] + 20 - self.viewport().height() / self.zoom), 0))
        bar.setPageStep(round(self.viewport().height() / self.zoom))
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def go_to(self, index: int) -> None:
        self.verticalScrollBar().setValue(round(self.tops[index]))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, scrolled = self.document.theme, self.verticalScrollBar().value()
        self.hover_areas = []
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), QColor(theme.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(self.zoom, self.zoom)
            last = bisect_right(self.tops, scrolled + self.viewport().height() / self.zoom)
            for index in range(
                max(bisect_right(self.tops, scrolled) - 1, 0), min(last, len(self.blocks))
            ):
                corner = QPointF(_MARGIN, self.tops[index] - scrolled)
                painter.save()
                painter.translate(corner)
                if index == self.selected:
                    band = QRectF(0, 0, self._width, self.tops[index + 1] - self.tops[index])
                    painter.fillRect(band, blend(theme.accent, theme.paper, 0.12))
                number = sum(isinstance(block, Heading) for block in self.blocks[: index + 1])
                hover_areas = self.block_painter.paint(
                    painter, self.resolved(self.blocks[index]), self._width, number
                )
                if isinstance(self.blocks[index], JointGraph):
                    self._light(painter, hover_areas)
                self.hover_areas += [
                    (area.translated(corner), highlight) for area, highlight in hover_areas
                ]
                painter.restore()

    def _light(self, painter: QPainter, areas: HoverAreas) -> None:
        lit, accent = self.document.selection.highlight, self.document.theme.accent
        painter.setPen(pen(accent, 1.5))
        painter.setBrush(faded(accent, 0.15))
        for area, own in areas:
            if lit and (own.bodies & lit.bodies or own.joints & lit.joints):
                corner = area.height() if own.bodies else 5
                painter.drawRoundedRect(area.adjusted(-4, -4, 4, 4), corner, corner)

    def _index_at(self, point: QPoint) -> int | None:
        index = (
            bisect_right(self.tops, point.y() / self.zoom + self.verticalScrollBar().value()) - 1
        )
        return (
            index
            if 0 <= index < len(self.blocks) and isinstance(self.blocks[index], FormulaBlock)
            else None
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position() / self.zoom
        highlight: Highlight | None = next(
            (highlight for area, highlight in self.hover_areas[::-1] if area.contains(point)), None
        )
        self.document.selection.set_highlight(highlight)

    def leaveEvent(self, event: QEvent) -> None:
        self.document.selection.set_highlight(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.selected = self._index_at(event.position().toPoint())
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up and down go from formula to formula; Enter offers to copy it."""
        formulas = [
            index for index, block in enumerate(self.blocks) if isinstance(block, FormulaBlock)
        ]
        step = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}.get(Qt.Key(event.key()))
        if step and formulas:
            place = formulas.index(self.selected) + step if self.selected in formulas else 0
            self.selected = formulas[min(max(place, 0), len(formulas) - 1)]
            self.verticalScrollBar().setValue(round(self.tops[self.selected] - 150))
            self.viewport().update()
        elif event.key() == Qt.Key.Key_Return and self.selected is not None:
            self._offer_copy(self.mapToGlobal(QPoint(40, 170)))
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._offer_copy(event.globalPos())

    def _offer_copy(self, where: QPoint) -> None:
        if self.selected is not None and isinstance(
            formula := self.blocks[self.selected], FormulaBlock
        ):
            menu, clipboard = QMenu(self), QApplication.clipboard()
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction(tr("Copy as LaTeX"), lambda: clipboard.setText(formula.latex))
            menu.addAction(
                tr("Copy as MathML, for Word"), lambda: clipboard.setText(mathml(formula.latex))
            )
            menu.addAction(tr("Copy as numpy code"), lambda: clipboard.setText(formula.code))
            menu.addAction(tr("Copy as text"), lambda: clipboard.setText(formula.plain))
            menu.popup(where)
