"""hmx-bench run, against real EvoSuite."""

import contextlib
import json
import os
import pty
import re
import shutil
import signal
import subprocess
import termios
import zipfile
from pathlib import Path

import pytest

from harness import BENCH, GRADE, bench, read_table, refusal, wait_until

HMX = "options = { multi_level_crossover = true }"
HOSTILE = "=1+1 \"it's\" <script> $(id) ../x"


def test_pinned_jobs_have_a_core_each(study):
    cores = len(os.sched_getaffinity(0))
    study.write(tests=10**9, seeds=cores)
    assert "lower --jobs" in refusal(bench(*study.arguments("--pin", "--jobs", str(cores + 1))))

    def single_cores():
        found = set()
        for jvm in study.jvms():
            with contextlib.suppress(ProcessLookupError):
                allowed = os.sched_getaffinity(int(jvm))
                found |= allowed if len(allowed) == 1 else set()
        return found

    process = study.start("--pin", "--jobs", str(cores))
    wait_until(lambda: single_cores() == os.sched_getaffinity(0), process)


def test_a_full_run_records_every_measure_and_exports_its_suite(study):
    options = ["algorithm = 'MOSA'", "junit_check = false"]
    study.write("arguments = ['-generateMOSuite']", tests=300, options=options, search_only=False, arms={"stock": "", HOSTILE: HMX})
    output = study.run().stdout
    assert output.index("Expected duration") < output.index("[1/2, ETA")

    stock, hmx = study.rows()
    assert (stock["arm"], hmx["arm"]) == ("stock", "'" + HOSTILE)
    for row in stock, hmx:
        assert (row["class"], row["status"]) == (GRADE, "ok")
        for measure in "branch", "line", "weak_mutation", "strong_mutation":
            assert 0 < float(row[measure]) < 1, measure
        assert 0 < float(row["coverage_at_100s"]) < 1
        assert int(row["generations"]) > 0 and int(row["suite_size"]) > 0
        log = study.results / row["log"]
        assert "Search finished" in log.read_text()
        [statistics] = read_table(log.parent / "evosuite-report/statistics.csv")
        assert row["hmx_operators"] == statistics["hmx_operators"]
        goals, killed = re.search(r"STRONGMUTATION: .*\n.*goals: (\d+)\n.*goals: (\d+)", log.read_text()).groups()
        assert float(row["strong_mutation"]) == int(killed) / int(goals)
        assert list(log.parent.glob("evosuite-tests/demo/*_ESTest.java"))
    assert int(stock["hmx_crossovers"]) == 0 < int(hmx["hmx_crossovers"])

    manifest = json.loads((study.results / "manifest.json").read_text())
    launcher = subprocess.check_output(["java", "-jar", os.environ["HMX_JAR"], "--version"], text=True)
    assert (manifest["format"], manifest["arms"][0]["evosuite"]["version"]) == (1, "1.0.6")
    assert launcher.split() == ["hmx", manifest["hmx"]["version"]]
    assert f'"{manifest["jdk"]}"' in subprocess.run(["java", "-version"], capture_output=True, text=True).stderr

    assert bench("report", study.results).returncode == 0
    assert {row["arm"] for row in read_table(study.results / "comparison.csv")} == {"'" + HOSTILE}


@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGKILL], ids=["ctrl-c", "kill-9"])
def test_an_interrupted_experiment_leaves_no_jvm_and_resumes(study, interruption):
    study.write(seeds=2)
    process = study.start("--jobs=1")
    wait_until(lambda: study.records() and len(study.jvms()) >= 2, process)
    assert "another hmx-bench is running" in study.run(expect=1).stderr
    process.send_signal(interruption)
    assert process.wait() == (130 if interruption == signal.SIGINT else -signal.SIGKILL)
    wait_until(lambda: not study.jvms())
    # An orphan that ran on would have written its statistics by now.
    assert len(list(study.results.glob("runs/**/statistics.csv"))) == 1
    finished = study.records()

    assert "1 already finished" in study.run().stdout
    assert [(row["seed"], row["status"]) for row in study.rows()] == [("1", "ok"), ("2", "ok")]
    assert finished.items() < study.records().items()
    assert not list(study.results.glob("runs/**/*.java")), "search_only writes no tests"


def test_a_folder_grows_but_never_mixes(study, tmp_path):
    study.classes = shutil.copytree(study.classes, tmp_path / "classes")
    study.write()
    study.run()
    finished = study.records()

    study.write(arms={"stock": HMX})
    assert "arm `stock`: option `multi_level_crossover` was not set, and is now `true`" in study.run(expect=1).stderr
    study.write(search_only=False)
    assert "`search_only` was true, and is now false" in study.run(expect=1).stderr
    study.write()
    for flag, variable, message in [
        ("--evosuite-jar", "EVOSUITE_JAR", "arm `stock`: its EvoSuite jar was 1.0.6"),
        ("--hmx-jar", "HMX_JAR", "hmx.jar was"),
    ]:
        changed = shutil.copy(os.environ[variable], tmp_path)
        with zipfile.ZipFile(changed, "a") as jar:
            jar.writestr("extra.txt", "")
        assert message in study.run(flag, changed, expect=1).stderr
    extra = shutil.copy(study.classes / "demo/Outer.class", study.classes / "Extra.class")
    assert f"class `{GRADE}`: the code on its class path was" in study.run(expect=1).stderr
    os.remove(extra)

    fork = shutil.copy(os.environ["EVOSUITE_JAR"], tmp_path / "evosuite-fork.jar")
    study.write(seeds=[2], arms={"stock": "", "fork": 'evosuite = "evosuite-fork.jar"'})
    study.run()
    assert [(row["arm"], row["seed"], row["status"]) for row in study.rows()] == [
        ("stock", "1", "ok"),
        ("stock", "2", "ok"),
        ("fork", "2", "ok"),
    ]
    assert str(fork) in (study.results / study.rows()[2]["log"]).read_text()
    assert finished.items() < study.records().items()


def test_a_failed_run_is_retried_once_and_has_no_coverage(study):
    study.write(classes=["org.apache.maven.Refused"])
    study.run(expect=3)
    [row] = study.rows()
    assert (row["status"], row["attempts"], row["branch"]) == ("failed", "2", "")
    assert "org.apache.maven" in row["reason"]
    assert (study.results / row["log"]).with_name("first-attempt").joinpath("evosuite.log").exists()

    recorded = study.records()
    study.run(expect=3)
    assert study.records() == recorded
    study.run("--retry-failed", expect=3)
    assert study.records() != recorded


def test_the_time_limit_ends_the_whole_tree_under_a_progress_bar(study):
    study.write("time_limit = 3", tests=10**9)
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 120))
    process = study.start(stdout=theirs, stderr=theirs, env={**os.environ, "TERM": "xterm"})
    assert process.wait() == 3
    screen = os.read(ours, 1 << 16).decode()
    assert "0/1 runs" in screen and "ETA" in screen
    wait_until(lambda: not study.jvms())
    [row] = study.rows()
    assert (row["status"], row["attempts"], row["branch"]) == ("timeout", "2", "")


def test_a_full_disk_is_no_failed_run(study, as_root):
    study.write(seeds=2)
    study.results.mkdir()
    # The small disk exists only in the namespace of this process, and is reached through its root.
    script = 'mount -t tmpfs -o size=1m tmpfs "$0" && echo mounted && read -r _'
    command = ["unshare", "--mount", "sh", "-c", script, study.results]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        if not holder.stdout.readline():
            pytest.skip("this machine cannot mount a tmpfs")
        inside = ["nsenter", f"--target={holder.pid}", "--mount", BENCH, *study.arguments("--jobs=1")]
        study.results = Path(f"/proc/{holder.pid}/root{study.results}")
        process = subprocess.Popen(inside, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        study.started.append(process)
        wait_until(lambda: list(study.results.glob("runs/*/*/2/evosuite.log")), process)
        with pytest.raises(OSError, match="No space left"):
            (study.results / "ballast").write_bytes(b"x" * (1 << 20))
        assert "Free some space and repeat the command" in process.communicate()[1]
        finished = study.records()
        assert (process.returncode, len(finished)) == (1, 1)

        (study.results / "ballast").unlink()
        subprocess.run(inside, check=True)
        assert [row["status"] for row in study.rows()] == ["ok", "ok"]
        assert finished.items() < study.records().items()


@pytest.mark.parametrize(
    ("experiment", "message"),
    [
        ({"options": ["minimise = false"]}, "did you mean `minimize`?"),
        ({"options": ["multi_level_crosover = true"]}, "multi_level_crossover"),
        ({"classes": ["demo.Outer.Grade"]}, f"did you mean `{GRADE}`?"),
    ],
)
def test_a_typing_error_is_refused_before_any_run(study, experiment, message):
    study.write(**experiment)
    assert message in study.run(expect=1).stderr
    assert not (study.results / "manifest.json").exists()


def test_init_resolves_maven_coordinates_and_the_jar_is_found_beside_the_program(tmp_path):
    assert bench("init", "org.apache.commons:commons-text:1.9", cwd=tmp_path).returncode == 0
    assert "exists already" in refusal(bench("init", ".", cwd=tmp_path))
    experiment = tmp_path / "experiment.toml"
    text, classes = experiment.read_text().split("classes = ")
    assert '"org.apache.commons.text.TextStringBuilder"' in classes
    text = text.replace("seeds = 10", "seeds = 1\noptions = { stopping_condition = 'MaxTests' }")
    experiment.write_text(text + 'classes = ["org.apache.commons.text.CaseUtils"]\n')

    (tmp_path / "release").mkdir()
    program = shutil.copy(BENCH, tmp_path / "release")
    plain = {name: value for name, value in os.environ.items() if name not in ("HMX_JAR", "EVOSUITE_JAR")}
    assert "--hmx-jar" in refusal(bench("run", experiment, program=program, cwd=tmp_path, env=plain))
    shutil.copy(os.environ["HMX_JAR"], tmp_path / "release/hmx.jar")
    done = bench("run", experiment, program=program, cwd=tmp_path, env=plain)
    assert done.returncode == 0, done.stdout + done.stderr
    stock, hmx = read_table(tmp_path / "results/runs.csv")
    assert (stock["arm"], hmx["arm"]) == ("stock", "hmx")
    assert "commons-lang3-3.11.jar" in (tmp_path / "results" / hmx["log"]).read_text()


def test_a_maven_subject_may_depend_on_a_pom(classes, tmp_path):
    repository = tmp_path / "repository"
    parts = "<dependency><groupId>hmx.test</groupId><artifactId>parts</artifactId><version>1</version><type>pom</type></dependency>"
    for name, packaging, dependencies in ("parts", "pom", ""), ("grades", "jar", parts):
        (repository / f"hmx/test/{name}/1").mkdir(parents=True)
        (repository / f"hmx/test/{name}/1/{name}-1.pom").write_text(
            f"<project><modelVersion>4.0.0</modelVersion><groupId>hmx.test</groupId><artifactId>{name}</artifactId>"
            f"<version>1</version><packaging>{packaging}</packaging><dependencies>{dependencies}</dependencies></project>"
        )
    jar = repository / "hmx/test/grades/1/grades-1.jar"
    Path(shutil.make_archive(tmp_path / "grades", "zip", classes)).rename(jar)
    # Maven's plugins come from the usual local repository, which gets nothing of ours.
    for group in filter(lambda group: group.name != "hmx", (Path.home() / ".m2/repository").glob("*")):
        (repository / group.name).symlink_to(group)
    (tmp_path / "experiment.toml").write_text(
        "budget = 20\nseeds = 1\nsearch_only = true\noptions = { stopping_condition = 'MaxTests' }\n"
        f"arm = [{{ name = 'stock' }}]\nsubject = [{{ maven = 'hmx.test:grades:1', classes = ['{GRADE}'] }}]\n"
    )

    done = bench("run", "experiment.toml", cwd=tmp_path, env=os.environ | {"MAVEN_OPTS": f"-Dmaven.repo.local={repository}"})

    assert done.returncode == 0, done.stdout + done.stderr
    assert "parts-1.pom" in next((tmp_path / "results/classpaths").iterdir()).read_text()
    assert [row["status"] for row in read_table(tmp_path / "results/runs.csv")] == ["ok"]


def test_init_lists_the_classes_of_a_folder(classes, tmp_path):
    assert bench("init", classes, cwd=tmp_path).returncode == 0
    assert f'"{GRADE}",  # 4 decisions' in (tmp_path / "experiment.toml").read_text()
    assert "where the packages start" in refusal(bench("init", classes / "demo", "--out", "other.toml", cwd=tmp_path))
