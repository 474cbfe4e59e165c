"""Grains of bulk cargo that fall and heap, on Pymunk."""
