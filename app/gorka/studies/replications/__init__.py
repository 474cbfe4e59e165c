"""Many norm-timed runs with random traffic, and their statistics."""
