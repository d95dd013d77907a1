"""Inverse dynamics: the efforts that a given motion takes."""
