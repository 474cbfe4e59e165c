"""Draws a state with PyVista, without Qt. Private: see docs/api.md."""
