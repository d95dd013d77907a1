import pytest

from chasles.files.library import built_in_names
from chasles.model.column import Source
from chasles.model.column_owners import owners_of
from chasles.model.columns import columns_of
from support import built_in


@pytest.mark.parametrize(
    ("name", "column", "bodies", "pairs"),
    [
        ("slider-crank", "lambda30_ddot", {3}, [{0, 3}]),
        ("slider-crank", "theta21", {1, 2}, [{1, 2}]),
        ("slider-crank", "theta20", {2}, []),
        ("slider-crank", "B_vx", {1}, [{1, 2}]),
        ("slider-crank", "t", set(), []),
        ("engine", "Y12_2", {1, 2}, [{1, 2}]),
        ("engine", "torque", {1}, [{0, 1}]),
        ("engine", "sigma2_G_x", {2}, []),
        ("engine", "kinetic_energy", set(), []),
        ("caterpillar", "slip", {4}, [{0, 4}]),
    ],
)
def test_a_column_belongs_to_what_its_name_says(name, column, bodies, pairs):
    mechanism = built_in(name)
    owners = owners_of(mechanism, column)
    assert owners.bodies == bodies
    assert [set(mechanism.joints[index].bodies) for index in owners.joints] == pairs


def test_every_column_of_the_library_has_owners_that_exist():
    for mechanism in map(built_in, built_in_names()):
        for column in columns_of(mechanism).values():
            bodies, joints = owners_of(mechanism, column.name)
            assert bodies <= mechanism.bodies.keys() - {0}
            assert joints <= set(range(len(mechanism.joints)))
            assert bodies or column.source not in (Source.VARIABLE, Source.CONTACT, Source.SPIN)
