"""Forces on diaphragms, walls and components."""
