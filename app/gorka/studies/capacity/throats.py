"""Throats: their switches' time, their channels, and how many moves can run at once."""

from collections import Counter, defaultdict
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from gorka.analysis.shift_index import own_waits, shift_of
from gorka.model.messages import Message
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording
from gorka.recording.shift import Cause
from gorka.sim.movement.layout import Layout
from gorka.sim.movement.sections import Sections

_APART_M = 260.0  # of plain track between two switches, which parts two throats
_FEWEST = 3  # switches
_TICK_S = 5.0
_MAIN = (Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT, Role.BOWL, Role.PASSENGER)
_SIDES = Message("east"), Message("north"), Message("west"), Message("south")


def throats_of(layout: Layout) -> dict[str, frozenset[int]]:
    """Return each throat's switches: a cluster of them on the running network, where a yard's tracks end."""
    station, graph = layout.station, layout.station.graph
    is_switch = [node.kind.is_switch for node in graph.nodes]
    links = []
    for node in np.flatnonzero(is_switch).tolist():
        for dart in graph.nodes[node].darts:
            length_m = float(graph.length_m[dart >> 1])
            while (
                not (layout.blocked[dart >> 1] or is_switch[graph.target(dart)])
                and len(graph.onward[dart]) == 1
                and length_m < _APART_M
            ):
                length_m += float(graph.length_m[(dart := graph.onward[dart][0]) >> 1])
            if not layout.blocked[dart >> 1] and is_switch[graph.target(dart)] and length_m < _APART_M:
                links.append((node, graph.target(dart)))
    pairs = np.array(links, np.int32).reshape(-1, 2).T
    cluster = connected_components(csr_array((np.ones(len(links)), tuple(pairs)), (len(is_switch),) * 2))[1]
    ends: dict[int, list[tuple[str, Any]]] = defaultdict(list)
    for berth in layout.berths:
        for end in berth.ends if berth.roles & set(_MAIN) else ():
            darts, nodes_m = berth.outward(end), station.node_xyz_m
            outward, dart = nodes_m[graph.target(darts[-1])] - nodes_m[graph.source[darts[0]]], darts[-1]
            while not is_switch[graph.target(dart)] and len(graph.onward[dart]) == 1:
                dart = graph.onward[dart][0]
            ends[int(cluster[graph.target(dart)])].append((station.tracks[berth.track].yard, outward))
    found, names = dict[str, frozenset[int]](), Counter[str]()
    for number, own in ends.items():
        if len(switches := frozenset(np.flatnonzero((cluster == number) & is_switch).tolist())) >= _FEWEST:
            yard = Counter(name for name, _ in own).most_common(1)[0][0]
            east, north, _ = np.sum([way for name, way in own if name == yard], axis=0)
            name = Message("{}, {} throat", yard, _SIDES[round(np.arctan2(north, east) / (np.pi / 2)) % 4])
            names[name] += 1
            found[name if names[name] == 1 else name + f" {names[name]}"] = switches
    return found


def switch_times(run: Recording, throat: frozenset[int], from_s: float, to_s: float) -> list[dict[str, Any]]:
    """A free switch is a structural loss while a move that needs it waits, and else a technological one."""
    shift, graph = shift_of(run), run.station.graph
    ticks_s = np.arange(from_s + _TICK_S / 2, to_s, _TICK_S)
    loaded, wanted = ({node: np.zeros(len(ticks_s), bool) for node in throat} for _ in range(2))
    waits = defaultdict(list)
    for each in own_waits(run):
        if each.cause is Cause.ROUTE:
            waits[each.parent].append(slice(*ticks_s.searchsorted([each.start_s, each.end_s])))
    for route in shift.routes:
        for dart, released_s in zip(route.darts[:-1], route.released_s, strict=False):
            if (node := graph.target(dart)) in loaded:
                loaded[node][slice(*ticks_s.searchsorted([route.locked_s, released_s]))] = True
                for ticks in waits[route.activity]:
                    wanted[node][ticks] = True
    rows = [
        {
            "switch": graph.nodes[node].name,
            "load_pct": round(100 * loaded[node].mean(), 1),
            "structural_pct": round(100 * (wanted[node] & ~loaded[node]).mean(), 1),
            "technological_pct": round(100 * (~wanted[node] & ~loaded[node]).mean(), 1),
        }
        for node in sorted(throat)
    ]
    return sorted(rows, key=lambda row: -row["load_pct"])


def channels(run: Recording, layout: Layout, throat: frozenset[int], days: float) -> list[dict[str, Any]]:
    """Return the ways through a throat that moves took. A greatest set that can be run at once is marked."""
    graph, counts = run.station.graph, Counter[tuple[int, ...]]()
    for route in shift_of(run).routes:
        if at := [i for i, dart in enumerate(route.darts[:-1]) if graph.target(dart) in throat]:
            darts = route.darts[at[0] : at[-1] + 2]
            counts[min(darts, tuple(dart ^ 1 for dart in darts[::-1]))] += 1
    sections = Sections(layout.station, layout.near, graph.length_m.tolist())
    ways = [darts for darts, _ in counts.most_common()]
    taken = [
        set(sections.along(darts, graph.length_of(darts[:1]) - 1, graph.length_of(darts[:-1]) + 1))
        for darts in ways
    ]
    # A move that turns back inside a throat has not crossed it.
    crosses = [
        not any(node in throat for node in (int(graph.source[darts[0]]), graph.target(darts[-1])))
        for darts in ways
    ]
    together = greatest_set(taken, [counts[darts] for darts in ways], crosses)
    return [
        {
            "switches": [graph.nodes[n].name for n in map(graph.target, darts[:-1]) if n in throat],
            "edges": [dart >> 1 for dart in darts],
            "moves_a_day": round(counts[darts] / days, 1),
            "parallel": index in together,
        }
        for index, darts in enumerate(ways)
        if crosses[index]
    ]


def greatest_set(taken: list[set[int]], used: list[int], allowed: list[bool]) -> set[int]:
    """Return the most channels that share no section; of equally many, those most used."""
    if not any(allowed):
        return set()
    shares = np.array([[section in own for own in taken] for section in set().union(*taken)], float)
    worth = 1 + np.array(used) / (sum(used) + 1)
    bounds = Bounds(0, np.array(allowed, float))
    best = milp(-worth, constraints=LinearConstraint(shares, ub=1), integrality=1, bounds=bounds)
    return set(np.flatnonzero(best.x > 0.5).tolist())
