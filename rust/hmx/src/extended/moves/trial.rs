//! Writes variations of one recipe into a draft. They share the statements that they leave alike.

use std::borrow::Cow;

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};
use smallvec::{SmallVec, smallvec};

use super::breeder::{Breeder, Surroundings};
use crate::extended::memory::frontier::Lead;
use crate::extended::memory::recipe::{Knob, Recipe};
use crate::extended::parts::slice::slice;
use crate::extended::parts::slots::{self, Site, Slot};
use crate::model::draft::Draft;
use crate::model::value::Value;
use crate::model::{Index, Kind, Test};

const LONGEST_ARRAY: usize = 64;
const MOST_ELEMENTS: usize = 3;

/// Something for each statement of a find. Inline for a test of the usual length.
type ByStatement<T> = SmallVec<[T; 64]>;

/// What one variation changes.
#[derive(Default)]
struct Changes {
    /// A new value for one use of a variable.
    uses: Vec<(Slot, Value)>,
    /// A new value for all uses of a variable, which keeps equal arguments equal.
    variables: Vec<(Index, Value)>,
    /// An array, an index and a value.
    elements: Vec<(Index, usize, Value)>,
    lengths: Vec<(Index, usize)>,
    /// A variable, and the draft's own that stands for it.
    objects: Vec<(Index, Index)>,
}

pub struct Trials<'a> {
    recipe: &'a Recipe,
    test: &'a Test,
    surroundings: Surroundings<'a>,
    /// Where the draft has each statement in its unchanged form.
    shared: ByStatement<Option<Index>>,
}

impl<'a> Trials<'a> {
    pub fn new(lead: &'a Lead) -> Self {
        let (recipe, test) = (&*lead.recipe, &lead.recipe.find.test);
        let slots = recipe.steps.iter().flat_map(|&step| slots::of(test, step));
        Self {
            recipe,
            test,
            surroundings: Surroundings {
                siblings: slots::values(test, slots).collect(),
                distance: lead.distance,
            },
            shared: smallvec![None; recipe.call + 1],
        }
    }

    /// Adds one variation, unless none is found or the draft would grow past `room`.
    pub fn add(&mut self, draft: &mut Draft, breeder: &mut Breeder, room: usize) {
        let count = breeder.how_many_changes();
        let knobs = &self.recipe.knobs;
        let knobs = knobs.sample(breeder.rng, count + 2).copied();
        let mut changes = Changes::default();
        let turned = knobs.filter_map(|knob| self.turn(knob, &mut changes, draft, breeder));
        if turned.take(count).count() > 0 {
            let (start, shared) = (draft.checkpoint(), self.shared.clone());
            self.write(changes, draft);
            if draft.order.len() > room {
                draft.go_back(start);
                self.shared = shared;
            }
        }
    }

    fn turn(
        &self,
        knob: Knob,
        changes: &mut Changes,
        draft: &Draft,
        breeder: &mut Breeder,
    ) -> Option<()> {
        match knob {
            Knob::Value(slot) => {
                let variable = &self.test.statements[slot.variable];
                let own = match &variable.kind {
                    Kind::Literal(value) => value.clone(),
                    _ => variable.result.blank()?,
                };
                let child = breeder.vary_in(&self.surroundings, &own, slot.site)?;
                if matches!(variable.kind, Kind::Literal(_)) && breeder.rng.random_ratio(1, 4) {
                    changes.variables.push((slot.variable, child));
                } else {
                    changes.uses.push((slot, child));
                }
            }
            Knob::Elements(array) => {
                let statement = &self.test.statements[array];
                let Kind::Array { length, element } = statement.kind else {
                    return None;
                };
                // Code mostly reads an array from one of its ends.
                let last = length.checked_sub(1)?;
                let anywhere = breeder.rng.random_range(0..length);
                let start = *[0, last, anywhere, anywhere].choose(breeder.rng)?;
                let site = Site::Member(statement.result.0);
                for index in (start..length).take(breeder.rng.random_range(1..=MOST_ELEMENTS)) {
                    let value = breeder.vary_in(&self.surroundings, &element.blank()?, site)?;
                    changes.elements.push((array, index, value));
                }
            }
            Knob::Length(array) => {
                let own = Value::Int(i32::try_from(self.length(array)?).ok()?);
                let child = breeder.vary_in(&self.surroundings, &own, Site::Length)?;
                let length = usize::try_from(child.number()?.whole()).ok();
                let length = length.filter(|&length| length <= LONGEST_ARRAY)?;
                changes.lengths.push((array, length));
            }
            Knob::Object(variable) => {
                let wanted = self.test.statements[variable].result;
                let others = draft.order.iter().copied().filter(|&index| {
                    let other = draft.statement(index);
                    other.is_call()
                        && other.result.matches(wanted)
                        && self.shared[variable] != Some(index)
                });
                changes
                    .objects
                    .push((variable, others.choose(breeder.rng)?));
            }
        }
        Some(())
    }

    /// Adds the steps that the changes affect, and those that the draft does not have yet.
    fn write(&mut self, mut changes: Changes, draft: &mut Draft) {
        let (test, call) = (self.test, self.recipe.call);
        let mut places = self.shared.clone();
        // A renewed variable is another one. A reshaped one is the same, in another state.
        let mut renewed: ByStatement<bool> = smallvec![false; places.len()];
        let mut reshaped = renewed.clone();
        for &(variable, object) in &changes.objects {
            (places[variable], renewed[variable]) = (Some(object), true);
        }
        let mut steps = Cow::from(&self.recipe.steps);
        if !changes.objects.is_empty() {
            steps = slice(test, &[call], |variable| renewed[variable]).into();
        }
        for (variable, value) in std::mem::take(&mut changes.variables) {
            (places[variable], renewed[variable]) = (Some(draft.add_literal(value)), true);
        }
        for &step in &*steps {
            let statement = &test.statements[step];
            let owner = statement.shapes().filter(|_| step != call);
            if matches!(statement.kind, Kind::Literal(_)) || self.is_cut_off(step, owner, &changes)
            {
                continue;
            }
            for variable in statement.variables().filter(|&each| Some(each) != owner) {
                reshaped[variable] |= fill(variable, places[variable], &mut changes, draft);
            }
            let changed = changes.uses.iter().any(|(slot, _)| slot.user == step)
                || changes.length_of(step).is_some()
                || (statement.variables())
                    .any(|each| renewed[each] || (reshaped[each] && Some(each) != owner));
            if changed || step == call || places[step].is_none() {
                let copy = self.copy(step, &changes, &mut places, draft);
                (places[step], renewed[step]) = (Some(copy), changed);
                // A changed setter spoils the shared object, until the unchanged one runs again.
                if !changed || owner.is_some() {
                    self.shared[step] = (!changed).then_some(copy);
                }
                if let Some(owner) = owner {
                    reshaped[owner] |= changed;
                }
            }
        }
    }

    /// Copies a step, and the literals that it is the first to need.
    fn copy(
        &mut self,
        step: Index,
        changes: &Changes,
        places: &mut [Option<Index>],
        draft: &mut Draft,
    ) -> Index {
        let (source, statement) = (
            (self.recipe.find.number, self.test),
            &self.test.statements[step],
        );
        let uses = changes.uses.iter().filter(|(slot, _)| slot.user == step);
        // A copy binds variables, so one argument of several that share a variable is set afterwards.
        let (sole, afterwards): (SmallVec<[_; 3]>, SmallVec<[_; 3]>) = uses
            .map(|(slot, value)| (slot, draft.add_literal(value.clone())))
            .partition(|(slot, _)| {
                let count = statement.variables().filter(|&each| each == slot.variable);
                !statement.is_call() || count.count() == 1
            });
        let fresh = |variable| sole.iter().find(|(slot, _)| slot.variable == variable);
        for variable in statement.variables().filter(|&each| fresh(each).is_none()) {
            if places[variable].is_none() {
                places[variable] = Some(draft.add_copy(source, variable, |each| each));
                self.shared[variable] = places[variable];
            }
        }
        let copy = draft.add_copy(source, step, |variable| {
            let place = fresh(variable).map(|(_, literal)| *literal);
            place.or(places[variable]).unwrap_or(Index::MAX)
        });
        for (slot, literal) in afterwards {
            draft.pass(copy, slot.position, literal);
        }
        if let Some(length) = changes.length_of(step) {
            draft.resize(copy, length);
        }
        copy
    }

    /// Whether the step assigns an element that its array's new length leaves out.
    fn is_cut_off(&self, step: Index, owner: Option<Index>, changes: &Changes) -> bool {
        let length = owner.and_then(|array| changes.length_of(array));
        matches!((&self.test.statements[step].kind, length), (Kind::Element(at), Some(length)) if *at >= length)
    }

    fn length(&self, array: Index) -> Option<usize> {
        match self.test.statements[array].kind {
            Kind::Array { length, .. } => Some(length),
            _ => None,
        }
    }
}

impl Changes {
    fn length_of(&self, array: Index) -> Option<usize> {
        let change = self.lengths.iter().find(|change| change.0 == array);
        change.map(|change| change.1)
    }
}

/// Assigns the new elements of an array that is about to be used. Returns whether there were any.
fn fill(array: Index, place: Option<Index>, changes: &mut Changes, draft: &mut Draft) -> bool {
    let (Some(place), length) = (place, changes.length_of(array).unwrap_or(usize::MAX)) else {
        return false;
    };
    let mut any = false;
    for (_, index, value) in changes.elements.extract_if(.., |each| each.0 == array) {
        if index < length {
            let value = draft.add_literal(value);
            draft.add_element(place, index, value);
            any = true;
        }
    }
    any
}
