"""RV-mode's part of a scene."""

import math

import numpy as np

from gorka._arrays import Floats
from gorka.analysis._stress._survey import Survey
from gorka.record._playback import State
from gorka.scene._picking import misses_px
from gorka.scene._pose import Aim
from gorka.scene._rv._look import RvLook
from gorka.scene._view import View

_BED_HALF_M = 1.6


class RvMode:
    def __init__(self, survey: Survey, look: RvLook, axis: float) -> None:
        self.survey, self.look, self._axis = survey, look, axis

    def point_under(self, view: View, pixel: Floats, reach_px: float) -> int | None:
        bed = self.survey.assessment.bed
        geometry = bed.station.geometry
        rows = np.setdiff1d(np.arange(len(geometry.xyz_m)), geometry.first[1:] - 1)
        misses = misses_px(view, pixel, geometry.xyz_m[np.c_[rows, rows + 1]], _BED_HALF_M)
        return int(bed.tables.cells["point"][rows[misses.argmin()]]) if misses.min() < reach_px else None

    def aim_at_point(self, point: int) -> Aim:
        points = self.survey.assessment.bed.points
        return self._aim_at(int(points.edge[point]), float(points.offset_m[point]))

    def aim_at_cutaway(self, state: State | None) -> Aim | None:
        where = self.look.cutaway
        if where is None:
            return None
        return self._aim_at(*where) if isinstance(where, tuple) else Aim("follow", where, range_m=30.0)

    def _aim_at(self, edge: int, offset_m: float) -> Aim:
        xyz, heading = self.survey.assessment.bed.station.geometry.locate(edge, offset_m)
        return Aim(None, None, tuple(xyz.tolist()), 30.0, float(heading) - self._axis + 1.0, math.radians(24))
