"""Plausible random shifts for any station whose tracks have roles."""
