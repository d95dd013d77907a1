"""Every command of the window, with its menu, shortcut and icon."""

import sys
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QSettings
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolButton

from chasles.drawing.posing import has_several_inputs
from chasles.drawing.workspace import workspace_point
from chasles.model.display import STYLES
from chasles.model.motion_plane import motion_plane
from chasles_app.document.storage import Storage, recent_files
from chasles_app.shell.help import show_about, show_help
from chasles_app.shell.presenting import Presenter
from chasles_app.shell.submenus import list_centrodes, list_freedoms, list_traces
from chasles_app.shell.workspace import Workspace
from chasles_app.widgets.language import tr, translated
from chasles_app.widgets.theme import chosen_theme, icon

# macOS keeps ⌘M to minimise a window, and F11 to show the desktop. There, Qt's "Ctrl" is ⌘ and
# its "Meta" is the Control key.
_ON_MACOS = {"Ctrl+M": "Ctrl+Shift+O", "F11": "Meta+Ctrl+F"}


def key_sequence(keys: str, platform: str = sys.platform) -> QKeySequence:
    return QKeySequence(_ON_MACOS.get(keys, keys) if platform == "darwin" else keys)


class Actions(QObject):
    def __init__(
        self,
        window: QMainWindow,
        workspace: Workspace,
        storage: Storage,
        presenter: Presenter,
        set_theme: Callable[[str], None],
        set_language: Callable[[str], None],
    ) -> None:
        super().__init__(window)
        self.window, self.workspace, self.storage = window, workspace, storage
        self.document, self.player = workspace.document, workspace.player
        self.presenter = presenter
        self._set_theme, self._set_language = set_theme, set_language
        self._icons: dict[QAction, str] = {}
        self._checks: dict[QAction, Callable[[], bool]] = {}
        bar = window.menuBar()
        self._file_menu(bar.addMenu(tr("&File")))
        self._edit_menu(bar.addMenu(tr("&Edit")))
        self.motion = bar.addMenu(tr("&Motion"))
        self._motion_menu(self.motion)
        self._view_menu(bar.addMenu(tr("&View")))
        bar.addMenu(workspace.plots.menu)
        self._help_menu(bar.addMenu(tr("&Help")))
        presenter.changed.connect(self.refresh)
        workspace.mode_changed.connect(self.refresh)
        self.document.changed.connect(self.refresh)
        self.player.changed.connect(self.refresh)
        self.document.pose.moved.connect(self._show_held)

    def add(
        self, menu: QMenu, text: str, slot: Callable[[], object], *keys: str, picture: str = ""
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcuts([key_sequence(key) for key in keys])
        action.triggered.connect(lambda: slot())
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.toolTip()} ({shortcut})" if keys else action.toolTip())
        if picture:
            self._icons[action] = picture
        return action

    def switch(
        self,
        menu: QMenu,
        text: str,
        is_on: Callable[[], bool],
        turn: Callable[[bool], object],
        *keys: str,
        picture: str = "",
    ) -> QAction:
        action = self.add(menu, text, lambda: turn(not is_on()), *keys, picture=picture)
        action.setCheckable(True)
        action.setIconVisibleInMenu(False)
        self._checks[action] = is_on
        return action

    def layer(self, menu: QMenu, name: str, text: str, *keys: str, picture: str = "") -> QAction:
        document = self.document
        turn = partial(document.show_layer, name)
        return self.switch(
            menu, text, lambda: name in document.scene.display.layers, turn, *keys, picture=picture
        )

    def choice(
        self,
        menu: QMenu,
        options: dict[str, str],
        current: Callable[[], str],
        choose: Callable[[str], object],
    ) -> dict[str, QAction]:
        group, actions = QActionGroup(menu), {}
        for key, text in options.items():
            action = actions[key] = self.add(menu, text, partial(choose, key))
            action.setCheckable(True)
            group.addAction(action)
            self._checks[action] = partial(lambda key: current() == key, key)
        return actions

    def _file_menu(self, menu: QMenu) -> None:
        workspace, storage = self.workspace, self.storage
        self.add(menu, tr("&New"), storage.new, "Ctrl+N")
        self.add(menu, tr("&Design a linkage…"), partial(workspace.pages.open, "design"))
        self.library = self.add(
            menu, tr("&Library…"), self.show_library, "Ctrl+L", picture="library"
        )
        self.open = self.add(menu, tr("&Open…"), storage.ask_to_open, "Ctrl+O", picture="open")
        self.recent = menu.addMenu(tr("Open &recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        self.save = self.add(menu, tr("&Save"), storage.save, "Ctrl+S", picture="save")
        self.add(menu, tr("Save &as…"), storage.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self.add(
            menu,
            tr("Open &measurements…"),
            lambda: workspace.measurements().ask_to_open(),
            "Ctrl+M",
        )
        self.add(
            menu, tr("&Paste measurements"), lambda: workspace.measurements().paste(), "Ctrl+V"
        )
        menu.addSeparator()
        self.export = self.add(menu, tr("&Export…"), workspace.export, "Ctrl+E", picture="export")
        self.profiles = menu.addMenu(tr("Export a cam's pro&file"))
        self.profiles.aboutToShow.connect(self._list_cams)
        self.copy = self.add(menu, tr("&Copy the plots"), workspace.copy, "Ctrl+Shift+C", "Ctrl+C")
        menu.addSeparator()
        self.add(menu, tr("&Quit"), self.window.close, "Ctrl+Q")

    def _list_cams(self) -> None:
        mechanism = self.document.mechanism
        self.profiles.clear()
        for body in sorted({mechanism.joints[index].bodies[0] for index in mechanism.cams}):
            title = f"{body} {translated(mechanism.bodies[body].name)}".strip().replace("&", "&&")
            self.profiles.addAction(f"{title}…", partial(self.workspace.export_profile, body))

    def show_library(self) -> None:
        from chasles_app.shell.gallery import Gallery

        gallery = Gallery(self.window, self.document.theme)
        gallery.accepted.connect(lambda: self.storage.open(gallery.chosen))
        gallery.open()

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in recent_files():
            self.add(self.recent, path.replace("&", "&&"), partial(self.storage.open, path))
        if self.recent.isEmpty():
            self.recent.addAction(tr("none")).setEnabled(False)

    def _edit_menu(self, menu: QMenu) -> None:
        workspace, history = self.workspace, self.document.history
        self.undo = self.add(menu, tr("&Undo"), history.undo, "Ctrl+Z", picture="undo")
        self.redo = self.add(
            menu, tr("&Redo"), history.redo, "Ctrl+Shift+Z", "Ctrl+Y", picture="redo"
        )
        history.canUndoChanged.connect(self.undo.setEnabled)
        history.canRedoChanged.connect(self.redo.setEnabled)
        self.undo.setEnabled(history.canUndo())
        self.redo.setEnabled(history.canRedo())
        menu.addSeparator()
        self.edit = self.switch(
            menu,
            tr("&Edit the mechanism"),
            lambda: workspace.editing,
            workspace.set_editing,
            "E",
            picture="edit",
        )
        self.edit.setIconText(tr("Edit"))

    def _motion_menu(self, menu: QMenu) -> None:
        document, player, add = self.document, self.player, partial(self.add, menu)
        self.play = add(tr("&Play / pause"), player.toggle, "Space", picture="play")
        self.forward = add(tr("Step &forward"), partial(player.step, 1), "Right", picture="forward")
        self.back = add(tr("Step &back"), partial(player.step, -1), "Left", picture="back")
        self._long_steps = [
            add(tr("Ten steps forward"), partial(player.step, 10), "Shift+Right"),
            add(tr("Ten steps back"), partial(player.step, -10), "Shift+Left"),
        ]
        self.reverse = self.switch(
            menu,
            tr("Play in &reverse"),
            lambda: player.reversed,
            player.set_reversed,
            "R",
            picture="reverse",
        )
        self.reset = add(tr("Back to the &start"), document.pose.reset, "Home", picture="reset")
        self.playing = [self.reset, self.back, self.play, self.forward, self.reverse]
        self.release = add(tr("Back to the &motion"), document.pose.release, "Esc")
        self.laws = add(tr("&Edit the motion…"), self.workspace.edit_laws, "M")
        self.freedoms = menu.addMenu(tr("Free m&otion"))
        self.freedoms.aboutToShow.connect(partial(list_freedoms, self.freedoms, self.document))
        menu.addSeparator()
        self.branch = add(
            tr("Next &assembly branch"), document.toggle_branch, "B", picture="branch"
        )
        self.ghost = self.layer(
            menu, "ghost", tr("Show the other branch as a &ghost"), "G", picture="ghost"
        )
        self.ghost.setIconText(tr("Ghost"))
        menu.addSeparator()
        add(tr("Back to the file's &defaults"), document.reset, "Ctrl+R")

    def _view_menu(self, menu: QMenu) -> None:
        window, workspace = self.window, self.workspace
        self._style_menu(menu.addMenu(tr("St&yle")))
        presenter = self.presenter
        self.present = self.switch(
            menu, tr("Pr&esentation"), lambda: presenter.active, presenter.set_active, "F5"
        )
        menu.addSeparator()
        self.fit = self.add(menu, tr("&Fit the diagram"), workspace.fit, "F", picture="fit")
        self.add(menu, tr("Zoom &in"), partial(workspace.zoom, 1.25), "Ctrl++", "Ctrl+=")
        self.add(menu, tr("Zoom &out"), partial(workspace.zoom, 0.8), "Ctrl+-")
        self.switch(
            menu, tr("T&wo views"), workspace.canvas.has_two, workspace.canvas.show_two, "W"
        )
        menu.addSeparator()
        self.layer(menu, "names", tr("&Names and numbers"), "N")
        self.layer(menu, "bases", tr("&Bases"))
        self.layer(menu, "marks", tr("Variables and &limits"))
        self.layer(menu, "traces", tr("T&races"), "T")
        self.reachable = self.layer(menu, "workspace", tr("Wor&kspace"), "K")
        self.traced = menu.addMenu(tr("Traced &points"))
        self.traced.aboutToShow.connect(partial(list_traces, self.traced, self.document))
        self.layer(menu, "velocities", tr("&Velocity arrows"), "V")
        self.layer(menu, "accelerations", tr("&Acceleration arrows"), "A")
        self.forces = self.layer(menu, "forces", tr("F&orce arrows"), "L")
        self.centres = self.layer(menu, "centres", tr("Instant &centres"), "I")
        self.centrodes = menu.addMenu(tr("Centro&des of a body"))
        self.centrodes.aboutToShow.connect(partial(list_centrodes, self.centrodes, self.document))
        menu.addSeparator()
        pages, panel = workspace.pages, workspace.side
        go_to = menu.addMenu(tr("Go to a tab"))
        for index, (key, title) in enumerate(pages.titles.items(), 1):
            self.add(go_to, title, partial(pages.open, key), f"Ctrl+{index}")
        self.tabs = self.switch(
            menu,
            tr("Plots and tabs"),
            lambda: not pages.isHidden(),
            workspace.show_pages,
            "F8",
            picture="tabs",
        )
        self.tabs.setIconText(tr("Plots"))
        self.side_panel = self.switch(
            menu, tr("&Side panel"), lambda: not panel.isHidden(), panel.setVisible, "F9"
        )
        self.switch(menu, tr("F&ull screen"), window.isFullScreen, self._set_full_screen, "F11")
        themes = {"system": tr("As the &system"), "light": tr("&Light"), "dark": tr("&Dark")}
        self.choice(menu.addMenu(tr("&Theme")), themes, chosen_theme, self._set_theme)

        languages = {"": tr("As the &system"), "en": "&English", "fr": "&Français"}
        chosen = partial(QSettings().value, "language", "")
        self.choice(
            menu.addMenu(tr("Lan&guage")), languages, lambda: str(chosen()), self._set_language
        )

    def _style_menu(self, menu: QMenu) -> None:
        document = self.document
        titles = tr("Kinematic diagram"), tr("Solid parts"), tr("Diagram over faint parts")
        self.styles = self.choice(
            menu,
            dict(zip(STYLES, titles, strict=True)),
            lambda: document.scene.display.style,
            lambda style: document.change_display(style=style),
        )
        for style, action in self.styles.items():
            self._icons[action] = f"style-{style}"
            action.setIconVisibleInMenu(False)
            action.setToolTip(f"{action.text()} (S)")
        menu.addSeparator()
        self.next_style = self.add(menu, tr("Next style: diagram, solid, both"), self._cycle, "S")

    def _cycle(self) -> None:
        place = STYLES.index(self.document.scene.display.style)
        self.document.change_display(style=STYLES[(place + 1) % len(STYLES)])

    def _set_full_screen(self, full: bool) -> None:
        if self.presenter.active:
            self.presenter.set_active(False)
        elif full:
            self.window.showFullScreen()
        else:
            self.window.showNormal()

    def _help_menu(self, menu: QMenu) -> None:
        self.add(menu, tr("&Mouse and keys"), partial(show_help, self.window), "F1")
        self.add(menu, tr("&About Chasles"), partial(show_about, self.window))

    def button(self, action: QAction) -> QToolButton:
        return next(each for each in action.associatedObjects() if isinstance(each, QToolButton))

    def _show_held(self) -> None:
        """Only then does it take Esc from the fields and the editor."""
        self.release.setEnabled(self.document.pose.held is not None)

    def refresh(self) -> None:
        self._icons[self.play] = "pause" if self.player.playing else "play"
        theme = self.document.theme
        for action, name in self._icons.items():
            picture = icon(name, theme.accent if action is self.play else theme.ink)
            if picture.cacheKey() != action.icon().cacheKey():
                action.setIcon(picture)
        for action, is_on in self._checks.items():
            action.setChecked(is_on())
        for action in (self.centres, self.centrodes.menuAction()):
            action.setEnabled(motion_plane(self.document.mechanism) is not None)
        looks = *self.styles.values(), self.next_style, self.present
        for action in (*self.motion.actions(), *looks, self.export, self.copy):
            action.setEnabled(not self.document.problem)
        self.side_panel.setEnabled(not self.presenter.active)
        mechanism = self.document.mechanism
        for action in (*self.playing, *self._long_steps):
            action.setVisible(not mechanism.is_structure)
        self.profiles.menuAction().setVisible(bool(mechanism.cams) and not self.document.problem)
        self.laws.setVisible(bool(mechanism.drives))
        self.freedoms.menuAction().setVisible(bool(self.workspace.sidebar.freedom.switches))
        self.release.setVisible(has_several_inputs(mechanism))
        self.reachable.setVisible(workspace_point(mechanism) is not None)
        self._show_held()
        self.forces.setEnabled(self.document.mechanism.has_dynamics)
        branch = 1 if self.document.problem else self.document.run.branch_number
        self.branch.setIconText(tr("Branch {number}", number=branch))
