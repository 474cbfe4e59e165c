"""Drives a long train: by a record, to a plan, or by hand."""
