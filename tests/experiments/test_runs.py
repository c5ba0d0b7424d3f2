"""The same results however the jobs are run, stopped and resumed. All servers are on loopback."""

import csv
import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import psutil
import pytest
from support import cli

STEMS = ("cat", "dog", "pen", "cup", "map", "hat", "bus", "kiss", "gas", "lens", "boss", "pin")
FILES = {
    "words.tsv": "".join(f"{s}\t{s}{'es' if s[-1] == 's' else 's'}\tN;PL\n" for s in STEMS),
    # While the file $GATE exists, a job that calls held/1 leaves its process id there and waits.
    "held.pl": """\
:- mode(held(+word)).
held(_) :- getenv('GATE', Gate), exists_file(Gate), current_prolog_flag(pid, Pid),
    atomic_list_concat([Gate, -, Pid], Mark), open(Mark, write, Out), close(Out),
    repeat, sleep(0.05), \\+ exists_file(Gate), !, fail.
""",
    "batch.toml": """\
seeds = [1, 2]
save = ["concepts", "facts"]
[languages.x]
split = "lemmas"
corpus = "words.tsv"
[learners.foidl]
[learners.held]
learner = "foidl"
background = "held.pl"
""",
}


class Lab:
    """A folder with the batch, and the processes that a test starts in it."""

    def __init__(self, path):
        self.path, self.out, self.gate = path, path / "out", path / "gate"
        self.arguments = ["experiment", path / "batch.toml", "-o", self.out]
        self.processes = []
        for name, text in FILES.items():
            (path / name).write_text(text)

    def run(self, *options):
        return cli(*self.arguments, *options, GATE=str(self.gate))

    def start(self, *arguments, **options):
        variables = os.environ | {"GATE": str(self.gate), "TMPDIR": str(self.path)}
        command = [sys.executable, "-m", *map(str, arguments)]
        with (self.path / f"{len(self.processes)}.log").open("w") as log:
            process = subprocess.Popen(command, env=variables, stdout=log, stderr=log, **options)
        process.log = self.path / f"{len(self.processes)}.log"
        self.processes.append(process)
        return process

    def start_held(self, *options, **popen):
        self.gate.touch()
        return self.start("ilpmorph", *self.arguments, *options, **popen)

    def held_jobs(self, count):
        wait_until(lambda: len(list(self.path.glob("gate-*"))) >= count)
        return [psutil.Process(int(mark.name[5:])) for mark in self.path.glob("gate-*")]

    def results(self):
        """Every file but those that hold times."""
        files = (p for p in self.out.rglob("*") if p.is_file() and p.parent.name != "finished")
        return {p.relative_to(self.out): p.read_bytes() for p in files if p.name != "runs.csv"}

    def finished(self):
        return {path: path.stat().st_mtime_ns for path in self.out.glob("finished/*.gz")}

    def statuses(self):
        with (self.out / "runs.csv").open() as stream:
            return [(row["status"], row["message"]) for row in csv.DictReader(stream)]


def wait_until(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.03)


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.fixture
def lab(tmp_path):
    yield (lab := Lab(tmp_path))
    for process in lab.processes:
        process.kill()
        process.wait()


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    """The results of one process."""
    lab = Lab(tmp_path_factory.mktemp("one"))
    done = lab.run("--jobs", 1)
    assert done.returncode == 0, done.stderr
    assert done.stdout == (lab.out / "table1.md").read_text()
    assert len(lab.results()) == 6 + 4 * 5
    return lab.results()


@contextmanager
def cluster(lab, workers):
    """The address, the scheduler and the workers of a real Dask cluster."""
    note = lab.path / "scheduler.json"
    loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    scheduler = lab.start("dask", "scheduler", *loopback, "--port", 0, "--scheduler-file", note)
    wait_until(lambda: note.exists() and note.read_text().endswith("}"))
    address = json.loads(note.read_text())["address"]
    options = [*loopback, "--nthreads", 1, "--no-nanny"]
    started = [lab.start("dask", "worker", address, *options) for _ in range(workers)]
    wait_until(lambda: all("Registered to" in worker.log.read_text() for worker in started))
    yield address, scheduler, started


def test_two_processes_agree_with_one_and_a_second_run_learns_nothing(lab, expected):
    assert "4 learned, 0 reused" in lab.run("--jobs", 2).stderr
    assert lab.results() == expected
    finished = lab.finished()
    (lab.out / "report.html").unlink()
    assert "0 learned, 4 reused" in lab.run("--jobs", 1).stderr
    assert (lab.results(), lab.finished()) == (expected, finished)

    min(finished).write_bytes(min(finished).read_bytes()[:50])
    assert "1 learned, 3 reused" in lab.run("--jobs", 2).stderr  # one job on both cores
    assert lab.results() == expected

    assert list(lab.out.glob("runs/*/*/*seed2"))
    (lab.path / "held.pl").write_text(FILES["held.pl"] + "% changed\n")
    (lab.path / "batch.toml").write_text(FILES["batch.toml"].replace("[1, 2]", "[1]"))
    assert "1 learned, 1 reused" in lab.run("--jobs", 1).stderr
    assert "% changed" in (lab.out / "runs/x/held/both-all-seed1/model.pl").read_text()
    assert not list(lab.out.glob("runs/*/*/*seed2"))


def test_a_killed_process_is_replaced(lab, expected):
    batch = lab.start_held("--jobs", 2)
    lab.held_jobs(2)[0].kill()
    lab.gate.unlink()
    assert batch.wait(90) == 0
    assert lab.results() == expected


def test_a_lock_keeps_others_out_until_kill_9_which_loses_only_what_was_running(lab, expected):
    batch = lab.start_held("--jobs", 1)
    [job] = lab.held_jobs(1)
    second = lab.run()
    assert (second.returncode, "another experiment is writing here" in second.stderr) == (1, True)
    batch.kill()
    wait_until(lambda: has_ended(job))
    lab.gate.unlink()
    (lab.out / ".results.csv.0123abcd.tmp").write_text("half")
    assert "2 learned, 2 reused" in lab.run("--jobs", 2).stderr
    assert lab.results() == expected


def test_ctrl_c_stops_the_jobs_and_leaves_nothing_half_written(lab):
    batch = lab.start_held("--jobs", 2, start_new_session=True)
    jobs = lab.held_jobs(2)
    os.killpg(batch.pid, signal.SIGINT)
    assert batch.wait(30) == 130
    assert all(map(has_ended, jobs))
    assert "Traceback" not in batch.log.read_text()
    assert (lab.results(), len(lab.finished())) == ({}, 2)
    assert not list(lab.path.glob("tmp*"))


def test_a_cluster_agrees_then_survives_a_killed_worker_without_the_input_files(lab, expected):
    with cluster(lab, 2) as (address, _, workers):
        assert "4 learned" in lab.run("--scheduler", address).stderr
        assert lab.results() == expected
        lab.out.rename(lab.path / "first")

        batch = lab.start_held("--scheduler", address)
        jobs = lab.held_jobs(2)
        assert {job.ppid() for job in jobs} == {worker.pid for worker in workers}
        for name in FILES:
            (lab.path / name).unlink()
        workers[0].kill()
        wait_until(lambda: any(map(has_ended, jobs)))
        lab.gate.unlink()
        assert batch.wait(90) == 0
        assert lab.results() == expected


def test_a_cluster_without_workers_is_waited_for_and_a_lost_one_is_reported(lab, monkeypatch):
    monkeypatch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", "2")
    with cluster(lab, 0) as (address, scheduler, _):
        batch = lab.start_held("--scheduler", address)
        wait_until(lambda: "waiting for a worker" in batch.log.read_text())
        scheduler.kill()
        assert batch.wait(90) == 1
        assert f"lost the Dask scheduler at {address}" in batch.log.read_text()
        assert "Traceback" not in batch.log.read_text()


def test_an_absent_scheduler_is_reported(lab):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # bound but not listening, so nothing else can be there
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        done = cli(
            *lab.arguments, "--scheduler", address, DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT="0.2"
        )
    assert done.returncode == 1
    assert f"no Dask scheduler answers at {address}" in done.stderr


def test_failures_and_time_limits_are_recorded_and_the_rest_go_on(lab):
    (lab.path / "broken.pl").write_text(":- mode(odd(+word)).\nodd(Word) :- _ is Word.\n")
    broken = '[learners.broken]\nlearner = "foidl"\nbackground = "broken.pl"\n'
    batch = FILES["batch.toml"].replace("[1, 2]", "1")
    (lab.path / "batch.toml").write_text(f"{batch}time_limit = 1\n{broken}")
    lab.gate.touch()
    done = lab.run("--jobs", 2)
    assert (done.returncode, "2 of the runs did not finish" in done.stderr) == (3, True)
    fine, slow, failed = lab.statuses()
    assert (fine, slow) == (("done", ""), ("timed out", "passed its time_limit of 1 s"))
    assert failed[0] == "failed" and failed[1].startswith("the background: odd/1 stopped")
    assert "2 runs did not finish" in (lab.out / "report.html").read_text()

    lab.gate.unlink()
    (lab.path / "batch.toml").write_text(batch)
    done = lab.run("--jobs", 1)
    assert (done.returncode, "1 learned, 1 reused" in done.stderr) == (0, True)


def test_a_folder_with_someone_elses_results_is_left_alone(lab):
    lab.out.mkdir()
    (lab.out / "results.csv").write_text("mine")
    assert "was not made by an experiment" in lab.run().stderr
    assert [path.read_text() for path in lab.out.iterdir()] == ["mine"]
