"""A train while it is worked, from the boundary or the bowl until it is broken up or has left."""

from dataclasses import dataclass, field

from gorka.model.messages import Message
from gorka.model.scenario import Category, Formation, Inbound, Operation
from gorka.recording.shift import Cause, TrainLog
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Obstacle
from gorka.sim.yard.shunting import Shunter
from gorka.units import HOUR_S

_PRECEDENCE_S = {Category.PASSENGER: -1e7, Category.TRANSIT: -1800.0}
_TRAIN_FIRST_S = 300.0
_RECORDED_FIRST_S = 12.0 * HOUR_S


@dataclass(eq=False)
class Train:
    log: TrainLog
    process: tuple[Operation, ...]  # empty if it is under way at the start
    wagons: list[int]
    since_s: float  # from when it counts its turn
    inbound: Inbound | None = None
    formation: Formation | None = None
    tracks: list[Berth] = field(default_factory=list)  # that it may be received on, or transferred to
    may_divert: bool = False  # to other tracks, when all its own are out of use
    place: BerthState | None = None
    target: BerthState | None = None
    locomotive: Mover | None = None
    shunter: Shunter | None = None
    leave_s: float | None = None
    hump_s: float | None = None  # by the record
    method: str = ""  # of break-up, if ordered
    held: bool = False
    holds: int = 0  # counts the orders to hold it, so that only the last one lifts the hold
    urged_s: float | None = None  # when it was ordered to be broken up next
    awaits_engine: bool = False  # for its break-up
    had_turn: bool = False  # for its break-up: an engine has been sent
    on_last_move: bool = False
    ahead_s: float = 0.0  # its head start by a plan

    @property
    def number(self) -> str:
        return self.log.number

    @property
    def track(self) -> BerthState:
        """Return `place`, for work that is done only once the train has one."""
        assert self.place is not None
        return self.place

    def rank(self) -> float:
        """Return its rank in any queue. The lowest goes first."""
        if self.urged_s is not None:
            return -1e6 - self.urged_s
        if self.hump_s is not None:  # the record goes before what it does not mention
            return self.hump_s - _RECORDED_FIRST_S
        return self.since_s - self.ahead_s + _PRECEDENCE_S.get(self.log.category, 0)

    @property
    def head_start_s(self) -> float:
        """Return by how much it goes before shunting moves that ask for a route."""
        return _TRAIN_FIRST_S - _PRECEDENCE_S.get(self.log.category, 0)

    def hold(self) -> Obstacle | None:
        return Obstacle(Cause.HELD, Message("the dispatcher to let it go")) if self.held else None
