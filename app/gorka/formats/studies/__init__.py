"""Study files, and tables of observations."""
