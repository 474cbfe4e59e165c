"""A shift that is put together from a dispatcher's own files, and edited as tables."""
