"""The bugs that an arm's suites catch, against real EvoSuite."""

import subprocess

from harness import bench, read_table, refusal

TOLL = """package demo;
public class Toll {
  public static int of(int axles) { return axles > 2 ? 9 : 4; }
}"""
VERSIONS = {
    "own": TOLL,
    "dear": TOLL.replace(": 4", ": 5"),
    "same": TOLL.replace("axles > 2 ? 9 : 4", "axles <= 2 ? 4 : 9"),
    "renamed": TOLL.replace(" of(", " fee("),
}
EXPERIMENT = """
budget = 100
seeds = 1
measures = ["branch"]
options = { stopping_condition = "MaxTests", search_budget = 300, criterion = "BRANCH", junit_check = false }
arm = [{ name = "plain" }]

[[subject]]
name = "v1"
classpath = ["own"]
classes = ["demo.Toll"]
bugs = { "=dear" = ["dear"], same = ["same"], renamed = ["renamed"] }
"""


def compile_version(folder, source):
    folder.mkdir(exist_ok=True)
    (folder / "Toll.java").write_text(source)
    subprocess.run(["javac", "--release", "8", "-d", folder, folder / "Toll.java"], check=True)


def test_only_a_change_of_behaviour_is_a_caught_bug(study):
    for name, source in VERSIONS.items():
        compile_version(study.folder / name, source)
    (study.folder / "experiment.toml").write_text(EXPERIMENT)
    study.run()

    (row,) = study.rows()
    assert (row["class"], row["status"], row["reason"]) == ("demo.Toll@v1", "ok", "")
    assert (row["caught_bugs"], row["missed_bugs"]) == ("'=dear", "renamed same")
    assert "plain catches 1.0 of 3 bugs with one seed" in bench("report", study.results).stdout
    assert {row["bug"]: row["caught"] for row in read_table(study.results / "caught-bugs.csv")} == {"'=dear": "1", "renamed": "0", "same": "0"}

    compile_version(study.folder / "same", VERSIONS["dear"])
    assert "the list of its bugs was" in refusal(bench(*study.arguments()))
    (study.folder / "same/demo/Toll.class").unlink()
    assert "the bug `same` has no class" in refusal(bench(*study.arguments()))
