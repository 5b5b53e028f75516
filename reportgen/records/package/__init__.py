"""The peer review package."""
