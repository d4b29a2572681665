//! What the code under test asked of its data.

use super::value::{Number, Value};

/// What a comparison asks of its subject, in the order of the codes on the wire.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// Is it the other side, or less, or more? For two numbers or two strings.
    Equal,
    StartsWith,
    EndsWith,
    Contains,
    /// It is cut into fields at the pattern on the other side.
    Split,
    /// It is cut into fields at any of the characters on the other side.
    Delimited,
    /// Does it match the pattern on the other side?
    Matches,
    /// It is parsed, and the other side names the format.
    Parsed,
    /// It is looked up in a set or a map. There is no other side.
    Key,
}

impl Relation {
    pub const ALL: [Self; 9] = [
        Self::Equal,
        Self::StartsWith,
        Self::EndsWith,
        Self::Contains,
        Self::Split,
        Self::Delimited,
        Self::Matches,
        Self::Parsed,
        Self::Key,
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    /// The same for each run of one place in the code.
    pub site: u32,
    /// The next decision of the class under test, or `u32::MAX` if none followed in that call.
    pub decision: u32,
    pub relation: Relation,
    /// `None` stands for null, and for data that the hook cannot see.
    pub subject: Option<Value>,
    pub other: Option<Value>,
}

impl Comparison {
    pub fn numbers(&self) -> Option<[Number; 2]> {
        Some([
            self.subject.as_ref()?.number()?,
            self.other.as_ref()?.number()?,
        ])
    }

    pub fn subject_text(&self) -> Option<&[u16]> {
        self.subject.as_ref()?.units()
    }

    pub fn other_text(&self) -> Option<&[u16]> {
        self.other.as_ref()?.units()
    }

    pub fn is_tie(&self) -> bool {
        self.relation == Relation::Equal && self.subject == self.other
    }
}
