"""Shows a derivation: on screen, as text, and as a handout."""
