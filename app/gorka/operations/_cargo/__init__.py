"""Cargo work: fronts with their machines, stores and lorries, and passengers at the platforms."""
