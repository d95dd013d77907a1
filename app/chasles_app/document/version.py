"""What the document holds at one moment: one frozen value, which undo keeps."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from chasles.caching import cached_property
from chasles.editor.saving import source_of
from chasles.editor.sketch import Sketch
from chasles.errors import ChaslesError, UnfinishedError
from chasles.files.editing import value_at
from chasles.files.outline import check_outline
from chasles.files.reader import read_mechanism
from chasles.results.growing import beginning
from chasles_app.render.scene import Scene
from chasles_app.widgets.language import translated


@dataclass(frozen=True)
class Version:
    text: str
    """The file as it was last read or typed: it carries the comments."""
    scene: Scene
    """While the file is unfinished, the last scene that worked."""
    draft: Mapping[str, Any] | None = None
    """The tables of an unfinished file."""
    problem: ChaslesError | None = None
    typed: str = ""
    """A later text that cannot be read. Being here, it is saved, and undo brings it back."""

    @classmethod
    def of(cls, text: str, source: Mapping[str, Any], fallback: Scene, name: str = "") -> "Version":
        """Raises unless the tables work, or are merely unfinished."""
        try:
            scene = Scene.of(read_mechanism(source, name))
            _ = beginning(scene.run).reach
        except UnfinishedError as problem:
            check_outline(source)
            version = cls(text, fallback.whole, source, problem)
            _ = version.loose_sketch
            return version
        return cls(text, scene)

    def is_a_view_of(self, other: "Version") -> bool:
        """Whether it has the very same file, whatever its sliders and plots."""
        same_tables = self.scene.mechanism.source is other.scene.mechanism.source
        return same_tables and not (self.draft or self.typed)

    @property
    def title(self) -> str:
        if self.problem:
            return translated(str(value_at(self.draft, ("name",), "")))
        return translated(self.scene.mechanism.name)

    @cached_property
    def source(self) -> Mapping[str, Any]:
        """The file's tables, with the scene written into them."""
        if self.draft is not None:
            return self.draft
        scene = self.scene
        source: Mapping[str, Any] = source_of(scene.run, scene.display, scene.speed_unit)
        return source

    @cached_property
    def loose_sketch(self) -> Sketch:
        """Closed near the file's hints, which is slow if it cannot close."""
        return Sketch.of(self.source)
