//! Fills `page.html`. The template escapes every value but the charts.

use anyhow::Result;
use minijinja::value::Serde;
use minijinja::{Environment, Value, context};

use super::compare::{Comparison, Contest};
use super::runs::{Kind, Runs};
use super::speed::Race;
use super::{Report, bugs, charts, format, summary};
use crate::cli::ReportArgs;
use crate::console::shell_command;
use crate::measure::Measure;
use crate::run::manifest::Manifest;
use crate::stats::{self, Magnitude};

/// More than the paper's study has, and few enough for a browser. The CSV files hold everything.
const MOST_CLASSES: usize = 150;
const MOST_FAILURES: usize = 500;

pub fn render(report: &Report, manifest: Option<&Manifest>, args: &ReportArgs) -> Result<String> {
    let runs = report.runs;
    let classes = shown_classes(report);
    let measures = runs
        .measures()
        .map(|(column, measure)| measure_section(report, &classes, column, measure));
    let races = report.races.iter().filter(|race| {
        race.class
            .is_none_or(|name| classes.iter().any(|class| runs.classes[*class] == name))
    });
    let arms =
        runs.arms.iter().enumerate().map(
            |(arm, name)| context! { name => name.as_str(), colour => charts::css_colour(arm) },
        );
    let mut report_command = vec![
        "hmx-bench".to_owned(),
        "report".to_owned(),
        args.results.display().to_string(),
    ];
    report_command.extend(args.baseline.iter().map(|arm| format!("--baseline={arm}")));

    let mut templates = Environment::new();
    templates.add_template("page.html", include_str!("page.html"))?;
    templates.add_template("page.css", include_str!("page.css"))?;
    Ok(templates.get_template("page.html")?.render(context! {
        scope => summary::scope(report),
        verdicts => Serde(&report.verdicts),
        warnings => Serde(&report.warnings),
        arms => arms.collect::<Vec<_>>(),
        magnitudes => Serde(Magnitude::NAMES),
        classes_shown => classes.len(),
        classes_in_all => runs.classes.len(),
        measures => measures.collect::<Result<Vec<_>>>()?,
        races => races.map(race_card).collect::<Result<Vec<_>>>()?,
        paces => Serde(&report.paces),
        bugs => Serde(&report.bugs),
        bug_totals => bugs::totals(runs, &report.bugs),
        most_classes => MOST_CLASSES,
        counters => counters(runs),
        failures => Serde(&runs.failures[..runs.failures.len().min(MOST_FAILURES)]),
        failures_in_all => runs.failures.len(),
        manifest => Serde(manifest),
        run_command => manifest.map(|manifest| shell_command(&manifest.command)),
        report_command => shell_command(report_command),
        version => env!("CARGO_PKG_VERSION"),
    })?)
}

/// In the file's order; if there are too many, those where branch coverage differs most.
fn shown_classes(report: &Report) -> Vec<usize> {
    let mut differences = vec![0.0_f64; report.runs.classes.len()];
    let branch = report.runs.measures().next().map(|(column, _)| column);
    for comparison in report
        .contests
        .iter()
        .filter(|contest| Some(contest.column) == branch)
        .flat_map(|contest| &contest.comparisons)
    {
        differences[comparison.class] =
            differences[comparison.class].max(comparison.median_diff().abs());
    }
    let mut classes: Vec<_> = (0..differences.len()).collect();
    classes.sort_by(|a, b| differences[*b].total_cmp(&differences[*a]));
    classes.truncate(MOST_CLASSES);
    classes.sort_unstable();
    classes
}

fn measure_section(
    report: &Report,
    classes: &[usize],
    column: usize,
    measure: &Measure,
) -> Result<Value> {
    let runs = report.runs;
    let contests = report
        .contests
        .iter()
        .filter(|contest| contest.column == column);
    let mut boxes = Vec::new();
    for &class in classes {
        let samples: Vec<_> = (0..runs.arms.len())
            .map(|arm| runs.sample(class, arm, column))
            .collect();
        if samples.iter().any(|sample| !sample.is_empty()) {
            boxes.push(context! { class => class_name(&runs.classes[class]), chart => Value::from_safe_string(charts::box_plot(&samples)?) });
        }
    }
    Ok(
        context! { title => measure.title, contests => contests.map(|contest| contest_table(runs, classes, contest)).collect::<Vec<_>>(), boxes },
    )
}

fn contest_table(runs: &Runs, classes: &[usize], contest: &Contest) -> Value {
    let mut rows: Vec<_> = contest
        .comparisons
        .iter()
        .filter(|row| classes.binary_search(&row.class).is_ok())
        .collect();
    rows.sort_by(|a, b| b.median_diff().total_cmp(&a.median_diff()));
    let longest_bar = rows
        .iter()
        .map(|row| row.median_diff().abs())
        .fold(0.01, f64::max);
    let tally = contest.tally();
    context! {
        arm => runs.arms[contest.arm].as_str(),
        gain => format::points(contest.mean.gain),
        interval => format::interval(contest.mean),
        gain_in_medians => format::points(contest.gain_in_medians()),
        wins => Serde(tally.wins),
        losses => Serde(tally.losses),
        same => tally.same,
        score => format::score(contest.score()),
        score_after_holm => format::score(contest.score_after_holm()),
        rows => rows.into_iter().map(|row| class_row(runs, row, longest_bar)).collect::<Vec<_>>(),
    }
}

fn class_row(runs: &Runs, row: &Comparison, longest_bar: f64) -> Value {
    // Bars grow from the middle of their cell, in percent of its width.
    let length = 50.0 * row.median_diff() / longest_bar;
    context! {
        class => class_name(&runs.classes[row.class]),
        baseline => format::percent(stats::median(row.baseline)),
        arm => format::percent(stats::median(row.arm)),
        gain => format::points(row.median_diff()),
        bar_start => format!("{:.1}", 50.0 + length.min(0.0)),
        bar_length => format!("{:.1}", length.abs()),
        p => format::p_value(row.test.p),
        p_holm => format::p_value(row.p_holm),
        a12 => format!("{:.2}", row.test.a12),
        magnitude => row.magnitude().name(),
        standing => row.standing().name(),
        runs => format!("{} / {}", row.baseline.len(), row.arm.len()),
    }
}

fn race_card(race: &Race) -> Result<Value> {
    let time = |arm: usize| {
        if race.curves[arm].is_empty() {
            "no runs".to_owned()
        } else {
            format::seconds(race.seconds(arm))
        }
    };
    Ok(context! {
        class => race.class.map(class_name),
        chart => Value::from_safe_string(charts::timeline(race)?),
        target => format::percent(race.target()),
        times => (0..race.curves.len()).map(time).collect::<Vec<_>>(),
    })
}

/// Each arm's mean, over all its good runs, of the columns that are not coverage.
fn counters(runs: &Runs) -> Vec<Value> {
    let mut rows = Vec::new();
    for (index, column) in runs
        .columns
        .iter()
        .enumerate()
        .filter(|(_, column)| column.kind == Kind::Other)
    {
        let mean = |arm| {
            let values: Vec<_> = runs.pooled(arm, index).collect();
            if values.is_empty() {
                String::new()
            } else {
                format::quantity(stats::mean(&values))
            }
        };
        let means: Vec<_> = (0..runs.arms.len()).map(mean).collect();
        if means.iter().any(|mean| !mean.is_empty()) {
            rows.push(context! { name => column.name.as_str(), means });
        }
    }
    rows
}

/// The package apart from the rest, so that the page can play it down.
fn class_name(name: &str) -> Value {
    let (package, simple) = name.split_at(name.rfind('.').map_or(0, |dot| dot + 1));
    context! { package, simple }
}
