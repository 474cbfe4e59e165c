"""One package for each kind of work. Each follows the application model, and registers its own actions."""
