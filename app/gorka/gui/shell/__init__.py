"""The main window: its layout, menus and start screen, and the opening and saving of files."""
