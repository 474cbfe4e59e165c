"""Time the real window: its first picture after launch, and a seek. It needs a display; Xvfb will do.

    python benchmarks/window.py RECORDING [--runs N]

The baseline, in the same run, is a bare pyvistaqt window of the same size that shows one box. A seek is a
click on the timeline while a cut is chosen, so that the inspector and the curve are updated too, and
includes putting the new state into the scene. Painting the pixels is `draw_ms`, which depends on the graphics
driver. `opening_stall_s` is how long the window is deaf while it builds the scene and draws it first.
`paused_cpu_percent` is of 2 s soon after the last seek, in which detail may still come, and
`settled_cpu_percent` of 2 s once all has come. Figures are medians of the runs, but `seek_worst_ms` is their
worst.
"""

import argparse
import json
import os
import runpy
import subprocess
import sys
import time
from statistics import median

SIZE = 1366, 768
SEEKS = 40
PAUSE_S = 2.0


def next_picture(view):
    from PySide6.QtCore import QEventLoop

    loop = QEventLoop()
    view.frameSwapped.connect(loop.quit)
    view.update()
    loop.exec()
    view.frameSwapped.disconnect(loop.quit)


def sleep_in_event_loop(seconds):
    from PySide6.QtCore import QEventLoop, QTimer

    loop = QEventLoop()
    QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def timed_ms(work):
    """Return the wall time and the processor time of some work."""
    wall, processor = time.perf_counter(), time.process_time()
    work()
    return (time.perf_counter() - wall) * 1000, (time.process_time() - processor) * 1000


def idle_percent():
    return timed_ms(lambda: sleep_in_event_loop(PAUSE_S))[1] / PAUSE_S / 10


def first_picture(launched):
    """The processor time includes that of the child that read the file."""
    return {"first_picture_s": time.time() - launched, "first_picture_cpu_s": sum(os.times()[:4])}


def seeks(window):
    from PySide6.QtCore import QPoint, Qt
    from PySide6.QtTest import QTest

    timeline, clock, view = window.transport.timeline, window.model.player.clock, window.bench.viewport.view
    clock.pause()
    if cuts := window.model.player.recording.cuts:
        window.model.player.selection.choose_cut(len(cuts) // 2)
    next_picture(view)
    # The scene takes a new state as a render begins, so time that between two more observers.
    marks = {}
    for name, priority in (("before", 1.0), ("after", -1.0)):
        view.renderer.AddObserver(
            "StartEvent", lambda *_, name=name: marks.setdefault(name, time.perf_counter()), priority
        )
    sought, drawn = [], []
    for count in range(1, SEEKS + 1):  # the golden ratio scatters them, in both directions
        at = QPoint(round(timeline.x_of(count * 0.618034 % 1 * clock.duration_s)), timeline.height() // 2)
        before_s = clock.time_s
        click_ms = timed_ms(lambda at=at: QTest.mouseClick(timeline, Qt.MouseButton.LeftButton, pos=at))[0]
        if clock.time_s == before_s:
            raise RuntimeError("a click on the timeline did not seek")
        marks.clear()
        frame_ms = timed_ms(lambda: next_picture(view))[0]
        scene_ms = (marks["after"] - marks["before"]) * 1000
        sought.append(click_ms + scene_ms)
        drawn.append(frame_ms - scene_ms)
    sleep_in_event_loop(0.5)
    paused = idle_percent()
    while window.model.player.prepared.sites.pending:  # they come from a job, and bring one more frame
        sleep_in_event_loop(1.0)
    next_picture(view)
    settled = idle_percent()
    return {
        "seek_ms": median(sought),
        "seek_worst_ms": max(sought),
        "draw_ms": median(drawn),
        "paused_cpu_percent": paused,
        "settled_cpu_percent": settled,
    }


def probe_gorka(recording, launched):
    """Run `python -m gorka RECORDING`, with a listener on its window."""
    from PySide6.QtCore import QTimer

    from gorka.gui import app

    read_at = []

    def measure(window):
        try:
            next_picture(window.bench.viewport.view)
            figures = first_picture(launched) | {"opening_stall_s": time.perf_counter() - read_at[0]}
            print(json.dumps(figures | seeks(window)), flush=True)
        finally:
            window.close_now()

    def listen(path, launch=app.launch):
        window = launch(path)
        window.setFixedSize(*SIZE)
        window.bench.work.job.ended.connect(lambda: read_at.append(time.perf_counter()))
        window.bench.work.job.failed.connect(lambda *problem: (print(*problem, file=sys.stderr), os._exit(2)))
        window.bench.work.job.done.connect(lambda _: QTimer.singleShot(0, lambda: measure(window)))
        return window

    app.launch = listen
    sys.argv = ["gorka", recording]
    runpy.run_module("gorka", run_name="__main__")


def probe_baseline(launched):
    import pyvista
    from PySide6.QtWidgets import QApplication
    from pyvistaqt import QtInteractor

    application = QApplication([])
    view = QtInteractor(auto_update=False, multi_samples=0, lighting="none")
    view.add_mesh(pyvista.Box())
    view.resize(*SIZE)
    view.show()
    next_picture(view)
    figures = first_picture(launched)
    figures["draw_ms"] = median(timed_ms(lambda: next_picture(view))[0] for _ in range(SEEKS))
    print(json.dumps(figures), flush=True)
    view.close()
    application.quit()


def launch(recording, probe):
    command = [sys.executable, __file__, recording, "--probe", probe, "--launched", str(time.time())]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=600).stdout)


def medians(runs):
    return {key: round(median(run[key] for run in runs), 2) for key in runs[0]}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("recording")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--probe", help=argparse.SUPPRESS)
    parser.add_argument("--launched", type=float, help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.probe == "gorka":
        probe_gorka(given.recording, given.launched)
    elif given.probe == "baseline":
        probe_baseline(given.launched)
    else:
        pairs = [
            [launch(given.recording, probe) for probe in ("gorka", "baseline")] for _ in range(given.runs)
        ]
        ours, bare = (medians(runs) for runs in zip(*pairs, strict=True))
        ours["seek_worst_ms"] = round(max(run["seek_worst_ms"] for run, _ in pairs), 2)
        print(json.dumps(ours | {"baseline": bare, "runs": given.runs, "cores": os.cpu_count()}))


if __name__ == "__main__":
    main()
