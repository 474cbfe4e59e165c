"""RV-mode: wheel loads, the track's response, and the wear that they leave, as a function of a recording."""
