"""The results of the jobs on a station and its hump, as text for a person."""

from collections.abc import Iterator

from gorka.api.arguments import Result
from gorka.model.messages import Message
from gorka.model.stock.vehicle import IMPACT_LIMIT_KMH

_WAGON_ROW = "{:4}  {number:12}  {type:12}  {tare_t:6.1f}  {cargo_t:7.1f}  {length_m:8.2f}  {destination:11}"


def station(result: Result) -> Iterator[str]:
    yield f"{result['track_km']:.1f} km of track, {result['switches']} switches"
    for hump in result["humps"]:
        yield f"Hump '{hump['name']}': {hump['bowl_tracks']} bowl tracks, {hump['retarders']} retarders"
    if not result["humps"]:
        yield "No hump. If there is one, give its summit with --crest LAT,LON."
    yield "Assumed:"
    yield from (f"  - {assumption}" for assumption in result["assumptions"])


def consist(result: Result) -> Iterator[str]:
    wagons = result["wagons"]
    yield "   #  number        type          tare t  cargo t  length m  destination  cover  mark"
    for place, wagon in enumerate(wagons, 1):
        codes = f"{wagon['cover_code'] or '':>5}  {wagon['special_mark'] or '':>4}"
        rule = "not to be humped" if wagon["no_hump"] else "hump with care" * wagon["hump_with_care"]
        yield f"{_WAGON_ROW.format(place, **wagon)}  {codes}  {rule}".rstrip()
    mass_t = sum(wagon["tare_t"] + wagon["cargo_t"] for wagon in wagons)
    length_m = sum(wagon["length_m"] for wagon in wagons)
    destinations = len({wagon["destination"] for wagon in wagons})
    what = Message("{:wagon|wagons} for {:destination|destinations}", len(wagons), destinations)
    yield f"{what}: {mass_t:.1f} t, {length_m:.0f} m"


def humping(result: Result) -> Iterator[str]:
    minutes, seconds = divmod(round(result["humping_s"]), 60)
    yield (
        f"{result['wagons_humped']} of {Message('{:wagon|wagons}', result['wagons'])} in "
        f"{Message('{:cut|cuts}', result['cuts'] - result['cuts_taken_down'])} went over hump "
        f"'{result['hump']}' in {minutes} min {seconds} s"
    )
    if taken_down := result["wagons_taken_down"]:
        minutes, seconds = divmod(round(result["taking_down_s"]), 60)
        wagons = Message("{:wagon|wagons}", taken_down)
        yield f"The engine took down {wagons} that may not be humped, in {minutes} min {seconds} s more"
    yield f"Misrouted wagons: {result['misrouted']}"
    if impacts := result["impacts_kmh"]:
        hard = sum(speed > IMPACT_LIMIT_KMH for speed in impacts)
        yield f"Impacts: {len(impacts)}, {hard} over {IMPACT_LIMIT_KMH} km/h, up to {max(impacts):.1f} km/h"
    yield "Cuts that reached the wagons ahead: {cuts_reached} of {cuts_to_occupied_tracks}".format(**result)
    yield f"Gaps: {result['gap_m_per_wagon']:.1f} m per wagon"
    yield from loads(result)


def loads(result: Result) -> Iterator[str]:
    if "loads" in result:
        yield (
            "Piece loads: {}; shifted: {loads_shifted}; broke loose: {loads_broke_loose}; "
            "tipped: {loads_tipped}; damaged: {loads_damaged}"
        ).format(len(result["loads"]), **result)


def rolling(result: Result) -> Iterator[str]:
    yield "distance m  speed m/s    time s"
    yield from ("{s_m:10.1f} {speed_ms:10.3f} {time_s:9.2f}".format(**point) for point in result["points"])
    yield "It does not stop." if result["stop_m"] is None else f"It stops at {result['stop_m']:.1f} m."
