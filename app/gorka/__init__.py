"""Gorka: a railway marshalling station at work in 3D, moved by real physics.

The names in `__all__` are the whole public interface; see docs/api.md. All else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gorka.model.errors import GorkaError, InputError, RunError
from gorka.model.orders import (
    BreakUpBy,
    CloseTrack,
    Hold,
    HumpNext,
    LimitSpeed,
    MakeUp,
    MoveTrain,
    PickOut,
    ReceiveOn,
    RunRound,
    SetOut,
    Trim,
)

if TYPE_CHECKING:
    from gorka.api import (
        branch,
        capacity,
        compare,
        consist,
        export,
        fit,
        hump,
        import_map,
        pile,
        plan,
        replay_replication,
        roll,
        run,
        stress,
        study,
        track_wear,
        traffic,
        train,
        verify,
    )

__all__ = [
    "BreakUpBy",
    "CloseTrack",
    "GorkaError",
    "Hold",
    "HumpNext",
    "InputError",
    "LimitSpeed",
    "MakeUp",
    "MoveTrain",
    "PickOut",
    "ReceiveOn",
    "RunError",
    "RunRound",
    "SetOut",
    "Trim",
    "branch",
    "capacity",
    "compare",
    "consist",
    "export",
    "fit",
    "hump",
    "import_map",
    "pile",
    "plan",
    "replay_replication",
    "roll",
    "run",
    "stress",
    "study",
    "track_wear",
    "traffic",
    "train",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'gorka' has no attribute '{name}'")
    return getattr(import_module("gorka.api"), name)
