//! The host's recipes by type, and how each has fared in trials.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::Random;
use crate::model::{Recipe, Request, Type, TypeRecipes};

const MOST_TYPES: usize = 2048;
/// The host takes a while over a type's entry, and a trial can wait for it.
const WISHES_A_REPLY: usize = 8;
/// Of this many random recipes, one is drawn by its weight.
const ENTRANTS: usize = 6;

struct Entry {
    recipe: Recipe,
    tries: u32,
    returns: u32,
    news: u32,
}

impl Entry {
    fn weight(&self) -> f64 {
        let tries = f64::from(self.tries);
        let valid = (f64::from(self.returns) + 1.0) / (tries + 2.0);
        let fruitful = (f64::from(self.news) + 0.5) / (tries + 10.0);
        let objects = self.recipe.operands.iter().filter(|each| each.is_object());
        valid.sqrt() * (0.01 + fruitful) / (2 + objects.count()) as f64
    }
}

#[derive(Default)]
pub struct Cookbook {
    entries: Vec<Entry>,
    /// A type's entry that was wished for is blank until it comes.
    by_type: BTreeMap<Type, TypeRecipes>,
    /// Noted by readers, who alone know which of a project's thousands of types matter.
    missed: RefCell<BTreeSet<Type>>,
}

impl Cookbook {
    pub fn take(&mut self, request: &Request) {
        let held = self.entries.len().saturating_sub(request.first_recipe);
        let entries = request.recipes.iter().skip(held).map(|recipe| Entry {
            recipe: recipe.clone(),
            tries: 0,
            returns: 0,
            news: 0,
        });
        self.entries.extend(entries);
        for (subject, known) in &request.by_type {
            let mut known = known.clone();
            known.makers.retain(|&number| number < self.entries.len());
            known.mock = known.mock.filter(|&number| number < self.entries.len());
            known.calls.retain(|&number| {
                let entry = self.entries.get(number);
                entry.is_some_and(|entry| !entry.recipe.operands.is_empty())
            });
            self.by_type.insert(*subject, known);
        }
    }

    /// The types whose recipes to ask the host for. None is named twice.
    pub fn wishes(&mut self) -> Vec<Type> {
        let room = WISHES_A_REPLY.min(MOST_TYPES.saturating_sub(self.by_type.len()));
        let wishes: Vec<Type> = self.missed.take().into_iter().take(room).collect();
        for &wish in &wishes {
            self.by_type.entry(wish).or_default();
        }
        wishes
    }

    pub fn of_type(&self, subject: Type) -> Option<&TypeRecipes> {
        let known = self.by_type.get(&subject);
        if known.is_none() && subject > Type::VOID {
            self.missed.borrow_mut().insert(subject);
        }
        known
    }

    pub fn recipe(&self, number: usize) -> &Recipe {
        &self.entries[number].recipe
    }

    /// For a number that no type's entry has vouched for.
    pub fn get(&self, number: usize) -> Option<&Recipe> {
        self.entries.get(number).map(|entry| &entry.recipe)
    }

    /// Favours recipes that return, that lead somewhere new, and that need few objects.
    pub fn pick(&self, among: &[usize], rng: &mut Random) -> Option<usize> {
        let last = among.len().checked_sub(1)?;
        let entrants: [usize; ENTRANTS] =
            std::array::from_fn(|_| among[rng.random_range(0..=last)]);
        let picked = entrants.choose_weighted(rng, |&number| self.entries[number].weight());
        picked.ok().copied()
    }

    /// Whether a variable of the first type is known to suit the second.
    pub fn suits(&self, own: Type, wanted: Type) -> bool {
        own.matches(wanted)
            || self.of_type(wanted).is_some_and(|known| {
                let mut made = known.makers.iter().map(|&each| self.recipe(each).result);
                (known.is_top && own > Type::VOID)
                    || known.kinds.contains(&own)
                    || made.any(|each| each.matches(own))
            })
    }

    /// Returns how often the recipe has now ended well.
    pub fn count(&mut self, number: usize, returned: bool, news: bool) -> u32 {
        let entry = &mut self.entries[number];
        entry.tries = entry.tries.saturating_add(1);
        entry.returns = entry.returns.saturating_add(returned.into());
        entry.news = entry.news.saturating_add((news && returned).into());
        entry.returns
    }
}
