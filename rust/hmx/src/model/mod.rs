//! Tests, values and edits: all that the operator and the host say to each other.

mod comparison;
pub mod draft;
pub mod query;
mod recipe;
mod reply;
mod request;
pub mod settings;
pub mod shrinking;
mod test;
pub mod value;
pub mod wire;

pub use comparison::{Comparison, Relation};
pub use recipe::{Answer, Question, Recipe, TypeRecipes};
pub use reply::{Edit, Reply, Trial};
pub use request::{Builder, CallRun, Find, Goal, Mark, Outcome, Report, Request};
pub use test::{CallKind, Index, Kind, Operand, Operands, Signature, Statement, Test, Type};
