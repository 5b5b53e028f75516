"""Provisions that the families share. They differ only in data, or in a formula handed in."""
