"""Switch locking, hump control and the run itself. Private: see docs/api.md."""
