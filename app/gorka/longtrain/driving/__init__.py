"""Drives a long train: by a record (`trips`), to a plan (`planning`), or by hand (`by_hand`).

All work the controls in a `cab.Cab`. `automatic` is the driver, and `limits` checks the couplers.
"""
