"""What a recording tells of cargo work: loads, fronts, lots and their figures."""
