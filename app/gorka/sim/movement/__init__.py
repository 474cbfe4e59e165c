"""Takes a consist from one place to another: routing, the interlocking and the drivers."""
