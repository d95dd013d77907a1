"""Chasles solves mechanisms, planar or spatial, that are described in a file.

>>> import chasles
>>> crank = chasles.load("slider-crank", L1="50 mm", r=3)
>>> chasles.solve(crank, [0.0], speed=1.0)["lambda30_dot"]
array([0.05])

Only the names in `__all__` are public.
"""

from chasles.api import load, simulate, solve
from chasles.errors import ChaslesError
from chasles.model.mechanism import Mechanism
from chasles.results.motion import Motion

__version__ = "1.1.0"
__all__ = ["ChaslesError", "Mechanism", "Motion", "load", "simulate", "solve"]
