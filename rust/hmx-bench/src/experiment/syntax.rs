//! The keys of an experiment file, and messages for a file that does not have that shape.

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use serde::Deserialize;
use serde::de::IgnoredAny;
use toml::{Spanned, Value};

use super::FORMAT;
use crate::{suggest, text};

type Options = BTreeMap<String, Spanned<Value>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "format")]
    _format: Option<IgnoredAny>,
    pub budget: Spanned<Value>,
    pub seeds: Spanned<Value>,
    pub time_limit: Option<Spanned<Value>>,
    #[serde(default)]
    pub search_only: bool,
    pub measures: Option<Vec<Spanned<String>>>,
    pub evosuite: Option<PathBuf>,
    #[serde(default)]
    pub arguments: Vec<Spanned<String>>,
    #[serde(default)]
    pub options: Options,
    #[serde(default)]
    pub arm: Vec<Arm>,
    #[serde(default)]
    pub subject: Vec<Subject>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Arm {
    pub name: Spanned<String>,
    pub evosuite: Option<PathBuf>,
    #[serde(default)]
    pub arguments: Vec<Spanned<String>>,
    #[serde(default)]
    pub options: Options,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Subject {
    pub classes: Spanned<Vec<Spanned<String>>>,
    pub maven: Option<Spanned<String>>,
    #[serde(default)]
    pub classpath: Vec<PathBuf>,
    pub name: Option<Spanned<String>>,
    #[serde(default)]
    pub bugs: BTreeMap<String, Spanned<Vec<PathBuf>>>,
}

/// Read on its own first, so that a newer file is refused for its version and not for a new key.
#[derive(Deserialize)]
struct Version {
    format: Option<u64>,
}

pub fn parse(text: &str) -> Result<File> {
    let version: Version = toml::from_str(text).map_err(|error| explain(text, &error))?;
    if let Some(format) = version.format.filter(|format| *format != FORMAT) {
        bail!(
            "this file has format {format}, and this hmx-bench reads format {FORMAT}; use a newer hmx-bench"
        );
    }
    toml::from_str(text).map_err(|error| explain(text, &error))
}

fn explain(text: &str, error: &toml::de::Error) -> anyhow::Error {
    let number = text::line_at(text, error.span().map_or(0, |span| span.start));
    let line = text.lines().nth(number - 1).unwrap_or_default();
    let message = error.message().trim_end();
    // serde puts the offending key, then the allowed ones, in backticks.
    let quoted: Vec<_> = message.split('`').skip(1).step_by(2).collect();
    let cause = match &quoted[..] {
        [typed, known @ ..] if message.starts_with("unknown field") => format!("unknown key `{typed}`; {}", suggest::hint(typed, known)),
        [key] if message.starts_with("missing field") => format!("the key `{key}` is missing; add it"),
        _ if line.contains(['“', '”', '„', '‘', '’']) => "curly quotes are not TOML; use straight ones (\")".to_owned(),
        _ if line.contains('\u{a0}') => "a no-break space is not TOML; use a plain space".to_owned(),
        _ if message.starts_with("invalid type: string") && !message.contains("a sequence") => format!("{message}; remove the quotes"),
        _ if line.contains('\\') => format!("{message}; write paths with / and not \\"),
        _ if message.contains("expected a sequence") => "a list is needed here: [\"a\", \"b\"] for a value, [[arm]] or [[subject]] for a section".to_owned(),
        _ => format!("{message}, in: {}", line.trim().chars().take(120).collect::<String>()),
    };
    anyhow!("line {number}: {cause}")
}
