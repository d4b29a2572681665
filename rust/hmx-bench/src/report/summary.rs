//! The report as the terminal shows it.

use super::runs::Kind;
use super::{Report, bugs, format};
use crate::console::count;

pub fn render(report: &Report) -> String {
    let mut lines = vec![scope(report), String::new()];
    for verdict in &report.verdicts {
        lines.extend([verdict.headline.clone(), format!("  {}", verdict.detail)]);
    }
    lines.extend(
        report
            .warnings
            .iter()
            .map(|warning| format!("Warning: {warning}")),
    );
    lines.push(String::new());
    lines.extend(gains(report));
    lines.extend(bugs::totals(report.runs, &report.bugs));
    if let Some(race) = report.races.iter().find(|race| race.class.is_none()) {
        let times: Vec<_> = report
            .runs
            .arms
            .iter()
            .enumerate()
            .map(|(arm, name)| format!("{name} {}", format::seconds(race.seconds(arm))))
            .collect();
        lines.push(format!(
            "Time to the baseline's final coverage: {}.",
            times.join(", ")
        ));
    }
    lines.extend(report.paces.iter().map(|pace| {
        format!(
            "{}: {} the {} ({} to {} by class).",
            pace.arm, pace.mean, pace.figure, pace.lowest, pace.highest
        )
    }));
    lines.join("\n")
}

/// What the figures rest on, in one sentence.
pub fn scope(report: &Report) -> String {
    let runs = report.runs;
    format!(
        "{} and {} failed, on {} with {}. The baseline is {}.",
        count(runs.good, "good run"),
        runs.failures.len(),
        count(runs.classes.len(), "class"),
        count(runs.arms.len(), "arm"),
        runs.arms[0]
    )
}

fn gains(report: &Report) -> Vec<String> {
    let mut rows = vec![
        [
            "arm",
            "measure",
            "mean gain",
            "95% interval",
            "in medians",
            "win / loss / same",
            "after Holm",
            "95% over classes",
        ]
        .map(str::to_owned),
    ];
    for contest in report
        .contests
        .iter()
        .filter(|contest| report.runs.columns[contest.column].kind == Kind::Coverage)
    {
        rows.push([
            report.runs.arms[contest.arm].clone(),
            report.runs.columns[contest.column].name.clone(),
            format::points(contest.mean.gain),
            format::interval(contest.mean),
            format::points(contest.gain_in_medians()),
            format::score(contest.score()),
            format::score(contest.score_after_holm()),
            format::class_interval(contest.mean),
        ]);
    }
    if rows.len() == 1 {
        return Vec::new();
    }
    let widths: Vec<_> = (0..rows[0].len())
        .map(|column| {
            rows.iter()
                .map(|row| row[column].chars().count())
                .max()
                .unwrap_or(0)
        })
        .collect();
    let align = |(column, (cell, &width)): (usize, (&String, &usize))| {
        if column < 2 {
            format!("{cell:width$}")
        } else {
            format!("{cell:>width$}")
        }
    };
    let lines = rows.iter().map(|row| {
        row.iter()
            .zip(&widths)
            .enumerate()
            .map(align)
            .collect::<Vec<_>>()
            .join("  ")
    });
    lines.chain([String::new()]).collect()
}
