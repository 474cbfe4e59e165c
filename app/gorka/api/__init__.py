"""The jobs that the command line, the window and users' programs share. docs/api.md documents them.

Each imports what it needs when it is called, so that the command line starts at once.
"""
