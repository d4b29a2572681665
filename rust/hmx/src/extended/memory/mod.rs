//! What outlives a crossover.

pub mod bank;
pub mod costs;
pub mod frontier;
pub mod recipe;

#[derive(Default)]
pub struct Memory {
    pub bank: bank::Bank,
    pub costs: costs::Costs,
    pub frontier: frontier::Frontier,
}
