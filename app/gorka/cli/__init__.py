"""The command line. docs/commands.md documents it."""
