"""Scenario files, their tables, and files of orders."""
