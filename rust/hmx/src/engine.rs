//! The state of one search.

use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use crate::extended::Extended;
use crate::extended::choice::makers;
use crate::model::query::{Advice, Query};
use crate::model::settings::{Preset, Settings};
use crate::model::{Reply, Request};
use crate::sharpen::Sharpening;
use crate::shrink::Shrinking;
use crate::{paper, wire};

/// The one generator behind every random choice.
pub type Random = Pcg64Mcg;

pub struct Engine {
    settings: Settings,
    rng: Random,
    /// The paper's operator has no memory.
    extended: Option<Extended>,
    sharpening: Option<Sharpening>,
    shrinking: Option<Shrinking>,
}

impl Engine {
    pub fn new(settings: Settings) -> Self {
        log::debug!("starting with {settings:?}");
        Self {
            rng: Random::seed_from_u64(settings.seed),
            extended: (settings.preset == Preset::Extended).then(Extended::default),
            sharpening: None,
            shrinking: None,
            settings,
        }
    }

    /// Bytes in, edits or advice out. Malformed bytes leave the engine as it was.
    pub fn cross_bytes(&mut self, request: &[u8]) -> Result<Vec<u8>, wire::Error> {
        if wire::is_query(request) {
            return Ok(wire::encode_advice(
                &self.advise(wire::decode_query(request)?),
            ));
        }
        let reply = self.cross(&wire::decode_request(request)?);
        log::trace!("{reply:?}");
        Ok(wire::encode_reply(&reply))
    }

    pub fn cross(&mut self, request: &Request) -> Reply {
        let mut reply = match &mut self.extended {
            Some(extended) => extended.cross(request, &self.settings, &mut self.rng),
            None => paper::cross(request, &self.settings, &mut self.rng),
        };
        reply.tests.retain(|(_, edits)| !edits.is_empty());
        reply
    }

    pub fn advise(&mut self, query: Query) -> Advice {
        let records = self.extended.as_mut().map(Extended::records);
        let advice = match query {
            Query::Finds(tests) => records.map(|records| records.select(&tests)),
            Query::News(marks, turns) => {
                let is_news = records.is_some_and(|records| records.is_news(&marks, &turns));
                Some(vec![vec![is_news.into()]])
            }
            Query::Makers(generators) => Some(vec![makers::rank(&generators)]),
            Query::Suite(suite) => {
                self.sharpening = Some(Sharpening::new(suite));
                None
            }
            Query::Next(gone, done) => (self.sharpening.as_mut())
                .and_then(|sharpening| sharpening.next(gone, done))
                .map(Advice::from),
            Query::Subjects(subjects) => {
                self.shrinking = Some(Shrinking::new(subjects));
                None
            }
            Query::Attempt(gone, verdict) => (self.shrinking.as_mut())
                .and_then(|shrinking| shrinking.next(gone, verdict))
                .map(Advice::from),
        };
        advice.unwrap_or_default()
    }

    /// Each operator's uses and successes, as `name=uses/successes;…`. Empty if none are kept.
    pub fn operator_counts(&self) -> String {
        self.extended
            .as_ref()
            .map(Extended::counts)
            .unwrap_or_default()
    }
}
