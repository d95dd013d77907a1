"""Poses as plain drawing data."""
