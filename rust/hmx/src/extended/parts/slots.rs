//! The places in a test where data goes in.

use crate::model::value::Value;
use crate::model::{Index, Kind, Operand, Signature, Statement, Type};

/// What a value is for. Values at one site are alike, in whichever test they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Site {
    Parameter(Signature, usize),
    /// An element or field of a variable of this type.
    Member(u32),
}

/// One use of a variable that has a primitive type or is a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub variable: Index,
    pub site: Site,
}

/// The slots of one statement.
pub fn of(statements: &[impl AsRef<Statement>], user: Index) -> impl Iterator<Item = Slot> {
    let result = |variable: Index| statements[variable].as_ref().result;
    let statement = statements[user].as_ref();
    let arguments = statement.arguments().iter().enumerate();
    arguments.filter_map(move |(position, &operand)| {
        let Operand::Whole(variable) = operand else {
            return None;
        };
        result(variable).blank()?;
        let site = match statement.kind {
            Kind::Call(_, signature) => Site::Parameter(signature, position),
            _ => Site::Member(statement.shapes().map_or(Type::UNKNOWN, result).0),
        };
        Some(Slot { variable, site })
    })
}

/// The literals in the slots of these statements.
pub fn literals(statements: &[impl AsRef<Statement>]) -> impl Iterator<Item = (Site, &Value)> {
    let slots = (0..statements.len()).flat_map(|user| of(statements, user));
    slots.filter_map(|slot| Some((slot.site, statements[slot.variable].as_ref().value()?)))
}

/// Whether an element is named other than to assign it. The request does not say which one.
pub fn is_read_by_index(statements: &[impl AsRef<Statement>], array: Index) -> bool {
    statements.iter().map(AsRef::as_ref).any(|statement| {
        let targets = usize::from(matches!(statement.kind, Kind::Element(_)));
        statement.operands[targets..].contains(&Operand::Part(array))
    })
}
