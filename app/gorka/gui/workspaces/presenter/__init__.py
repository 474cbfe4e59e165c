"""The presenter's workspace: the stage, tours and their export."""
