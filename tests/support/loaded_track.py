"""Recordings written out by hand, in which wagons run over known track in a known way."""

from dataclasses import replace

import numpy as np

from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Kind
from gorka.physics.chain import line_up
from gorka.recording.recording import Move
from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import still
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.loading import Loading
from support.worlds import line

G, RAILS_M, BENDING_NM2 = 9.81, 1.595, 210e9 * 3540e-8  # R65
WELDED = {"jointed": False, "condition": 70}


def ore(number="1", cargo_t=68, **more):
    """92 t on four axles, with bogies 8.65 m apart and 1.85 m long."""
    return wagon(Kind.GONDOLA, number, cargo_kg=1e3 * cargo_t, **more)


def straight(*structure, **more):
    """Return 300 m of welded track in edges e0, e1 and e2."""
    return line(300, track_structure=[WELDED, *structure], **more)


def running(station, vehicles, front_m, speed_ms=0.0, for_s=1.0, gain_ms2=0.0, darts=(0, 2, 4), groups=None):
    """Return a recording of one chain, or of several, each of which is some vehicles and their front."""
    time_s, moves = np.linspace(0, for_s, int(5 * for_s) + 1), []
    for numbers, at_m in groups or [(range(len(vehicles)), front_m)]:
        chain = line_up(list(numbers), vehicles, darts, at_m)
        place_m = chain.place_m + speed_ms * time_s + gain_ms2 * time_s**2 / 2
        members = chain.vehicles, chain.offsets_m, chain.facing
        moves.append(Move(*members, np.array(darts), 0.0, time_s, place_m, speed_ms + gain_ms2 * time_s))
    return replace(still(station), duration_s=for_s, vehicles=tuple(vehicles), moves=tuple(moves))


def loading_of(recording):
    return Loading(Assessment(recording), Motion(recording))


def closed_form(wheels_m, loads_n, at_m, modulus_pa, bending_nm2=BENDING_NM2):
    """Return the deflection and the moment of an endless beam on an elastic foundation."""
    k = (modulus_pa / (4 * bending_nm2)) ** 0.25
    kx = k * np.abs(np.subtract.outer(at_m, wheels_m))
    cos, sin = np.exp(-kx) * np.cos(kx), np.exp(-kx) * np.sin(kx)
    return k / (2 * modulus_pa) * (cos + sin) @ loads_n, (cos - sin) @ loads_n / (4 * k)
