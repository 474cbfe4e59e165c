import math
import subprocess
import sys
import time

import openpyxl
import pytest
import yaml
from scipy import stats

import gorka
from gorka.formats.recording_file import read_recording
from gorka.formats.studies.study_file import read_study
from gorka.studies.replications.design import replication
from support.manual import examples, line_of
from support.small_shifts import through_one_crew, transit, write


@pytest.fixture(autouse=True)
def own_notebooks(tmp_path, monkeypatch):
    monkeypatch.setattr("gorka.formats.studies.checkpoint.cache_root", lambda: tmp_path)


def queue(folder, **keys):
    """Write a study of two crews, whose work takes 2 h, and a train in every 100 min."""
    norm = through_one_crew(minutes=120, distribution="exponential")
    write(folder / "queue.yaml", [transit(1001, 5, ["East"])], hours=100 / 60, **norm)
    study = {
        "format": "gorka-study",
        "version": 1,
        "scenario": "queue.yaml",
        "arrivals": {"distribution": "exponential"},
    }
    (path := folder / "study.yaml").write_text(yaml.safe_dump(study | {"hours": 24} | keys))
    return path


def erlang_c_min(load, servers, service_min):
    last = load**servers / math.factorial(servers) / (1 - load / servers)
    waits = last / (last + sum(load**k / math.factorial(k) for k in range(servers)))
    return waits * service_min / (servers - load)


def test_a_plain_queue_waits_as_erlang_c_says(tmp_path):
    variants = [{"name": str(crews), "crews": {"Technical crew": crews}} for crews in (2, 3)]
    study = queue(tmp_path, hours=740, warm_up_h=20, replications=14, variants=variants)
    for crews, variant in zip((2, 3), gorka.study(study)["variants"], strict=True):
        waits = variant["measures"]["waits_min"]
        assert abs(waits["mean"] - erlang_c_min(1.2, crews, 120)) < waits["half"] < 0.3 * waits["mean"]


def test_intervals_and_histograms_follow_from_the_replications(tmp_path):
    variants = [{"name": "Two"}, {"name": "Same"}, {"name": "One", "crews": {"Technical crew": 1}}]
    files = {"pdf": tmp_path / "s.pdf", "tables": tmp_path / "s.xlsx"}
    two, same, one = gorka.study(queue(tmp_path, replications=5, variants=variants), workers=1, **files)[
        "variants"
    ]
    values = [[each["transit_min"] for each in variant["replications"]] for variant in (one, two)]
    for found, test in (
        (one["measures"]["transit_min"], stats.ttest_1samp(values[0], 0)),
        (one["measures"]["transit_min"]["change"], stats.ttest_rel(*values)),
    ):
        ends = found["mean"] - found["half"], found["mean"] + found["half"]
        assert ends == pytest.approx(tuple(test.confidence_interval()))
    assert same["replications"] == two["replications"]
    assert len(set(values[1])) == 5
    assert one["histograms"]["transit_min"]["edges_min"] == two["histograms"]["transit_min"]["edges_min"]
    assert openpyxl.load_workbook(files["tables"])["replications"].max_row == 16
    assert files["pdf"].read_bytes().startswith(b"%PDF")


def test_variants_share_their_random_numbers():
    study, _ = read_study("crews-and-hump")
    first, second = (
        [
            [(t.number, t.due_s) for t in replication(each, 86_400, 0, number).trains]
            for each in study.variants
        ]
        for number in (1, 2)
    )
    assert first == [first[0]] * 4
    assert first[0] != second[0]


def test_an_interrupted_study_goes_on_and_all_cores_give_the_same_numbers(tmp_path):
    def interrupt(stage, share):
        if share >= 0.5:
            raise KeyboardInterrupt

    study = queue(tmp_path, replications=6)
    whole = gorka.study(study, workers=1)
    with pytest.raises(KeyboardInterrupt):
        gorka.study(study, workers=1, progress=interrupt)
    assert gorka.study(study, workers=1, seed=1)["resumed"] == 0
    assert gorka.study(study, workers=2) == whole | {"resumed": 3}
    assert not list((tmp_path / "studies").iterdir())


def test_a_cluster_that_loses_a_worker_gives_the_same_numbers(tmp_path):
    from distributed import Client

    def start(kind, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{kind}", "--host", "127.0.0.1"]
        command += ["--no-dashboard", "--dashboard-address", "127.0.0.1:0", *map(str, arguments)]
        processes.append(subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL))

    def stop_one(stage, share):
        if share >= 0.25 and processes[1].poll() is None:
            held.append(sum(map(bool, client.processing().values())))
            processes[1].kill()
            processes[1].wait()

    study, file, processes, held = queue(tmp_path, hours=200, replications=16), tmp_path / "at.json", [], []
    try:
        start("scheduler", "--port", 0, "--scheduler-file", file)
        for _ in range(2):
            start("worker", "--scheduler-file", file, "--nthreads", 1, "--no-nanny")
        deadline = time.monotonic() + 120
        while not file.exists():
            assert time.monotonic() < deadline
            time.sleep(0.1)
        with Client(scheduler_file=str(file), set_as_default=False) as client:
            client.wait_for_workers(2, 120)
            found = gorka.study(study, scheduler=client.scheduler.address, progress=stop_one)
    finally:
        for process in processes:
            process.kill()
            process.wait()
    assert held == [2]
    assert found == gorka.study(study, workers=1)


def test_a_replication_runs_again_with_the_physics(tmp_path):
    study = queue(tmp_path, hours=8, warm_up_h=0, replications=2)
    by_norms = gorka.study(study, workers=1)["variants"][0]["replications"][1]["transit_min"]
    gorka.replay_replication(study, 2, tmp_path / "r.gorka")
    run = read_recording(tmp_path / "r.gorka")
    dwells_s = [log.departed_s - log.arrived_s for log in run.shift.trains if log.departed_s < 8 * 3600]
    assert sum(dwells_s) / len(dwells_s) / 60 == pytest.approx(by_norms, abs=1)
    assert len({each.number for each in run.vehicles}) == len(run.vehicles)


def test_the_bundled_study_compares_the_three_ways():
    found = gorka.study("exchanges", replications=1, workers=1)["variants"]
    yard, hump, chosen = (each["measures"]["over_hump_pct"]["mean"] for each in found)
    assert yard == 0 < chosen < hump == 100
    assert found[0]["measures"]["cost_a_day"]["half"] is None  # one replication is too few


def test_the_manuals_study_opens(tmp_path):
    (path := tmp_path / "s.yaml").write_text(examples("studies.md", "yaml")[0])
    study, _ = read_study(path)
    assert [each.scenario.crews["Technical crew"] for each in study.variants] == [2, 3, 2]


@pytest.mark.parametrize(
    ("text", "blamed", "words"),
    [
        ("scenario: nowhere", "nowhere", "there is no scenario"),
        ("scenario: two-groups\nwarm_up_h: 12", "warm_up_h", "leaves nothing"),
        ("scenario: two-groups\nvariants:\n- {name: A}\n- {name: B, closed: [99]}", "99", "99"),
        ("scenario: two-groups\nvariants:\n- {name: A, crew: {Office: 2}}", "crew", "crews"),
        ("scenario: two-groups\narrivals:\n  distribution: poisson", "poisson", "exponential"),
    ],
)
def test_a_bad_study_is_refused_at_its_line(tmp_path, text, blamed, words):
    (path := tmp_path / "s.yaml").write_text(text := f"format: gorka-study\nversion: 1\n{text}\n")
    with pytest.raises(gorka.InputError, match=words) as caught:
        gorka.study(path)
    assert caught.value.line == line_of(text, blamed)
