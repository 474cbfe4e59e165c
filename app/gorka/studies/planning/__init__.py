"""The train formation plan: its order of work, its tables, its check, and what came of it."""
