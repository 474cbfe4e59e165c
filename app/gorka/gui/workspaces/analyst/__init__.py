"""The analyst's workspace: plans, studies, capacity and verification."""
