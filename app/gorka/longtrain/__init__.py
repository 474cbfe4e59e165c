"""A long train on the open line, with every coupler's force.

A `trip.TrainCase` comes from a file, or from a station's run (`from_station`). `driving.trips.run_trip`
drives it over the physics in `dynamics`, and returns a `trip.Trip`. `summary` has that trip's figures and
regime map, and `series` what its charts draw.
"""
