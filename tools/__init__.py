"""Tools for those who work on Gorka. They are not in the wheel."""
