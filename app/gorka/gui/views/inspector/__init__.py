"""The inspector: the facts and the history of what is chosen."""
