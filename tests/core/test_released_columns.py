"""Every column of every built-in, as release 1.0.0 gave it. These tables must never be edited."""

import csv
from pathlib import Path

import numpy as np
import pytest

import chasles
from chasles.model.columns import columns_of
from support import built_in

TABLES = sorted((Path(__file__).parent / "release-1.0.0").glob("*.csv"))


@pytest.mark.parametrize("path", TABLES, ids=lambda path: path.stem)
def test_a_built_in_keeps_its_columns_in_order_and_their_values(path):
    with path.open(encoding="utf-8") as file:
        released = {name: np.array(values, dtype=float) for name, *values in csv.reader(file)}
    mechanism = built_in(path.stem)
    variable = mechanism.input.variable
    motion = chasles.solve(
        mechanism, released[variable], acceleration=released[f"{variable}_ddot"][0]
    )
    assert [name for name in motion if name in released] == list(released)
    # What is zero but for rounding is judged against the other columns of its dimension.
    columns, peaks = columns_of(mechanism), {}
    for name, values in released.items():
        peaks.setdefault(columns[name].dimension, []).extend(np.abs(np.nan_to_num(values)))
    for name, values in released.items():
        floor = 1e-9 * max(peaks[columns[name].dimension])
        np.testing.assert_allclose(motion[name], values, rtol=1e-8, atol=floor, err_msg=name)
