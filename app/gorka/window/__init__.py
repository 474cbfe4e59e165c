"""The Qt window. Private: see docs/api.md."""
