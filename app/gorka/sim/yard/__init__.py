"""The work of the yard. The subpackages hold its operations, and `dispatching` starts them.

Here are reception and departure, the depot, accumulation in the bowl, the steps of all shunting, and the
checks of what a station's tracks allow.
"""
