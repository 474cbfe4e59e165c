"""The stress under a piece of track, as a VTK XML structured grid that ParaView opens."""

import base64
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

import numpy as np

from gorka.formats.files.output import whole_file
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.trackstress.ground import Ground
from gorka.trackstress.mechanics.bed_kernel import DEFLECTION, RAIL, SEAT, SPANS


def check_field_file(path: Path) -> None:
    if path.suffix.lower() != ".vts":
        problem = Message("a stress field is written as a VTK structured grid")
        raise InputError(problem, Message("End the name with .vts"), path)


def write_field(ground: Ground, time_s: float, path: Path) -> float:
    """Return the greatest stress, in Pa. It is written without VTK, which only the scene may load."""
    check_field_file(path)
    readings = ground.readings(time_s)
    stress_pa, over = ground.stress_pa(readings), readings[:, SPANS // 2]
    extent = " ".join(f"0 {count - 1}" for count in stress_pa.shape)
    root = Element(
        "VTKFile", type="StructuredGrid", version="1.0", byte_order="LittleEndian", header_type="UInt64"
    )
    grid = SubElement(root, "StructuredGrid", WholeExtent=extent)
    whole = SubElement(grid, "FieldData")
    _array(whole, "TimeValue", np.array([time_s]))
    _array(whole, "sleeper_xyz_m", ground.path.locate(ground.sleepers_m)[0], 3)
    for name, reading, unit in (
        ("seat_kn", SEAT, 1e3),
        ("deflection_mm", DEFLECTION, 1e-3),
        ("rail_mpa", RAIL, 1e6),
    ):
        _array(whole, name, over[..., reading] / unit, 2)
    piece = SubElement(grid, "Piece", Extent=extent)
    at_points = SubElement(piece, "PointData", Scalars="vertical_stress_kpa")
    depth_m = np.broadcast_to(ground.depth_m, stress_pa.shape)
    # VTK's first index varies fastest.
    _array(at_points, "vertical_stress_kpa", stress_pa.T / 1e3)
    _array(at_points, "depth_m", depth_m.T)
    _array(at_points, "in_subgrade", 1.0 * (ground.build.depth_m <= depth_m.T))
    _array(SubElement(piece, "Points"), "Points", ground.xyz_m().transpose(2, 1, 0, 3), 3)
    with whole_file(path) as draft:
        ElementTree(root).write(draft, "utf-8", xml_declaration=True)
    return float(stress_pa.max())


def _array(parent: Element, name: str, values: np.ndarray, components: int = 1) -> None:
    data = np.ascontiguousarray(values, "<f8").tobytes()
    sizes = {"NumberOfComponents": str(components), "NumberOfTuples": str(values.size // components)}
    array = SubElement(parent, "DataArray", sizes, type="Float64", Name=name, format="binary")
    array.text = base64.b64encode(len(data).to_bytes(8, "little") + data).decode()
