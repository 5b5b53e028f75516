"""The two axes of a plan."""

ACROSS = {"x": "y", "y": "x"}
