"""How hard wagons may meet in the bowl. The control aims by it, and the outcomes are judged by it."""

from collections.abc import Iterable

from gorka.physics.world import World
from gorka.units import KMH_PER_MS

IMPACT_LIMIT_MS = 5 / KMH_PER_MS
_CAREFUL_LIMIT_MS = 3 / KMH_PER_MS


def impact_limit_ms(world: World, wagons: Iterable[int]) -> float:
    return _CAREFUL_LIMIT_MS if any(world.stock[each].hump_with_care for each in wagons) else IMPACT_LIMIT_MS
