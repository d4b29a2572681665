//! The variation that answers what the code asked of a mock.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::Aim;
use crate::extended::parts::sketch::Origin;
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, recipes};
use crate::model::{Answer, Index, Kind, Operand, Question};

pub fn answer(variant: &mut Variant, aim: &mut Aim) -> Option<()> {
    let question = aim.lead.questions.choose(aim.maker.rng)?;
    settle(variant, question, &mut aim.maker)
}

/// Replaces the mock by one that has all the answers, and keeps those that it had.
pub fn settle(variant: &mut Variant, question: &Question, maker: &mut Maker) -> Option<()> {
    let recipe = maker.memory().cookbook.get(question.recipe)?;
    let before = variant.iter().map(|(index, _)| index);
    let before: Vec<Index> = before.take_while(|&index| index != question.step).collect();
    let is_mock = matches!(
        variant.steps().get(question.step)?.kind,
        Kind::Mock | Kind::Opaque
    );
    if !is_mock || before.len() == variant.size() || recipe.operands.len() != question.answers.len()
    {
        return None;
    }
    let mut answers: Vec<Index> = Vec::new();
    for (answer, &wanted) in question.answers.iter().zip(&recipe.operands) {
        answers.push(match (*answer, answers.last()) {
            (Answer::Given(step), _)
                if before.contains(&step) && variant.steps()[step].defines_variable() =>
            {
                step
            }
            (Answer::Again, Some(&last)) if maker.rng.random_ratio(3, 4) => last,
            _ => recipes::argument(variant, question.step, wanted, None, maker),
        });
    }
    variant.complete(
        question.step,
        (Kind::Mock, Origin::Recipe(question.recipe)),
        answers.into_iter().map(Operand::Whole),
    );
    Some(())
}
