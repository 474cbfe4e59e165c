"""Words for the track and its limits."""

from gorka.gui.widgets.text import retell, tr
from gorka.model.track.structure import Limit
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.measures import measures


def days_text(days: float) -> str:
    return tr("in {:.0f} d").format(max(days, 1)) if days else tr("in this run")


def kind_text(bed: TrackBed, point: int) -> str:
    site = bed.points.sites[point]
    return {
        "frog": tr("frog of switch {}"),
        "joint": tr("rail joint"),
        "retarder": tr("retarder {}"),
        "plain": tr("plain track"),
    }[site.kind].format(site.owner)


def build_text(bed: TrackBed, point: int) -> str:
    """A part that a user has added to the catalogue goes by its own name."""
    build = bed.builds[bed.points.build[point]]
    sleepers = {"concrete": tr("concrete sleepers"), "timber": tr("timber sleepers")}
    ballasts = {"crushed_stone": tr("crushed stone"), "gravel": tr("gravel"), "sand": tr("sand")}
    soils = {"sand": tr("on sand"), "loam": tr("on loam"), "soft_clay": tr("on soft clay")}
    return tr(
        "{rail}, {sleepers} at {spacing:.2f} m, {depth:.2f} m of {ballast} {soil}; modulus {modulus:.0f} MPa"
    ).format(
        rail=build.rail,
        sleepers=sleepers.get(build.sleeper, build.sleeper),
        spacing=build.spacing_m,
        depth=build.depth_m,
        ballast=ballasts.get(build.ballast, build.ballast),
        soil=soils.get(build.subgrade, build.subgrade),
        modulus=build.modulus_pa / 1e6,
    )


def limit_text(key: str, limit: Limit) -> str:
    text = f"{limit.value:g} {measures()[key].unit}".strip()
    return f"≥ {text}" if key == "condition" else text


def source_text(limit: Limit) -> str:
    if limit.source == "track_limits":
        return tr("your file")
    return retell(limit.source) if limit.source else tr("default")
