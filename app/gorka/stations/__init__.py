"""Makes and changes stations: from a map, from a template or by editing, with the design of their humps."""
