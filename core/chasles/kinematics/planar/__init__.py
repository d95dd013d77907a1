"""The closed-form route: planar linkages that split into two-link groups."""
