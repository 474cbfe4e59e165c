"""Long work, done in another process or on a thread while the window stays alive."""
