"""The engine: it runs a scenario on a station, and records what happens. Each part uses only those below it.

simulation, summary, replay     a whole shift, from its start to its recording
yard/                           what is done to trains, and the dispatcher's orders
hump/                           the hump's control, and a humping by itself
cargo/, timed/                  fronts and loads; moves timed by norms in place of the physics
movement/                       routing, the interlocking and the drivers
clock, queues, desk             time, waits, and the commands to switches, retarders and engines
journal, ledger                 the events and the activities that are recorded
"""
