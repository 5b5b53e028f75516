"""The soil under the building."""
