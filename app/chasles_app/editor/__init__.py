"""Edit mode: drawing on the canvas, the inspector, and the file as text."""
