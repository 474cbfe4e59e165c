"""The frozen data that a run starts from: track, rolling stock, the scenario and its orders.

Messages and errors are here too, as data, with the list of the bundled texts that become messages.
Nothing here changes during a run, or reads a user's file.
"""
