r"""A small level station and short scenarios for it, in which one thing can be looked at by itself.

                      north                    ____________ 2 ____________
                        |       A ___         /____________ 1 ____________\
west ---- diamond ------+-----------+---+----+-----------------------------+---+------- east
                        X                \___ B                                 \___ front
"""

import math
from dataclasses import replace
from itertools import combinations

from gorka.model.scenario import BACKBONES, Category, Engine, Inbound, Operation, Scenario
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Kind
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.sim.simulation import run_shift

WAGON_M, ENGINE_M = 13.92, 17.22


def station(west_m=900, east_m=900):
    """The lengths are from the outer switch of the two tracks to the boundary."""
    nodes = {
        "west": (-west_m, 0), "diamond": (-260, 0), "f": (-200, 0), "e": (-100, 0), "a": (0, 0), "c": (36, 4),
        "d": (964, 4), "b": (1000, 0), "g": (1050, 0), "east": (1000 + east_m, 0), "A": (-40, 6),
        "B": (90, -6), "front": (1450, -6), "north": (-260, 640), "x1": (-260, -100), "x2": (-260, -700),
        "south": (-260, -900),
    }  # fmt: skip
    edges = [
        *((f"{one}-{other}", one, other, []) for one, other in (
            ("west", "diamond"), ("diamond", "f"), ("f", "e"), ("e", "a"), ("a", "b"), ("b", "g"),
            ("g", "east"), ("a", "c"), ("d", "b"), ("north", "diamond"), ("diamond", "x1"), ("x2", "south"),
        )),
        ("1", "c", "d", [(54, 6), (946, 6)]), ("2", "c", "d", [(80, 12), (920, 12)]), ("X", "x1", "x2", []),
        ("A", "f", "A", [(-146, 6)]), ("B", "e", "B", [(-46, -6)]), ("front", "g", "front", [(1104, -6)]),
    ]  # fmt: skip

    def described(name):
        headings = {}
        for edge, start, end, via in edges:
            points = [nodes[start], *via, nodes[end]]
            if name in (start, end):
                (x, y), (next_x, next_y) = points[:2] if name == start else points[:-3:-1]
                headings[edge] = math.atan2(next_y - y, next_x - x)
        passes = [(a, b) for a, b in combinations(headings, 2) if math.cos(headings[a] - headings[b]) < -0.9]
        kind = ["buffer_stop", "joint", "turnout", "diamond"][len(headings) - 1]
        kind = "boundary" if name in ("west", "east", "north", "south") else kind
        return {"id": name, "kind": kind, "x_m": nodes[name][0], "y_m": nodes[name][1], "passes": passes}

    both = ["transit", "passenger"]
    roles = {"1": both, "2": both, "X": ["passenger"], "A": ["engine"], "B": ["engine"], "front": ["front"]}
    return compile_station(
        StationSpec(
            name="Drawn",
            nodes=[described(name) for name in nodes],
            edges=[{"id": edge, "start": start, "end": end, "via_m": via} for edge, start, end, via in edges],
            tracks=[{"name": name, "roles": given, "edges": [name]} for name, given in roles.items()],
            lines=[{"name": n, "entries": [n], "exits": [n]} for n in ("west", "east", "north", "south")],
        )
    )


def wagons(count, first=1):
    return tuple(replace(wagon(Kind.GONDOLA, f"{first + i}"), cargo_kg=40e3) for i in range(count))


def train(number, line, to_line, count=10, due_s=0.0, **more):
    return Inbound(number, Category.PASSENGER, line, due_s, wagons(count, 100 * int(number)), to_line, **more)


def scenario(**given):
    """Its processes are their moves alone, and take no other time."""
    processes = {
        category: tuple(
            Operation(action, action, tuple(actions[index - 1 : index]))
            for index, action in enumerate(actions)
        )
        for category, (actions, *_) in BACKBONES.items()
    }
    return Scenario("test", 60.0, processes, {}, (Engine("A", "A"), Engine("B", "B")), **given)


def run(west_m=900, east_m=900, **given):
    return run_shift(station(west_m, east_m), scenario(**given))
