//! What a statement needs in order to mean the same in another test.

use crate::model::{Index, Kind, Statement};

/// Which of the earlier statements that use an object count as having changed it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Assignments, insertions and `void` methods.
    Setters,
    /// Any that was given the object, or something that a call on it returned.
    AnyUse,
}

/// The wanted statements, the variables that they use, and the statements that gave those their
/// state, in order. The search does not go through a variable for which `supplied` is true.
pub fn slice(
    statements: &[impl AsRef<Statement>],
    wanted: &[Index],
    reach: Reach,
    mut supplied: impl FnMut(Index) -> bool,
) -> Vec<Index> {
    #[derive(Clone, Default)]
    struct State {
        /// The first of the variables that may be, or be part of, the same object.
        owner: Index,
        needed: bool,
        asked: bool,
        /// Whether a needed statement further on sees the state of what this owns.
        watched: bool,
    }

    let end = wanted.iter().max().map_or(0, |last| last + 1);
    let mut states = vec![State::default(); end];
    for index in 0..end {
        let statement = statements[index].as_ref();
        let source = (statement.receiver())
            .filter(|_| reach == Reach::AnyUse && statement.result.is_object());
        states[index].owner = source.map_or(index, |receiver| states[receiver].owner);
    }
    wanted.iter().for_each(|&index| states[index].needed = true);
    for index in (0..end).rev() {
        let statement = statements[index].as_ref();
        let is_watched = |variable: Index| states[states[variable].owner].watched;
        let may_change = reach == Reach::AnyUse
            && matches!(statement.kind, Kind::Call(..) | Kind::Opaque)
            && (statement.variables())
                .any(|each| statements[each].as_ref().result.is_object() && is_watched(each));
        if !(states[index].needed || may_change || statement.shapes().is_some_and(is_watched)) {
            continue;
        }
        states[index].needed = true;
        for variable in statement.variables() {
            let state = &mut states[variable];
            if !std::mem::replace(&mut state.asked, true) && (state.needed || !supplied(variable)) {
                state.needed = true;
                let owner = state.owner;
                states[owner].watched = true;
            }
        }
    }
    (0..end).filter(|&index| states[index].needed).collect()
}
