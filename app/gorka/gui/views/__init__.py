"""Views of the open run that several workspaces share."""
