"""Piece loads in the window."""
