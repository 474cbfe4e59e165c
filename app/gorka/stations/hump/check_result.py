"""What a hump check is given, and what it finds. Distances are those of a wagon's head from the crest."""

from dataclasses import dataclass

from gorka.arrays import Floats
from gorka.model.stock.vehicle import IMPACT_LIMIT_KMH
from gorka.stations.hump.intervals import Interval, Passage
from gorka.units import KMH_PER_MS

FASTEST_MS, SLOWEST_MS = 3.0, 0.3  # the humping speeds that are tried
COUPLING_MS = IMPACT_LIMIT_KMH / KMH_PER_MS


@dataclass(frozen=True)
class CheckConditions:
    """The defaults are the customary design runners, in the weather that humps are designed for here."""

    speed_ms: float | None = None  # by default the hump's own
    winter_c: float = -25.0
    head_wind_ms: float = 5.0
    summer_c: float = 30.0
    tail_wind_ms: float = 5.0
    bad_mass_t: float = 22.0
    bad_resistance_n_per_kn: float = 4.5
    good_mass_t: float = 100.0
    good_resistance_n_per_kn: float = 0.5


@dataclass(frozen=True, eq=False)
class ReachCheck:
    """The bad runner on one bowl track, unbraked, in winter."""

    track: str
    design_point_m: float
    speed_ms: float  # there; 0 if it stops short
    stop_m: float | None  # None if it runs to the end of the track

    @property
    def passed(self) -> bool:
        return self.speed_ms > 0


@dataclass(frozen=True)
class RetarderEntry:
    retarder: str
    speed_ms: float
    limit_ms: float


@dataclass(frozen=True, eq=False)
class BrakingCheck:
    """The good runner on one bowl track, in summer, with the least braking that holds it, or with all."""

    track: str
    share: float | None  # of every retarder's force; None if all of it is not enough
    entries: tuple[RetarderEntry, ...]
    exit_ms: float  # from the last retarder
    passage: Passage

    @property
    def passed(self) -> bool:
        return self.share is not None


@dataclass(frozen=True, eq=False)
class Succession:
    """Bad, good and bad runner, in turn, in winter. Each passage has its head on the crest at 0 s."""

    speed_ms: float
    track: int  # of the bad runners
    beside: int  # of the good one
    bad: Passage
    good: Passage
    braking: tuple[tuple[tuple[str, ...], float], ...]  # each position, and the share of its force in use
    intervals: tuple[tuple[Interval, Interval], ...]  # at each point: good behind bad, and bad behind good

    @property
    def headway_s(self) -> float:
        return self.bad.length_m / self.speed_ms

    @property
    def tightest(self) -> Interval | None:
        """None on a hump with a single track."""
        return min((each for pair in self.intervals for each in pair), key=lambda i: i.margin_s, default=None)

    @property
    def margin_s(self) -> float:
        return self.tightest.margin_s if self.tightest else float("inf")

    @property
    def passed(self) -> bool:
        return self.margin_s >= 0


@dataclass(frozen=True, eq=False)
class HumpCheck:
    station: str
    hump: str
    conditions: CheckConditions
    reaches: tuple[ReachCheck, ...]  # [bowl track]
    holds: tuple[BrakingCheck, ...]
    hard: int  # the track on which the bad runner fares worst
    easy: int  # the one on which the good runner is hardest to hold
    succession: Succession  # to the track that allows the lowest speed
    spaced: Succession | None  # the same at the highest speed that keeps its intervals
    safe_ms: float | None  # the highest at which the retarders also hold the good runner
    profile: tuple[Floats, Floats]  # of the succession's track: distances, and heights from the crest's
    retarders: tuple[tuple[float, float], ...]  # on it: entry and exit

    @property
    def passed(self) -> bool:
        return self.succession.passed and self.reaches[self.hard].passed and self.holds[self.easy].passed
