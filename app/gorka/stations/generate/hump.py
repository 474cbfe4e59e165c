"""Draw a scheme's hump: the descent, the bowl, and a fan from the bowl to each lead."""

from collections.abc import Sequence

import numpy as np

from gorka.model.track.spec import NodeKind
from gorka.stations.generate.fan import FanShape
from gorka.stations.generate.parts import PartPlan, Tap, sidestep
from gorka.stations.generate.roads import Road
from gorka.stations.generate.scheme import HumpPartSpec, SchemeSpec
from gorka.stations.generate.track_plan import YARD_TURNOUT, Placement
from gorka.stations.generate.yard import APPROACH_M, CREST, bowl_groups, bowl_span_m, first_switch_m, head_fan

DESCENT_PREFIX, FAR_PREFIX = "H", "F"
_BANK_M = 8.0  # to either side of the crest


class HumpShape:
    """The fans of a bowl, which take long to find and are drawn more than once."""

    def __init__(self, scheme: SchemeSpec, hump: HumpPartSpec) -> None:
        groups = bowl_groups(hump, scheme.track_spacing_m, scheme.group_spacing_m)
        self._hump, self._head = hump, head_fan(groups)
        shares = np.array_split(np.arange(hump.groups), min(len(hump.leads), hump.groups))
        self._tails = [FanShape([groups[group] for group in share], YARD_TURNOUT) for share in shares]
        self.y_m = groups[0][0] - self._head.trunk_y_m, groups[-1][-1] - self._head.trunk_y_m

    def draw(self, drawing: PartPlan, x_m: float, road: Road, leads: Sequence[Road]) -> None:
        plan, head, first_m = drawing.plan, self._head, x_m + first_switch_m(self._hump)
        crest = plan.node(CREST, NodeKind.JOINT, (x_m, road.y_m))
        drawing.taps.append(Tap(road, x_m, crest, None))
        drawing.kept_free.append((x_m - APPROACH_M, road.y_m))
        drawing.kept_free += [(x_m, road.y_m + _BANK_M), (x_m, road.y_m - _BANK_M)]
        near = head.add_to(plan, DESCENT_PREFIX, Placement(first_m, road.y_m))
        plan.join(crest, near.trunk, "descent", "Descent")
        done = 0
        for tail, lead in zip(self._tails, sorted(leads, key=lambda lead: lead.y_m), strict=True):
            span_m = bowl_span_m(head, tail, self._hump.length_m, done)
            trunk = first_m + span_m, road.y_m + tail.trunk_y_m - head.trunk_y_m
            far = tail.add_to(plan, FAR_PREFIX, Placement(*trunk, east=-1))
            for start, end in zip(near.tracks[done:], far.tracks, strict=False):
                done += 1
                drawing.tracks.insert(0, plan.join(start, end, f"B{len(near.tracks) + 1 - done}"))
            way, end_m = sidestep(far.trunk, (trunk[0] + 6, trunk[1]), lead.y_m, YARD_TURNOUT)
            plan.join(way, drawing.branch(lead, end_m, eastward=False, goes_on=False))
