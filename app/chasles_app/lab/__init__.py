"""Measurements in the window: importing, plotting and fitting them."""
