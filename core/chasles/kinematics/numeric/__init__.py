"""The general route: continuation along a branch, then Newton on all samples at once."""
