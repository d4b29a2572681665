use super::*;

const EXAMPLE: &str = r#"budget = 30
seeds = 3
arguments = ["-generateMOSuite"]
options = { algorithm = "MOSA", data_crossover_prop = 1 }

[[arm]]
name = "stock"

[[arm]]
name = "hmx"
evosuite = "fork.jar"
options = { multi_level_crossover = true, data_crossover_prop = 0.5 }

[[subject]]
classpath = ["classes", "/lib/a.jar"]
classes = ["a.B$C"]
"#;

fn parse(text: &str) -> Result<Experiment> {
    Experiment::parse(text, Path::new("/study"))
}

fn refusal(from: &str, to: &str) -> String {
    assert!(EXAMPLE.contains(from));
    parse(&EXAMPLE.replacen(from, to, 1))
        .unwrap_err()
        .to_string()
}

#[test]
fn an_arm_overrides_the_experiment_and_paths_start_at_the_file() {
    let experiment = parse(EXAMPLE).unwrap();
    let options = [
        ("algorithm", "MOSA"),
        ("data_crossover_prop", "0.5"),
        ("multi_level_crossover", "true"),
    ];
    let hmx = Arm {
        name: "hmx".into(),
        evosuite: Some("/study/fork.jar".into()),
        arguments: vec!["-generateMOSuite".into()],
        options: options
            .map(|(key, value)| (key.into(), value.into()))
            .into(),
    };
    assert_eq!(experiment.arms[1], hmx);
    assert_eq!(experiment.seeds, [1, 2, 3]);
    assert_eq!(
        experiment.subjects[0].source,
        Source::ClassPath(vec!["/study/classes".into(), "/lib/a.jar".into()])
    );
}

#[test]
fn branch_coverage_is_always_measured() {
    let experiment = parse(&format!("measures = ['line']\n{EXAMPLE}")).unwrap();
    assert_eq!(experiment.measures, [&measure::BRANCH, &measure::LINE]);
}

#[test]
fn a_mistyped_key_gets_a_suggestion() {
    assert_eq!(
        refusal("seeds", "Seed"),
        "line 2: unknown key `Seed`; did you mean `seeds`?"
    );
    assert_eq!(
        refusal("evosuite", "evosuit"),
        "line 11: unknown key `evosuit`; did you mean `evosuite`?"
    );
    assert_eq!(
        refusal("classes =", "class ="),
        "line 16: unknown key `class`; did you mean `classes`?"
    );
    assert_eq!(
        refusal("[[subject]]", "[[subjects]]"),
        "line 14: unknown key `subjects`; did you mean `subject`?"
    );
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    for (from, to, start) in [
        ("30", "0", "line 1: `budget` is a whole number"),
        ("30", "\"2 min\"", "line 1: `budget` is a whole number"),
        ("seeds = 3", "seeds = [1, 1]", "line 2: `seeds` is a count"),
        (
            "seeds = 3",
            "seeds = 9999999999",
            "line 2: `seeds` is a count",
        ),
        (
            "seeds = 3",
            "seeds = 900000",
            "1800000 runs are more than the limit",
        ),
        (
            "seeds = 3",
            "format = 2\nnovelty = 1",
            "this file has format 2",
        ),
        (
            "-generateMOSuite",
            "-Dminimize=false",
            "line 3: write `-Dminimize=false` under `options`",
        ),
        (
            "algorithm",
            "report_dir",
            "line 4: hmx-bench sets `report_dir` itself",
        ),
        (
            "algorithm",
            "-Dalgorithm",
            "line 4: `-Dalgorithm` is no option's name",
        ),
        ("\"stock\"", "“stock”", "line 7: curly quotes"),
        (
            "\"stock\"",
            "\"HMX\"",
            "line 10: a second arm is named `hmx`",
        ),
        (
            "classpath = [\"classes\", \"/lib/a.jar\"]",
            "maven = \"a:<b>:1\"",
            "line 15: `a:<b>:1` is not group:artifact:version",
        ),
        (
            "classpath",
            "maven = \"a:b:1\"\nclasspath",
            "line 17: give this subject either",
        ),
        ("[\"a.B$C\"]", "\"a.B\"", "line 16: a list is needed"),
        (
            "\"a.B$C\"",
            "\"a.B\", \"a.B\"",
            "line 16: the class `a.B` is listed twice",
        ),
    ] {
        let message = refusal(from, to);
        assert!(message.starts_with(start), "{to}: {message}");
    }
    assert!(refusal("/lib/a.jar", r"C:\lib\a.jar").ends_with(r"write paths with / and not \"));
}

#[test]
fn the_shipped_experiments_have_their_stated_sizes() {
    for (file, classes, seeds, budget) in [
        ("paper.toml", 108, 100, 120),
        ("paper-sample.toml", 36, 3, 120),
        ("fresh.toml", 40, 3, 30),
        ("fresh-search.toml", 20, 3, 30),
        ("panel.toml", 20, 6, 30),
        ("parsers.toml", 8, 3, 30),
        ("contest.toml", 24, 1, 30),
        ("causes.toml", 6, 3, 30),
        ("two-minutes.toml", 8, 1, 120),
        ("speed.toml", 8, 3, 30),
        ("contest-suites.toml", 12, 3, 30),
        ("five-minutes.toml", 2, 10, 8),
    ] {
        let experiment = Experiment::load(
            &Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("../../experiments")
                .join(file),
        )
        .unwrap();
        assert_eq!(
            (
                experiment.classes().count(),
                experiment.seeds.len(),
                experiment.budget
            ),
            (classes, seeds, budget),
            "{file}"
        );
    }
}

#[test]
fn a_named_subject_may_have_bugs_and_the_classes_of_another() {
    let again = "[[subject]]\nname = 'v2'\nclasspath = ['v2']\nclasses = ['a.B$C']\nbugs.off-by-one = ['bad']";
    let subject = parse(&format!("{EXAMPLE}{again}"))
        .unwrap()
        .subjects
        .remove(1);
    assert_eq!(subject.classes, ["a.B$C@v2"]);
    assert_eq!(subject.bugs["off-by-one"], [Path::new("/study/bad")]);
}

#[test]
fn bugs_that_no_confined_suite_could_try_are_refused() {
    let refusal = |text: String| parse(&text).unwrap_err().to_string();
    let with_bug = format!("{EXAMPLE}bugs.b = ['bad']");
    let plain = with_bug.replace("algorithm =", "no_runtime_dependency = true, algorithm =");
    assert!(refusal(plain).contains("remove no_runtime_dependency = true"));
    assert!(refusal(format!("search_only = true\n{with_bug}")).contains("writes no suite"));
    assert!(refusal(format!("{EXAMPLE}bugs.b = []")).contains("line 17: the bug `b` is empty"));
    assert!(refusal(format!("{EXAMPLE}bugs.'b c' = ['bad']")).contains("one word"));
}
