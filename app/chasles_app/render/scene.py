"""All that defines what is shown, but for the pose: one frozen value."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from chasles.errors import ChaslesError
from chasles.files.presentation import presentation_of
from chasles.files.reader import with_parameters
from chasles.kinematics.branch import CROSSINGS
from chasles.model.display import Display, Preset
from chasles.model.mechanism import Mechanism
from chasles.model.units import ANGLE, SPEED_UNITS, Unit
from chasles.results.curves import next_branch
from chasles.results.growing import beginning, is_partial, so_far, whole
from chasles.results.run import Run


@dataclass(frozen=True)
class Scene:
    run: Run
    display: Display
    speed_unit_name: str = ""
    """Empty to keep to the file's."""

    @classmethod
    def of(cls, mechanism: Mechanism) -> "Scene":
        return cls(Run.of(mechanism), presentation_of(mechanism).display)

    def with_parameters(self, changes: Mapping[str, object]) -> "Scene":
        return replace(
            self, run=replace(self.run, mechanism=with_parameters(self.mechanism, changes))
        )

    def with_display(self, **changes: Any) -> "Scene":
        return replace(self, display=replace(self.display, **changes))

    def with_layer(self, layer: str, shown: bool) -> "Scene":
        layers = self.display.layers
        return self.with_display(layers=layers | {layer} if shown else layers - {layer})

    def with_preset(self, preset: Preset) -> "Scene":
        mechanism = with_parameters(self.mechanism.original or self.mechanism, preset.settings)
        crossing = CROSSINGS[preset.same_side]
        run = Run(mechanism, preset.speed, mechanism.input.acceleration, preset.branch, crossing)
        style = (preset if preset.sets_style else self).display.style
        return Scene(run, replace(preset.display, style=style), preset.speed_unit)

    def on_next_branch(self, value: float) -> "Scene":
        if other := next_branch(beginning(self.run), value):
            return replace(self, run=other)
        raise ChaslesError("No other assembly branch was found.")

    @property
    def runs(self) -> list[Run]:
        """Its own, and its ghost's if that is free too."""
        has_ghost = self.mechanism.is_free and "ghost" in self.display.layers
        ghost = next_branch(beginning(self.run), 0.0) if has_ghost else None
        return [self.run, whole(ghost)] if ghost else [self.run]

    @property
    def whole(self) -> "Scene":
        return replace(self, run=whole(self.run)) if is_partial(self.run) else self

    def so_far(self) -> "Scene":
        """A free motion ends where it has been worked out to, so that nothing has to wait."""
        if not self.mechanism.is_free:
            return self
        horizon = min(so_far(run).horizon for run in self.runs)
        if horizon == self.run.horizon:
            return self
        return replace(self, run=replace(self.run, horizon=horizon))

    @property
    def mechanism(self) -> Mechanism:
        return self.run.mechanism

    @property
    def first_input(self) -> float:
        """Where it is when it is opened."""
        return self.mechanism.input.start if self.display.input is None else self.display.input

    @property
    def speed_unit(self) -> Unit:
        drive = self.mechanism.input
        units = SPEED_UNITS.get(drive.dimension, SPEED_UNITS[ANGLE])
        name = self.speed_unit_name or drive.speed_unit
        return next((unit for unit in units if unit.name == name), units[0])

    @property
    def has_own_values(self) -> bool:
        """Whether its parameters are neither the file's nor a preset's."""
        original, overrides = self.mechanism.original or self.mechanism, self.mechanism.overrides
        changed = any(original.parameters[name].value != value for name, value in overrides.items())
        return changed and all(
            dict(overrides) != preset.settings for preset in presentation_of(original).presets
        )
