"""Rolling, traction, retarders and coupling. Private: see docs/api.md."""
