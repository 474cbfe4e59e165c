"""What is measured of the track. Each goes by a key that carries its unit, as in files and exports."""

from typing import NamedTuple

from gorka.language import tr

# In the order of the kernels' readings, each with the size of its unit.
READING_UNITS = {
    "deflection_mm": 1e-3,
    "rail_mpa": 1e6,
    "contact_mpa": 1e6,
    "sleeper_mpa": 1e6,
    "ballast_kpa": 1e3,
    "subgrade_kpa": 1e3,
    "moment_knm": 1e3,
    "seat_kn": 1e3,
    "wheel_kn": 1e3,
    "lateral_kn": 1e3,
    "longitudinal_kn": 1e3,
}
STRESSES = tuple(READING_UNITS)[:6]  # those with limits
LASTING = ("settlement_mm", "shift_mm", "creep_mm", "condition")
LIMITED = (*STRESSES, *LASTING)


class Measure(NamedTuple):
    title: str
    unit: str
    decimals: int

    def text(self, value: float) -> str:
        return f"{value:.{self.decimals}f} {self.unit}".strip()


def measures() -> dict[str, Measure]:
    """Return every measure in the user's language."""
    mm, mpa, kpa, kn = tr("mm"), tr("MPa"), tr("kPa"), tr("kN")
    return {
        "deflection_mm": Measure(tr("Deflection"), mm, 1),
        "rail_mpa": Measure(tr("Rail stress"), mpa, 0),
        "contact_mpa": Measure(tr("Contact pressure"), mpa, 0),
        "sleeper_mpa": Measure(tr("Sleeper pressure"), mpa, 2),
        "ballast_kpa": Measure(tr("Ballast pressure"), kpa, 0),
        "subgrade_kpa": Measure(tr("Subgrade stress"), kpa, 0),
        "moment_knm": Measure(tr("Bending moment"), tr("kN·m"), 1),
        "seat_kn": Measure(tr("Rail-seat load"), kn, 0),
        "wheel_kn": Measure(tr("Wheel load"), kn, 0),
        "lateral_kn": Measure(tr("Lateral force"), kn, 0),
        "longitudinal_kn": Measure(tr("Longitudinal force"), kn, 1),
        "tonnage_t": Measure(tr("Tonnage"), tr("t"), 0),
        "cycles": Measure(tr("Axle passes"), "", 0),
        "settlement_mm": Measure(tr("Settlement"), mm, 2),
        "shift_mm": Measure(tr("Shift of line"), mm, 2),
        "creep_mm": Measure(tr("Rail creep"), mm, 2),
        "condition": Measure(tr("Condition score"), "", 0),
    }
