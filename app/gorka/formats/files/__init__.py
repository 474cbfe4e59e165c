"""The one way in for a user's file, and the one way out."""
