"""Words for the track and its limits."""

from gorka.language import localize, tr
from gorka.model.track.structure import Limit
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.measures import TRACK_MEASURES


def days_text(days: float) -> str:
    return tr("in {:.0f} d", max(days, 1)) if days else tr("in this run")


def kind_text(bed: TrackBed, point: int) -> str:
    place = bed.points.locations[point]
    return {
        "frog": tr("frog of switch {}", place.owner),
        "joint": tr("rail joint"),
        "retarder": tr("retarder {}", place.owner),
        "plain": tr("plain track"),
    }[place.kind]


def build_text(bed: TrackBed, point: int) -> str:
    """A part that a user has added to the catalogue goes by its own name."""
    build = bed.builds[bed.points.build[point]]
    sleepers = {"concrete": tr("concrete sleepers"), "timber": tr("timber sleepers")}
    ballasts = {"crushed_stone": tr("crushed stone"), "gravel": tr("gravel"), "sand": tr("sand")}
    soils = {"sand": tr("on sand"), "loam": tr("on loam"), "soft_clay": tr("on soft clay")}
    return tr(
        "{}, {} at {:.2f} m, {:.2f} m of {} {}; modulus {:.0f} MPa",
        build.rail,
        sleepers.get(build.sleeper, build.sleeper),
        build.spacing_m,
        build.depth_m,
        ballasts.get(build.ballast, build.ballast),
        soils.get(build.subgrade, build.subgrade),
        build.modulus_pa / 1e6,
    )


def limit_text(key: str, limit: Limit) -> str:
    text = localize(TRACK_MEASURES[key].text(limit.value, "g"))
    return f"≥ {text}" if key == "condition" else text


def source_text(limit: Limit) -> str:
    if limit.source == "track_limits":
        return tr("your file")
    return localize(limit.source) if limit.source else tr("default")
