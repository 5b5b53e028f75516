"""The shape of each level, and where its weight lies."""
