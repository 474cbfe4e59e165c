"""What a recording tells of cargo work: loads, fronts, stores, lots and their indicators."""
