"""How the moments of a run are named: by the time of day in a shift, and else from the start."""

from dataclasses import dataclass
from math import ceil, floor

from gorka.analysis import shift_index
from gorka.language import figure, tr
from gorka.recording.recording import Recording
from gorka.units import DAY_S, HOUR_S

_TICKS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400, 864000)


def clock_text(time_s: float, tenths: bool = False) -> str:
    whole, tenth = divmod(int(time_s * 10 + 1e-6), 10)
    hours, minutes, seconds = whole // HOUR_S, whole // 60 % 60, whole % 60
    text = f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"
    return f"{text}{figure(tenth / 10, '.1f')[1:]}" if tenths else text


@dataclass(frozen=True)
class TimeFormat:
    shift_run: Recording | None = None

    def text(self, time_s: float, seconds: bool = True) -> str:
        """In a shift, `02:30:00 +1` is on the day after the start."""
        if self.shift_run is None:
            return clock_text(time_s)
        return shift_index.clock_text(self.shift_run, time_s, seconds)

    def span(self, start_s: float, end_s: float, seconds: bool = False) -> str:
        return f"{self.text(start_s, seconds)} – {self.text(end_s, seconds)}"

    def hour(self, time_s: float, seconds: bool = True) -> str:
        return self.text(time_s, seconds).split()[0]

    def day(self, time_s: float) -> int:
        return int((self._zero_s + time_s + 1e-6) // DAY_S) + 1

    def ticks(self, from_s: float, to_s: float, most: float) -> list[tuple[float, str]]:
        """Return at most so many round moments, with their labels. Midnight bears the number of its day."""
        step = next((s for s in _TICKS_S if (to_s - from_s) / s <= most), _TICKS_S[-1])
        counts = range(ceil((from_s + self._zero_s) / step), floor((to_s + self._zero_s) / step) + 1)
        return [(time_s := n * step - self._zero_s, self._label(time_s, step < 60)) for n in counts]

    @property
    def _zero_s(self) -> float:
        return shift_index.shift_of(self.shift_run).scenario.clock_s if self.shift_run else 0.0

    def _label(self, time_s: float, seconds: bool) -> str:
        hour = self.hour(time_s, seconds)
        return tr("day {}", self.day(time_s)) if self.shift_run and hour == "00:00" else hour
