"""Checks a station's description, and turns it into integer indices and read-only arrays."""
