"""What a dispatcher can order. A scenario, the window and users' programs all give these same orders.

They are public; docs/api.md documents them. Tracks, trains, wagons and engines go by their names.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True, kw_only=True)
class _Timed:
    at_s: float = 0.0


@dataclass(frozen=True, kw_only=True)
class _Shunting(_Timed):
    engine: str = ""  # any shunter, if none is named


@dataclass(frozen=True)
class MoveTrain(_Shunting):
    """Take adjacent wagons from one track to another, drawing out and putting back those in the way."""

    wagons: Sequence[str]
    from_track: str
    to_track: str
    metres: float | None = None  # from the fouling point where they enter, to the wagons' leading end
    spare_track: str = field(default="", kw_only=True)  # where they wait while the others are put back
    kind: Literal["move_train"] = field(default="move_train", kw_only=True, repr=False)


@dataclass(frozen=True)
class PickOut(_Shunting):
    """Take one wagon from wherever it stands to a track."""

    wagon: str
    to_track: str
    kind: Literal["pick_out"] = field(default="pick_out", kw_only=True, repr=False)


@dataclass(frozen=True)
class SetOut(_Shunting):
    """Take adjacent wagons from wherever they stand to a loading front."""

    wagons: Sequence[str]
    front: str
    metres: float | None = None
    kind: Literal["set_out"] = field(default="set_out", kw_only=True, repr=False)


@dataclass(frozen=True)
class Trim(_Shunting):
    """Close the gaps on a bowl track, from the hump."""

    track: str
    kind: Literal["trim"] = field(default="trim", kw_only=True, repr=False)


@dataclass(frozen=True)
class MakeUp(_Timed):
    """Make up a train of what stands on a bowl track, without waiting for the norm."""

    track: str
    kind: Literal["make_up"] = field(default="make_up", kw_only=True, repr=False)


@dataclass(frozen=True)
class RunRound(_Shunting):
    """Couple to the wagons on a track, run round them, and couple at their other end."""

    track: str
    kind: Literal["run_round"] = field(default="run_round", kw_only=True, repr=False)


@dataclass(frozen=True)
class ReceiveOn(_Timed):
    """Receive a train on this track and no other."""

    train: str
    track: str
    kind: Literal["receive_on"] = field(default="receive_on", kw_only=True, repr=False)


@dataclass(frozen=True)
class HumpNext(_Timed):
    """From when this train has its track, send no engine to break up any other first."""

    train: str
    kind: Literal["hump_next"] = field(default="hump_next", kw_only=True, repr=False)


@dataclass(frozen=True)
class BreakUpBy(_Timed):
    """Break a train up over the hump, or by kicks on the lead."""

    train: str
    method: Literal["hump", "kick"]
    kind: Literal["break_up_by"] = field(default="break_up_by", kw_only=True, repr=False)


@dataclass(frozen=True)
class Hold(_Timed):
    """Begin no move of a train for a time. A time of 0 lifts an earlier hold."""

    train: str
    for_s: float = 1800.0
    kind: Literal["hold"] = field(default="hold", kw_only=True, repr=False)


@dataclass(frozen=True)
class CloseTrack(_Timed):
    """Let nothing onto a track for a time, or for the rest of the run. A time of 0 opens it again."""

    track: str
    for_s: float | None = None
    kind: Literal["close_track"] = field(default="close_track", kw_only=True, repr=False)


@dataclass(frozen=True)
class LimitSpeed(_Timed):
    """Let no half-run that begins from now on go faster over a track. A time of 0 lifts the limit."""

    track: str
    speed_kmh: float = 15.0
    for_s: float | None = None
    kind: Literal["limit_speed"] = field(default="limit_speed", kw_only=True, repr=False)


Instruction = (
    MoveTrain
    | PickOut
    | SetOut
    | Trim
    | MakeUp
    | RunRound
    | ReceiveOn
    | HumpNext
    | BreakUpBy
    | Hold
    | CloseTrack
    | LimitSpeed
)
