"""The state of a recording at any time, as look-ups that go either way."""
