"""Generate a whole station from its scheme: roads from north to south, and parts from west to east."""
