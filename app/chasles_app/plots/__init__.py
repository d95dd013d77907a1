"""Charts: plain descriptions of them, and their live view."""
