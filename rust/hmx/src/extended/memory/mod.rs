//! What outlives a crossover. Every part has a bound.

pub mod bank;
pub mod catalogue;
pub mod cookbook;
pub mod corpus;
pub mod costs;
pub mod finds;
pub mod frontier;
pub mod hazards;
pub mod lead;
pub mod proofs;
pub mod records;
pub mod repertoire;

use std::sync::Arc;

use self::lead::Lead;
use crate::model::{Mark, Request};

#[derive(Default)]
pub struct Memory {
    pub bank: bank::Bank,
    pub catalogue: catalogue::Catalogue,
    pub cookbook: cookbook::Cookbook,
    pub corpus: corpus::Corpus,
    pub costs: costs::Costs,
    pub finds: finds::Finds,
    pub frontier: frontier::Frontier,
    pub hazards: hazards::Hazards,
    pub proofs: proofs::Proofs,
    pub records: records::Records,
    pub repertoire: repertoire::Repertoire,
}

impl Memory {
    /// Takes what the host's own tests have shown.
    pub fn take(&mut self, request: &Request, longest: usize) {
        self.catalogue.take(request);
        self.cookbook.take(request);
        self.bank.take_constants(&request.constants);
        self.costs.take(&request.calls);
        for &goal in &request.covered {
            self.frontier.close(goal);
        }
        self.proofs.settle(&request.covered);
        for find in &request.finds {
            self.bank.take_values(find.test.reached());
            self.finds.take(find, &self.catalogue, longest);
        }
    }

    /// Keeps a trial wherever it is among the best. Returns whether it covered a further goal.
    pub fn keep(&mut self, lead: &Arc<Lead>, marks: &[Mark], news: bool) -> bool {
        for mark in marks {
            self.frontier.note(mark, lead, news);
        }
        if news {
            self.bank.take_values(&lead.sketch.steps);
            self.corpus.add(lead);
            self.repertoire.add(lead, &self.catalogue);
        }
        self.proofs.add(lead, marks)
    }
}
