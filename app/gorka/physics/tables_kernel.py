"""The flat state that kernels work on. Places are along a body's own path, and forces positive along it."""

from typing import NamedTuple

import numpy as np

from gorka.arrays import Ints, Records

QUANTUM_S = 0.05
SAMPLE_QUANTA = 4  # how often a cut is recorded where its speed can change fast
CALM_QUANTA = 20  # and any other moving body
MOST_AXLES = 32
MOST_DARTS = 512  # under one body
BUFFER_ROWS = 1 << 15
NONE = -1

# What can happen to a body in a quantum. Each is a bit, and returns control to Python.
LEFT_PATH = 1
STOPPED = 2
STARTED = 4
TOUCHED = 8
PARTED = 16
PASSED = 32


def table(**fields: str | tuple[str, int] | tuple[str, tuple[int, int]]) -> np.dtype:
    described = [(name, kind) if isinstance(kind, str) else (name, *kind) for name, kind in fields.items()]
    return np.dtype(described, align=True)


# One for each sample of the station's geometry. `turning` and `frosty` hold up to the next sample.
RAIL = table(
    z_m="f8",
    heading_rad="f8",
    turning="f8",  # resistance of curves and switches, N/N at 1 m/s; it grows with the square of the speed
    frosty="f8",  # 1 where snow and frost act
)
EDGE = table(
    length_m="f8",
    first="i8",  # row of RAIL
    cells="i8",
    cells_per_m="f8",
    retarder="i8",  # the first on it
    skate_dart="i8",  # a body that runs this way rides on skates from `skate_m` along the dart
    skate_m="f8",
    stop_m="f8",  # and meets a stop block here
)
RETARDER = table(
    start_m="f8",
    end_m="f8",
    next="i8",  # on the same edge
    axle_n="f8",  # at full pressure
    stages="i8",
    stage="i8",
    pressure="f8",  # 0 to 1
    close_s="f8",
    release_s="f8",
)
VEHICLE = table(
    body="i8",
    ahead="i8",  # the next vehicle of the body, along its path
    offset_m="f8",  # of its centre from the body's rear end
    facing="i8",  # +1 where its forward is along the path. Forward is toward pivot 1 until `World.orient`
    travelled_m="f8",  # forward, when a kernel last returned
    at_zero_m="f8",  # what that would be with its body at place 0
    mass_kg="f8",
    inertia_kg="f8",  # with its rotating mass
    axles="i8",
    axle_m=("f8", MOST_AXLES),  # from its centre, rising
    resistance="f8",  # N/N
    starting="f8",
    frost="f8",
    secured_n=("f8", 2),  # what its skates hold, against motion forward and back
    grip="i8",  # its row of `Yard.grip`
    blocks_n="f8",  # 0 for a wagon whose brakes are not connected
    starting_n="f8",  # this and the rest are for a locomotive
    power_w="f8",
    top_speed_ms="f8",
    electric="?",
    alternating="?",
    goal_m="f8",  # its driver means to have slowed to `goal_ms` when it has travelled this far
    goal_ms="f8",
    slowing_ms2="f8",
    watch_m="f8",  # Python is called when it has travelled this far
    work_j="f8",  # of traction, by all locomotives of its body
)
BODY = table(
    alive="?",
    awake="?",
    gripped="?",
    events="i8",
    leg="i8",  # which its samples belong to
    rear="i8",  # vehicle
    place_m="f8",  # of its rear end
    length_m="f8",
    speed_ms="f8",
    moved_m="f8",  # in the last quantum
    inertia_kg="f8",
    drag_m2=("f8", (3, 7)),  # with air from ahead, from behind, and of the loose cut alone
    darts="i8",  # how many of its row of `Yard.paths` are in use
    origin_m="f8",  # the place at their start
    end_m="f8",  # and at their end
    end_dart=("i8", 2),  # under its rear and its front end, pointing outward
    end_along_m=("f8", 2),
    loose="i8",  # the rear vehicle of the cut whose coupler is open
    kicked="?",  # the loose cut leaves as soon as the rest brakes harder
    engine="i8",  # the locomotive that it is driven from
    parted="i8",  # the body that it has just been uncoupled from
    ahead="i8",  # the body next in its way; NONE with a finite gap is a stop block or the end of the track
    ahead_end="i8",
    gap_m="f8",
    look_at="i8",  # nothing can come within its reach before this quantum
    ordered_ms="f8",  # the speed that its driver holds
    effort_n="f8",  # traction if positive, braking if negative
    summed=("f8", 4),  # the forces on a long train or a coasting cut, kept for some quanta
    summed_until="i8",
    coasting="?",  # it rolls by itself on plain track, at a nearly steady speed
)
CLOCK = table(
    quanta="i8",
    bodies="i8",  # rows in use lie below this
    actives="i8",
    samples="i8",
    stagings="i8",
    entries="i8",
    pressing="?",  # a retarder may be closed
    coupling_m="f8",  # e_min
    air_kg_m3="f8",
    wind_east_ms="f8",
    wind_north_ms="f8",
)
SAMPLE = table(leg="i8", quanta="i8", place_m="f8", speed_ms="f8")
ENTRY = table(leg="i8", dart="i8")  # that a body has run onto
STAGING = table(retarder="i8", quanta="i8", stage="i8")


class Yard(NamedTuple):
    clock: Records  # [1]
    rails: Records
    edges: Records
    onward: Ints  # [dart] the next one as the switches lie, or NONE
    retarders: Records
    grip: Records  # [row, retarder] how hard each retarder really grips each cut; 1 is its rating
    vehicles: Records
    bodies: Records
    active: Ints  # the bodies that were awake when the kernel was called
    paths: Ints  # [body, MOST_DARTS]
    samples: Records  # buffers that Python empties
    stagings: Records
    entries: Records
