"""Vehicles, cargo and piece loads, with the catalogues that give their typical figures."""
