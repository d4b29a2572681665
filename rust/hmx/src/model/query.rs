//! The choices that the host asks for between crossovers and after the search.

use super::shrinking::{Subject, Verdict};
use super::{Index, Mark, Signature};

#[derive(Clone, Debug, PartialEq)]
pub enum Query {
    /// Which of the tests that ran since the last time are finds? Each is a list of its calls.
    Finds(Vec<Vec<SeenCall>>),
    /// Is the trial that has just run news? It has these marks, and took each turn so often.
    News(Vec<Mark>, Vec<(Turn, u32)>),
    /// In which order are these ways to make one type to be offered?
    Makers(Vec<Generator>),
    /// Sharpening begins.
    Suite(Suite),
    /// What is sharpening to do next, with this share of its time gone?
    Next(f64, Option<Done>),
    /// Shrinking begins.
    Subjects(Vec<Subject>),
    /// What is shrinking to try next, with this share of its time gone?
    Attempt(f64, Option<Verdict>),
}

/// The hash of a comparison's place and outcome.
pub type Turn = u16;

/// What the host is told. Each kind of query has its own use for these lists.
pub type Advice = Vec<Vec<usize>>;

#[derive(Clone, Debug, PartialEq)]
pub struct SeenCall {
    pub position: Index,
    pub signature: Signature,
    /// Where it came nearer than any of the host's tests before.
    pub marks: Vec<Mark>,
}

/// A constructor, method or field whose result suits a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Generator {
    /// The same for those that give the same class.
    pub result: usize,
    pub needs_receiver: bool,
    pub parameters: usize,
}

/// The suite's tests are numbered from 0, and the sampled trials after them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Suite {
    pub statements: usize,
    pub tests: usize,
    /// For each mutant, trials that infected it, in the order of their tickets.
    pub samples: Vec<Vec<usize>>,
}

/// What a test does on the real code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Observation {
    /// False if it ran away, or broke in its own code.
    pub is_whole: bool,
    pub threw: bool,

    /// Without literals, which are inlined.
    pub statements: usize,
    pub infected: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Order {
    Observe(usize),
    /// Run a test on a mutant.
    Meet(usize, usize),
    /// Give the suite a test, or one of its tests these facts, if it then kills these mutants.
    Add {
        test: usize,
        facts: Vec<usize>,
        mutants: Vec<usize>,
        room: usize,
    },
}

/// What came of an [`Order`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Done {
    Observed(Observation),
    /// The test kills the mutant as it is.
    Killed,
    /// It would with any of these facts, the plainest first. There may be none.
    Told(Vec<usize>),
    /// The suite grew by so many statements.
    Added(usize),
}

impl From<Order> for Advice {
    fn from(order: Order) -> Self {
        match order {
            Order::Observe(test) => vec![vec![0, test]],
            Order::Meet(test, mutant) => vec![vec![1, test, mutant]],
            Order::Add {
                test,
                facts,
                mutants,
                room,
            } => vec![vec![2, test, room], facts, mutants],
        }
    }
}
