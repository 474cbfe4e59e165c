"""The page of loading fronts, and the facts of fronts and loads."""
