"""The jobs that the command line, the window and users' programs share. docs/api.md documents them.

Each imports what it needs when it is called, so that the command line starts at once.
"""

from gorka.api.arguments import File, Result
from gorka.api.bulk import pile
from gorka.api.demo import demonstration
from gorka.api.exporting import export
from gorka.api.planning import capacity, plan
from gorka.api.shifts import branch, compare, run, traffic
from gorka.api.studies import replay_replication, study
from gorka.api.track import stress, track_wear
from gorka.api.trains import train
from gorka.api.verifying import fit, verify
from gorka.api.yard import consist, hump, import_map, roll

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
