//! What a statement needs in order to mean the same in another test.

use std::collections::HashSet;

use crate::model::draft::Draft;
use crate::model::{CallKind, Index, Kind, Test};

/// The wanted statements, the variables that they use, and the statements that gave those their
/// state, in order. The search does not go through a variable for which `supplied` is true.
pub fn slice(test: &Test, wanted: &[Index], mut supplied: impl FnMut(Index) -> bool) -> Vec<Index> {
    let end = wanted.iter().max().map_or(0, |last| last + 1);
    let mut needed = vec![false; end];
    let mut asked = vec![false; end];
    let mut used = vec![false; end];
    wanted.iter().for_each(|&index| needed[index] = true);
    // Of several calls of one setter, only the last counts.
    let mut setters = HashSet::new();
    for index in (0..end).rev() {
        let statement = &test.statements[index];
        if let Some(owner) = statement.shapes().filter(|&owner| used[owner]) {
            needed[index] |= match statement.kind {
                Kind::Call(CallKind::Instance, signature) => setters.insert((owner, signature)),
                _ => true,
            };
        }
        if needed[index] {
            for variable in statement.variables() {
                if !std::mem::replace(&mut asked[variable], true)
                    && (needed[variable] || !supplied(variable))
                {
                    needed[variable] = true;
                    used[variable] = true;
                }
            }
        }
    }
    (0..end).filter(|&index| needed[index]).collect()
}

/// Appends the wanted statements of another test with their slice. `supply` may give one of the
/// draft's variables to stand for one of that test's. Returns where each statement is now.
pub fn import(
    draft: &mut Draft,
    source: (usize, &Test),
    wanted: &[Index],
    mut supply: impl FnMut(Index) -> Option<Index>,
) -> Vec<Index> {
    let mut places = vec![Index::MAX; source.1.statements.len()];
    let statements = slice(source.1, wanted, |variable| {
        supply(variable).map(|own| places[variable] = own).is_some()
    });
    for index in statements {
        places[index] = draft.add_copy(source, index, |variable| places[variable]);
    }
    places
}
