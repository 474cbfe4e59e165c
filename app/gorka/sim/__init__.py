"""The engine: it works a station by a scenario, and records what happens.

Here are the clock, the queues, the desk that takes commands, and the run of a shift.
"""
