"""hmx-bench run --executor slurm, at a site that limits each user's submitted jobs."""

import os
import re

import pytest

from cluster import account, output, queue, running
from harness import bench, refusal


@pytest.fixture(scope="module")
def slurm(as_root):
    if not os.environ.get("HMX_TEST_QUOTA"):
        pytest.skip("needs Slurm's accounting database; `scripts/test quota` installs it")
    with running(accounting=True):
        yield


def limit(**limits):
    settings = {"MaxSubmitJobs": -1, "MaxWall": -1} | limits
    assert account("modify", "user", "root", "set", *(f"{key}={value}" for key, value in settings.items()))


def test_what_fits_is_submitted_and_the_rest_as_room_frees_up(slurm, study):
    limit(MaxSubmitJobs=3)
    study.write(seeds=5)
    log = study.run("--executor=slurm", env=os.environ | {"SBATCH_CLUSTERS": "hmx"}).stdout

    sizes = [int(size) for size in re.findall(r"Submitted .* with (\d+) task", log)]
    assert sum(sizes) == 5 and max(sizes) <= 3
    assert log.count("as room frees up") == 1
    assert [row["status"] for row in study.rows()] == ["ok"] * 5


def test_it_waits_while_other_jobs_use_up_the_limit(slurm, study):
    limit(MaxSubmitJobs=1)
    other = output("sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true").strip()
    study.write()
    process = study.start("--executor=slurm")
    assert any("as room frees up" in line for line in process.stdout)

    output("scancel", other)
    assert process.wait() == 0
    assert [row["status"] for row in study.rows()] == ["ok"]


@pytest.mark.parametrize(
    "limits, cause, cure",
    [({"MaxWall": "00:01:00"}, "AssocMaxWall", "SBATCH_TIMELIMIT"), ({"MaxSubmitJobs": 0}, "AssocMaxSubmit", "SBATCH_QOS")],
)
def test_a_limit_that_cannot_clear_is_an_error(slurm, study, limits, cause, cure):
    limit(**limits)
    study.write(seeds=2)
    message = refusal(bench(*study.arguments("--executor=slurm")))

    assert cause in message and cure in message
    assert not queue()
