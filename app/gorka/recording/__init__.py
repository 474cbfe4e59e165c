"""All that happened in a run: motion, commands, events, cuts, activities and cargo work.

Views and analysis read this, and never the engine. `state` looks it up at any time.
"""
