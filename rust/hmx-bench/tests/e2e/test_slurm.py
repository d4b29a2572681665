"""hmx-bench run --executor slurm."""

import csv
import os
import shutil
import signal
import subprocess
from itertools import islice
from pathlib import Path

import pytest

from cluster import output, queue, running
from harness import wait_until

MISLEADING = {"SQUEUE_STATES": "R", "SQUEUE_PARTITION": "other", "SCANCEL_STATE": "PENDING", "SBATCH_WAIT": "1", "SBATCH_TIMELIMIT": ""}


@pytest.fixture(scope="module")
def slurm(as_root):
    with running("MaxArraySize=2"):
        yield


def test_arrays_stay_under_the_limit_and_survive_the_submitter(slurm, study):
    study.write(seeds=3)
    process = study.start("--executor=slurm", env=os.environ | MISLEADING)
    submissions = islice((line for line in process.stdout if line.startswith("Submitted")), 2)
    assert [line.split(" with ")[1] for line in submissions] == ["2 tasks.\n", "1 task.\n"]
    process.kill()
    process.wait()

    resumed = study.run("--executor=slurm", env=os.environ | MISLEADING).stdout
    assert "from an earlier start" in resumed and "Submitted" not in resumed
    assert [(row["seed"], row["status"]) for row in study.rows()] == [("1", "ok"), ("2", "ok"), ("3", "ok")]


def test_cancelled_tasks_are_no_failed_runs_and_are_submitted_again(slurm, study):
    study.write(arms={"stock": "", "it's $hmx": "options.multi_level_crossover = true"})
    process = study.start("--executor=slurm", env=os.environ | MISLEADING)
    wait_until(study.jvms, process)
    output("scancel", "--user=root")
    assert "Slurm ended 2 runs without a result" in process.communicate()[0]

    process = study.start("--executor=slurm", env=os.environ | MISLEADING)
    wait_until(lambda: study.records() and study.jvms(), process)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    wait_until(lambda: not queue() and not study.jvms())
    finished = study.records()
    assert len(finished) == 1

    study.run("--executor=slurm")
    assert [(row["arm"], row["status"]) for row in study.rows()] == [("stock", "ok"), ("it's $hmx", "ok")]
    assert finished.items() < study.records().items()


def test_the_manuals_array_spreads_a_project(slurm, tmp_path):
    root = Path(__file__).parents[4]
    bank = shutil.copytree(root / "tests/subjects/bank", tmp_path / "bank")
    shutil.copy(os.environ["HMX_JAR"], bank / "hmx.jar")
    [command] = [line for line in (root / "docs/project.md").read_text().splitlines() if line.startswith("sbatch ")]

    subprocess.run(command, shell=True, cwd=bank, check=True, timeout=300)

    shares = [list(csv.DictReader((bank / f"target/hmx/classes-{share}-of-2.csv").open())) for share in (1, 2)]
    assert all(shares)
    written = sorted(row["class"] for share in shares for row in share if row["state"] == "written")
    assert written == ["bank.Fees", "bank.Safe", "bank.desk.Teller"]
    assert len(list(bank.glob("*/src/test/**/*_ESTest.java"))) == 3
