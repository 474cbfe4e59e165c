"""Versioned YAML files: read with line numbers, and saved with the user's comments."""
