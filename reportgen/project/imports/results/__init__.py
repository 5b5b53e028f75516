"""What the results of an analysis give the project: movements, stiffnesses and forces."""
