"""Questions that take runs of their own: traffic, plans, replications, capacity and verification."""
