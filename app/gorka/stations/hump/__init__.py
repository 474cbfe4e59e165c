"""The design of a hump's profile and retarders, and its check with design runners."""
