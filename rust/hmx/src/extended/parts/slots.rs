//! The places in a test where data goes in.

use crate::model::value::Value;
use crate::model::{Index, Kind, Operand, Signature, Test, Type};

/// What a value is for. Values at one site are alike, in whichever test they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Parameter(Signature, usize),
    /// An element or field of a variable of this type.
    Member(u32),
    /// The length of any array.
    Length,
}

/// One use of a variable that has a primitive type or is a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub user: Index,
    /// Among the user's arguments.
    pub position: usize,
    pub variable: Index,
    pub site: Site,
}

/// The slots of one statement.
pub fn of(test: &Test, user: Index) -> impl Iterator<Item = Slot> {
    let statement = &test.statements[user];
    statement
        .arguments()
        .iter()
        .enumerate()
        .filter_map(move |(position, &operand)| {
            let Operand::Whole(variable) = operand else {
                return None;
            };
            test.statements[variable].result.blank()?;
            let site = match statement.kind {
                Kind::Call(_, signature) => Site::Parameter(signature, position),
                _ => Site::Member(
                    statement
                        .shapes()
                        .map_or(Type::UNKNOWN, |owner| test.statements[owner].result)
                        .0,
                ),
            };
            Some(Slot {
                user,
                position,
                variable,
                site,
            })
        })
}

/// The slots of the statements that ran.
fn reached(test: &Test) -> impl Iterator<Item = Slot> {
    (0..test.reached().len()).flat_map(|user| of(test, user))
}

/// The literals that those slots hold.
pub fn literals(test: &Test) -> impl Iterator<Item = (Site, &Value)> {
    values(test, reached(test))
}

pub fn values(
    test: &Test,
    slots: impl Iterator<Item = Slot>,
) -> impl Iterator<Item = (Site, &Value)> {
    slots.filter_map(|slot| match &test.statements[slot.variable].kind {
        Kind::Literal(value) => Some((slot.site, value)),
        _ => None,
    })
}

/// Whether the test names an element other than to assign it. The request does not say which one.
pub fn is_read_by_index(test: &Test, array: Index) -> bool {
    test.statements.iter().any(|statement| {
        let targets = usize::from(matches!(statement.kind, Kind::Element(_)));
        statement.operands[targets..].contains(&Operand::Part(array))
    })
}
