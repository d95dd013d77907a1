"""All that defines what is shown, but for the pose: one frozen value."""

from dataclasses import dataclass

from chasles.model.display import Display
from chasles.model.mechanism import Mechanism
from chasles.model.units import SPEED_UNITS, Unit
from chasles.results.run import Run


@dataclass(frozen=True)
class State:
    run: Run
    display: Display
    speed_unit_name: str = ""
    """Empty to keep to the file's."""

    @classmethod
    def of(cls, mechanism: Mechanism) -> "State":
        return cls(Run.of(mechanism), mechanism.display)

    @property
    def mechanism(self) -> Mechanism:
        return self.run.mechanism

    @property
    def speed_unit(self) -> Unit:
        drive = self.mechanism.drive
        units = SPEED_UNITS[drive.dimension]
        name = self.speed_unit_name or drive.speed_unit
        return next((unit for unit in units if unit.name == name), units[0])
