"""What is being pointed at, and stands out in every pane."""

from collections.abc import Iterable
from dataclasses import dataclass

from chasles.model.column_owners import owners_of
from chasles.model.columns import columns_of
from chasles.model.mechanism import Mechanism


@dataclass(frozen=True)
class Highlight:
    bodies: frozenset[int] = frozenset()
    joints: frozenset[int] = frozenset()
    column: str = ""
    """The curve or the row that is pointed at, which those bodies and joints own."""

    @classmethod
    def of_column(cls, mechanism: Mechanism, name: str) -> "Highlight | None":
        is_known = name in columns_of(mechanism)
        return cls(*owners_of(mechanism, name), name) if is_known else None

    def lit_among(self, mechanism: Mechanism, names: Iterable[str]) -> frozenset[str]:
        """The narrowest decides: a column lights itself, and a joint only its own columns."""
        if self.column:
            return frozenset(names) & {self.column}
        catalogue = columns_of(mechanism)
        owners = {name: owners_of(mechanism, name) for name in names if name in catalogue}
        if self.joints:
            return frozenset(name for name, own in owners.items() if own.joints & self.joints)
        return frozenset(name for name, own in owners.items() if own.bodies & self.bodies)
