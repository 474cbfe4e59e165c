"""Readers of maps: OpenStreetMap XML, PBF, Overpass JSON and GeoJSON."""
