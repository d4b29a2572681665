//! What the operator tells the host to do.

use super::value::Value;
use super::{Index, Type};

/// A change to a test. A statement that an edit adds gets the next free index.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Gives a literal a new value of its own type.
    Set(Index, Value),
    AddLiteral(Value),
    /// Adds a statement of a find, or of any test in the request. Each binding names a variable
    /// that it uses there, and the one to use here.
    AddCopy {
        test: usize,
        statement: Index,
        bindings: Vec<(Index, Index)>,
    },
    AddElement {
        array: Index,
        index: usize,
        value: Index,
    },
    /// Gives a call another variable as one argument, counted without the receiver.
    Pass {
        call: Index,
        position: usize,
        variable: Index,
    },
    Resize {
        array: Index,
        length: usize,
    },
    /// Keeps only these statements, in this order.
    Arrange(Vec<Index>),
    /// Adds what the [`Builder`](super::Builder) of a type makes. `number` is an array's length or an
    /// enum's ordinal, and `from` the variable that a wrapper takes.
    Make {
        made: Type,
        number: usize,
        from: Vec<Index>,
    },
    /// Adds an element to a collection, or a key and a value to a map.
    Insert {
        container: Index,
        entry: Vec<Index>,
    },
    /// Adds the statement of a [`Recipe`](super::Recipe), with these operands.
    Follow {
        recipe: usize,
        from: Vec<Index>,
    },
    AddNull(Type),
}

/// A short test for the host to run without evaluating it.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    /// Whether to report marks and comparisons even if nothing is new.
    pub watched: bool,
    /// Each mutant keeps the trials with the lowest, for sharpening. None keeps an infinite one.
    pub ticket: f64,
    /// They build it from an empty test.
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reply {
    /// Whether the host's own crossover is to run on the next pair, before the request.
    pub stock_step_next: bool,
    /// The time to give to trials, for each unit that the host spends on its own search.
    pub pace: f64,
    /// The finds that no edit will name again.
    pub forgotten: Vec<usize>,
    /// The types whose recipes the next request for trials is to bring.
    pub wishes: Vec<Type>,
    /// The edits to each test that changed, by its place counted through both offspring.
    pub tests: Vec<(usize, Vec<Edit>)>,
    pub trials: Vec<Trial>,
}
