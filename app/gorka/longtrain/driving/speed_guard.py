"""Keeps a long train's driver below the speed limits: he takes no setting that he could not undo in time."""

import math

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.coupled import CoupledTrain
from gorka.longtrain.dynamics.long_train import SPEEDS_MS
from gorka.longtrain.dynamics.look_ahead_kernel import Intent, LookAhead, excess_ms
from gorka.longtrain.dynamics.train_laws import full_service_n
from gorka.longtrain.trip import TrainCase
from gorka.physics.kernel import direct

LOOK_S = 1.0
AIR_STEP = 0.1
_SPARE_MS = 0.03  # below a limit
_WORTH_MS = 0.01  # a smaller gain is not worth a step of the brake
_EASING_MS = 0.15  # he eases the brake only with so much more to spare
_NOTCH_KEPT_S, _AIR_KEPT_S = 3.0, 8.0  # he means to keep a higher notch, and the brake handle, for so long
_CRAWL_MS = 3.0  # below it he works the brake more often, or he could not start on a descent
_FIRMER = 1.3  # than the plan's braking, if he must
_MOST_HANDLE = 0.85  # the rest of full service is in hand for his errors
_excess_ms = direct(excess_ms)


class SpeedGuard:
    def __init__(
        self,
        case: TrainCase,
        train: CoupledTrain,
        heads_m: Floats,
        limit_ms: Floats,
        line_n: Floats,
        dynamic_share: Floats,
    ) -> None:
        """The last three are for each of some evenly spaced places of the head."""
        self._train, stock = train, case.train
        coasting = np.sum([np.minimum(car.coasting, car.pulling) for car in stock.cars], axis=0)
        self._ahead = LookAhead(
            float(heads_m[0]),
            float(1 / (heads_m[1] - heads_m[0])),
            float(1 / SPEEDS_MS[1]),
            float(sum(car.inertia_kg for car in stock.cars)),
            max(float(stock.lag_s), 1e-3),
            *train.brake_lags_s(),
            _FIRMER * stock.braking_ms2,
            _MOST_HANDLE,
            limit_ms - _SPARE_MS,
            line_n,
            dynamic_share,
            stock.efforts_n,
            full_service_n(stock),
            np.polyval(coasting[::-1], SPEEDS_MS),
            np.zeros(len(stock.locomotives)),
        )

    def safe(self, notches: Floats, lowest: Floats, handle: float, notch_s: float) -> tuple[Floats, float]:
        """Return the settings nearest to those wished for that keep the limits.

        He takes notches off first, as far as the `lowest` that he can reach now. Then he adds air.
        """
        train = self._train
        now = train.head_m, max(train.speed_ms, 0.0), train.notches, train.air_n
        first_s = LOOK_S * math.ceil(notch_s / LOOK_S - 1e-6)
        each_s = first_s if notch_s > LOOK_S else LOOK_S / int(LOOK_S / notch_s + 1e-6)
        patience_s = min(LOOK_S + _AIR_KEPT_S * now[1] / _CRAWL_MS, _AIR_KEPT_S)

        def excess(notches: Floats, handle: float) -> float:
            kept_s = max(first_s, _NOTCH_KEPT_S * (notches > train.controls[:, 0]).any())
            # Air would waste the work of traction, so he counts on it only once he has shut off.
            brake_s = patience_s + each_s * max(*notches.tolist(), 0)
            return _excess_ms(self._ahead, Intent(notches, handle, kept_s, each_s, brake_s), *now)

        idle = np.clip(0, lowest, notches)
        while handle < train.controls.item(0, 1) - AIR_STEP / 2 and excess(idle, handle) > -_EASING_MS:
            handle = _more(handle)
        notches = idle if handle else notches
        while (over_ms := excess(notches, handle)) > 0 and (notches > lowest).any():
            notches = np.maximum(notches - 1, lowest)
        if over_ms > 0:
            enough_ms = max(excess(notches, 1.0) + _WORTH_MS, 0)
            while handle < 1 and excess(notches, handle) > enough_ms:
                handle = _more(handle)
        return notches, handle


def _more(handle: float) -> float:
    return min(round(handle / AIR_STEP + 1) * AIR_STEP, 1.0)
