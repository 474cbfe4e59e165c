"""The track in 3D: permanent way, switches, retarders, signals and bridges."""
