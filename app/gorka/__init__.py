"""Gorka."""
