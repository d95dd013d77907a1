"""Poses and their first two derivatives with respect to the input."""
