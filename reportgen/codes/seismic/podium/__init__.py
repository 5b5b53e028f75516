"""A building whose lower portion has a system of its own: stacked in one structure, or in two stages."""
