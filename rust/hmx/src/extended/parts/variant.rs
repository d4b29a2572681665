//! A sketch while it is being varied.
//!
//! Steps keep their index until it is finished, so one variation does not mislead the next.

use super::sketch::{MADE_INSERTION, Origin, Sketch, Step};
use crate::model::value::Value;
use crate::model::{CallKind, Index, Kind, Operand};

#[derive(Clone, Debug)]
pub struct Variant {
    steps: Vec<Step>,
    order: Vec<Index>,
}

impl Variant {
    pub fn new(sketch: &Sketch) -> Self {
        Self {
            steps: sketch.steps.clone(),
            order: (0..sketch.steps.len()).collect(),
        }
    }

    /// Makes a change whole, or not at all.
    pub fn attempt<T>(&mut self, change: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut changed = self.clone();
        let result = change(&mut changed)?;
        *self = changed;
        Some(result)
    }

    /// By index, those that were removed included.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The steps that it has, in the order in which they run.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Index, &Step)> + Clone {
        self.order.iter().map(|&index| (index, &self.steps[index]))
    }

    pub fn size(&self) -> usize {
        self.order.len()
    }

    pub fn last(&self) -> Index {
        self.order[self.order.len() - 1]
    }

    pub fn users(&self, variable: Index) -> impl DoubleEndedIterator<Item = (Index, &Step)> {
        self.iter()
            .filter(move |(_, step)| step.variables().any(|each| each == variable))
    }

    /// The steps that put something into an array, a collection or a map.
    pub fn entries(&self, container: Index) -> impl DoubleEndedIterator<Item = (Index, &Step)> {
        self.iter()
            .filter(move |(_, step)| is_entry(step) && step.shapes() == Some(container))
    }

    /// The first step that takes a container for anything but to fill it.
    pub fn consumer(&self, container: Index) -> Option<Index> {
        let mut users = self.users(container);
        users
            .find(|(_, step)| !(is_entry(step) && step.shapes() == Some(container)))
            .map(|(index, _)| index)
    }

    pub fn set(&mut self, literal: Index, value: Value) {
        self.steps[literal] = Step::literal(value);
    }

    /// Gives a step another variable as one operand, counted with the receiver.
    pub fn rebind(&mut self, user: Index, operand: usize, variable: Index) {
        self.steps[user].statement.operands[operand] = Operand::Whole(variable);
    }

    /// Makes a step another of the same type, once its operands stand before it.
    pub fn complete(
        &mut self,
        step: Index,
        (kind, origin): (Kind, Origin),
        operands: impl Iterator<Item = Operand>,
    ) {
        self.steps[step] = Step {
            origin,
            ..Step::made(kind, self.steps[step].result, operands)
        };
    }

    /// Adds a step just before another, or else at the end.
    pub fn add(&mut self, before: Option<Index>, step: Step) -> Index {
        let at = self.order.iter().position(|&index| Some(index) == before);
        self.order
            .insert(at.unwrap_or(self.order.len()), self.steps.len());
        self.steps.push(step);
        self.steps.len() - 1
    }

    /// Adds some steps of another sketch, and returns where each of its steps is now. One that is
    /// not among them is bound to `rest`.
    pub fn import(
        &mut self,
        before: Option<Index>,
        from: &Sketch,
        wanted: &[Index],
        rest: Index,
    ) -> Vec<Index> {
        let mut places = vec![rest; from.steps.len()];
        for &index in wanted {
            places[index] = self.add(before, from.steps[index].clone().moved(|each| places[each]));
        }
        places
    }

    /// Adds a step once more, with literals of its own.
    pub fn repeat(&mut self, before: Option<Index>, step: Index) -> Index {
        let copy = self.add(before, self.steps[step].clone());
        self.unshare(copy);
        copy
    }

    /// Gives a call or an element its own copy of each literal, so that they vary apart.
    pub fn unshare(&mut self, user: Index) {
        for operand in 0..self.steps[user].operands.len() {
            if let Operand::Whole(variable) = self.steps[user].operands[operand]
                && let Some(value) = self.steps[variable].value()
                && self.is_rebindable(user, operand)
            {
                let own = self.add(Some(user), Step::literal(value.clone()));
                self.rebind(user, operand, own);
            }
        }
    }

    /// Whether another variable can take an operand's place. One that is assigned to cannot be
    /// replaced by its first value, and a field or a mock's answer may not suit another object.
    pub fn is_rebindable(&self, user: Index, operand: usize) -> bool {
        let step = &self.steps[user];
        let Operand::Whole(variable) = step.operands[operand] else {
            return false;
        };
        let assigns = |other: &Step| {
            other.kind == Kind::Assignment && other.operands[0] == Operand::Whole(variable)
        };
        (step.is_call() || matches!(step.kind, Kind::Element(_) | Kind::Mock))
            && !(operand == 0 && step.kind == MADE_INSERTION)
            && !step.operands.contains(&Operand::Part(variable))
            && !self.steps.iter().any(assigns)
    }

    /// Takes out a step that is not the last, and that no other uses.
    pub fn remove(&mut self, step: Index) -> Option<()> {
        (step != self.last() && self.users(step).next().is_none())
            .then(|| self.order.retain(|&index| index != step))
    }

    /// Sets an array's length, and takes out the elements past it.
    pub fn resize(&mut self, array: Index, new: usize) {
        if let Kind::Array { length, .. } = &mut self.steps[array].statement.kind {
            *length = new;
        }
        let (steps, last) = (&self.steps, self.last());
        self.order.retain(|&index| {
            let cut_off = matches!(steps[index].kind, Kind::Element(at) if at >= new);
            !(cut_off && steps[index].shapes() == Some(array)) || index == last
        });
    }

    /// All its steps as a sketch, and the place of this one there.
    pub fn so_far(&self, step: Index) -> (Sketch, Index) {
        let place = self.order.iter().take_while(|&&index| index != step);
        let order = self.order.iter().copied();
        (
            Sketch::of(order, |index| self.steps[index].clone()),
            place.count(),
        )
    }

    /// The last step with all that it still needs.
    pub fn finish(self) -> Sketch {
        let whole = Sketch::of(self.order, |index| self.steps[index].clone());
        whole.up_to(whole.last())
    }
}

fn is_entry(step: &Step) -> bool {
    matches!(
        step.kind,
        Kind::Element(_) | Kind::Call(CallKind::Insertion, _)
    )
}
