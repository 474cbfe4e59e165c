"""The Qt window.

`model` holds its state and its actions, and needs no widgets. Each of `workspaces` and `editors` registers
its own actions and panels on a `workbench`, and `shell` lays them out. `workspace_list` joins the two.
"""
