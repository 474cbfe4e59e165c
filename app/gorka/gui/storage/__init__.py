"""What the window remembers: settings, recent files, and copies against a crash."""
