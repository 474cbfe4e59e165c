"""Questions that take runs of their own.

`traffic` invents shifts. `planning`, `replications` and `capacity` run many by the norms, and `verification`
tests the model against observations. `hump_or_kicks` breaks one train up in both ways.
"""
