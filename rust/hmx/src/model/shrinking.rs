//! Tests as shrinking sees them, and its orders to the host.

use super::Index;
use super::query::Advice;
use super::value::{Number, Text, Value};

/// One test of the suite.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Subject {
    pub lines: Vec<Line>,
    pub literals: Vec<Literal>,
    /// The goals that it covers, the mutants that it infects and the turns that it takes.
    pub feats: Vec<usize>,
    /// The mutants that it is there to kill, numbered as feats are.
    pub kills: Vec<usize>,
    /// Those for which sharpening had to add it, or one of its facts.
    pub hard_kills: Vec<usize>,
}

/// A statement. It names only earlier ones.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub uses: Vec<Index>,
    /// One of those whose variable could take the place of its own.
    pub stand_in: Option<Index>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Literal {
    pub line: Index,
    pub value: Value,
    /// Of the parameter or field that takes it. It may be empty.
    pub name: Text,
}

/// A subject with fewer lines and other values.
#[derive(Clone, Debug, PartialEq)]
pub struct Shrunk {
    pub is_dropped: Vec<bool>,
    pub values: Vec<Value>,
}

impl Shrunk {
    pub fn whole(subject: &Subject) -> Self {
        Self {
            is_dropped: vec![false; subject.lines.len()],
            values: (subject.literals.iter())
                .map(|literal| literal.value.clone())
                .collect(),
        }
    }
}

/// Run this version of a test, and see whether it has these feats and kills.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub test: usize,
    pub shrunk: Shrunk,
    pub feats: Vec<usize>,
    pub kills: Vec<usize>,
    /// The host then lists all that is lost, and the suite takes this version unless a kill is.
    pub is_final: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Verdict {
    /// It ends as the test did, and has the kills. Unless the attempt is final, the feats too.
    pub holds: bool,
    pub lost_feats: Vec<usize>,
    pub lost_kills: Vec<usize>,
}

impl From<Attempt> for Advice {
    fn from(attempt: Attempt) -> Self {
        let is_dropped = &attempt.shrunk.is_dropped;
        let mut advice = vec![
            vec![attempt.test, attempt.is_final.into()],
            (0..is_dropped.len()).filter(|&i| is_dropped[i]).collect(),
            attempt.feats,
            attempt.kills,
        ];
        advice.extend(attempt.shrunk.values.iter().map(as_numbers));
        advice
    }
}

fn as_numbers(value: &Value) -> Vec<usize> {
    let bits = match value.number() {
        Some(Number::Whole(whole)) => whole as u64,
        Some(Number::Real(real)) => real.to_bits(),
        None => {
            let units = value.units().unwrap_or_default();
            return units.iter().map(|&unit| unit.into()).collect();
        }
    };
    vec![(bits >> 32) as usize, bits as u32 as usize]
}
