"""Expressions, steps, checks, tables and figure data. Knows no code and no output format."""
