"""Readers and writers of users' files: stations, scenarios, consists, lessons, tours and recordings.

Files that are only written, for people to read, are in `reports`.
"""
