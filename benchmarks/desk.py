"""Time a command at the hump desk, in the real window. It needs a display; Xvfb will do.

    python benchmarks/desk.py LESSON|RECORDING

A command is timed from the key until all views have the new state, without the painting. `run_on` is the
pause, every few seconds of play, in which the engine runs ahead. The baselines are a plain seek, and humping
the whole train again, which is what a command would cost without checkpoints. Times are of the processor.
"""

import json
import sys
import time
from statistics import median

from gorka.gui.shell.main_window import MainWindow
from gorka.gui.startup import application
from gorka.gui.workspace_list import WORKSPACES
from gorka.recording.actions import Control

COMMANDS = 30


def timed_ms(work, *arguments):
    started = time.thread_time()
    work(*arguments)
    return (time.thread_time() - started) * 1000


def main(source):
    def wait(condition):
        while not condition():
            app.processEvents()
            time.sleep(0.01)

    app, window = application(), MainWindow(WORKSPACES)
    window.resize(1366, 768)
    window.show()
    window.bench.open([source])
    wait(lambda: window.model.player.is_open and not window.bench.work.busy)
    if not window.workspaces["trainer"].sitting:
        window.bench.actions["take desk"].trigger()
        wait(lambda: window.workspaces["trainer"].sitting)
    sitting, player = window.workspaces["trainer"].sitting, window.model.player
    times = {"command": [], "run_on": [], "seek": []}
    for count in range(COMMANDS):
        times["run_on"].append(timed_ms(player.clock.seek, player.recording.duration_s))
        times["seek"].append(timed_ms(player.clock.step, 1))
        times["command"].append(timed_ms(sitting.act, Control.PUSHING, [None], 1.0 + 0.1 * (count % 2)))
        app.processEvents()
    from gorka.sim.hump.run import again

    result = {f"{name}_ms": [round(median(ms), 1), round(max(ms), 1)] for name, ms in times.items()}
    result["whole_run_ms"] = round(timed_ms(again, sitting.exercise.reference))
    print(json.dumps(result | {"vehicles": len(player.recording.vehicles)}))
    window.close_now()


if __name__ == "__main__":
    main(sys.argv[1])
