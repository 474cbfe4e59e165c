"""What explains a roll: forces, energy heights, intervals, a second roll beside it, and the hump check."""
