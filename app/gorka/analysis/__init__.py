"""Design and checks built on the models. Private: see docs/api.md."""
