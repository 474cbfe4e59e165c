"""Describe a finished network as a level station."""

from collections import Counter

from gorka.model.messages import Message
from gorka.model.track.spec import EdgeSpec, NodeKind, NodeSpec, OriginSpec, StationSpec
from gorka.stations.maps.junctions import Junction
from gorka.stations.maps.network import Network
from gorka.stations.maps.projection import Projection, along_m, as_xy
from gorka.stations.maps.railway_map import Notes, RailwayMap

_PREFIXES = {NodeKind.JOINT: "j", NodeKind.DIAMOND: "x", NodeKind.BUFFER_STOP: "b", NodeKind.BOUNDARY: "o"}
_USUAL_GAUGE_MM = 1520
_BROAD_GAUGE_MM = 1500


def node_ids(network: Network, junctions: dict[int, Junction]) -> dict[int, str]:
    """Number the nodes of each kind from west to east."""
    counts: Counter[str] = Counter()
    ids = {}
    for node in sorted(junctions, key=lambda node: (network.places[node].real, network.places[node].imag)):
        prefix = _PREFIXES.get(junctions[node].kind, "s")
        counts[prefix] += 1
        ids[node] = f"{prefix}{counts[prefix]}"
    return ids


def plan_spec(
    railway_map: RailwayMap, frame: Projection, network: Network, junctions: dict[int, Junction], notes: Notes
) -> StationSpec:
    """Edge i of the result is run i of the network."""
    ids = node_ids(network, junctions)
    edges = [
        EdgeSpec(
            id=f"e{index}",
            start=ids[run.start],
            end=ids[run.end],
            track=run.traits.name,
            structure=run.traits.structure,
            via_m=as_xy(run.points[1:-1]).tolist(),
        )
        for index, run in enumerate(network.runs, 1)
    ]
    nodes = [_node(name, network.places[node], junctions[node], edges) for node, name in ids.items()]
    gauge_mm = _gauge_mm(railway_map, frame, notes)
    clearance_m = 4.1 if gauge_mm >= _BROAD_GAUGE_MM else 3.5
    text = Message("Tracks foul one another where their centres are under {} m apart.", clearance_m)
    notes.assumptions.append(text)
    return StationSpec(
        name=railway_map.name,
        attribution=railway_map.attribution,
        origin=OriginSpec(lat=frame.lat, lon=frame.lon),
        gauge_mm=gauge_mm,
        fouling_clearance_m=clearance_m,
        nodes=nodes,
        edges=edges,
    )


def _node(name: str, place: complex, junction: Junction, edges: list[EdgeSpec]) -> NodeSpec:
    passes = [(edges[one >> 1].id, edges[other >> 1].id) for one, other in junction.passes]
    kind, x_m, y_m = junction.kind, place.real, place.imag
    passes = [] if kind is NodeKind.JOINT else passes
    return NodeSpec(id=name, kind=kind, name=junction.name, x_m=x_m, y_m=y_m, passes=passes)


def _gauge_mm(railway_map: RailwayMap, frame: Projection, notes: Notes) -> int:
    lengths: dict[int, float] = {}
    for line in railway_map.lines:
        if line.gauge_mm:
            lengths[line.gauge_mm] = lengths.get(line.gauge_mm, 0) + along_m(frame.places(line.points))[-1]
    if not lengths:
        notes.assumptions.append(Message("The map gives no gauge: {} mm is taken.", _USUAL_GAUGE_MM))
        return _USUAL_GAUGE_MM
    gauge_mm = max(lengths, key=lengths.__getitem__)
    if len(lengths) > 1:
        text = Message("The map has several gauges: all track is given the commonest, {} mm.", gauge_mm)
        notes.assumptions.append(text)
    return gauge_mm
