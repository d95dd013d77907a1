"""Reading mechanism files and writing tables."""
