"""The plan-graph of a shift as rows and bars, for the window and for print."""
