"""The kinds of output. One may replace an earlier output of its own kind, and no other file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from gorka.model.errors import InputError
from gorka.model.messages import Message

NUMBER = "[0-9]*"  # in the name of a table of which there may be several


@dataclass(frozen=True)
class OutputKind:
    """A CSV file has no room for a seal, and is known by its headings.

    They are given in English, with "|" between. "{}" stands for any text, and "…" for any headings.
    Each line is another form that they may have.
    """

    name: str  # in its seal, so never to be changed
    tables: Mapping[str, str] = field(default_factory=dict)  # the headings, by the name of a file or sheet
    title: str | None = None  # of its PDF or SVG; Gorka 0.1 sealed none
    has_bom: bool = True  # at the start of its CSV
    copy_of: Path | None = None  # the file of which it is a plain copy


def check_suffix(file: str | Path | None, suffix: str, other: str = "") -> None:
    if file is not None and Path(file).suffix.lower() not in (suffix, other or suffix):
        remedy = Message("End its name with {} or {}" if other else "End its name with {}", suffix, other)
        raise InputError(Message("this kind of file cannot be written"), remedy, file)


RECORDING = OutputKind("recording")
STATION = OutputKind("station")
SCENARIO = OutputKind("scenario")
TOUR = OutputKind("tour")
TRACK_STATE = OutputKind("track-state")
RENDERING = OutputKind("rendering")
FIELD = OutputKind("stress-field")
PLAN_GRAPH = OutputKind("plan-graph", title="Plan-graph · {} · {} to {}")
HUMP_CHECK = OutputKind("hump-check", title="Check of hump {}, {}")
DEBRIEF = OutputKind("debrief", title="{}")
POSITIONS = OutputKind(
    "positions",
    {"positions": "t_s|vehicle|present|x1_m|y1_m|z1_m|x2_m|y2_m|z2_m|length_m|speed_ms|track"},
    has_bom=False,
)
EVENTS = OutputKind("events", {"events": "t_s|kind|severity|cut|vehicle|value|text|train"}, has_bom=False)
POINTS = OutputKind(
    "control-points",
    {
        "control_points": "point|track|metres|kind|of|x_m|y_m|z_m|…|first_limit|days_to_limit",
        "findings": "t_s|verdict|what|point|value|limit|vehicle|like_points|days|text",
        "limits": "what|limit|source",
        "break_ups": "method|wagons|figure|what|value",
    },
)
_EXCEEDANCES = "kind|from_s|to_s|first_joint|time_s|joint|…|greatest_joint|greatest_kn"
TRIP = OutputKind(
    "trip",
    {
        "summary": "figure|value",
        "regime_map": "regime|from_m|to_m|from_s|from_kmh|to_kmh|brake|…|notch{}",
        "controls": "t_s|location_m|notch|…|brake{}",
        "exceedances": f"{_EXCEEDANCES}|head_m\n{_EXCEEDANCES}",
        "joints": "joint|ahead|behind|tension_kn|compression_kn",
        "trip": "time_s|location_m|speed_kmh|limit_kmh|height_m|…|tension_kn|compression_kn",
        "forces_kn": "time_s|location_m|…|joint_{}\ntime_s|location_m",
    },
    "{}",
)
TRIP_BY_HAND = OutputKind("trip-by-hand")  # which no command can make again
PLAN = OutputKind(
    "plan",
    {
        "summary": "Plan: {}",
        "outcome": "Train|Ran as|Planned|Actual|Late, min|Main cause|Its share, min",
        "departures": "Train|Index|Time|Track|Wagons|Mass, t|Length, m|Locomotive|Crew",
        "break_up": "Train|Track|Wagons|Arrived|T1|T2|Shunter",
        "own_trains": "Train|Formation|Bowl track|Wagons|Mass, t|T3|T4|T5",
        "ready": "Train|Track|Wagons|T6|T7|T8",
        "light_engines": "Locomotive|Way|Time|Train",
        "local_trips": "Train|Front|Wagons|T3|T4|T5|Handled|Collected",
        "exchanges": "Train|Time|Way|Wagons|Shunters|Locomotive|Crew|Other trains|In all|Taken",
        "operations": "Train|Operation|Executor|Start|End",
    },
    "Plan: {}",
)
EXCHANGES = OutputKind("exchanges")
STUDY = OutputKind(
    "study",
    {
        "summary": "Study: {}",
        "means": "Measure|Variant|Mean|±",
        "changes": "Measure|Variant|Change|±|Beyond chance",
        "replications": "Variant|Number|…",
    },
    "Study: {}",
)
CAPACITY = OutputKind(
    "capacity",
    {
        "summary": "Capacity: {}",
        "capacity": "Element|Tracks|Work, min|Now|Formula|Simulated|Moves at once",
        "bottlenecks": "Change|More trains a day|±|Runs|Verdict\n"
        "Change|Gain, trains a day\nChange|Выигрыш, поездов в сутки",  # of Gorka 0.1, and in no catalogue now
        "steps": "Freight trains that come in a day|Those dealt with|Runs|A queue grows",
        "time_pct": "%|…",
        "time_at_limit_pct": "%|…",
        f"switches_{NUMBER}": "Switch|Load|Structural loss|Technological loss",
        f"channels_{NUMBER}": "Switches|Moves a day|At once",
    },
    "Capacity: {}",
)
_VERIFIED = "Observed against modelled\nThe run against observations\nNorm-timed against physical moves"
VERIFICATION = OutputKind(
    "verification",
    {
        "summary": _VERIFIED,
        "u_test": "Quantity|{}: n|{}: mean|{}: n|{}: mean|U|p|Verdict",
        "checks": "Quantity|Subject|Where|Observed|Modelled|Difference|Tolerance|Verdict|…",
    },
    _VERIFIED,
)
FIT = OutputKind(
    "fit",
    {
        "summary": "Fitted to observations",
        "norms": "Operation|n|Fixed, min|For a wagon, min|Variation",
        "rolls": "Line|Mass, t|Resistance, N/kN",
    },
    "Fitted to observations",
)
