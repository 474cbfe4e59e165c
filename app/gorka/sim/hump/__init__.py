"""Humping: the cut list, the control at work, the skatemen, and what became of each cut.

`run` humps trains with no shift round them, and `attempt` does so while a person works the desk.
"""
