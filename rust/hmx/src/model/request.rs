//! What the host has seen since the last request, and what it asks for.

use super::value::Value;
use super::{Comparison, Index, Question, Recipe, Signature, Test, Type, TypeRecipes};

/// What became of an offspring.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    /// The host has not evaluated it.
    #[default]
    Unknown,
    NothingNew,
    CoveredMore,
}

/// Something to cover: four times the host's id for it, plus 0 and 1 for the sides of a decision,
/// 2 for a line, or 3 for the infection of a mutant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Goal(pub u32);

impl Goal {
    /// The decision that it is a side of.
    pub fn decision(self) -> Option<u32> {
        (self.0 % 4 < 2).then_some(self.0 / 4)
    }

    pub fn is_mutant(self) -> bool {
        self.0 % 4 == 3
    }
}

/// How near a trial came to a goal that no test of the host's covers. At 0 it covered it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub goal: Goal,
    pub distance: f64,
}

/// A test of the host's in which some calls did something new.
#[derive(Clone, Debug, PartialEq)]
pub struct Find {
    /// What edits call it by, until a reply lets the host forget it.
    pub number: usize,
    pub test: Test,
    pub calls: Vec<Index>,
}

/// A call that the host has run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CallRun {
    pub signature: Signature,
    /// An estimate of its cost.
    pub micros: u32,
}

/// How the host can make a value of some type from simpler ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builder {
    /// A value of this other type will do as it is.
    Alias(Type),
    /// One call on a value of this type makes it, as a string makes a reader. `VOID` for no value.
    Wrapper(Type),
    Array(Type),
    Collection(Type),
    Map(Type, Type),
    /// An enum with this many constants.
    Constants(usize),
    /// One call makes it of text in the format of this name.
    Parsed(&'static str),
}

impl Builder {
    /// In the order of their codes on the wire.
    pub const FORMATS: [&'static str; 10] = [
        "amount",
        "near-date",
        "time",
        "near-date-time",
        "near-instant",
        "year-month",
        "duration",
        "period",
        "zone",
        "currency",
    ];
}

/// How a trial went.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// How many statements ended normally; the next one threw.
    pub completed: usize,
    pub micros: u32,
    /// Whether it came nearer to a goal, or took a path, that no trial had.
    pub news: bool,
    /// A bit for each of the first 32 statements that gave null.
    pub nulls: u32,
    /// These two are empty unless the trial counts, and was news or was watched.
    pub marks: Vec<Mark>,
    pub comparisons: Vec<Comparison>,
}

/// Asks for one crossover, or for a round of trials.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Request {
    /// For the two offspring of the last crossover.
    pub outcomes: [Outcome; 2],
    /// For the trials of the last reply, in order, as far as they ran.
    pub reports: Vec<Report>,
    pub calls: Vec<CallRun>,
    /// The goals that the host's own tests have newly covered.
    pub covered: Vec<Goal>,
    pub finds: Vec<Find>,
    /// A sample of the constants in the class under test.
    pub constants: Vec<Value>,
    /// How many trials to plan. If any, there are no offspring.
    pub trials: usize,
    /// Whether each offspring is a suite. If not, it is one test.
    pub suites: bool,
    /// Whether the host keeps the tests that cover goals apart from its population.
    pub archive: bool,
    pub offspring: [Vec<Test>; 2],
    /// Each with the place of its trial among the reports.
    pub questions: Vec<(usize, Question)>,
    /// The number of the first of `recipes`. After a failure, the host sends some again.
    pub first_recipe: usize,
    /// Those that the questions and `by_type` are the first to name.
    pub recipes: Vec<Recipe>,
    /// For the types that replies have wished for.
    pub by_type: Vec<(Type, TypeRecipes)>,
    /// For each signature that is new, the declared type of each operand.
    pub operand_types: Vec<(Signature, Vec<Type>)>,
    /// For each type that is new and has one.
    pub builders: Vec<(Type, Builder)>,
}
