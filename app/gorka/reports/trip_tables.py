"""The tables of a trip. That of its controls can be read again, as a recorded trip."""

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.coupled_kernel import EMERGENCY
from gorka.longtrain.summary import regime_map, speed_limit_ms, summary
from gorka.longtrain.trip import Trip
from gorka.reports.model import Cell, ReportTable
from gorka.units import J_PER_KWH, KMH_PER_MS

_MOST_CELLS = 200_000  # of forces; a longer trip has the strongest of several samples in a row
_OVER = ("kind", "from_s", "to_s", "first_joint", "time_s", "joint", "location_m", "force_kn", "limit_kn")
_SPREAD = ("from_joint", "to_joint", "greatest_joint", "greatest_kn", "head_m")


def trip_tables(trip: Trip) -> list[ReportTable]:
    found = summary(trip)
    figures = found | {f"plan_{key}": value for key, value in (found["plan"] or {}).items()}
    plain = [(key, value) for key, value in figures.items() if isinstance(value, str | int | float)]
    over = [
        (*(each[key] for key in _OVER), *each["between"], *(each[key] for key in _SPREAD))
        for each in found["exceedances"]
    ]
    return [
        ReportTable(
            "summary", ("figure", "value"), plain + [("warning", each) for each in found["warnings"]]
        ),
        *([_regimes(trip)] if trip.plan else []),
        _controls(trip),
        ReportTable("exceedances", (*_OVER, "ahead", "behind", *_SPREAD), over),
        _joints(trip),
        _samples(trip),
        _forces(trip),
    ]


def _suffixes(trip: Trip) -> list[str]:
    return [f"_{group + 1}" if group else "" for group in range(trip.settings.shape[1])]


def _regimes(trip: Trip) -> ReportTable:
    columns = "regime", "from_m", "to_m", "from_s", "from_kmh", "to_kmh", "brake"
    rows: list[tuple[Cell, ...]] = []
    for row in regime_map(trip):
        figures = (
            row.from_m,
            row.to_m,
            row.from_s,
            KMH_PER_MS * row.from_ms,
            KMH_PER_MS * row.to_ms,
            row.handle,
        )
        rows.append((row.regime.name.lower(), *(round(each, 1) for each in figures), *row.notches))
    return ReportTable("regime_map", (*columns, *(f"notch{suffix}" for suffix in _suffixes(trip))), rows)


def _controls(trip: Trip) -> ReportTable:
    heads_m = np.interp(trip.changes_s, trip.samples["time_s"], trip.samples["head_m"])
    rows: dict[float, tuple[Cell, ...]] = {}  # of two changes at one moment, the later counts
    for time_s, head_m, settings in zip(
        trip.changes_s.round(2).tolist(), heads_m, trip.settings.tolist(), strict=True
    ):
        cells = [(notch, "emergency" if brake >= EMERGENCY else round(brake, 2)) for notch, brake in settings]
        rows[time_s] = time_s, round(float(head_m), 1), *(cell for pair in cells for cell in pair)
    names = (f"{name}{suffix}" for suffix in _suffixes(trip) for name in ("notch", "brake"))
    return ReportTable("controls", ("t_s", "location_m", *names), list(rows.values()))


def _joints(trip: Trip) -> ReportTable:
    names = [car.vehicle.number for car in trip.case.train.cars]
    peaks_kn = (_rounded(own.max(axis=0) / 1e3) for own in (trip.tension_n, trip.compression_n))
    rows = zip(range(1, len(names)), names, names[1:], *peaks_kn, strict=False)
    return ReportTable("joints", ("joint", "ahead", "behind", "tension_kn", "compression_kn"), list(rows))


def _samples(trip: Trip) -> ReportTable:
    samples = trip.samples
    columns = {
        "time_s": samples["time_s"],
        "location_m": samples["head_m"],
        "speed_kmh": KMH_PER_MS * samples["speed_ms"],
        "limit_kmh": KMH_PER_MS * speed_limit_ms(trip),
        "height_m": trip.case.line.height_m(samples["head_m"]),
        **{f"{name}_kn": samples[f"{name}_n"] / 1e3 for name in ("traction", "dynamic", "air")},
        "energy_kwh": samples["traction_j"] / J_PER_KWH,
        "tension_kn": trip.tension_n.max(axis=1, initial=0) / 1e3,
        "compression_kn": trip.compression_n.max(axis=1, initial=0) / 1e3,
    }
    return ReportTable("trip", tuple(columns), list(zip(*map(_rounded, columns.values()), strict=True)))


def _forces(trip: Trip) -> ReportTable:
    forces_n = trip.strongest_n
    firsts = np.arange(0, len(forces_n), forces_n.size // _MOST_CELLS + 1)
    most_n, least_n = np.maximum.reduceat(forces_n, firsts), np.minimum.reduceat(forces_n, firsts)
    ends = trip.samples[np.r_[firsts[1:], len(forces_n)] - 1]
    forces_kn = np.rint(np.where(most_n >= -least_n, most_n, least_n) / 1e3).astype(int).tolist()
    rows = zip(_rounded(ends["time_s"]), _rounded(ends["head_m"]), forces_kn, strict=True)
    joints = (f"joint_{joint + 1}" for joint in range(forces_n.shape[1]))
    return ReportTable(
        "forces_kn", ("time_s", "location_m", *joints), [(time_s, at_m, *own) for time_s, at_m, own in rows]
    )


def _rounded(values: Floats) -> list[float]:
    return values.astype(float).round(2).tolist()
