"""Outside data and tools, which lie beside the checkout and are no part of it."""

from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared(name):
    """Return a file of ../shared. Skip the test only where that whole folder is absent."""
    if not SHARED.is_dir():
        pytest.skip("needs ../shared, which is absent")
    return SHARED / name
