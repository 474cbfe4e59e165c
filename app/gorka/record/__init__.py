"""The recording of a run, and the state at any time. Private: see docs/api.md."""
