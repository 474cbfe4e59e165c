"""Draws the loading fronts, each in as much detail as its distance deserves."""

from enum import IntEnum
from functools import cache

import numpy as np
from numpy.typing import NDArray

from gorka.language import localize
from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.recording.state.lookup import under_way
from gorka.recording.state.playback import State
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.buildings import front_buildings
from gorka.scene.cargo.flows import FlowEffects
from gorka.scene.cargo.grounds import grounds
from gorka.scene.cargo.machines import Machines
from gorka.scene.cargo.stores import StoreView
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.labels import Label
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.mesh import Mesh, join
from gorka.scene.drawing.view import View
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.front_plots import LAMP_M, gatehouses_m

# The largest pixel at a front's near end, in metres. A shed is open from the same distance in any quality.
_OPEN_M, _FINE_M, _SEEN_M, _NAMED_M = 0.1, 0.12, 2.2, 0.3
_FAR_STORE_S = 60.0  # from afar a store is brought up to date so seldom
_STEP_S_PER_M = 4.0  # and machines at steps of so many seconds for each metre that a pixel covers


class Detail(IntEnum):
    OPEN = 0  # fine, and a shed has its roof cut away
    FINE = 1
    FAR = 2
    UNSEEN = 3


class FrontPicture:
    """All that moves or changes at one front."""

    def __init__(self, work: CargoWork, index: int, batch: Batch) -> None:
        self._batch, self._is_shed = batch, work.fronts[index].kind is FrontKind.SHED
        self._machines, self.store = Machines(work, index, batch), StoreView(work, index, batch)
        self._effects = FlowEffects(work, index, batch, self._machines)
        movers = work.handling.movers
        numbers = [which for which, mover in enumerate(movers) if mover.front == index]
        self._present = under_way([movers[i].during_s for i in numbers], lambda on: [numbers[i] for i in on])
        self._phase = index / len(work.fronts)  # so that far fronts take their steps in different frames
        self._shown: tuple[float, bool] | None = None
        self.tables: list[NDArray] = []

    def update(self, state: State, far_step_s: float) -> bool:
        """Return whether the tables have changed. A step of 0 is for full detail."""
        time_s, fine = state.time_s, not far_step_s
        if not fine:
            time_s = self._stepped_s(time_s, far_step_s)
        if (time_s, fine) == self._shown:
            return False
        self._shown = time_s, fine
        if fine or not self._is_shed:
            self.store.update(time_s if fine else self._stepped_s(time_s, _FAR_STORE_S), fine)
        for which in self._present(time_s):
            self._machines.put(which, time_s, fine)
        if fine:
            self._effects.open_up(state)
        self.tables = [self._batch.table(), *(self._effects.grains(state) if fine else ())]
        if fine or not self._is_shed:
            self.tables.append(self.store.copies)
        return True

    def _stepped_s(self, time_s: float, step_s: float) -> float:
        return max(((time_s / step_s + self._phase) // 1 - self._phase) * step_s, 0.0)


class Fronts:
    def __init__(self, layers: Layers, work: CargoWork, clearance: Clearance) -> None:
        self._work, self._clearance, self._budget = work, clearance, layers.budget
        self._built = Layer(layers, shaders.SOLID)
        self._heaps = Layer(layers, shaders.HEAP)
        self.batch = Batch(layers)
        middles = [f.locate(f.length_m / 2, sum(f.section.reach_m) / 2, 0)[0] for f in work.fronts]
        radii_m = np.array([front.length_m / 2 for front in work.fronts])
        self._pixel_m = layers.visibility.add(np.array(middles), radii_m + 28, radii_m)
        self._picture = cache(lambda index: FrontPicture(work, index, self.batch))
        self._meshes: dict[tuple[int, Detail], Mesh] = {}
        self._snapped: View | None = None
        self._details: list[Detail] = []
        self._steps_s: list[tuple[int, float]] = []  # of the fronts in sight
        self._heaped: list[list[Mesh]] = []
        self._named: list[int] = []
        self._names = [Label(localize(front.name), _name_places(front), quiet=True) for front in work.fronts]

    def update(self, snapped: View, detail: float, state: State) -> None:
        changed = snapped is not self._snapped and self._choose_details(snapped, detail)
        pictures = [(self._picture(index), step_s) for index, step_s in self._steps_s]
        if [picture for picture, step_s in pictures if picture.update(state, step_s)] or changed:
            self.batch.instances.show(*(table for picture, _ in pictures for table in picture.tables))
            heaped = [picture.store.heaps for picture, _ in pictures]
            if list(map(id, heaped)) != list(map(id, self._heaped)):
                self._heaps.set(join(mesh for heaps in heaped for mesh in heaps))
            self._heaped = heaped

    def labels(self, chosen: int | None) -> list[Label]:
        names = [self._names[index] for index in self._named if index != chosen]
        if chosen is not None:
            names.insert(0, self._names[chosen]._replace(ground=palette.CHOSEN, quiet=False))
        return names

    def _choose_details(self, snapped: View, detail: float) -> bool:
        """Choose the detail of each front, and return whether that of any has changed."""
        pixels_m = self._pixel_m(snapped).tolist()
        limits_m = _OPEN_M, _FINE_M * detail, _SEEN_M * detail
        wanted = [Detail(sum(pixel_m >= limit_m for limit_m in limits_m)) for pixel_m in pixels_m]
        details = [self._at_hand(index, own) for index, own in enumerate(wanted)]
        self._snapped = snapped if details == wanted else None
        self._named = [index for index, pixel_m in enumerate(pixels_m) if pixel_m < _NAMED_M]
        self._steps_s = [
            (index, _far_step_s(pixels_m[index]) if own is Detail.FAR else 0.0)
            for index, own in enumerate(details)
            if own < Detail.UNSEEN
        ]
        if changed := details != self._details:
            self._built.set_packed(
                join(self._meshes[index, own] for index, own in enumerate(details) if own < Detail.UNSEEN)
            )
        self._details = details
        return changed

    def _at_hand(self, index: int, wanted: Detail) -> Detail:
        """Build what stands still at a front. With no time for that, another detail will do, or nothing."""
        if wanted is Detail.UNSEEN or (index, wanted) in self._meshes:
            return wanted
        if not self._budget.may_build():
            return next((own for own in Detail if (index, own) in self._meshes), Detail.UNSEEN)
        work, front, fine = self._work, self._work.fronts[index], wanted < Detail.FAR
        bays = [work.handling.bays[which] for which in work.bays[index]]
        parts = (
            grounds(front, bays, gatehouses_m(front, self._clearance), fine),
            front_buildings(front, bays, fine, wanted > Detail.OPEN),
        )
        self._meshes[index, wanted] = self._built.packed(work.frames[index].bent(join(parts)))
        return wanted


def _far_step_s(pixel_m: float) -> float:
    return _STEP_S_PER_M * 2.0 ** round(np.log2(max(pixel_m, _FINE_M)))


def _name_places(front: Front) -> list[list[float]]:
    along_m = front.length_m * np.array([0.5, 0.2, 0.8])
    return front.locate(along_m, front.section.reach_m[1], LAMP_M + 1.5)[0].tolist()
