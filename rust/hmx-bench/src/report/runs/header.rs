//! Finds the header of `runs.csv` and its delimiter, under whatever a spreadsheet put above it.

use std::cell::Cell;
use std::collections::HashMap;

use anyhow::{Result, bail, ensure};
use csv::{Reader, ReaderBuilder, StringRecord};

use crate::spreadsheet::unprotect;
use crate::{measure, suggest};

/// The columns that say which run a row is, and how it ended.
pub const KEYS: [&str; 4] = ["class", "arm", "seed", "status"];
/// Branch coverage is the one required measure, and always the first of [`Header::columns`].
pub const BRANCH: usize = 0;
const NO_MEASURES: [&str; 6] = [
    "reason",
    "log",
    "attempts",
    measure::OPERATORS,
    measure::CAUGHT_BUGS,
    measure::MISSED_BUGS,
];
const DELIMITERS: [u8; 4] = *b",;\t|";
const LINES_SEARCHED: usize = 50;

/// A column that may hold numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: String,
    pub kind: Kind,
    pub(super) position: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Coverage,
    /// Coverage so many seconds into the search.
    Timeline(f64),
    Other,
}

pub struct Header {
    pub columns: Vec<Column>,
    positions: HashMap<String, usize>,
    width: usize,
    /// Where the header starts in the text.
    offset: usize,
    /// The last offset that was asked about, and its line.
    counted: Cell<(usize, usize)>,
}

impl Header {
    /// The header, and a reader of the rows below it.
    pub fn find(text: &str) -> Result<(Self, Reader<&[u8]>)> {
        let required = || KEYS.into_iter().chain([measure::BRANCH.column]);
        let mut best = (0, 1, Vec::new());
        let mut offset = 0;
        for (line, number) in text.split_inclusive('\n').zip(1..=LINES_SEARCHED) {
            for delimiter in DELIMITERS {
                let mut rows = ReaderBuilder::new()
                    .delimiter(delimiter)
                    .has_headers(false)
                    .flexible(true)
                    .from_reader(&text.as_bytes()[offset..]);
                let names: Vec<_> = rows
                    .records()
                    .next()
                    .transpose()?
                    .iter()
                    .flatten()
                    .map(normalize)
                    .collect();
                let found = required()
                    .filter(|key| names.iter().any(|name| name == key))
                    .count();
                if found == required().count() {
                    return Ok((Self::new(&names, offset, number)?, rows));
                } else if found > best.0 {
                    best = (found, number, names);
                }
            }
            offset += line.len();
        }
        let (found, line, names) = best;
        match required().find(|key| !names.iter().any(|name| name == key)) {
            Some(missing) if found > 1 => {
                let spare = names
                    .iter()
                    .map(String::as_str)
                    .filter(|name| required().all(|key| key != *name));
                let cure = suggest::closest(missing, spare).map_or("add it".to_owned(), |name| {
                    format!("is `{name}` meant to be it?")
                });
                bail!("line {line}: the column `{missing}` is missing; {cure}")
            }
            _ => bail!(
                "line 1: there is no header; start the file with class,arm,seed,status,branch"
            ),
        }
    }

    fn new(names: &[String], offset: usize, line: usize) -> Result<Self> {
        let mut positions = HashMap::new();
        let mut columns = Vec::new();
        for (position, name) in names
            .iter()
            .enumerate()
            .filter(|(_, name)| !name.is_empty())
        {
            ensure!(
                positions.insert(name.clone(), position).is_none(),
                "line {line}: there are two columns `{name}`; rename one"
            );
            let kind = match measure::timeline_seconds(name) {
                Some(seconds) => Kind::Timeline(seconds),
                None if measure::by_column(name).is_some() => Kind::Coverage,
                None if KEYS.contains(&name.as_str()) || NO_MEASURES.contains(&name.as_str()) => {
                    continue;
                }
                None => Kind::Other,
            };
            columns.push(Column {
                name: name.clone(),
                kind,
                position,
            });
        }
        columns.sort_by_key(|column| {
            measure::ALL
                .iter()
                .position(|measure| measure.column == column.name)
                .unwrap_or(usize::MAX)
        });
        let width = positions.values().max().map_or(0, |last| last + 1);
        Ok(Self {
            columns,
            positions,
            width,
            offset,
            counted: Cell::new((offset, line)),
        })
    }

    pub fn cell<'a>(&self, row: &'a StringRecord, name: &str) -> &'a str {
        self.positions
            .get(name)
            .and_then(|position| row.get(*position))
            .unwrap_or_default()
            .trim()
    }

    /// True of the second header that joining two files leaves.
    pub fn is_repeated_by(&self, row: &StringRecord) -> bool {
        self.cell(row, "status").eq_ignore_ascii_case("status")
            && self.cell(row, "arm").eq_ignore_ascii_case("arm")
    }

    pub fn check_width(&self, row: &StringRecord) -> Result<()> {
        ensure!(
            row.iter()
                .skip(self.width)
                .all(|cell| cell.trim().is_empty()),
            "it has {} cells and the header has {}; put quotes around a name or a number that holds a comma",
            row.len(),
            self.width
        );
        Ok(())
    }

    /// The line of a row; ask in the file's order. The CSV reader's own count is off after empty lines.
    pub fn line_of(&self, row: &StringRecord, text: &str) -> usize {
        let start = self.offset
            + row
                .position()
                .map_or(0, |position| position.byte() as usize);
        let start = start
            + text.as_bytes()[start..]
                .iter()
                .take_while(|byte| **byte == b'\n')
                .count();
        let (from, line) = self.counted.get();
        let line = line + text[from..start].matches('\n').count();
        self.counted.set((start, line));
        line
    }
}

fn normalize(name: &str) -> String {
    unprotect(name.trim())
        .to_lowercase()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join("_")
}
