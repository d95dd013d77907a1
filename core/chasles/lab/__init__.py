"""Measurements: reading them, laying them over the model, and fitting the model to them."""
