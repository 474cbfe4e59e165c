"""The automatic control of a hump: it estimates each cut, and works the retarders, switches and engine."""
