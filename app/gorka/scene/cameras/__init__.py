"""Cameras: named views, the places where a person would stand, and flights between them."""
