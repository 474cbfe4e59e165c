"""The flat tables from which kernels work out the stress in track. Sides are left, and then right."""

from typing import NamedTuple

from gorka.arrays import Floats, Ints, Records
from gorka.physics.tables_kernel import MOST_AXLES, table

# What is read at a place, for the worse rail or for each. The first `LIMITED` of them have limits.
DEFLECTION, RAIL, CONTACT, SLEEPER, BALLAST, SUBGRADE, MOMENT, SEAT, WHEEL, LATERAL, ALONG = range(11)
READINGS, LIMITED = 11, 6

# How far a wheel is felt, times k. At 5π/2 all but 0.04 % of its effect has died away, and its sum is whole.
REACH = 7.854
UNDER_STEP_M, UNDER_STEPS = 0.1, 256
SPANS = 5  # places along the rail over one sleeper, from one crib's middle to the next

BED_EDGE = table(
    length_m="f8",
    first="i8",  # row of CELL
    cells="i8",
    first_point="i8",
    points="i8",
    first_sleeper="i8",
    sleepers="i8",
)
# One for each sample of the station's geometry. Left is seen along the edge.
CELL = table(
    z_m="f8",
    curvature="f8",  # 1/m, positive to the left
    dip_at_m="f8",  # the nearest joint or frog, along the edge
    dip_rad=("f8", 2),  # the angle between the rail's ends there, in very good track
    build="i8",
    point="i8",  # the nearest control point, whose condition it shares
    retarder="i8",  # 1 in one
)
BUILD = table(
    k="f8",  # 1/m
    modulus_pa="f8",
    spacing_m="f8",
    cant_m="f8",
    foot_m3="f8",
    side_m3="f8",
    area_m2="f8",
    pad_m2="f8",
    bearing_m2="f8",
    contact=("f8", 2),  # peak pressure under 1 N, for a wagon's wheel and a locomotive's
    under=("f8", (2, UNDER_STEPS)),  # subgrade stress under 1 N so far along this rail, and along the other
    soil_power="f8",  # of the stress, in the equivalent cycles
)
SLEEPER_ROW = table(offset_m="f8", span_m="f8", build="i8")
LAW = table(
    rails_m="f8",  # between their centres
    reach_m="f8",  # the longest of any build
    bedded_n="f8",  # the seat load and the subgrade stress that count as one cycle
    bedded_pa="f8",
    ballast_power="f8",
    shift_m="f8",
    creep_m_per_n="f8",
)
VEHICLE = table(
    axles="i8",
    axle_m=("f8", MOST_AXLES),  # from its centre toward pivot 1, rising
    mass_kg="f8",
    along_m="f8",  # its centre of mass: toward pivot 1,
    across_m="f8",  # to the left when looking that way,
    height_m="f8",  # and over the rails
    pivots_m="f8",
    unsprung_kg="f8",  # at one wheel
    powered="i8",
)
CHAIN = table(
    first_member="i8",
    members="i8",
    first_dart="i8",
    darts="i8",
    first_sample="i8",
    samples="i8",
    start_m="f8",  # the place where its first dart begins
    engine_brakes="i8",  # +1 or -1 if its engine alone brakes it when it runs that way along the path
)
MEMBER = table(vehicle="i8", offset_m="f8", facing="i8")
# The forces hold until the next sample, and are positive along the path.
SAMPLE = table(
    time_s="f8",
    place_m="f8",
    speed_ms="f8",
    pull_ms2="f4",  # of all forces but gravity, over the mass
    gripped="f4",  # the mean number of axles in retarders
)
# Scratch rows for the chain at hand. Here left is seen along its path.
STEP = table(dart="i8", start_m="f8", end_m="f8")
AXLE = table(
    offset_m="f8",
    vehicle="i8",
    static_n=("f8", 2),
    mass_kg="f8",  # that it carries
    bogie="i8",  # +1 in the bogie that is further along the path, else -1
    outer="i8",  # +1 for the first of its bogie along the path, -1 for the last, else 0
    step="i8",  # where it was last found
    # Its present load.
    dart="i8",  # NONE beyond the boundary
    on_edge_m="f8",
    build="i8",
    vertical_n=("f8", 2),
    lateral_n=("f8", 2),  # on each rail, to the left
    along_n="f8",  # on each rail, along the path
)
LAYOUT = table(steps="i8", axles="i8", mass_kg="f8", powered="i8", engine_brakes="i8")
# What the wheels near a place add up to, for one rail.
SUM = table(deflection_m="f8", moment_nm="f8", side_pa="f8", support_n_per_m="f8", subgrade_pa="f8")


class Bed(NamedTuple):
    edges: Records
    onward: Ints  # [dart] one that follows it, or NONE
    cells: Records
    builds: Records
    points_m: Floats  # [control point] along its edge, rising
    sleepers: Records
    laws: Records  # one row


class Traffic(NamedTuple):
    stock: Records
    chains: Records
    members: Records
    darts: Ints
    samples: Records


class Lineup(NamedTuple):
    layout: Records  # one row
    steps: Records
    axles: Records
