"""Pictures, video and tours, and the automatic director."""
