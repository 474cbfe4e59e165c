"""The jobs that the command line, the window and users' programs share. docs/api.md documents them.

Each imports what it needs when it is called, so that the command line starts at once.
"""

from gorka._api._arguments import File, Result
from gorka._api._bulk import pile
from gorka._api._demonstration import demonstration
from gorka._api._exporting import export
from gorka._api._planning import capacity, plan
from gorka._api._shifts import branch, compare, run, traffic
from gorka._api._studies import replay_replication, study
from gorka._api._track import stress, track_wear
from gorka._api._trains import train
from gorka._api._verifying import fit, verify
from gorka._api._yard import consist, hump, import_map, roll

__all__ = [
    "File",
    "Result",
    "branch",
    "capacity",
    "compare",
    "consist",
    "demonstration",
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
