//! Crosses a test with what the code wanted: finds one side of a comparison in the test's data, and
//! puts the other side there. A file for each kind of comparison.

pub mod fields;
pub mod keys;
pub mod numbers;
pub mod quantities;
pub mod shapes;
pub mod texts;

use crate::extended::parts::variant::Variant;
use crate::extended::values::Maker;
use crate::model::{Comparison, Relation};

/// A comparison to meet, among all that its trial made.
#[derive(Clone, Copy)]
pub struct Wish<'a> {
    pub comparison: &'a Comparison,
    pub all: &'a [Comparison],
}

/// Gives nothing if it cannot tell what to change.
pub fn solve(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let solver = match wish.comparison.relation {
        Relation::Equal if wish.comparison.numbers().is_some() => numbers::meet,
        Relation::Equal => texts::equal,
        Relation::StartsWith | Relation::EndsWith | Relation::Contains => texts::part,
        Relation::Split | Relation::Delimited => shapes::separate,
        Relation::Matches | Relation::Parsed => shapes::conform,
        Relation::Key => keys::enter,
    };
    solver(variant, wish, maker)
}
