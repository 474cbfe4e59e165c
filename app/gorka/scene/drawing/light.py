"""The light of a moment: where the sun stands, the colours of the sky, and whether lamps burn."""

import math
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.recording.recording import Recording
from gorka.scene.drawing import palette
from gorka.units import HOUR_S

_LATITUDE_RAD = math.radians(52)
# A recording has no date, so frost stands for winter. Each has the sun's declination, and noon by the clock.
_SUMMER, _WINTER = (math.radians(16), 13.0), (math.radians(-11), 12.25)
_DAY_H, _NIGHT_H = 2.0, 12.0  # after noon, where the clock is not followed
_SWEEP = 0.6  # of its true way round, so that mornings and evenings are not seen against the light
_STEP_S = 30.0  # the sun moves an eighth of a degree in this, which is not seen
_LOWEST_SINE = math.sin(math.radians(15))  # from lower down, shadows would bury the yard
# By the sun's height in degrees: light of the sky and of the sun, horizon, zenith, and how far lamps are on.
# Night is far brighter than in life, so that a projector still shows it.
_HEIGHTS_DEG = (-10, -4, 1, 8, 20, 45)
_SKIES = np.array(
    [
        (*sky, *sun, *palette.colour(horizon)[:3], *palette.colour(zenith)[:3], lamps)
        for sky, sun, horizon, zenith, lamps in (
            ((0.21, 0.24, 0.37), (0.00, 0.00, 0.00), "2a3554", "0b1229", 1.0),
            ((0.31, 0.35, 0.48), (0.00, 0.00, 0.00), "a07f8c", "27376a", 1.0),
            ((0.45, 0.49, 0.58), (0.52, 0.31, 0.10), "efbb92", "56709f", 0.5),
            ((0.56, 0.60, 0.67), (0.68, 0.51, 0.26), "f7e2c2", "4f8fdc", 0.0),
            ((0.60, 0.62, 0.68), (0.56, 0.49, 0.34), "e4e9e8", "5f9ad8", 0.0),
            ((0.57, 0.60, 0.67), (0.44, 0.40, 0.31), "dde6ea", "649cd6", 0.0),
        )
    ]
)


class Light(NamedTuple):
    """Its fields are the shaders' uniforms."""

    sun: Floats  # the way toward it
    skylight: Floats
    sunlight: Floats
    horizon: Floats
    zenith: Floats
    lamps: float  # 0 by day to 1 at night
    snow: float


class Daylight:
    def __init__(self, recording: Recording, heading: float) -> None:
        """At noon the sun is right of the yard's `heading`, on the side that the named cameras see."""
        self._heading, self._winter = heading, recording.inputs.get("temperature_c", 0.0) < 0
        self._declination, self._noon_h = _WINTER if self._winter else _SUMMER
        self._clock_s = recording.shift.scenario.clock_s if recording.shift else None
        self._last: tuple[float, Light] | None = None

    def at(self, time_s: float, choice: str) -> Light:
        """Return the very same object until the light changes. `choice` is one of `LIGHTS`."""
        after_noon_h = _NIGHT_H if choice == "night" else _DAY_H
        if choice == "clock" and self._clock_s is not None:
            after_noon_h = (self._clock_s + time_s) // _STEP_S * _STEP_S / HOUR_S - self._noon_h
        if self._last is None or self._last[0] != after_noon_h:
            self._last = after_noon_h, self._light(after_noon_h)
        return self._last[1]

    def _light(self, after_noon_h: float) -> Light:
        east, north, up = toward_sun(after_noon_h, self._declination)
        bearing = self._heading - math.pi / 2 + _SWEEP * math.atan2(east, -north)
        rise = max(up, _LOWEST_SINE)
        level = math.sqrt(1 - rise**2)
        sun = np.array([level * math.cos(bearing), level * math.sin(bearing), rise])
        height_deg = math.degrees(math.asin(up))
        sky = np.array([np.interp(height_deg, _HEIGHTS_DEG, column) for column in _SKIES.T])
        return Light(sun, sky[0:3], sky[3:6], sky[6:9], sky[9:12], float(sky[12]), float(self._winter))


def toward_sun(after_noon_h: float, declination: float) -> tuple[float, float, float]:
    """Return the east, north and upward parts of the way to the sun."""
    hour = math.radians(15 * after_noon_h)
    meridian, polar = math.cos(declination) * math.cos(hour), math.sin(declination)
    sine, cosine = math.sin(_LATITUDE_RAD), math.cos(_LATITUDE_RAD)
    return (
        -math.cos(declination) * math.sin(hour),
        polar * cosine - meridian * sine,
        polar * sine + meridian * cosine,
    )
