//! What a move works with.

use rand::RngExt;

use crate::extended::choice::Used;
use crate::extended::memory::Memory;
use crate::extended::parts::slots::{self, Site};
use crate::extended::values::donors::Need;
use crate::extended::values::{Crosser, ValueOdds};
use crate::model::Test;
use crate::model::value::Value;
use crate::{Random, Settings};

/// What the search has taught so far.
#[derive(Default)]
pub struct Experience {
    pub odds: ValueOdds,
    pub memory: Memory,
}

/// What surrounds a value that is not the parent's own.
pub struct Surroundings<'a> {
    pub siblings: Vec<(Site, &'a Value)>,
    /// By how much its call missed the branch that is aimed at.
    pub distance: f64,
}

pub struct Breeder<'a> {
    /// The test being edited and its mate, each with its number in the request.
    pub own: (usize, &'a Test),
    pub mate: (usize, &'a Test),
    pub settings: &'a Settings,
    pub rng: &'a mut Random,
    pub used: Vec<Used>,
    pub experience: &'a Experience,
    literals: [Vec<(Site, &'a Value)>; 2],
}

impl<'a> Breeder<'a> {
    pub fn new(
        [own, mate]: [(usize, &'a Test); 2],
        experience: &'a Experience,
        settings: &'a Settings,
        rng: &'a mut Random,
    ) -> Self {
        let literals = [own, mate].map(|(_, test)| slots::literals(test).collect());
        Self {
            own,
            mate,
            settings,
            rng,
            used: Vec::new(),
            experience,
            literals,
        }
    }

    /// No move makes a test longer than this.
    pub fn room(&self) -> usize {
        self.settings
            .max_statements
            .max(self.own.1.statements.len())
    }

    /// How many things one variation of a call changes. Mostly one, which disturbs it least.
    pub fn how_many_changes(&mut self) -> usize {
        if self.rng.random_ratio(2, 3) {
            1
        } else {
            self.rng.random_range(2..=3)
        }
    }

    /// A different value of the same type, if one can be found.
    pub fn vary(&mut self, own: &Value, site: Site) -> Option<Value> {
        self.vary_with(None, own, site)
    }

    pub fn vary_in(
        &mut self,
        surroundings: &Surroundings,
        own: &Value,
        site: Site,
    ) -> Option<Value> {
        self.vary_with(Some(surroundings), own, site)
    }

    fn vary_with(
        &mut self,
        surroundings: Option<&Surroundings>,
        own: &Value,
        site: Site,
    ) -> Option<Value> {
        let [own_test, mate] = &self.literals;
        let need = Need {
            own,
            site,
            own_test: surroundings.map_or(own_test, |around| &around.siblings),
            distance: surroundings.map(|around| around.distance),
            mate,
            bank: &self.experience.memory.bank,
        };
        let mut crosser = Crosser {
            odds: &self.experience.odds,
            settings: self.settings,
            rng: self.rng,
            used: &mut self.used,
        };
        crosser.vary(&need)
    }
}
