"""The frames and walls: where they stand, what each takes of a lateral load, and whether it can."""
