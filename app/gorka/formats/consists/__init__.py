"""Trains' wagon lists, as tables or as natural lists."""
