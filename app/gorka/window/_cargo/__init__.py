"""Cargo work in the dispatcher's workspace: the page of fronts, and the facts of a load."""
