"""A station: its graph, geometry, tracks, humps, fronts and signals.

`spec` is the station as a file describes it, and `compile` turns that into `station`.
"""
