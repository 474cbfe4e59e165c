"""Small widgets, colours and wording that know nothing of a run."""
