"""How long work reports its progress, and how it is cancelled."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with what is being done and the share of it that is done. It raises `Cancelled` to stop the work."""


class Cancelled(Exception):
    """The user stopped the work."""


def silent(stage: str, share: float) -> None:
    """Report to nobody."""
