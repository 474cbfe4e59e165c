"""Moving wagons between tracks: make-up, exchanges of groups, and sorting again."""
