"""Irregularities in plan and in height."""
