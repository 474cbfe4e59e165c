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
    from gorka.api.bulk import pile
    from gorka.api.exporting import export
    from gorka.api.planning import capacity, plan
    from gorka.api.shifts import branch, compare, run, traffic
    from gorka.api.studies import replay_replication, study
    from gorka.api.track import stress, track_wear
    from gorka.api.trains import train
    from gorka.api.verifying import fit, verify
    from gorka.api.yard import consist, hump, import_map, roll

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

_JOB_MODULES = "bulk", "exporting", "planning", "shifts", "studies", "track", "trains", "verifying", "yard"


def __getattr__(name: str) -> Any:
    """Load the jobs at their first use, for this runs before any other module of Gorka does."""
    if name not in __all__:
        raise AttributeError(f"module 'gorka' has no attribute '{name}'")
    modules = (import_module(f"gorka.api.{module}") for module in _JOB_MODULES)
    return next(getattr(module, name) for module in modules if hasattr(module, name))
