"""Wagons with piece loads, and runs in which they are struck."""

from functools import cache

import numpy as np

from gorka.formats.lesson_file import load_lesson
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.loading import loaded
from gorka.model.stock.piece_load import LoadShape
from gorka.model.stock.vehicle import Kind
from gorka.recording.moves import moves_of
from gorka.recording.recording import Recording
from gorka.sim.cargo.load_shifts import with_load_shifts
from support.worlds import NO_DRAG

CARGO_KG = 20e3


def carrier(number="1", kind=Kind.FLAT, shape=LoadShape.CRATE, **figures):
    """Its load is not lashed, unless that is asked for."""
    made = wagon(kind, number, cargo_kg=CARGO_KG, drag_first_m2=NO_DRAG, drag_following_m2=NO_DRAG)
    return loaded(made, shape, {"lashings": 0} | figures)


def recorded(world, events=()):
    positions = np.zeros(len(world.station.graph.nodes), np.int64)
    parts = tuple(world.stock), moves_of(world), positions, (), tuple(events), (), {}, {}
    return with_load_shifts(Recording(world.station, "", world.time_s, None, *parts))


@cache
def lesson_run():
    return load_lesson("7-shifting-load").automatic()
