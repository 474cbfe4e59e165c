"""Dialogs that ask what to import, hump, roll or write."""
