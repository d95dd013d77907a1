"""Named columns of results, against time."""
