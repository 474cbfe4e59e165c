"""Follows the cuts from the train to their rest, and plans the braking of each."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from gorka.physics.kernel import direct
from gorka.physics.laws_kernel import SKATE_FRICTION
from gorka.physics.tables_kernel import NONE
from gorka.physics.world import Coupled, Parted, PhysicsEvent, Started, Stopped
from gorka.sim.hump.control.aim_kernel import AIM_MS
from gorka.sim.hump.control.forecast_kernel import cap_exit, forecast, keep_behind, shortfall_s
from gorka.sim.hump.control.regulate_kernel import BY_HAND, hump_until
from gorka.sim.hump.control.runner_kernel import MOST_AXLES, RESISTANCE, SPEED
from gorka.sim.hump.control.runners import Runner, Runners, set_resistance, set_rolling
from gorka.sim.hump.state import IMPACT_LIMIT_MS, HumpState
from gorka.units import GRAVITY_MS2

_LOOK_AHEAD = 4  # cuts of the train that are planned before they part
_EASES = (0.25, 0.5, 0.75, 1.0)
_WORTH_EASING_S = 0.2
_CONTACT_MOVED_M = 5.0
_SKATE_SHARE = 0.6  # of the run left to the skates, that one cut may use
_BOWL_END = 0.001  # what rolling takes, N/N
_LEAST_AIM_MS = 0.7
_ROLLING_S, _RUN_OUT_S = 1.9, 7.0  # between two forecasts of a cut: on the descent, and on its track
_cap_exit = direct(cap_exit)
_forecast = direct(forecast)
_hump_until = direct(hump_until)
_keep_behind = direct(keep_behind)
_shortfall_s = direct(shortfall_s)


class Descent:
    def __init__(self, state: HumpState, seed: int, true_resistances: Sequence[float] | None) -> None:
        """`true_resistances` has one for each cut, to compare estimating with knowing."""
        self._state, self._true_resistances = state, true_resistances
        self._models = Runners(state.world, state.routes, seed, len(state.cuts), state.desk.failed)
        self._served = np.zeros(len(state.world.yard.retarders), np.int64)
        self._served[list(state.desk.failed)] = BY_HAND
        self._entered = 0
        # By cut and track: the first of the wagons ahead, their mass, and the speed to meet them at.
        self._ahead: dict[tuple[int, int], tuple[list[int], float, float]] = {}
        self._cut_before = cache(self._find_cut_before)
        self._runner_by_cut: dict[int, Runner] = {}
        self._travelled_m = state.world.travelled_m.item
        self._order = np.zeros(0, np.int64)
        self.runners: list[Runner] = []  # foremost first
        self.is_automatic = True  # no retarder is worked by hand
        self.estimates: dict[int, float] = {}  # by cut, as it left its last retarder

    def set_by_hand(self, retarder: int, by_hand: bool) -> None:
        self._served[retarder] = BY_HAND if by_hand or retarder in self._state.desk.failed else NONE
        self.is_automatic = np.count_nonzero(self._served == BY_HAND) == len(self._state.desk.failed)

    def look(self) -> None:
        """Read where the runners are."""
        routes, travelled_m = self._state.routes.all, self._travelled_m
        for runner in self.runners:
            runner.place_m = place_m = runner.start_m + travelled_m(runner.vehicles[0])
            runner.is_clear = place_m - runner.length_m >= routes[runner.track].clear_m

    def waiting(self, train: int) -> list[Runner]:
        cuts = self._state.cuts
        return [
            runner for runner in self.runners if not runner.released and cuts[runner.cuts[0]].train == train
        ]

    def leaders(self, runner: Runner) -> list[Runner]:
        """Return the released runners that may be in one's way: on the descent, or rolling on its track."""
        return [
            leader
            for leader in self.runners[: self.runners.index(runner)]
            if leader.released and (not leader.is_clear or (leader.rolling and leader.track == runner.track))
        ]

    def send(self, runner: Runner, track: int) -> None:
        self._models.send(runner, track)
        self._bind(runner)
        for other in self.runners:
            if not other.is_followed and other.track == track:
                other.is_followed = True
                set_rolling(other, other.rolling)
                self._models.read_radar(other)
                self._reorder()
        self._plan(runner)

    def ahead_on(self, track: int, cut: int) -> tuple[float, Runner | None]:
        """Return where a cut would find the wagons on a track, and their runner if they are yet to stop."""
        state = self._state
        last = self._cut_before(track, cut)
        if last is None:
            standing = state.standing[track]
            return (state.tail_m(standing[-1]) if standing else state.routes[track].skate_m), None
        leader = self._runner_by_cut.get(last)
        if leader is None or (leader.released and not leader.rolling):
            return state.tail_m(state.cuts[last].vehicles[-1]), None
        return float(leader.row["rest_m"]) - leader.length_m, leader

    def _find_cut_before(self, track: int, cut: int) -> int | None:
        cuts = self._state.cuts
        return next((i for i in range(cut - 1, -1, -1) if cuts[i].bound_for == track), None)

    def _bind(self, runner: Runner) -> None:
        for cut in runner.cuts:
            self._state.cuts[cut].bound_for = runner.track
        self._ahead.clear()
        self._cut_before.cache_clear()

    def advance(self, until: int) -> None:
        models = self._models
        _hump_until(self._state.world.yard, models.rows, self._order, models.noise, self._served, until)
        self.look()

    def plan(self) -> None:
        """Bring every forecast and target up to date, foremost first, since each depends on those ahead."""
        self._look_ahead()
        self._stop_following()
        now_s = self._state.world.time_s
        aiming = {runner.track for runner in self.runners if not runner.is_clear}
        for runner in list(self.runners):
            if runner.is_clear:
                self._keep_estimate(runner)
                if not runner.rolling:
                    self._drop(runner)
                    continue
            kept_s = _RUN_OUT_S if runner.is_clear else _ROLLING_S * runner.rolling
            if runner.track in aiming and now_s - runner.planned_s >= kept_s:
                self._plan(runner)

    def notice(self, event: PhysicsEvent) -> None:
        match event:
            case Parted(vehicle):
                for runner in self.runners[: self.runners.index(self._runner_of(vehicle)) + 1]:  # type: ignore[arg-type]
                    if not runner.released:
                        runner.released = True
                        self._start(runner)
            case Stopped(vehicle) | Started(vehicle, False):
                if (found := self._runner_of(vehicle)) and found.released:
                    set_rolling(found, False)
            case Started(vehicle, True):
                if (found := self._runner_of(vehicle)) and found.released:
                    self._start(found)
            case Coupled(rear, front):
                self._couple(self._runner_of(rear), self._runner_of(front), rear)

    def _look_ahead(self) -> None:
        state = self._state
        while self._entered < len(state.cuts) and sum(not r.released for r in self.runners) < _LOOK_AHEAD:
            cut = state.cuts[self._entered]
            runner = self._models.make(
                [self._entered], cut.vehicles, cut.track, state.start_m[cut.vehicles[0]]
            )
            if self._true_resistances is not None:
                set_resistance(runner, self._true_resistances[self._entered], 0)
            self.runners.append(runner)
            self._entered += 1
            self._reorder()

    def _stop_following(self) -> None:
        """Stop following cuts that run out on a track which no other is to be aimed at."""
        cuts, changed = self._state.cuts, False
        for runner in self.runners:
            if runner.is_followed and runner.is_clear and runner.watch_m == math.inf:
                aimed = {cut.bound_for for cut in cuts[self._entered :]}
                if runner.track not in aimed | {other.track for other in self.runners if not other.is_clear}:
                    runner.is_followed, changed = False, True
        if changed:
            self._reorder()

    def _plan(self, runner: Runner) -> None:
        row, place_m, now_s = runner.row, runner.place_m, self._state.world.time_s
        contact_m, leader = self.ahead_on(runner.track, runner.cuts[0])
        row["contact_m"], runner.planned_s = contact_m, now_s
        if not runner.released:
            # This forecast runs from the crest at the usual speed, so it holds until the contact moves.
            speed_ms = self._state.hump.speed_ms
            if abs(contact_m - runner.forecast_for_m) > _CONTACT_MOVED_M:
                row["aim_ms"] = self._aim_ms(runner)
                _forecast(runner.own, 0.0, speed_ms, True)
                runner.forecast_for_m = contact_m
            row["epoch_s"] = now_s - place_m / speed_ms
        elif runner.rolling:
            if not runner.is_clear:
                row["aim_ms"] = self._aim_ms(runner)
            row["epoch_s"], row["ease"], row["exit_cap_ms"] = now_s, 0, math.inf
            if leader and not runner.is_clear:
                _cap_exit(runner.own, place_m, now_s, leader.own)
            self._keep_interval(runner, place_m)
            if leader:
                _keep_behind(runner.own, place_m, leader.own)

    def _aim_ms(self, runner: Runner) -> float:
        """Return the speed of contact, lowered for a cut too heavy for the skates at the far end to stop."""
        state, own_kg = self._state, float(runner.row["mass_kg"])
        if ordered_ms := state.aims_ms.get(state.world.stock[runner.vehicles[0]].number):
            return ordered_ms
        key = runner.cuts[0], runner.track
        if key not in self._ahead:
            numbers = state.wagons_for(runner.track, runner.cuts[0])
            limit_ms = state.impact_limit_ms([*numbers, *runner.vehicles])
            mass_kg = sum(state.world.stock[number].mass_kg for number in numbers)
            self._ahead[key] = numbers[:1], mass_kg, AIM_MS - (IMPACT_LIMIT_MS - limit_ms)
        ahead, ahead_kg, gentle_ms = self._ahead[key]
        first = state.world.stock[(ahead or runner.vehicles)[0]]
        route = state.routes[runner.track]
        left_m = route.stop_m - max(state.front_m(ahead[0]) if ahead else 0.0, route.skate_m)
        total_kg = own_kg + ahead_kg
        skates_n = SKATE_FRICTION * GRAVITY_MS2 * first.mass_kg / first.axles
        holding_n = skates_n + _BOWL_END * GRAVITY_MS2 * total_kg
        bearable_ms = math.sqrt(2 * _SKATE_SHARE * holding_n * max(left_m, 0) * total_kg) / own_kg
        return min(max(bearable_ms, _LEAST_AIM_MS), gentle_ms)

    def _keep_interval(self, runner: Runner, place_m: float) -> None:
        """Forecast a runner, braked in the upper positions as much as its interval to those ahead needs."""
        row, routes = runner.row, self._state.routes
        leaders = () if runner.is_clear else self.leaders(runner)
        ahead = [(r.own, r.tail_m, routes.conflicts(r.track, runner.track)) for r in leaders]

        def lacking_s(ease: float) -> float:
            row["ease"] = ease
            _forecast(runner.own, place_m, max(float(row["mean"][SPEED]), 0.0), False)
            return max([0.0, *(_shortfall_s(runner.own, place_m, *leader) for leader in ahead)])

        tried = {0.0: lacking_s(0.0)}
        units = row["units"]
        if tried[0.0] > 0 and units > 1 and place_m < row["target_m"][units - 2]:
            for ease in _EASES:
                tried[ease] = lacking_s(ease)
                if tried[ease] == 0:
                    break
            enough_s = min(tried.values()) + _WORTH_EASING_S
            best = next(ease for ease, lacks_s in tried.items() if lacks_s <= enough_s)
            if best != row["ease"]:
                lacking_s(best)

    def _start(self, runner: Runner) -> None:
        set_rolling(runner, True)
        self._models.read_radar(runner)
        self._plan(runner)

    def _couple(self, rear: Runner | None, front: Runner | None, striking: int) -> None:
        state = self._state
        caught_by_train = not rear.released if rear else state.world.stock[striking].traction is not None
        if front and caught_by_train:
            front.released, front.forecast_for_m = False, -math.inf
            set_rolling(front, False)
        elif rear and front and rear.row["axles"] + front.row["axles"] <= MOST_AXLES:
            self._join(rear, front)
        else:  # what it has joined is too heavy to go far
            for runner in filter(None, (rear, front)):
                self._keep_estimate(runner)
                set_rolling(runner, False)

    def _join(self, rear: Runner, front: Runner) -> None:
        rows = front.row, rear.row
        shares = np.array([row["mass_kg"] for row in rows]) / sum(row["mass_kg"] for row in rows)
        resistance = shares @ [row["mean"][RESISTANCE] for row in rows]
        deviation = math.sqrt(shares**2 @ [row["covariance"][RESISTANCE, RESISTANCE] for row in rows])
        joined = self._models.make(
            front.cuts + rear.cuts, front.vehicles + rear.vehicles, front.track, front.start_m
        )
        set_resistance(joined, resistance, deviation)
        joined.released = True
        self.runners.insert(self.runners.index(front), joined)
        for runner in (front, rear):
            self._keep_estimate(runner)
            self._drop(runner)
        self._bind(joined)
        self._start(joined)

    def _keep_estimate(self, runner: Runner) -> None:
        for cut in runner.cuts:
            if cut not in self.estimates:
                self.estimates[cut] = float(runner.row["mean"][RESISTANCE])

    def _runner_of(self, vehicle: int) -> Runner | None:
        return self._runner_by_cut.get(self._state.cut_of.get(vehicle, -1))

    def _drop(self, runner: Runner) -> None:
        self.runners.remove(runner)
        self._models.free(runner)
        self._reorder()

    def _reorder(self) -> None:
        self._runner_by_cut = {cut: runner for runner in self.runners for cut in runner.cuts}
        self._order = np.array([runner.slot for runner in self.runners if runner.is_followed], np.int64)
        self.look()
