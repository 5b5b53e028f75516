"""Signed sets, filed by job and revision."""
