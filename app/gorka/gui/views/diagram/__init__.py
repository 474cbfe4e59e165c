"""The track diagram."""
