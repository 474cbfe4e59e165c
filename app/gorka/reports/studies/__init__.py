"""The reports of plans, studies, capacity and verification."""
