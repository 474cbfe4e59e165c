"""How long work reports its progress, and how it is cancelled."""

from collections.abc import Callable

from gorka.model.messages import Message

Progress = Callable[[str, float], None]
"""Called with what is being done and the share of it that is done. It raises `Cancelled` to stop the work."""


class Cancelled(Exception):
    """The user stopped the work."""


def silent(stage: str, share: float) -> None:
    """Report to nobody."""


WHILE_COMPILING: list[Progress] = []
"""Those who show progress put themselves here. The compiler calls them, so they must not raise."""


def tell_compiling(share: float) -> None:
    for progress in WHILE_COMPILING:
        progress(Message("Compiling the physics, which is done only once"), share)
