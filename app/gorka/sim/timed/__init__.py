"""Norm-timed moves. They take the place of the physics under the same processes, for plans and studies."""
