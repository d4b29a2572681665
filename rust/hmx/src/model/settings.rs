//! What stays fixed during one search.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    /// The published operator.
    Paper,
    /// Donors, more operators, structure that keeps its data, and odds that adapt.
    Extended,
}

/// The point that SBX spreads its children around.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Centre {
    /// (v1 + v2) / 2, as in SBX and the paper's prose.
    Midpoint,
    /// (v1 - v2) / 2, as in the paper's formula.
    Printed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub seed: u64,
    pub preset: Preset,
    /// The chance of the data step, from 0 to 1.
    pub data_probability: f64,
    /// SBX's distribution index: the larger, the closer children stay to their parents.
    pub eta: f64,
    pub centre: Centre,
    /// The host's `max_string`; 0 for no limit.
    pub max_string: usize,
    /// The host's `chromosome_length`, past which no test is made to grow.
    pub max_statements: usize,
}

impl Settings {
    /// Every literal of a trial is a step of its own, where the host's tests share theirs.
    pub fn longest_trial(&self) -> usize {
        self.max_statements.saturating_add(self.max_statements / 2)
    }

    /// A literal must fit 65,535 bytes of modified UTF-8, which takes up to three a code unit.
    const LONGEST_LITERAL: usize = 65_535 / 3;

    /// The longest string that an operator may make, in UTF-16 code units.
    pub fn longest_string(&self) -> usize {
        match self.max_string {
            0 => Self::LONGEST_LITERAL,
            limit => limit.min(Self::LONGEST_LITERAL),
        }
    }
}
