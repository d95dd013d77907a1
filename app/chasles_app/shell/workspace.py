"""The window's three panes: the side panel, the canvas and the pages, or their Edit mode.

What the first screen does not show is imported when it is first used, for a quick start.
"""

from pathlib import Path
from pkgutil import resolve_name
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QByteArray, Signal
from PySide6.QtWidgets import (
    QDialog,
    QSplitter,
    QStackedWidget,
)

from chasles.model.display import Preset
from chasles_app.canvas.notice import Notice
from chasles_app.canvas.views import Canvas
from chasles_app.document.document import Document
from chasles_app.document.growth import Growth
from chasles_app.document.player import Player
from chasles_app.pages.plots.page import PlotsPage
from chasles_app.pages.tabs import Pages
from chasles_app.sidebar.sidebar import Sidebar
from chasles_app.widgets.language import tr, tr_message

if TYPE_CHECKING:
    from chasles_app.editor.inspector import Inspector
    from chasles_app.editor.sketch_editor import SketchEditor
    from chasles_app.export.source import Exportable
    from chasles_app.pages.measurements.page import MeasurementPage
    from chasles_app.pages.theory.page import TheoryPage

# Of the side panel, the canvas and the pages, in a window 1280 wide. The last two share any more.
_WIDTHS = [280, 514, 478]


class Workspace(QSplitter):
    about_to_edit = Signal()
    mode_changed = Signal()
    """Edit mode has been entered or left, or was refused; or the pages have come or gone."""

    def __init__(self, document: Document, player: Player) -> None:
        super().__init__(childrenCollapsible=False)
        self.document, self.player = document, player
        self.growth = Growth(document, self)
        self.sidebar = Sidebar(document)
        self.canvas = Canvas(document)
        self.plots = PlotsPage(document)
        self.pages = Pages(document)
        self._offer_pages()
        self.centre, self.side = QStackedWidget(), QStackedWidget()
        self.centre.addWidget(self.canvas)
        self.side.addWidget(self.sidebar)
        self.sketch_editor: SketchEditor | None = None
        self.inspector: Inspector | None = None
        self.notice = Notice(document, self.centre)
        for widget, stretch in ((self.side, 0), (self.centre, 1), (self.pages, 1)):
            self.addWidget(widget)
            self.setStretchFactor(self.count() - 1, stretch)
        self.setSizes(_WIDTHS)
        self._before_editing: tuple[QByteArray, bool] | None = None
        """The widths of the panes, and whether the pages showed."""
        self.pages.wanted.connect(self._reveal_pages)
        document.opened.connect(document.selection.clear_highlight)
        document.restructured.connect(self._name_first_tab)
        document.changed.connect(self._follow_problem)
        document.page_wanted.connect(self.pages.open)
        document.preset_used.connect(self._show_preset)
        document.laws_wanted.connect(self.edit_laws)
        document.working_wanted.connect(self._show_working)

    def _offer_pages(self) -> None:
        def offer(
            key: str, title: str, class_name: str, *more: object, hidden: bool = False
        ) -> None:
            name = f"chasles_app.pages.{key}.page:{class_name}"
            self.pages.offer(
                key, title, lambda: resolve_name(name)(self.document, *more), hidden=hidden
            )

        self.pages.offer("plots", tr("Plots"), lambda: self.plots)
        offer("analysis", tr("Analysis"), "AnalysisPage")
        offer("study", tr("Study"), "StudyPage")
        offer("forces", tr("Forces"), "ForcesPage")
        offer("theory", tr("Theory"), "TheoryPage")
        offer("measurements", tr("Measures"), "MeasurementPage", self.player)
        offer("text", tr("Text"), "TextPage")
        offer("design", tr("Design"), "DesignPage", hidden=True)

    def _name_first_tab(self) -> None:
        is_structure = self.document.mechanism.is_structure
        self.pages.setTabText(0, tr("Statics") if is_structure else tr("Plots"))

    def _show_working(self, columns: tuple[str, ...]) -> None:
        cast("TheoryPage", self.pages.open("theory")).show_working(tuple(columns))

    def _show_preset(self, preset: Preset) -> None:
        self.pages.open("study" if preset.runs_study else "plots")

    def show_pages(self, shown: bool) -> None:
        self.pages.setVisible(shown)
        self.mode_changed.emit()

    def _reveal_pages(self) -> None:
        if self.pages.isHidden():
            self.show_pages(True)

    def usual_layout(self) -> QByteArray:
        return self._before_editing[0] if self._before_editing else self.saveState()

    def magnify(self, factor: float) -> None:
        """Above 1, the drawings are that much larger and their controls are put away."""
        self.canvas.magnify(factor)
        self.plots.magnify(factor)

    def open_table(self, path: Path) -> None:
        self.measurements().open(path)

    def measurements(self) -> "MeasurementPage":
        return cast("MeasurementPage", self.pages.open("measurements"))

    @property
    def editing(self) -> bool:
        return self.sketch_editor is not None and not self.sketch_editor.isHidden()

    def set_editing(self, editing: bool, *, keeps_pages: bool = False) -> None:
        """An unfinished mechanism can only be edited."""
        if editing != self.editing and not editing and self.document.problem:
            self.document.notices.warn(tr_message(self.document.problem))
        elif editing != self.editing:
            if self.sketch_editor is None or self.inspector is None:
                from chasles_app.editor.inspector import Inspector
                from chasles_app.editor.sketch_editor import SketchEditor

                self.sketch_editor = SketchEditor(self.document)
                self.inspector = Inspector(self.document)
                self.sketch_editor.view.picked.connect(self.inspector.select)
                self.centre.addWidget(self.sketch_editor)
                self.side.addWidget(self.inspector)
            self.document.pose.release()
            self._share_width(editing, keeps_pages)
            self.centre.setCurrentIndex(editing)
            self.side.setCurrentIndex(editing)
            self.sketch_editor.view.fit()
            self.sketch_editor.refresh()
            self.inspector.refresh()
            (self.sketch_editor if editing else self.canvas).setFocus()
        self.mode_changed.emit()

    def _share_width(self, editing: bool, keeps_pages: bool) -> None:
        """The drawing board takes the pages' room, and gives it back."""
        if editing:
            self.about_to_edit.emit()
            self._before_editing = self.saveState(), not self.pages.isHidden()
            if not keeps_pages:
                self.pages.hide()
        elif self._before_editing:
            (widths, had_pages), self._before_editing = self._before_editing, None
            self.pages.setVisible(had_pages or not self.pages.isHidden())
            self.restoreState(widths)
        self.refresh()  # now, so that the sketch is fitted to its new width

    def edit_laws(self) -> None:
        from chasles_app.editor.law_dialog import LawDialog

        dialog = self.findChild(LawDialog) or LawDialog(self, self.document)
        dialog.show()
        dialog.activateWindow()

    def dispose(self) -> None:
        self.growth.stop()
        self.sidebar.equilibria.dispose()
        for dialog in self.findChildren(QDialog):
            dialog.close()
        for page in self.pages.built.values():
            page.dispose()

    def _follow_problem(self) -> None:
        if self.document.problem:
            # The text that is being typed, which has left it unfinished, must not vanish.
            self.set_editing(True, keeps_pages=not self.pages.current.needs_motion)

    def start_drawing(self) -> None:
        self.show_pages(False)
        if self.sketch_editor:
            self.sketch_editor.choose("link")

    def fit(self) -> None:
        (self.sketch_editor.view if self.sketch_editor and self.editing else self.canvas).fit()

    def zoom(self, factor: float) -> None:
        (self.sketch_editor.view if self.sketch_editor and self.editing else self.canvas).zoom(
            factor
        )

    def export(self) -> None:
        self.player.pause()
        self.growth.when_whole(lambda: self._offer_export(self._exportable()))

    def _exportable(self) -> "Exportable":
        """A page that is put away has not followed the changes, so the motion stands in for it."""
        return (self.plots if self.pages.isHidden() else self.pages.current).exportable()

    def export_profile(self, body: int) -> None:
        from chasles_app.export.profile import profile_export

        self._offer_export(profile_export(self.document, body))

    def _offer_export(self, source: "Exportable") -> None:
        from chasles_app.export.dialog import ExportDialog

        self.player.pause()
        dialog = ExportDialog(self.window(), source)
        dialog.finished_with.connect(self.document.notices.reported)
        dialog.open()

    def copy(self) -> None:
        self.growth.when_whole(self._copy)

    def _copy(self) -> None:
        from chasles_app.export.dialog import copy_figure

        copy_figure(self._exportable().figure("plots"))
        self.document.notices.report(tr("Copied to the clipboard."))
