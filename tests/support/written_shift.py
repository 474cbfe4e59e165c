"""A shift written out in full, so that every answer about it follows from a closed form.

A straight line runs east from x = 0 to 1000, in four edges of 250 m. Train 11, of two locomotive units and
two wagons, waits outside until 100 s. It comes in at 10 m/s, brakes at 0.25 m/s² from 150 s and stands from
190 s with its head at 700 m. At 1000 s it starts at 0.25 m/s², and from 1040 s it runs out at 10 m/s.
A shunter and a wagon stand on a siding all the time.
"""

from dataclasses import replace

import numpy as np

from gorka.model.scenario import Category, Engine, Formation, Scenario
from gorka.model.stock.catalogue import locomotive, wagon
from gorka.model.stock.vehicle import Kind
from gorka.model.track.compile.station import compile_station
from gorka.model.track.signals import Signal, SignalKind
from gorka.model.track.spec import Role
from gorka.recording.recording import Event, EventKind, Move, Recording, Severity
from gorka.recording.shift import Activity, Booking, Cause, Level, Nature, Route, Shift, Stay, TrainLog
from support.track_plans import edge, node, station_spec

LENGTH_M, DURATION_S = 20.0, 2000.0  # of every vehicle, and of the run
TRAIN, WAGONS, SHUNTER, GATHERED = (0, 1, 2, 3), (2, 3), 4, 5
RUN_IN, RUN_OUT = 3, 11  # the half-runs among the activities


def head_m(time_s):
    braked, started = np.clip(time_s - 150, 0, 40), np.clip(time_s - 1000, 0, 40)
    inward = 10 * (np.minimum(time_s, 150) - 100) + 10 * braked - braked**2 / 8
    return inward + started**2 / 8 + 10 * np.maximum(time_s - 1040, 0)


def speed_ms(time_s):
    return np.interp(time_s, [150, 190, 1000, 1040], [10, 0, 0, 10])


def _station():
    nodes = [node(f"n{i}", 250 * i, 0, "joint" if i % 4 else "boundary") for i in range(5)]
    nodes += [node("a", 300, 30, "buffer_stop"), node("b", 700, 30, "buffer_stop")]
    edges = [edge(f"e{i}", f"n{i}", f"n{i + 1}") for i in range(4)] + [edge("siding", "a", "b")]
    tracks = [
        {"name": "Путь 1", "yard": "Приёмный", "roles": ["transit", "passenger"], "edges": ["e2"]},
        {"name": "2", "yard": "Bowl", "roles": ["holding"], "edges": ["siding"]},
    ]
    lines = [{"name": "west", "entries": ["n0"]}, {"name": "east", "exits": ["n4"]}]
    station = compile_station(station_spec(nodes, edges, tracks=tracks, lines=lines))
    # A bowl without the trouble of a hump.
    return replace(station, tracks=(station.tracks[0], replace(station.tracks[1], roles={Role.BOWL})))


def _moves():
    def standing(vehicle, place_m):
        one = np.ones(1, np.int64)
        return Move(vehicle * one, 0.0 * one, one, 8 * one, 0.0, 0.0 * one, place_m * one, 0.0 * one)

    def running(from_s, to_s):
        time_s, offsets_m = np.arange(from_s, to_s + 1.0), -LENGTH_M * np.array([3.5, 2.5, 1.5, 0.5])
        chain = np.array(TRAIN[::-1]), offsets_m, np.array([1, -1, 1, 1]), np.arange(0, 8, 2)
        return Move(*chain, 0.0, time_s, head_m(time_s), speed_ms(time_s))

    return standing(SHUNTER, 50.0), standing(GATHERED, 200.0), running(100, 190), running(1000, 1060)


def _activities():
    def one(name, depth, start_s, end_s, parent=None, nature=Nature.WORK, vehicles=WAGONS, **facts):
        return Activity(
            name, list(Level)[depth], nature, start_s, end_s, parent, "", "11", vehicles, track=0, **facts
        )

    moving = {"physical": True, "full": False}
    wait, delay = Nature.WAIT, Nature.DELAY
    return (
        replace(one("Receive", 0, 40, 190, distance_m=700, **moving), action="receive"),
        one("Waits for track 1", 1, 40, 100, 0, wait, cause=Cause.NO_TRACK, holder="7"),
        one("Run in", 1, 100, 190, 0, **moving),
        one("Half-run (+)", 2, 100, 190, 2, vehicles=TRAIN, distance_m=700, switches=("1", "3"), **moving),
        replace(one("Inspect", 0, 190, 970, executor="inspection 1"), action="work"),
        one("Waits for the inspection crew", 1, 190, 310, 4, wait, cause=Cause.CREW),
        one("Delay before departure", 1, 310, 370, 4, delay),
        one("Inspect", 1, 370, 970, 4, executor="inspection 1"),
        replace(one("Depart", 0, 970, 1060, distance_m=400, **moving), action="depart"),
        one("Run out", 1, 970, 1060, 8, **moving),
        one("Waits for a hostile route to clear", 2, 970, 1000, 9, wait, cause=Cause.ROUTE, holder="A"),
        one("Half-run (+)", 2, 1000, 1060, 9, vehicles=TRAIN, distance_m=400, **moving),
    )


def written_shift():
    units = [locomotive("2TE116", "116-A"), locomotive("2TE116", "116-B")]
    wagons = [wagon(Kind.BOX, "50000011"), wagon(Kind.TANK, "=1+1")]
    others = [locomotive("ChME3", "A"), replace(wagon(Kind.FLAT, "11000005"), destination="Омск")]
    plan = Formation("Омск", ("Омск",), 40, line="east")
    log = TrainLog("11", Category.TRANSIT, WAGONS, "west", "east", "", 0, 40, 100, 190)
    shift = Shift(
        Scenario("Day", DURATION_S, {}, {"inspection": 1}, (Engine("A", "2"),), (plan,), clock_s=8 * 3600),
        {"A": (SHUNTER,)},
        ("Hump", "A", "inspection 1"),
        _activities(),
        (Booking("inspection 1", 370, 970, 4),),
        (Stay(0, 190, 1000, WAGONS, "11"), Stay(1, 0, DURATION_S, (GATHERED,), "Омск")),
        (Signal("west", SignalKind.ENTRY, 0, 100), Signal("1B", SignalKind.EXIT, 4, 240)),
        (
            Route("11", 2, 95, (0, 2, 4), [133, 159, 190], False, [(0, 100, 110)]),
            Route("11", 9, 1000, (4, 6), [1033, 1060], True, [(1, 1000, 1018)]),
        ),
        (replace(log, departed_s=1000, left_s=1060),),
        ((0, "Омск", 1), (500, "Омск", 3), (1500, "Омск", 0)),
        (("failed_engine", "A", 1200, float("inf")), ("closed_track", "2", 300, 600)),
        (),
        (),
    )
    station, arrival = _station(), Event(190, EventKind.ARRIVED, Severity.INFO, "It arrived.", train="11")
    vehicles = tuple(replace(vehicle, length_m=LENGTH_M) for vehicle in units + wagons + others)
    switches = np.zeros(len(station.graph.nodes), np.int64)
    return Recording(
        station, "Day", DURATION_S, None, vehicles, _moves(), switches, (), (arrival,), (), {}, {}, shift
    )
