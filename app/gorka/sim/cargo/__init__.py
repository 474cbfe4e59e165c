"""Cargo work: fronts with their machines, stores and lorries, passengers, and loads that shift."""
