"""What explains a roll: forces, energy heights, intervals, a second roll, and the hump check."""
