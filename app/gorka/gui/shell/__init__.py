"""The main window: its layout, menu bar and start screen, and the actions that belong to no workspace."""
