"""Infers what the tracks of an imported station are for, and which lines it has."""
