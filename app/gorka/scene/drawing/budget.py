"""Spreads the building of meshes over frames, so that a jump to a new place does not hold up the window."""

import math
import time

_AT_REST = 8  # times the budget: when nothing else changes, fewer frames finish the picture sooner


class BuildBudget:
    def __init__(self) -> None:
        self.frame_s = math.inf  # from the start of a frame, for building; pictures and videos must be whole
        self.put_off = False  # something, in the last frame
        self._until_s, self._built = math.inf, False

    def begin_frame(self, at_rest: bool) -> None:
        self._until_s = time.perf_counter() + self.frame_s * (_AT_REST if at_rest else 1)
        self._built = self.put_off = False

    def may_build(self) -> bool:
        """One thing is always built, so that the picture gets finished on the slowest machine."""
        allowed = not self._built or time.perf_counter() < self._until_s
        self._built, self.put_off = True, self.put_off or not allowed
        return allowed
