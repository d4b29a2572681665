//! What a move works with.

use crate::extended::parts::slots::{self, Site};
use crate::extended::values::Maker;
use crate::extended::values::donors::Need;
use crate::model::Test;
use crate::model::value::Value;

pub struct Breeder<'a> {
    /// The test being edited and its mate, each with its number in the request.
    pub own: (usize, &'a Test),
    pub mate: (usize, &'a Test),
    pub maker: Maker<'a>,
    literals: [Vec<(Site, &'a Value)>; 2],
}

impl<'a> Breeder<'a> {
    pub fn new([own, mate]: [(usize, &'a Test); 2], maker: Maker<'a>) -> Self {
        let literals = [own, mate].map(|(_, test)| slots::literals(test.reached()).collect());
        Self {
            own,
            mate,
            maker,
            literals,
        }
    }

    /// No move makes a test longer than this.
    pub fn room(&self) -> usize {
        self.maker
            .settings
            .max_statements
            .max(self.own.1.statements.len())
    }

    /// A different value of the same type, if one can be found.
    pub fn vary(&mut self, own: &Value, site: Site) -> Option<Value> {
        let [own_test, mate] = &self.literals;
        let bank = &self.maker.memory().bank;
        self.maker.vary(&Need {
            own,
            site,
            own_test,
            mate,
            bank,
            compared: &[],
        })
    }
}
