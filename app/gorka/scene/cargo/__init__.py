"""Loading fronts, the cargo in stores, machines, lorries and wagons, and passengers."""
