"""pyvistaqt's widget, without the rest of its package.

The package's `__init__` loads PyVista's plotting and Matplotlib. The widget needs neither, and they
take seconds to load.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec, module_from_spec

__all__ = ["QVTKRenderWindowInteractor"]


@contextmanager
def _bare_package(name: str) -> Iterator[None]:
    """Let a package's modules be imported without running its `__init__`. A later import of it is whole."""
    if name in sys.modules or (spec := find_spec(name)) is None:
        yield
        return
    sys.modules[name] = module_from_spec(spec)
    try:
        yield
    finally:
        del sys.modules[name]


with _bare_package("pyvistaqt"):
    from pyvistaqt.rwi import QVTKRenderWindowInteractor
