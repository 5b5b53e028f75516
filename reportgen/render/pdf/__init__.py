"""The calc set as PDF/A."""
