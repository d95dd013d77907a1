"""Bodies as shaded solids: their forms, what hides what, and their painting."""
