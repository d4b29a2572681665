//! The move that fills a test with variations of the calls that came nearest to untaken branches.

use rand::RngExt;

use super::breeder::Breeder;
use super::trial::Trials;
use crate::extended::choice::Used;
use crate::extended::memory::costs::BUDGET;
use crate::model::draft::Draft;

const MOST_LEADS: usize = 12;
const MOST_ROUNDS: usize = 4;
/// An exception ends a test, so calls that are less likely than this to run are not added.
const LEAST_CHANCE: f64 = 0.15;
/// No variation but the first takes a test past this. The host's work grows with its length squared.
const MOST_STATEMENTS: usize = 60;
/// One statement in this many is left to the host's mutation, which alone brings in new methods.
const SPARE_SHARE: usize = 6;

pub fn aim(draft: &mut Draft, breeder: &mut Breeder) -> Option<()> {
    let (frontier, costs) = (
        &breeder.experience.memory.frontier,
        &breeder.experience.memory.costs,
    );
    let longest = breeder.settings.max_statements;
    let room = (longest - longest / SPARE_SHARE).min(MOST_STATEMENTS);
    let mut plan = Vec::new();
    let (mut length, mut cost, mut chance) = (0, 0.0, 1.0);
    while plan.len() < MOST_LEADS && length < room && cost < BUDGET && chance > LEAST_CHANCE {
        let (branch, lead) = frontier.pick(costs, breeder.rng)?;
        let (risk, each) = (lead.recipe.risk(costs), lead.recipe.cost(costs));
        let affordable = ((BUDGET - cost) / each).ceil() as usize;
        let rounds = breeder.rng.random_range(1..=MOST_ROUNDS).min(affordable);
        length += lead.recipe.steps.len() + 2 * rounds.saturating_sub(1);
        cost += each * rounds as f64;
        chance *= (1.0 - risk).powi(rounds as i32);
        plan.push((risk, branch, lead, rounds));
    }
    plan.sort_by(|a, b| a.0.total_cmp(&b.0));

    draft.order.clear();
    for (_, branch, lead, rounds) in plan {
        let mut trials = Trials::new(lead);
        for _ in 0..rounds {
            // Counted even if it fails, or a lead that never fits would always be next.
            breeder.used.push(Used::Branch(branch));
            // A long recipe may have the whole test.
            let room = if draft.order.is_empty() {
                longest
            } else {
                room
            };
            trials.add(draft, breeder, room);
        }
    }
    draft.order.first().map(|_| ())
}
