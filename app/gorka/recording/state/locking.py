"""Which edges are locked and what the signals show, at any time of a shift."""

from enum import IntEnum

import numpy as np

from gorka.arrays import Ints
from gorka.model.track.signals import SignalKind
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import Stepwise

FREE = -1


class Aspect(IntEnum):
    STOP = 0
    PROCEED = 1
    SHUNT = 2


class Locking:
    def __init__(self, recording: Recording) -> None:
        shift = recording.shift
        routes, signals = (shift.routes, shift.signals) if shift else ((), ())
        self._edge_count, self._signal_count = len(recording.station.graph.edges), len(signals)
        self._route = np.repeat(np.arange(len(routes)), np.array([len(r.darts) for r in routes], np.int64))
        self._edge = np.array([dart for route in routes for dart in route.darts], np.int64) >> 1
        self._locked_s = np.array([route.locked_s for route in routes])[self._route]
        self._released_s = np.array([time_s for route in routes for time_s in route.released_s])
        cleared = [
            (*span, route.shunting or signals[span[0]].kind is SignalKind.SHUNTING)
            for route in routes
            for span in route.signals
        ]
        signal, self._cleared_s, self._fell_s, shunting = np.array(cleared, float).reshape(-1, 4).T.copy()
        self._signal = signal.astype(np.int64)
        self._aspect = np.where(shunting, Aspect.SHUNT, Aspect.PROCEED)
        self.edge_routes = Stepwise(self._edge_routes, self._locked_s, self._released_s)
        self.aspects = Stepwise(self._aspects, self._cleared_s, self._fell_s)

    def _edge_routes(self, time_s: float) -> Ints:
        """Return the route that holds each edge. Of one holder's routes over an edge, the first counts."""
        rows = np.flatnonzero((self._locked_s <= time_s) & (time_s < self._released_s))
        edges, first = np.unique(self._edge[rows], return_index=True)
        routes = np.full(self._edge_count, FREE)
        routes[edges] = self._route[rows[first]]
        return routes

    def _aspects(self, time_s: float) -> Ints:
        clear = (self._cleared_s <= time_s) & (time_s < self._fell_s)
        aspects = np.full(self._signal_count, int(Aspect.STOP))
        aspects[self._signal[clear]] = self._aspect[clear]
        return aspects
