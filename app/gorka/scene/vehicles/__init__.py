"""Wagons, locomotives, their loads and the crews at work on them."""
