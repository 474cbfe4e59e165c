"""What is measured of the track. Each goes by a key that carries its unit, as in files and exports."""

from typing import NamedTuple

from gorka.model.messages import Message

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
    spec: str  # of its figure

    def text(self, value: float, spec: str = "") -> str:
        number = Message("{:" + (spec or self.spec) + "}", value)
        return Message("{} {}", number, self.unit) if self.unit else number


_MM, _MPA, _KPA, _KN = Message("mm"), Message("MPa"), Message("kPa"), Message("kN")
TRACK_MEASURES = {
    "deflection_mm": Measure(Message("Deflection"), _MM, ".1f"),
    "rail_mpa": Measure(Message("Rail stress"), _MPA, ".0f"),
    "contact_mpa": Measure(Message("Contact pressure"), _MPA, ".0f"),
    "sleeper_mpa": Measure(Message("Sleeper pressure"), _MPA, ".2f"),
    "ballast_kpa": Measure(Message("Ballast pressure"), _KPA, ".0f"),
    "subgrade_kpa": Measure(Message("Subgrade stress"), _KPA, ".0f"),
    "moment_knm": Measure(Message("Bending moment"), Message("kN·m"), ".1f"),
    "seat_kn": Measure(Message("Rail-seat load"), _KN, ".0f"),
    "wheel_kn": Measure(Message("Wheel load"), _KN, ".0f"),
    "lateral_kn": Measure(Message("Lateral force"), _KN, ".0f"),
    "longitudinal_kn": Measure(Message("Longitudinal force"), _KN, ".1f"),
    "tonnage_t": Measure(Message("Tonnage"), Message("t"), ".0f"),
    "cycles": Measure(Message("Axle passes"), "", ".0f"),
    "settlement_mm": Measure(Message("Settlement"), _MM, ".2f"),
    "shift_mm": Measure(Message("Shift of line"), _MM, ".2f"),
    "creep_mm": Measure(Message("Rail creep"), _MM, ".2f"),
    "condition": Measure(Message("Condition score"), "", ".0f"),
}
