"""A recording's cargo work, sorted by front. Each part is worked out when it is first needed."""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property

from gorka.recording.equipment import bays_of, machines_of
from gorka.recording.handling import OUTSIDE, Flow, Handling, Holder, HolderKind, MoverKind
from gorka.recording.recording import Recording
from gorka.recording.state.lading import Lading
from gorka.recording.state.lookup import Stepwise, under_way
from gorka.recording.state.machinery import Machinery
from gorka.recording.state.motion import Motion
from gorka.scene.cargo.frame import FrontFrame
from gorka.scene.cargo.pieces import Liveries


class CargoWork:
    """Where a recording has no such work, the fronts stand empty, with their machines at rest."""

    def __init__(self, recording: Recording) -> None:
        self.recording, self.fronts, self.handling = recording, recording.station.fronts, recording.handling
        if self.fronts and not self.handling.movers:
            numbered = list(enumerate(self.fronts))
            self.handling = Handling(
                bays=tuple(bay for index, front in numbered for bay in bays_of(front, index)),
                movers=tuple(mover for index, front in numbered for mover in machines_of(front, index)),
            )
        self.bays: list[list[int]] = [[] for _ in self.fronts]
        self.machines: list[list[int]] = [[] for _ in self.fronts]
        for which, bay in enumerate(self.handling.bays):
            self.bays[bay.front].append(which)
        for which, mover in enumerate(self.handling.movers):
            if mover.kind is not MoverKind.LORRY:
                self.machines[mover.front].append(which)

    @cached_property
    def frames(self) -> list[FrontFrame]:
        return list(map(FrontFrame, self.fronts))

    @cached_property
    def machinery(self) -> Machinery:
        return Machinery(self.handling)

    @cached_property
    def motion(self) -> Motion:
        return Motion(self.recording)

    @cached_property
    def lading(self) -> Lading:
        return Lading(self.recording)

    @cached_property
    def flows(self) -> list[list[Flow]]:
        """Return those within each front."""
        found: list[list[Flow]] = [[] for _ in self.fronts]
        for flow in self.handling.flows:
            if OUTSIDE not in (flow.source, flow.target):
                found[self.front_of(flow)].append(flow)
        return found

    @cached_property
    def liveries(self) -> Liveries:
        return Liveries(self.handling, self.lading)

    def flows_about(self, holder: Holder, time_s: float) -> tuple[Flow | None, Flow | None]:
        """Return the last flow within a front that a holder has begun, and its next."""
        flows = self._by_holder.get(holder, [])
        begun = bisect_right(flows, time_s, key=lambda flow: flow.start_s)
        return flows[begun - 1] if begun else None, flows[begun] if begun < len(flows) else None

    @cached_property
    def _by_holder(self) -> dict[Holder, list[Flow]]:
        found = defaultdict(list)
        for flow in self.handling.flows:
            if OUTSIDE not in (flow.source, flow.target):
                found[flow.source].append(flow)
                found[flow.target].append(flow)
        return found

    def front_of(self, flow: Flow) -> int:
        kind, which = flow.target if flow.source.kind is HolderKind.WAGON else flow.source
        return (self.handling.bays if kind is HolderKind.BAY else self.handling.movers)[which].front


def around(flows: list[Flow], before_s: float, after_s: float) -> Stepwise[list[Flow]]:
    """Return what gives the flows under way at a time, each made longer at both ends."""
    spans_s = [(flow.start_s - before_s, flow.end_s + after_s) for flow in flows]
    return under_way(spans_s, lambda rows: [flows[row] for row in rows])
