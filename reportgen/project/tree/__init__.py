"""YAML to nodes that know their lines, and those nodes to the model."""
