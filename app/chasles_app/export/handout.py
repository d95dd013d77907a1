"""The handout: diagram, derivation and plots, as a PDF."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np
from PySide6.QtGui import QColor, QPainter, QPdfWriter

from chasles.errors import ChaslesError, Message
from chasles.files.text import write_bytes
from chasles.results.curves import Curves
from chasles.theory.blocks import Block, Drawing, FormulaBlock, Heading, TableBlock, Text
from chasles.theory.inputs import is_loose
from chasles.theory.live import frozen
from chasles_app.export.files import memory_file, set_page
from chasles_app.export.latex import figures_name, is_drawn, latex_document
from chasles_app.render.figure import Figure, motion_figure
from chasles_app.render.scene import Scene
from chasles_app.render.text import plain
from chasles_app.render.theory.block_painter import BlockPainter
from chasles_app.render.theory.typeset import Typeset
from chasles_app.widgets.language import translated
from chasles_app.widgets.task import Work
from chasles_app.widgets.theme import LIGHT

_A4 = (794, 1123)
_MARGIN = 64
_WIDTH = _A4[0] - 2 * _MARGIN
Piece = tuple[float, Callable[[QPainter], object]]
"""A height, and what paints it."""


def _stays_with(item: Block | Figure, following: Block | Figure | None) -> bool:
    """A heading or a lead-in stays with what it announces, and a result with its value."""
    if isinstance(item, Text):
        return item.strong or str(item.text).endswith(":") or isinstance(following, Drawing)
    is_value = isinstance(following, TableBlock) and len(following.rows) == 1
    return isinstance(item, Heading) or (isinstance(item, FormulaBlock) and is_value)


@dataclass(frozen=True)
class Handout:
    title: str
    diagram: Figure | None
    blocks: list[Block]
    plots: Figure | None
    block_painter: BlockPainter

    @classmethod
    def of(cls, scene: Scene, value: float, typeset: Typeset, only: str = "") -> "Handout":
        """With `only` the questions, the plots would give the answers away."""
        mechanism, diagram, plots = scene.mechanism, None, None
        description = Text(Message.of(mechanism.description))
        blocks = [description, *frozen(typeset.blocks, scene.run, value)]
        if is_loose(mechanism):
            blocks.insert(0, Text(Message.of(mechanism.name), strong=True))
        else:
            curves = _curves(scene, value)
            # The working speaks of the bases, which the solid style leaves out.
            drawn = scene.with_display(style="both") if scene.display.style == "solid" else scene
            diagram = motion_figure(drawn, curves, value, "diagram")
            if mechanism.drives and only != "questions":
                plots = replace(motion_figure(scene, curves, value, "plots"), title="", values=())
                blocks.append(Heading(Message("Plots")))
        painter = BlockPainter(LIGHT)
        return cls(translated(mechanism.name), diagram, blocks, plots, painter)

    @property
    def items(self) -> list[Block | Figure]:
        return [item for item in (self.diagram, *self.blocks, self.plots) if item is not None]

    def piece(self, item: Block | Figure, number: int = 0) -> Piece:
        if isinstance(item, Figure):
            height = (
                (430 if len(item.diagrams) > 1 else 600)
                if item.diagrams
                else min(item.natural_size[1] - 60, 860)
            )
            return height, lambda painter: item.paint(painter, _WIDTH, height)
        return self.block_painter.height(item, _WIDTH), lambda painter: self.block_painter.paint(
            painter, item, _WIDTH, number
        )

    def _pdf(self) -> Generator[float, None, bytes]:
        pages: list[list[Piece]] = [[]]
        group, section = [], 0
        for item, following in pairwise([*self.items, None]):
            assert item is not None
            if isinstance(item, Heading):
                section += 1
            group.append(self.piece(item, section))
            if _stays_with(item, following):
                continue
            if pages[-1] and sum(height for height, _ in pages[-1] + group) > _A4[1] - 2 * _MARGIN:
                pages.append([])
            pages[-1] += group
            group = []
        pages[-1] += group
        return _painting(self.title, [(_A4, page) for page in pages], _MARGIN)

    def save(self, path: Path) -> Work:
        if path.suffix.lower() == ".pdf":
            write_bytes(path, (yield from self._pdf()))
            return
        if path.suffix.lower() != ".tex":
            raise ChaslesError(
                "The file's name must end in one of: {endings}.", endings=[".pdf", ".tex"]
            )
        drawn = [item for item in self.items if is_drawn(item)]
        pages = [((_WIDTH, piece[0]), [piece]) for piece in map(self.piece, drawn)]
        figures = path.with_name(figures_name(path.stem))
        text = latex_document(self.title, self.items, figures.name)
        write_bytes(figures, (yield from _painting(self.title, pages, 0)))
        write_bytes(path, text.encode())


def _curves(scene: Scene, value: float) -> Curves:
    """With the run's speed at the pose, or the arrows and plots would contradict the working."""
    run, curves = scene.run, Curves.of(scene.run, scene.display, value)
    if not run.acceleration:
        return curves
    first, last = curves.window
    speed = float(np.ravel(run.timing(curves.fold(value)).speeds(np.array([first])))[0])
    if abs(speed) > 0:
        return replace(curves, run=replace(run, speed=speed))
    # The input left rest after the usual start, so the plots begin at the pose.
    return replace(curves, window=(value, value + last - first))


def _painting(
    title: str, pages: Sequence[tuple[tuple[float, float], list[Piece]]], margin: float
) -> Generator[float, None, bytes]:
    """Yields after each page, and returns the PDF."""
    buffer = memory_file()
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Chasles")
    writer.setResolution(96)
    painter = QPainter()
    try:
        for number, ((width, height), pieces) in enumerate(pages, 1):
            set_page(writer, width, height)
            if painter.isActive():
                writer.newPage()
            else:
                painter.begin(writer)
            y = margin
            for piece_height, paint in pieces:
                painter.save()
                painter.translate(margin, y)
                paint(painter)
                painter.restore()
                y += piece_height
            if margin:
                painter.setPen(QColor(LIGHT.muted))
                plain(f"{number} / {len(pages)}").draw(
                    painter, width / 2, height - margin / 2, 11, 0.5
                )
            yield number / len(pages)
    finally:
        painter.end()
    return bytes(buffer.data().data())
