"""Forces on diaphragms, walls and components in ASCE 7."""
