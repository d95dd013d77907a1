"""The export dialog, with a preview of what will be written."""

from pathlib import Path

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtGui import QFontDatabase, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPlainTextEdit,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from chasles.files.table import TableColumn, csv_chunks, csv_writing
from chasles.files.text import write_bytes
from chasles_app.export.destination import Destination
from chasles_app.export.files import SIZE_LIMITS, default_size, figure_image, png_bytes, save_figure
from chasles_app.export.film import FILM_FORMATS
from chasles_app.export.source import Exportable
from chasles_app.render.figure import Figure
from chasles_app.widgets.fields import ProblemLabel, combo, spin_box
from chasles_app.widgets.language import decimal_mark, tr
from chasles_app.widgets.task import Task, Work, in_thread

_PREVIEW = (560, 380)


def copy_figure(figure: Figure, size: tuple[int, int] | None = None) -> None:
    QApplication.clipboard().setImage(figure_image(figure, size))


class ExportDialog(QDialog):
    finished_with = Signal(str)
    """What was done, for the status bar."""

    def __init__(self, parent: QWidget, source: Exportable) -> None:
        super().__init__(parent)
        self.source = source
        self.setWindowTitle(tr("Export"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._create_controls()
        self._lay_out()
        self.format.setCurrentIndex(
            max(self.format.findData(QSettings().value("export/format")), 0)
        )
        self.format.currentIndexChanged.connect(self._choose_format)
        self.content.currentIndexChanged.connect(self._choose_content)
        self.destination.ending_typed.connect(self._follow_ending)
        for box in (self.pixels_wide, self.pixels_high):
            box.valueChanged.connect(self._refresh)
        for check in (self.french, self.everything, self.si):
            check.toggled.connect(self._refresh)
        self.destination.suggest(self._figure().file_stem)
        self._choose_content()
        self._choose_format()
        self.save.setDefault(True)
        self.destination.setFocus()

    def _create_controls(self) -> None:
        self.format, self.content = combo(tr("Format")), combo(tr("Content"))
        self.format.addItem(tr("PNG picture"), "png")
        self.format.addItem(tr("SVG drawing"), "svg")
        self.format.addItem(tr("PDF drawing"), "pdf")
        self.format.addItem(tr("CSV table"), "csv")
        if self.source.film:
            self.format.addItem(tr("GIF animation"), "gif")
            self.format.addItem(tr("MP4 film"), "mp4")
        if self.source.drawing:
            self.format.addItem(tr("DXF drawing, in mm"), "dxf")
        for row in reversed(range(self.format.count()) if self.source.formats else []):
            if self.format.itemData(row) not in self.source.formats:
                self.format.removeItem(row)
        self.seconds, self.task = spin_box(tr("How long a cycle lasts"), 1, 600), Task()
        self.seconds.setSuffix(" s")
        self.seconds.setValue(round(self.source.seconds))
        self.task.failed.connect(self._fail)
        self.task.button.hide()  # the dialog has its own
        self.finished.connect(self.task.stop)
        self._was_film = False
        self.content.addItem(tr("Plots"), "plots")
        self.content.addItem(tr("Mechanism"), "diagram")
        self.content.addItem(tr("Mechanism and plots"), "both")
        self.pixels_wide = spin_box(tr("Width in pixels"), *SIZE_LIMITS)
        self.pixels_high = spin_box(tr("Height in pixels"), *SIZE_LIMITS)
        self.french = QCheckBox(tr("For French Excel (semicolons, decimal commas)"))
        self.french.setChecked(decimal_mark() == ",")
        self.everything = QCheckBox(
            self.source.everything or tr("All columns, not only those plotted")
        )
        self.si = QCheckBox(tr("SI units and radians"))
        self.destination = Destination()
        self.problem = ProblemLabel()
        self.problem.show_text(self.source.warning)
        self.picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.text = QPlainTextEdit(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.save = self.buttons.addButton(tr("Export"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.copy = self.buttons.addButton(
            tr("Copy to clipboard"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.buttons.accepted.connect(self._export)
        self.buttons.rejected.connect(self.reject)
        self.copy.clicked.connect(self._copy)

    def _lay_out(self) -> None:
        self.preview = QStackedWidget()
        self.preview.addWidget(self.picture)
        self.preview.addWidget(self.text)
        self.preview.setMinimumSize(*_PREVIEW)
        self.size_row = QHBoxLayout()
        self.size_row.addWidget(self.pixels_wide, 1)
        self.size_row.addWidget(QLabel("×"))
        self.size_row.addWidget(self.pixels_high, 1)
        self.form = QFormLayout()
        self.form.addRow(tr("Format"), self.format)
        self.form.addRow(tr("Content"), self.content)
        self.form.addRow(tr("Size"), self.size_row)
        self.form.addRow(tr("Duration"), self.seconds)
        for check in (self.french, self.everything, self.si):
            self.form.addRow("", check)
        self.form.addRow(tr("File"), self.destination)
        layout = QVBoxLayout(self)
        layout.addWidget(self.preview, 1)
        layout.addLayout(self.form)
        layout.addWidget(self.problem)
        layout.addWidget(self.task)
        layout.addWidget(self.buttons)

    @property
    def _is_table(self) -> bool:
        return bool(self.format.currentData() == "csv")

    @property
    def _is_film(self) -> bool:
        return self.format.currentData() in FILM_FORMATS

    @property
    def _size(self) -> tuple[int, int]:
        return self.pixels_wide.value(), self.pixels_high.value()

    def _figure(self) -> Figure:
        return self.source.figure(
            "diagram" if self.format.currentData() == "dxf" else self.content.currentData()
        )

    def _table(self) -> list[TableColumn]:
        return self.source.table(self.everything.isChecked(), self.si.isChecked())

    def _follow_ending(self, ending: str) -> None:
        if (row := self.format.findData(ending)) >= 0:
            self.format.setCurrentIndex(row)

    def _choose_format(self) -> None:
        pictured = self.format.currentData() not in ("csv", "dxf")
        self.form.setRowVisible(self.content, pictured and self.source.has_diagram)
        self.form.setRowVisible(self.size_row, pictured)
        self.form.setRowVisible(self.seconds, self._is_film)
        self.copy.setEnabled(self._is_table or (pictured and not self._is_film))
        if self._is_film != self._was_film:
            self._was_film = self._is_film
            if self._is_film and self.content.currentData() == "plots":
                self.content.setCurrentIndex(self.content.findData("both"))
            self._choose_content()
        for check in (self.french, self.everything, self.si):
            self.form.setRowVisible(check, self._is_table)
        self.form.setRowVisible(self.everything, self._is_table and self.source.has_more_columns)
        self.destination.set_ending(self.format.currentData())
        self._refresh()

    def _choose_content(self) -> None:
        for box, side in zip(
            (self.pixels_wide, self.pixels_high),
            self._figure().natural_size if self._is_film else default_size(self._figure()),
            strict=True,
        ):
            box.blockSignals(True)
            box.setValue(side)
            box.blockSignals(False)
        self._refresh()

    def _refresh(self) -> None:
        self.preview.setCurrentIndex(self._is_table)
        if self._is_table:
            head = [TableColumn(c.name, c.unit, c.values[:40]) for c in self._table()]
            chunks = csv_chunks(
                head, full_precision=self.si.isChecked(), french=self.french.isChecked()
            )
            self.text.setPlainText("".join(chunks).lstrip("\ufeff"))
            return
        ratio = self.devicePixelRatioF()
        scale = min(room / side for room, side in zip(_PREVIEW, self._size, strict=True)) * ratio
        width, height = (max(round(side * scale), SIZE_LIMITS[0]) for side in self._size)
        pixmap = QPixmap.fromImage(figure_image(self._figure(), (width, height)))
        pixmap.setDevicePixelRatio(ratio)
        self.picture.setPixmap(pixmap)

    def _copy(self) -> None:
        if self._is_table:
            french = self.french.isChecked()
            text = "".join(csv_chunks(self._table(), french=french)).lstrip("\ufeff")
            # A spreadsheet splits pasted text at tabs.
            QApplication.clipboard().setText(text.replace(";" if french else ",", "\t"))
        else:
            copy_figure(self._figure(), self._size)
        self.finished_with.emit(tr("Copied to the clipboard."))
        self.accept()

    def _export(self) -> None:
        self.destination.confirm(self._write)

    def _write(self, path: Path) -> None:
        self.problem.show_text("")
        self.save.setEnabled(False)
        self.task.start(self._writing(path), lambda: self._finish(path))

    def _writing(self, path: Path) -> Work:
        kind = self.format.currentData()
        if self._is_film and self.source.film:
            film = self.source.film(self.content.currentData(), self._size, self.seconds.value())
            yield from film.save(path)
        elif self._is_table:
            si, french = self.si.isChecked(), self.french.isChecked()
            yield from csv_writing(path, self._table(), full_precision=si, french=french)
        elif kind == "dxf" and self.source.drawing:
            write_bytes(path, self.source.drawing().encode())
        elif kind == "png":  # compressing it takes several times as long as drawing it
            image = figure_image(self._figure(), self._size)
            yield from in_thread(lambda _: png_bytes(image), lambda data: write_bytes(path, data))
        else:
            save_figure(self._figure(), path, self._size)

    def _fail(self, reason: str) -> None:
        self.problem.show_text(reason)
        self.save.setEnabled(True)

    def _finish(self, path: Path) -> None:
        QSettings().setValue("export/format", self.format.currentData())
        self.destination.remember()
        self.finished_with.emit(tr("Exported {path}", path=path))
        self.accept()
