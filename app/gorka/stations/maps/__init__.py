"""Builds a station from the lines of a map: junctions, a smooth plan, humps and heights."""
