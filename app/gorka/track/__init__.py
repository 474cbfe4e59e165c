"""Track geometry, graph, paths and fouling. Private: see docs/api.md."""
