"""The directional method, for buildings of any height."""
