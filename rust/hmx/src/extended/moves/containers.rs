//! The move that crosses the elements and lengths of arrays, lists and maps.
//!
//! An element comes over with its whole slice, so it may be a nested array, a boxed value or any
//! other object.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use super::breeder::Breeder;
use crate::extended::parts::slice::import;
use crate::extended::parts::slots::{Site, is_read_by_index};
use crate::model::draft::Draft;
use crate::model::{CallKind, Index, Kind, Operand, Signature, Test, Type};

/// Crossing makes no array longer than this or than its longer parent.
const ROOMY_ARRAY: usize = 16;
const MOST_ELEMENTS: usize = 4;

/// A variable that a call takes as an argument.
#[derive(Clone, Copy)]
struct Argument {
    call: Index,
    parameter: (Signature, usize),
    variable: Index,
}

pub fn containers(draft: &mut Draft, breeder: &mut Breeder) -> Option<()> {
    let (own, mate) = (draft.original(), breeder.mate.1);
    let mut filled: Vec<Type> = [own, mate]
        .into_iter()
        .flat_map(|test| insertions(test).map(|(_, owner)| test.statements[owner].result))
        .collect();
    filled.sort_unstable();
    let is_container = |argument: &Argument| {
        let statement = &own.statements[argument.variable];
        matches!(statement.kind, Kind::Array { .. })
            || (statement.is_call() && filled.binary_search(&statement.result).is_ok())
    };
    let target = arguments(own)
        .filter(is_container)
        .choose(breeder.maker.rng)?;
    let wanted = own.statements[target.variable].result;
    let alike =
        || arguments(mate).filter(|other| mate.statements[other.variable].result.matches(wanted));
    let matched = alike()
        .filter(|other| other.parameter == target.parameter)
        .choose(breeder.maker.rng);
    let other = matched
        .or_else(|| alike().choose(breeder.maker.rng))
        .map(|other| other.variable);

    // New statements go just before the call.
    let rest = draft.order.split_off(target.call);
    match own.statements[target.variable].kind {
        Kind::Array { length, element } => {
            array(draft, target.variable, (length, element), other, breeder)
        }
        _ => collection(draft, target.variable, other, breeder),
    }?;
    draft.order.extend(
        rest.into_iter()
            .filter(|&index| !is_out_of_bounds(draft, index))
            .collect::<Vec<_>>(),
    );
    Some(())
}

fn array(
    draft: &mut Draft,
    array: Index,
    (old, element): (usize, Type),
    other: Option<Index>,
    breeder: &mut Breeder,
) -> Option<()> {
    let mate = breeder.mate.1;
    let mut length = old;
    if (old == 0 || breeder.maker.rng.random_ratio(1, 3))
        && !is_read_by_index(&draft.original().statements, array)
    {
        let theirs = match other.map(|other| &mate.statements[other].kind) {
            Some(Kind::Array { length, .. }) => *length,
            _ => breeder.maker.rng.random_range(0..=MOST_ELEMENTS),
        };
        let sum = (old + theirs).min(ROOMY_ARRAY);
        length = *[theirs, old.midpoint(theirs), sum, old.saturating_sub(1)]
            .choose(breeder.maker.rng)?;
        draft.resize(array, length);
        draft.order = draft
            .order
            .iter()
            .copied()
            .filter(|&index| !is_out_of_bounds(draft, index))
            .collect();
    }
    let theirs: Vec<Index> = (mate.reached().iter())
        .filter_map(
            |statement| match (&statement.kind, &statement.operands[..]) {
                (Kind::Element(_), [owner, Operand::Whole(value)])
                    if other.is_some() && owner.variable() == other =>
                {
                    Some(*value)
                }
                _ => None,
            },
        )
        .collect();
    let mut changed = length != old;
    // A run of elements, often from the start: code mostly reads an array from there.
    let start = if breeder.maker.rng.random() {
        0
    } else {
        breeder.maker.rng.random_range(0..length.max(1))
    };
    for index in (start..length).take(
        breeder
            .maker
            .rng
            .random_range(usize::from(!changed)..=MOST_ELEMENTS),
    ) {
        let site = Site::Member(draft.statement(array).result.0);
        let value = match (theirs.choose(breeder.maker.rng), element.blank()) {
            (Some(&value), blank) if blank.is_none() || breeder.maker.rng.random() => {
                import_value(draft, value, breeder)
            }
            (_, Some(blank)) => draft.add_literal(breeder.vary(&blank, site).unwrap_or(blank)),
            _ => break,
        };
        draft.add_element(array, index, value);
        changed = true;
    }
    changed.then_some(())
}

/// Takes one of the mate's insertions, drops one of its own, or both.
fn collection(
    draft: &mut Draft,
    collection: Index,
    other: Option<Index>,
    breeder: &mut Breeder,
) -> Option<()> {
    let (own, mate) = (draft.original(), breeder.mate.1);
    let wanted = own.statements[collection].result;
    let alike =
        || insertions(mate).filter(|&(_, owner)| mate.statements[owner].result.matches(wanted));
    let theirs = alike()
        .filter(|&(_, owner)| Some(owner) == other)
        .choose(breeder.maker.rng);
    let theirs = theirs.or_else(|| alike().choose(breeder.maker.rng));
    let mut used = vec![false; own.statements.len()];
    own.statements
        .iter()
        .flat_map(|statement| statement.variables())
        .for_each(|variable| used[variable] = true);
    let ours = insertions(own)
        .filter(|&(call, owner)| owner == collection && !used[call] && call < draft.order.len());
    let dropped = ours
        .choose(breeder.maker.rng)
        .filter(|_| theirs.is_none() || breeder.maker.rng.random());
    if let Some((call, _)) = dropped {
        draft.order.remove(call);
    }
    if let Some((call, owner)) = theirs {
        import(draft, breeder.mate, &[call], |variable| {
            (variable == owner).then_some(collection)
        });
    }
    dropped.or(theirs).map(|_| ())
}

/// Brings over a variable of the mate, with all that gave it its state.
fn import_value(draft: &mut Draft, value: Index, breeder: &Breeder) -> Index {
    let mate = breeder.mate.1;
    let shapers =
        (0..mate.completed).filter(|&index| mate.statements[index].shapes() == Some(value));
    let wanted: Vec<Index> = shapers.chain([value]).collect();
    import(draft, breeder.mate, &wanted, |_| None)[value]
}

fn arguments(test: &Test) -> impl Iterator<Item = Argument> {
    test.reached()
        .iter()
        .enumerate()
        .flat_map(|(call, statement)| {
            statement
                .arguments()
                .iter()
                .enumerate()
                .filter_map(
                    move |(position, operand)| match (&statement.kind, operand) {
                        (Kind::Call(_, signature), Operand::Whole(variable)) => Some(Argument {
                            call,
                            parameter: (*signature, position),
                            variable: *variable,
                        }),
                        _ => None,
                    },
                )
        })
}

/// Each call that adds to a collection or a map, with that variable.
fn insertions(test: &Test) -> impl Iterator<Item = (Index, Index)> {
    test.reached()
        .iter()
        .enumerate()
        .filter_map(
            |(call, statement)| match (&statement.kind, &statement.operands[..]) {
                (Kind::Call(CallKind::Insertion, _), [Operand::Whole(owner), ..]) => {
                    Some((call, *owner))
                }
                _ => None,
            },
        )
}

fn is_out_of_bounds(draft: &Draft, index: Index) -> bool {
    let statement = draft.statement(index);
    let array = statement.shapes().map(|array| &draft.statement(array).kind);
    matches!((&statement.kind, array), (Kind::Element(at), Some(Kind::Array { length, .. })) if at >= length)
}
