"""Vehicles, their catalogue and consists. Private: see docs/api.md."""
