//! `hmx-bench report`: from `runs.csv` to a summary, two tables and one page.

mod bugs;
mod charts;
mod compare;
mod format;
mod pace;
mod page;
mod runs;
mod speed;
mod summary;
mod tables;
mod verdict;

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::cli::ReportArgs;
use crate::console::{complain, say};
use crate::run::manifest::Manifest;
use crate::{files, text};
use compare::Contest;
use pace::Pace;
use runs::Runs;
use speed::Race;
use verdict::Verdict;

pub const RUNS: &str = "runs.csv";
const COMPARISON: &str = "comparison.csv";
const SPEED: &str = "time-to-baseline.csv";
const BUGS: &str = "caught-bugs.csv";
const PAGE: &str = "report.html";

/// Everything that the outputs show.
struct Report<'a> {
    runs: &'a Runs,
    contests: Vec<Contest<'a>>,
    races: Vec<Race<'a>>,
    paces: Vec<Pace>,
    bugs: Vec<bugs::Bug<'a>>,
    verdicts: Vec<Verdict>,
    warnings: Vec<String>,
}

pub fn report(args: &ReportArgs) -> Result<()> {
    let table = if args.results.is_dir() {
        args.results.join(RUNS)
    } else {
        args.results.clone()
    };
    ensure!(
        table.exists(),
        "there is no {}; name the folder that `hmx-bench run` wrote",
        table.display()
    );
    let folder = table.parent().unwrap_or(Path::new(""));
    let mut runs =
        Runs::parse(&text::read(&table)?).with_context(|| table.display().to_string())?;
    if let Some(baseline) = &args.baseline {
        runs.choose_baseline(baseline)?;
    }
    // The manifest only adds versions and settings to the page.
    let manifest = Manifest::read(folder).unwrap_or_else(|error| {
        complain(format!("warning: {error:#}"));
        None
    });

    let contests = compare::contests(&runs);
    let verdicts = verdict::verdicts(&runs, &contests);
    let report = Report {
        runs: &runs,
        races: speed::races(&runs),
        paces: pace::paces(&runs),
        bugs: bugs::bugs(&runs),
        warnings: verdict::warnings(&runs),
        contests,
        verdicts,
    };
    let [comparison, speed, page] = [COMPARISON, SPEED, PAGE].map(|name| folder.join(name));
    tables::write_comparison(&comparison, &report)?;
    tables::write_speed(&speed, &report)?;
    files::write_atomically(
        &page,
        page::render(&report, manifest.as_ref(), args)?.as_bytes(),
    )?;
    say(summary::render(&report));
    let beside = if report.bugs.is_empty() {
        format!("{COMPARISON} and {SPEED}")
    } else {
        bugs::write(&folder.join(BUGS), &runs, &report.bugs)?;
        format!("{COMPARISON}, {SPEED} and {BUGS}")
    };
    say(format!("Wrote {}, and {beside} beside it.", page.display()));
    Ok(())
}
