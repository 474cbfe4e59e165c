"""The windows in which a user makes a station or a shift of their own."""
