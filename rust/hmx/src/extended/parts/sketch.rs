//! One call with all that it needs: a short test that the operator owns, and the host can build.

use std::ops::Deref;
use std::sync::Arc;

use smallvec::SmallVec;

use super::slice::{Reach, slice};
use crate::model::draft::Draft;
use crate::model::value::Value;
use crate::model::{CallKind, Edit, Find, Index, Kind, Operand, Signature, Statement, Type};

/// The signature of the calls that a [`Builder`](crate::model::Builder) makes.
pub const MADE: Signature = Signature::MAX;

/// It suits only the container that it was made for: another `Iterable` may have no `add`.
pub const MADE_INSERTION: Kind = Kind::Call(CallKind::Insertion, MADE);

/// What the host builds a step from.
#[derive(Clone, Debug)]
pub enum Origin {
    /// A statement of a find, which it holds for as long as any step names it.
    Copy(Arc<Find>, Index),
    /// The statement says it all.
    Made,
    /// An enum's constant, by its ordinal.
    Constant(usize),
    /// One of the host's recipes, by its number.
    Recipe(usize),
    Null,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub statement: Statement,
    pub origin: Origin,
}

impl Step {
    pub fn literal(value: Value) -> Self {
        Self {
            statement: Statement::literal(value),
            origin: Origin::Made,
        }
    }

    pub fn made(kind: Kind, result: Type, operands: impl IntoIterator<Item = Operand>) -> Self {
        let statement = Statement {
            kind,
            result,
            operands: operands.into_iter().collect(),
        };
        Self {
            statement,
            origin: Origin::Made,
        }
    }

    pub fn null(result: Type) -> Self {
        Self {
            origin: Origin::Null,
            ..Self::made(Kind::Opaque, result, [])
        }
    }

    /// The same step over other variables.
    pub fn moved(mut self, to: impl Fn(Index) -> Index) -> Self {
        for operand in &mut self.statement.operands {
            *operand = operand.moved(&to);
        }
        self
    }

    fn write(&self, draft: &mut Draft, place: impl Fn(Index) -> Index) -> Index {
        if let Origin::Copy(find, index) = &self.origin {
            return self.write_copy(draft, find, *index, place);
        }
        let variables = || self.variables().map(&place);
        let make = |number| Edit::Make {
            made: self.result,
            number,
            from: variables().collect(),
        };
        let first = variables().next().unwrap_or_default();
        let edit = match (&self.kind, &self.origin) {
            (Kind::Literal(value), _) => return draft.add_literal(value.clone()),
            (_, Origin::Null) => Edit::AddNull(self.result),
            (_, &Origin::Recipe(recipe)) => Edit::Follow {
                recipe,
                from: variables().collect(),
            },
            (Kind::Element(index), _) => {
                return draft.add_element(first, *index, variables().last().unwrap_or(first));
            }
            (Kind::Call(CallKind::Insertion, _), _) => Edit::Insert {
                container: first,
                entry: variables().skip(1).collect(),
            },
            (Kind::Array { length: number, .. }, _) | (_, Origin::Constant(number)) => {
                make(*number)
            }
            _ => make(0),
        };
        draft.add(self.clone().moved(&place).statement, edit)
    }

    /// A copy binds each variable once, so a further argument that had the same is set afterwards.
    fn write_copy(
        &self,
        draft: &mut Draft,
        find: &Find,
        index: Index,
        place: impl Fn(Index) -> Index,
    ) -> Index {
        let original = &find.test.statements[index];
        let pairs: SmallVec<[_; 4]> = original
            .variables()
            .zip(self.variables().map(&place))
            .collect();
        let bind = |there| {
            pairs
                .iter()
                .find(|pair| pair.0 == there)
                .map_or(there, |pair| pair.1)
        };
        let copy = draft.add_copy((find.number, &find.test), index, bind);
        for (position, pair) in original
            .arguments()
            .iter()
            .zip(self.arguments())
            .enumerate()
        {
            if let (Operand::Whole(there), Operand::Whole(here)) = pair
                && self.is_call()
                && bind(*there) != place(*here)
            {
                draft.pass(copy, position, place(*here));
            }
        }
        if let (Kind::Array { length, .. }, true) = (&self.kind, self.kind != original.kind) {
            draft.resize(copy, *length);
        }
        copy
    }
}

impl Deref for Step {
    type Target = Statement;

    fn deref(&self) -> &Statement {
        &self.statement
    }
}

impl AsRef<Statement> for Step {
    fn as_ref(&self) -> &Statement {
        self
    }
}

#[derive(Clone, Debug)]
pub struct Sketch {
    /// Never empty. The last is the call that the others are there for.
    pub steps: Vec<Step>,
}

impl Sketch {
    pub fn of_find(find: &Arc<Find>, call: Index, reach: Reach) -> Self {
        let statements = &find.test.statements;
        Self::of(
            slice(statements, &[call], reach, |_| false),
            |index| match statements[index].value() {
                Some(value) => Step::literal(value.clone()),
                None => Step {
                    statement: statements[index].clone(),
                    origin: Origin::Copy(Arc::clone(find), index),
                },
            },
        )
    }

    /// The steps at these indices, in this order. Each must come after those that it uses.
    pub fn of(order: impl IntoIterator<Item = Index>, mut step: impl FnMut(Index) -> Step) -> Self {
        let (mut places, mut steps) = (Vec::new(), Vec::new());
        for index in order {
            places.resize(places.len().max(index + 1), Index::MAX);
            places[index] = steps.len();
            steps.push(step(index).moved(|variable| places[variable]));
        }
        Self { steps }
    }

    /// One step with what it needs.
    pub fn up_to(&self, last: Index) -> Self {
        let kept = slice(&self.steps, &[last], Reach::AnyUse, |_| false);
        Self::of(kept, |index| self.steps[index].clone())
    }

    pub fn last(&self) -> Index {
        self.steps.len() - 1
    }

    /// How much there is to read, and to vary in vain. A step counts as a short word.
    pub fn bulk(&self) -> usize {
        let units = self.steps.iter().filter_map(|step| step.value()?.units());
        4 * self.steps.len() + units.map(<[u16]>::len).sum::<usize>()
    }

    /// Adds it to the end of a draft.
    pub fn write(&self, draft: &mut Draft) {
        let mut places: Vec<Index> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            places.push(step.write(draft, |variable| places[variable]));
        }
    }
}
