"""Times and dates as dispatchers write them."""
