"""The working: a derivation, generated from the mechanism itself.

`blocks`, `rates`, `structure` and `live` need only numpy. The other modules import sympy.
"""
