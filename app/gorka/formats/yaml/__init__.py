"""Versioned YAML files and the tables in them: read with line numbers, and saved with the user's comments."""
