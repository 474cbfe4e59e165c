"""RV-mode: the stress in the track, and what it leaves behind, as a function of a recording."""
