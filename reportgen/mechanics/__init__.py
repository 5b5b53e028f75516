"""What no code owns: storey shears, modes and the sharing of shear between lines."""
