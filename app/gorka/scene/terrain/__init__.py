"""The ground, and the buildings, platforms, masts and trees on it."""
