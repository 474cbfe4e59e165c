"""Maps for tests, drawn in metres and saved as a mapper would: kinked lines in degrees.

A place is a complex number, east + north * 1j.
"""

import json
from dataclasses import dataclass, field
from xml.sax.saxutils import quoteattr

import numpy as np
import osmium
import shapely
from pyproj import Geod

import gorka
from gorka.formats.station_file import load_station

_EARTH = Geod(ellps="WGS84")


@dataclass
class Drawing:
    lat: float = 55.0
    lon: float = 37.0
    turned_deg: float = 0.0
    lines: list = field(default_factory=list)
    marks: list = field(default_factory=list)
    bounds: tuple | None = None

    def line(self, *places, **tags):
        self.lines.append((places, {"railway": "rail", **tags}))
        return self

    def mark(self, place, kind, **tags):
        self.marks.append((place, {"railway": kind, **tags}))
        return self

    @property
    def length_m(self):
        return sum(np.abs(np.diff(places)).sum() for places, _ in self.lines)

    def degrees(self, place):
        """Return latitude and longitude, rounded as OpenStreetMap keeps them."""
        bearing = 90 - np.degrees(np.angle(place)) - self.turned_deg
        lon, lat, _ = _EARTH.fwd(self.lon, self.lat, bearing, abs(place))
        return round(lat, 7), round(lon, 7)

    def box(self, south_west, north_east):
        return *self.degrees(south_west)[::-1], *self.degrees(north_east)[::-1]

    def save(self, path):
        """The suffix chooses the format."""
        text = {".geojson": self._geojson, ".json": self._overpass}.get(path.suffix, self._xml)()
        if path.suffix == ".pbf":
            with osmium.SimpleWriter(path) as writer:
                for item in osmium.FileProcessor(osmium.io.FileBuffer(text.encode(), "osm")):
                    writer.add(item)
        else:
            path.write_text(text, encoding="utf-8")
        return path

    def imported(self, folder, name="map.osm", **options):
        """Return the station as its file gives it back, and the summary."""
        summary = gorka.import_map(self.save(folder / name), folder / "station.yaml", **options)
        return load_station(folder / "station.yaml"), summary

    def _xml(self):
        def tagged(tags):
            return "".join(f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in tags.items())

        marks = {self.degrees(place): tags for place, tags in self.marks}
        points = [self.degrees(place) for places, _ in self.lines for place in places]
        ids = {point: number for number, point in enumerate(dict.fromkeys([*points, *marks]), 1)}
        rows = [
            f'<node id="{number}" lat="{lat:.7f}" lon="{lon:.7f}">{tagged(marks.get((lat, lon), {}))}</node>'
            for (lat, lon), number in ids.items()
        ]
        if self.bounds:
            rows.insert(0, '<bounds minlon="{}" minlat="{}" maxlon="{}" maxlat="{}"/>'.format(*self.bounds))
        for number, (places, tags) in enumerate(self.lines, 1):
            nodes = "".join(f'<nd ref="{ids[self.degrees(place)]}"/>' for place in places)
            rows.append(f'<way id="{number}">{nodes}{tagged(tags)}</way>')
        return "\n".join(['<osm version="0.6">', *rows, "</osm>\n"])

    def _overpass(self):
        def point(place):
            return dict(zip(("lat", "lon"), self.degrees(place), strict=True))

        ways = [{"type": "way", "geometry": [*map(point, at)], "tags": tags} for at, tags in self.lines]
        nodes = [{"type": "node", **point(at), "tags": tags} for at, tags in self.marks]
        return json.dumps({"elements": ways + nodes}, indent=1)

    def _geojson(self):
        shapes = [("LineString", [self.degrees(p)[::-1] for p in at], tags) for at, tags in self.lines]
        shapes += [("Point", self.degrees(at)[::-1], tags) for at, tags in self.marks]
        features = [
            {"type": "Feature", "properties": tags, "geometry": {"type": kind, "coordinates": points}}
            for kind, points, tags in shapes
        ]
        return json.dumps({"type": "FeatureCollection", "features": features}, indent=1)


def ladder_yard(tracks, length_m=700, first_m=50, approach_m=1000, through=False, spacing_m=5.3, **where):
    """A hump at 0 whose tracks leave one 1 in 9 ladder. They end blind, or `through` in a second ladder."""
    heads = [first_m + number * spacing_m * (9 + 1j) for number in range(tracks)]
    drawing = Drawing(**where).line(-approach_m, 0, *heads)
    if not through:
        for head in heads:
            drawing.line(head, complex(heads[-1].real + length_m, head.imag))
        return drawing
    for head in heads:
        drawing.line(head, head + length_m)
    return drawing.line(*(head + length_m for head in heads), heads[-1] + length_m + 300)


def balloon_yard(levels, length_m=700, first_m=50, approach_m=1000, spacing_m=5.3, **where):
    """A hump at 0 whose track divides evenly `levels` times, into blind tracks."""
    drawing, ends = Drawing(**where).line(-approach_m, 0, first_m), [complex(first_m)]
    for level in reversed(range(levels)):
        aside_m = spacing_m * 2**level / 2
        legs = [(end, end + aside_m * (12 + side)) for end in ends for side in (1j, -1j)]
        for start, corner in legs:
            drawing.line(start, corner, corner + (25 if level else length_m))
        ends = [corner + 25 for _, corner in legs]
    return drawing


def traced(station, tagged=True, **where):
    """Draw a station as a mapper would from the air, and forget its heights, names and roles."""
    drawing, geometry = Drawing(**where), station.geometry
    mains = {station.graph.edges[station.graph.nodes[n].darts[0] >> 1].track for n in _ends(station)}
    for index, edge in enumerate(station.graph.edges):
        line = shapely.LineString(geometry.xyz_m[geometry.rows(index), :2]).simplify(0.1)
        places = shapely.get_coordinates(line).round(2) @ [1, 1j]
        drawing.line(*places, **({"usage": "main"} if tagged and edge.track in mains else {}))
    return drawing.mark(station.node_xyz_m[station.humps[0].crests[0], :2].round(2) @ [1, 1j], "hump_yard")


def _ends(station):
    return {node for line in station.lines for node in (*line.entries, *line.exits)}
