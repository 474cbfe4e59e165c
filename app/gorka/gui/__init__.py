"""The Qt window.

`model` holds its state, `shell` lays it out, and each of `workspaces` adds its own panels and actions.
"""
