"""The trainer's workspace: lessons, the hump desk and the debrief."""
