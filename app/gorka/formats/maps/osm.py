"""OpenStreetMap's nodes and ways, as XML, PBF or Overpass JSON."""

from dataclasses import dataclass, field
from typing import Any
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from gorka.formats.files.reasons import reason
from gorka.formats.maps.tags import FETCH_AGAIN, FORMATS, MapCollector
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.stations.maps.railway_map import LonLat


@dataclass
class _Way:
    nodes: list[LonLat | str | None] = field(default_factory=list)  # places, or the ids of nodes
    tags: dict[str, str] = field(default_factory=dict)


def _add_ways(ways: list[_Way], places: dict[str, LonLat], found: MapCollector) -> None:
    """Ways wait until the whole file is read, since Overpass lists them before their nodes."""
    for way in ways:
        found.add_line([places.get(node) if isinstance(node, str) else node for node in way.nodes], way.tags)


def _place(element: Any) -> LonLat:
    return float(element["lon"]), float(element["lat"])


def _check_remark(remark: str, found: MapCollector) -> None:
    """Overpass ends a well-formed but partial answer with a remark."""
    if "error" in remark.lower():
        problem = Message("the download stopped early ({})", " ".join(remark.split())[:100])
        raise InputError(problem, Message("Download a smaller area"), found.path)


class _XmlHandler(ContentHandler):
    def __init__(self, found: MapCollector) -> None:
        super().__init__()
        self.found = found
        self.places: dict[str, LonLat] = {}
        self.ways: list[_Way] = []
        self.remark = ""
        self._open: list[str] = []
        self._element = _Way()
        self._deleted = False

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        try:
            self._start(name, attrs)
        except (KeyError, ValueError):
            given = " ".join(f'{key}="{value[:20]}"' for key, value in attrs.items()[:4])
            line = self._locator.getLineNumber()  # type: ignore[attr-defined]
            problem = Message("<{} {}> lacks a value or has a wrong one", name, given)
            raise InputError(problem, FETCH_AGAIN, self.found.path, line) from None
        self._open.append(name)

    def _start(self, name: str, attrs: AttributesImpl) -> None:
        if not self._open and name != "osm":
            problem = Message("this XML holds <{}>, not an OpenStreetMap map", name)
            raise InputError(problem, FORMATS, self.found.path)
        if name == "nd":
            self._element.nodes.append(_place(attrs) if "lat" in attrs else attrs.get("ref"))
        elif name == "tag":
            self._element.tags[attrs["k"]] = attrs["v"]
        elif len(self._open) == 1:
            self._element = _Way()
            self._deleted = attrs.get("action") == "delete" or attrs.get("visible") == "false"
            if name == "node" and not self._deleted and "lat" in attrs:
                self.places[attrs["id"]] = place = _place(attrs)
                self._element.nodes.append(place)
            elif name == "bounds":
                west, south, east, north = (attrs[key] for key in ("minlon", "minlat", "maxlon", "maxlat"))
                self.found.bounds = float(west), float(south), float(east), float(north)

    def characters(self, content: str) -> None:
        if self._open[-1] == "remark":
            self.remark += content

    def endElement(self, name: str) -> None:
        self._open.pop()
        element = self._element
        if len(self._open) != 1 or self._deleted or not element.tags or not element.nodes:
            return
        if name == "way" and "railway" in element.tags:
            self.ways.append(element)
        elif name == "node" and isinstance(element.nodes[0], tuple):
            self.found.add_point(element.nodes[0], element.tags)


def read_xml(text: str, found: MapCollector) -> None:
    from defusedxml import DefusedXmlException, sax

    handler, parser = _XmlHandler(found), sax.make_parser()
    parser.setContentHandler(handler)
    handler.setDocumentLocator(parser)
    try:
        parser.feed(text.lstrip())  # as text, so that a declaration of another encoding does not matter
        parser.close()
    except SAXParseException as error:
        line = (error.getLineNumber() or 1) + text[: len(text) - len(text.lstrip())].count("\n")
        problem = Message("the XML is cut off or damaged ({})", reason(error.getMessage()))
        raise InputError(problem, FETCH_AGAIN, found.path, line) from None
    except DefusedXmlException:
        raise InputError(
            Message("the XML defines entities, which no map does"), FETCH_AGAIN, found.path
        ) from None
    _check_remark(handler.remark, found)
    _add_ways(handler.ways, handler.places, found)


def read_overpass(document: dict[str, Any], found: MapCollector) -> None:
    _check_remark(str(document.get("remark", "")), found)
    places: dict[str, LonLat] = {}
    ways = []
    for number, element in enumerate(document["elements"], 1):
        try:
            tags = {str(key): str(value) for key, value in (element.get("tags") or {}).items()}
            if element["type"] == "node" and "lat" in element:
                places[str(element.get("id"))] = _place(element)
                found.add_point(_place(element), tags)
            elif element["type"] == "way" and element.get("geometry"):
                ways.append(_Way([_place(point) if point else None for point in element["geometry"]], tags))
            elif element["type"] == "way":
                ways.append(_Way([str(node) for node in element.get("nodes", ())], tags))
        except (AttributeError, KeyError, TypeError, ValueError):
            problem = Message("element {} is not a sound node or way: {}", number, str(element)[:80])
            raise InputError(problem, FETCH_AGAIN, found.path) from None
    _add_ways(ways, places, found)


def read_pbf(data: bytes, found: MapCollector) -> None:
    import osmium

    kinds = osmium.osm.NODE | osmium.osm.WAY
    try:
        reader = osmium.FileProcessor(osmium.io.FileBuffer(data, "pbf"), kinds).with_locations()
        box = reader.header.box()
        if box.valid():
            found.bounds = box.bottom_left.lon, box.bottom_left.lat, box.top_right.lon, box.top_right.lat
        for item in reader.with_filter(osmium.filter.KeyFilter("railway", "railway:hump", "hump")):
            if isinstance(item, osmium.osm.Way):
                points = [(node.lon, node.lat) if node.location.valid() else None for node in item.nodes]
                found.add_line(points, dict(item.tags))
            elif isinstance(item, osmium.osm.Node) and item.location.valid():
                found.add_point((item.lon, item.lat), dict(item.tags))
    except (RuntimeError, ValueError, IndexError) as error:
        raise InputError(
            Message("the PBF is cut off or damaged ({})", reason(error)), FETCH_AGAIN, found.path
        ) from None
