"""The model against observation."""
