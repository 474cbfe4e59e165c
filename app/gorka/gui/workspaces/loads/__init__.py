"""Piece loads: their page in the lower panel, and the lesson that is only watched."""
