"""A long train on the open line: its case, its trip, and the trip's figures and regime map."""
