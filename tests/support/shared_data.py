"""Outside data and tools, which lie beside the checkout and are no part of it."""

import pytest

from support.folders import ROOT

SHARED = ROOT.parent / "shared"


def shared(name):
    """Return a file of ../shared. Skip the test only where that whole folder is absent."""
    if not SHARED.is_dir():
        pytest.skip("needs ../shared, which is absent")
    return SHARED / name
