"""A long train on its line, in 3D."""
