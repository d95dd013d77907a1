"""Builds a mechanism from the tables of its file, and binds other values to its parameters."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from chasles.arrays import ORIGIN, Vector
from chasles.errors import ChaslesError, UnfinishedError
from chasles.files.background import read_background
from chasles.files.bodies import as_written, read_bodies
from chasles.files.couplings import read_couplings
from chasles.files.drives import is_timed, read_drives
from chasles.files.inertias import read_inertias
from chasles.files.joints import check_connected, point_owners, read_joints
from chasles.files.loads import read_loads
from chasles.files.outputs import read_outputs, read_requirements
from chasles.files.parameters import changed_parameters, read_parameters, resolve_overrides
from chasles.files.presentation import presentation_of
from chasles.files.section import Section, one_of
from chasles.files.transmissions import Parts
from chasles.model.binding import Binder, Derived, constant, dict_of, tuple_of
from chasles.model.columns import basic_columns, columns_of
from chasles.model.formulas import Scope
from chasles.model.joints import freedoms_by_name
from chasles.model.mechanism import Mechanism, keep_derived
from chasles.model.units import ACCELERATION, LENGTH, PURE, Dimension

FORMAT = 1
_KEYS = "format name description parameters bodies joints couplings drive assembly outputs "
_KEYS += "display presets requirements gravity loads theory measurement duration set_aside "
_KEYS += "background"


Fields = dict[str, Derived[Any]]
"""Those of a `Mechanism` that may depend on its parameters."""


def read_mechanism(source: Mapping[str, Any], default_name: str = "") -> Mechanism:
    _check_format(source)
    mechanism, fields = _read_mechanics(Section(source, Scope()), {}, default_name)
    # `L = 50` is a length if it is used as one, which only a first reading can tell.
    dimensions = {name: min(uses) for name, uses in mechanism.scope.uses.items() if len(uses) == 1}
    if dimensions:
        with suppress(ChaslesError):
            mechanism, fields = _read_mechanics(Section(source, Scope()), dimensions, default_name)
    top, columns = Section(source, mechanism.scope), basic_columns(mechanism)
    outputs = read_outputs(top.section("outputs"), columns)
    fields["requirements"] = tuple_of(read_requirements(top, columns))
    fields["values"] = dict_of(top.scope.parameters)
    exponents = [top.scope.derived(formula, ()) for formula in top.scope.fixed_exponents]
    fields["exponents"] = tuple_of(exponents)
    binder = Binder(dict_of({name: each for name, each in fields.items() if not each.is_constant}))
    mechanism = mechanism.with_fields(
        {"outputs": outputs, "requirements": fields["requirements"].value, "binder": binder}
    )
    keep_derived(mechanism, columns_of, columns)
    presentation_of(mechanism)  # so that a fault there is found now
    read_background(top)
    return mechanism


def with_parameters(mechanism: Mechanism, changes: Mapping[str, object]) -> Mechanism:
    """The mechanism with other values: texts are quantities or formulas, numbers are SI."""
    if not changes:
        return mechanism
    original = mechanism.original or mechanism
    assert original.binder is not None
    overrides = resolve_overrides(mechanism, changes)
    fields = dict(original.binder.bind(overrides))
    if fields.pop("exponents", None) != original.binder.result.value.get("exponents"):
        # A unit depends on this exponent, so only reading the file again can check the units.
        dimensions = {n: p.dimension for n, p in original.parameters.items() if p.dimension != PURE}
        _read_mechanics(Section(original.source, Scope(values=dict(overrides))), dimensions, "")
    values = fields.pop("values")
    fields["parameters"] = changed_parameters(original.parameters, values, overrides)
    fields["scope"] = original.scope.with_values(values)
    return original.with_fields(fields | {"overrides": overrides, "original": original})


def _check_format(source: Mapping[str, Any]) -> None:
    version = source.get("format")
    if version is None:
        raise ChaslesError("The line 'format = {format}' is missing at the top.", format=FORMAT)
    if type(version) is not int or version < 1:
        raise ChaslesError("Write 'format = {format}'.", format=FORMAT).at(("format",))
    if version > FORMAT:
        raise ChaslesError(
            "This file has format {version}, from a newer Chasles. This one reads format "
            "{format}: upgrade it.",
            version=version,
            format=FORMAT,
        ).at(("format",))


def _read_mechanics(
    top: Section, dimensions: Mapping[str, Dimension], default_name: str
) -> tuple[Mechanism, Fields]:
    top.only(*_KEYS.split())
    parameters = read_parameters(top.section("parameters"), dimensions)
    bodies = read_bodies(top.section("bodies"))
    entries = read_joints(top, bodies)
    check_connected(as_written(bodies), entries.as_written())
    freedoms = freedoms_by_name(entries.as_written())
    if shared := sorted({freedom.variable for freedom in freedoms.values()} & parameters.keys()):
        error = ChaslesError("'{name}' names both a parameter and a variable.", name=shared[0])
        raise error.at(("parameters", shared[0]))
    if "t" in parameters and is_timed(top):
        error = ChaslesError("In a timed file, t is the time: give this parameter another name.")
        raise error.at(("parameters", "t"))
    driving = read_drives(top, freedoms, as_written(bodies))
    if not (driving.drives or entries.joints):
        raise UnfinishedError("There is no input: choose the joint that drives, in [drive].")
    owners = point_owners(
        as_written(bodies),
        entries.as_written(),
        driving.drives[0].value.variable if driving.drives else "",
    )
    of_joints = [
        c for c in driving.couplings if freedoms.keys() >= {c.value.leader, c.value.follower}
    ]
    assembly = top.section("assembly").only("near", "branch", "crossing")
    parts = Parts(bodies, tuple_of(entries.joints))
    fields: Fields = {
        "bodies": dict_of({number: entry.body for number, entry in bodies.items()}),
        "joints": parts.joints,
        "contacts": dict_of(entries.contacts),
        "frictions": dict_of(entries.frictions),
        "near": dict_of(_read_hints(assembly.section("near"), owners) or entries.hints),
        "couplings": tuple_of([*entries.couplings, *read_couplings(top, parts), *of_joints]),
        "point_couplings": tuple_of([c for c in driving.couplings if c not in of_joints]),
        "input": driving.input,
        "drives": tuple_of(driving.drives),
    }
    unloaded = Mechanism(
        name=top.text("name", default_name),
        description=top.text("description", "").strip(),
        parameters=parameters,
        scope=top.scope,
        source=top.table,
        point_owners=owners,
        branch=assembly.count("branch", 1),
        same_side=assembly.choice("crossing", ("smooth", "same-side"), "smooth") == "same-side",
        **{name: each.value for name, each in fields.items()},
    )
    # Whether it is planar decides how a torque and an inertia are read.
    linkage = Derived(unloaded.with_fields, dict_of(fields))
    has_gravity = "gravity" in top
    fields["gravity"] = top.vector("gravity", ACCELERATION) if has_gravity else constant(ORIGIN)
    fields["inertias"] = dict_of(read_inertias(top, bodies, linkage))
    fields["loads"] = tuple_of(read_loads(top, bodies, linkage))
    return unloaded.with_fields({name: each.value for name, each in fields.items()}), fields


def _read_hints(near: Section, owners: Mapping[str, int]) -> dict[str, Derived[Vector]]:
    hints = {}
    for name, key in near.named_keys().items():
        with near.blame(key):
            hints[one_of(name, owners)] = near.vector(key, LENGTH)
    return hints
