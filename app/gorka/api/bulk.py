"""The heap test of bulk cargo."""

import re
from typing import TYPE_CHECKING

from gorka.api.arguments import Result, check_range
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.sim.cargo.bulk.heap import Heap


def pile(
    cargo: str,
    *,
    repose_deg: float | None = None,
    source: str = "chute",
    seed: int = 0,
    progress: Progress = silent,
) -> Result:
    """Pour a heap of a cargo in cross-section, and measure its angle from where the grains came to rest."""
    from gorka.model.stock.cargo import CargoState, cargo_named, cargoes

    known, warnings = cargo_named(re.sub("[-_]", " ", cargo)), []
    bulk = joined(", ", (each.name for each in cargoes() if each.state is CargoState.BULK))
    if known and known.state is not CargoState.BULK:
        raise InputError(
            Message("the cargo '{}' is not bulk, and makes no heap", cargo),
            Message("Choose one of: {}", bulk),
        )
    if repose_deg is None:
        if known is None:
            remedy = Message("Give its angle of repose, or choose one of: {}", bulk)
            raise InputError(Message("the cargo '{}' is not in the catalogue", cargo), remedy)
        repose_deg = known.repose_deg
    elif known is None:
        warnings.append(
            Message("the cargo '{}' is not in the catalogue, so only the given angle describes it", cargo)
        )
    heap = heap_at(repose_deg, source, seed, progress=progress)
    return {
        "cargo": known.name if known else cargo,
        "source": source.lower(),
        "repose_deg": float(repose_deg),
        "angle_deg": round(heap.angle_deg, 2),
        "flanks_deg": [round(flank.angle_deg, 2) for flank in heap.flanks],
        "height_m": round(heap.height_m, 3),
        "friction": round(heap.friction, 4),
        "simulated_s": round(heap.duration_s, 2),
        "grains": heap.grains_m.round(4).tolist(),
        "radii_m": heap.radii_m.round(4).tolist(),
        "warnings": warnings,
    }


def heap_at(
    repose_deg: float, source: str, seed: int, *, film: bool = False, progress: Progress = silent
) -> "Heap":
    """Pour the grains that are calibrated for an angle of repose."""
    from gorka.model.stock.cargo import REPOSE_DEG
    from gorka.sim.cargo.bulk.heap import PourSource

    check_range(Message("the angle of repose"), repose_deg, *REPOSE_DEG, Message("degrees"))
    check_range(Message("the seed"), seed, 0, 2**63)
    if source.lower() not in tuple(PourSource):
        raise InputError(Message("the source is '{}'", source), Message("Give chute, grab or hatch"))

    from gorka.sim.cargo.bulk.grains import pour
    from gorka.sim.cargo.bulk.heap import friction_for

    feeder = PourSource(source.lower())
    return pour(friction_for(repose_deg, feeder), feeder, seed, film=film, progress=progress)
