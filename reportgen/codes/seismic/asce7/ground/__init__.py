"""Ground motion in ASCE 7: site values, spectrum and design category."""
