"""Everything that reads or writes a user's file. Private: see docs/api.md."""
