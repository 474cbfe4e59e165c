"""Driving a long train on the open line: by a record, or to a plan."""
