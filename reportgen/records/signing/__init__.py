"""Signing a calc set."""
