"""What a recording tells of a humping: each cut's forces and energy, the desk's readings, and the debrief."""
