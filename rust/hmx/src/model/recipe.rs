//! The calls and fields that the host's tests may use, whether or not any has used them yet.

use super::{Index, Kind, Type};

/// One statement with its type arguments settled. Recipes are numbered in the order they come.
#[derive(Clone, Debug, PartialEq)]
pub struct Recipe {
    /// A call, a mock, or `Opaque` for a static field or a class literal.
    pub kind: Kind,
    pub result: Type,
    /// Any receiver first.
    pub operands: Vec<Type>,
}

/// All that the host knows to do with one type.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TypeRecipes {
    /// Whether any object suits it.
    pub is_top: bool,
    /// Its subtypes that the code under test checks for or casts to.
    pub kinds: Vec<Type>,
    /// The recipes whose result suits it.
    pub makers: Vec<usize>,
    /// The recipe of a mock without answers, if a test may have one.
    pub mock: Option<usize>,
    /// The recipes that take it as their receiver.
    pub calls: Vec<usize>,
}

/// A mock in a trial that was asked more than it could answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub step: Index,
    /// A mock that has an answer to each call.
    pub recipe: usize,
    /// For each operand of that recipe.
    pub answers: Vec<Answer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// This statement of the trial gave it.
    Given(Index),
    /// None was given.
    New,
    /// None was given, and the operand before is for the same method.
    Again,
}
