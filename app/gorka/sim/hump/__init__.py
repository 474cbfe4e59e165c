"""Humping: the trains at the crest, the cut list, the work in the bowl, and what became of each cut."""
