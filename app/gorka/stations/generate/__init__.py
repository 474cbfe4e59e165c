"""Generates a station from a short description of a hump yard, or from a scheme of roads and parts."""
