"""The faces that the wind strikes, and the strips of load that they put on each level."""
