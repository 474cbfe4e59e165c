"""Breaking a train up: over the hump, or by kicks on a lead."""
