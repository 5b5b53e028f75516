"""How the building responds: period, storey forces, torsion, drift and modes."""
