"""Edits of a mechanism file that may be unfinished, as the window makes them."""
