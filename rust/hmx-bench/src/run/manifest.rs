//! What a results folder was made with, so that later runs cannot mix with it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use crate::experiment::Options;
use crate::files;

pub const FILE: &str = "manifest.json";
pub const FORMAT: u64 = 1;

#[derive(Clone, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u64,
    pub hmx_bench: String,
    /// The last `hmx-bench run`, word by word.
    pub command: Vec<String>,
    pub jdk: String,
    pub hmx: Release,
    pub budget: u64,
    pub search_only: bool,
    pub measures: Vec<String>,
    pub arms: Vec<Arm>,
    pub classes: Vec<Class>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Release {
    pub version: String,
    pub sha256: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Arm {
    pub name: String,
    pub evosuite: Release,
    pub arguments: Vec<String>,
    pub options: Options,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    pub name: String,
    pub classpath_sha256: String,
    /// The SHA-256 of each faulty version, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub bugs: BTreeMap<String, String>,
}

impl Manifest {
    pub fn read(folder: &Path) -> Result<Option<Self>> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        let path = folder.join(FILE);
        if !path.exists() {
            return Ok(None);
        }
        let Version { format } = files::read_json(&path)?;
        ensure!(
            format == FORMAT,
            "{} has format {format}, and this hmx-bench reads format {FORMAT}; use a newer hmx-bench",
            path.display()
        );
        files::read_json(&path).map(Some)
    }

    /// Adds the arms and classes that only `earlier` names. Fails if anything that both name differs.
    pub fn extending(mut self, earlier: &Self) -> Result<Self> {
        let changes = self.changes_since(earlier);
        ensure!(
            changes.is_empty(),
            "these runs would not be comparable with those already in the results folder:\n  {}\n\
             Undo that, or choose a new folder with --out. A changed arm can also stay under a new name.",
            changes.join("\n  ")
        );
        let arms = earlier
            .arms
            .iter()
            .filter(|arm| self.arm(&arm.name).is_none());
        let classes = earlier
            .classes
            .iter()
            .filter(|class| self.class(&class.name).is_none());
        let (arms, classes): (Vec<_>, Vec<_>) =
            (arms.cloned().collect(), classes.cloned().collect());
        self.arms.extend(arms);
        self.classes.extend(classes);
        Ok(self)
    }

    /// Case is ignored, as some file systems do for the arm's folder.
    pub fn arm(&self, name: &str) -> Option<&Arm> {
        self.arms
            .iter()
            .find(|arm| arm.name.to_lowercase() == name.to_lowercase())
    }

    fn class(&self, name: &str) -> Option<&Class> {
        self.classes.iter().find(|class| class.name == name)
    }

    fn changes_since(&self, earlier: &Self) -> Vec<String> {
        let mut changes = Vec::new();
        let mut compare = |what: &str, was: String, is: String| {
            if was != is {
                changes.push(format!("{what} was {was}, and is now {is}"));
            }
        };
        compare("the JDK", earlier.jdk.clone(), self.jdk.clone());
        compare("hmx.jar", earlier.hmx.describe(), self.hmx.describe());
        compare(
            "`budget`",
            earlier.budget.to_string(),
            self.budget.to_string(),
        );
        compare(
            "`search_only`",
            earlier.search_only.to_string(),
            self.search_only.to_string(),
        );
        compare(
            "`measures`",
            earlier.measures.join(", "),
            self.measures.join(", "),
        );
        for (old, new) in self
            .arms
            .iter()
            .filter_map(|arm| Some((earlier.arm(&arm.name)?, arm)))
        {
            let part = |part: &str| format!("arm `{}`: {part}", new.name);
            compare(&part("its name"), old.name.clone(), new.name.clone());
            compare(
                &part("its EvoSuite jar"),
                old.evosuite.describe(),
                new.evosuite.describe(),
            );
            compare(
                &part("`arguments`"),
                format!("{:?}", old.arguments),
                format!("{:?}", new.arguments),
            );
            for key in old
                .options
                .keys()
                .chain(new.options.keys())
                .collect::<BTreeSet<_>>()
            {
                let value = |arm: &Arm| {
                    arm.options
                        .get(key)
                        .map_or("not set".to_owned(), |value| format!("`{value}`"))
                };
                compare(&part(&format!("option `{key}`")), value(old), value(new));
            }
        }
        for (old, new) in self
            .classes
            .iter()
            .filter_map(|class| Some((earlier.class(&class.name)?, class)))
        {
            let code = |class: &Class| format!("SHA-256 {:.16}", class.classpath_sha256);
            compare(
                &format!("class `{}`: the code on its class path", new.name),
                code(old),
                code(new),
            );
            let bugs = |class: &Class| {
                let each = class
                    .bugs
                    .iter()
                    .map(|(name, sum)| format!("{name} {sum:.16}"));
                format!("[{}]", each.collect::<Vec<_>>().join(", "))
            };
            compare(
                &format!("class `{}`: the list of its bugs", new.name),
                bugs(old),
                bugs(new),
            );
        }
        changes
    }
}

impl Release {
    fn describe(&self) -> String {
        format!("{} (SHA-256 {:.16})", self.version, self.sha256)
    }
}
