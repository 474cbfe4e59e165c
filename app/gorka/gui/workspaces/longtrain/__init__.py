"""Long trains: a window of their own, and a desk for each locomotive."""
