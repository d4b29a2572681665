//! Text that is cut into fields, matched against a pattern, or parsed.

use rand::RngExt;

use super::{Wish, fields};
use crate::extended::parts::variant::Variant;
use crate::extended::values::{Maker, donors, formats};
use crate::model::Relation;

/// Adds a few fields, each a word of its own that later comparisons can be traced to.
pub fn separate(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let subject = wish.comparison.subject_text();
    let mut new = match subject {
        None | Some([]) => donors::word(3, maker.rng),
        Some(subject) => subject.to_vec(),
    };
    for _ in 0..maker.rng.random_range(usize::from(subject.is_some())..=2) {
        new.extend(fields::separator_of(wish, maker)?);
        new.extend(donors::word(3, maker.rng));
    }
    fields::place(variant, &fields::inputs(variant, wish), wish, &new, maker)
}

/// Offers valid text in the subject's place, or beside it for a pattern that is searched for.
pub fn conform(variant: &mut Variant, wish: Wish, maker: &mut Maker) -> Option<()> {
    let other = wish.comparison.other_text()?;
    let new = if wish.comparison.relation == Relation::Parsed {
        maker.matching(&formats::pattern(other)?)?
    } else {
        let kept = wish
            .comparison
            .subject_text()
            .filter(|_| maker.rng.random_ratio(1, 5));
        [kept.unwrap_or_default(), &maker.matching(other)?].concat()
    };
    let inputs = fields::inputs(variant, wish);
    fields::place(variant, &inputs, wish, &new, maker)
        .or_else(|| fields::scatter(variant, &inputs, &new, maker))
}
