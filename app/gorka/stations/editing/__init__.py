"""Changes to a station. Each takes a compiled station and returns another, or raises `InputError`."""
