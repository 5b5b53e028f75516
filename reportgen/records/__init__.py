"""Signing, verifying, comparing, packaging and archiving calc sets."""
