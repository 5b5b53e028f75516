"""The calc set as HTML."""
