"""The files that plans, studies, capacity and verification read and write."""
