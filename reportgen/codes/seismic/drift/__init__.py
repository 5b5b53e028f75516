"""Storey drift, P-delta and the gap to a neighbour."""
