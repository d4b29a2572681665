//! Binds an experiment to its tools and its results folder, and orders its runs.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;

use super::bugs::BugCheck;
use super::folder::Folder;
use super::job::{Job, Stamp};
use super::manifest::{self, Manifest};
use super::preflight;
use super::recipe::Recipe;
use super::record::RunId;
use super::subjects::{self, Code};
use super::toolchain::Toolchain;
use crate::experiment::{Experiment, binary_name};
use crate::files;

pub struct Plan<'a> {
    pub folder: &'a Folder,
    pub manifest: Manifest,
    experiment: &'a Experiment,
    arms: HashMap<&'a str, PreparedArm>,
    code: HashMap<&'a str, Arc<Code>>,
    javac: PathBuf,
}

struct PreparedArm {
    launch: Vec<String>,
    suite_launch: Vec<String>,
    host: String,
    recipe: Recipe,
    jars: [Stamp; 2],
}

impl<'a> Plan<'a> {
    /// Checks all that can be checked before the first run, then records it in the folder.
    pub fn prepare(
        experiment: &'a Experiment,
        tools: &Toolchain,
        folder: &'a Folder,
    ) -> Result<Self> {
        let earlier = Manifest::read(&folder.root)?;
        let mut code = HashMap::new();
        for subject in &experiment.subjects {
            let resolved = Arc::new(subjects::resolve(subject, folder)?);
            code.extend(
                subject
                    .classes
                    .iter()
                    .map(|class| (class.as_str(), Arc::clone(&resolved))),
            );
        }
        let mut manifest = describe(experiment, tools, &code);
        if let Some(earlier) = &earlier {
            manifest = manifest.extending(earlier)?;
        }
        let mut arms = HashMap::new();
        for (arm, host) in experiment.arms.iter().zip(&tools.hosts) {
            let (launch, recipe) = (tools.launch(arm, host)?, Recipe::new(experiment, arm)?);
            if earlier
                .as_ref()
                .is_none_or(|earlier| earlier.arm(&arm.name).is_none())
            {
                preflight::check(&arm.name, &launch, &recipe.arguments)?;
            }
            arms.insert(
                arm.name.as_str(),
                PreparedArm {
                    launch,
                    suite_launch: tools.launch_suite(arm)?,
                    host: files::utf8(&host.stamp.path)?.to_owned(),
                    recipe,
                    jars: [tools.hmx.stamp.clone(), host.stamp.clone()],
                },
            );
        }
        files::write_json(&folder.root.join(manifest::FILE), &manifest)?;
        Ok(Self {
            folder,
            manifest,
            experiment,
            arms,
            code,
            javac: tools.java.with_file_name("javac"),
        })
    }

    pub fn groups(&self) -> impl Iterator<Item = Vec<RunId>> {
        interleave(self.experiment)
    }

    pub fn job(&self, run: &RunId) -> Job {
        let (arm, code) = (&self.arms[run.arm.as_str()], &self.code[run.class.as_str()]);
        let target = [
            "-class",
            binary_name(&run.class),
            "-projectCP",
            &code.classpath,
            "-seed",
            &run.seed.to_string(),
        ]
        .map(str::to_owned);
        Job {
            run: run.clone(),
            folder: self.folder.run(run),
            command: [&arm.launch[..], &target, &arm.recipe.arguments].concat(),
            jdk: self.manifest.jdk.clone(),
            time_limit: self.experiment.time_limit,
            expected: arm.recipe.expected.clone(),
            inputs: [&arm.jars[..], &code.stamps].concat(),
            bugs: (!code.bugs.is_empty()).then(|| BugCheck {
                java: arm.suite_launch.clone(),
                javac: self.javac.clone(),
                host: arm.host.clone(),
                classpath: code.classpath.clone(),
                bugs: (code.bugs.iter())
                    .map(|(name, faulty)| (name.clone(), faulty.classpath.clone()))
                    .collect(),
            }),
        }
    }
}

/// All arms on one class and seed form a group, so that they meet the same noise, and take turns
/// to go first. Seeds change slowest, so an unfinished experiment already covers every class.
pub fn interleave(experiment: &Experiment) -> impl Iterator<Item = Vec<RunId>> {
    experiment
        .seeds
        .iter()
        .enumerate()
        .flat_map(move |(round, &seed)| {
            experiment.classes().enumerate().map(move |(place, class)| {
                let mut group: Vec<_> = experiment
                    .arms
                    .iter()
                    .map(|arm| RunId {
                        class: class.clone(),
                        arm: arm.name.clone(),
                        seed,
                    })
                    .collect();
                group.rotate_left((round + place) % experiment.arms.len());
                group
            })
        })
}

fn describe(
    experiment: &Experiment,
    tools: &Toolchain,
    code: &HashMap<&str, Arc<Code>>,
) -> Manifest {
    let arms = experiment
        .arms
        .iter()
        .zip(&tools.hosts)
        .map(|(arm, host)| manifest::Arm {
            name: arm.name.clone(),
            evosuite: host.release.clone(),
            arguments: arm.arguments.clone(),
            options: arm.options.clone(),
        });
    let classes = experiment.classes().map(|name| manifest::Class {
        name: name.clone(),
        classpath_sha256: code[name.as_str()].sha256.clone(),
        bugs: (code[name.as_str()].bugs.iter())
            .map(|(bug, faulty)| (bug.clone(), faulty.sha256.clone()))
            .collect(),
    });
    let arguments = std::env::args_os()
        .skip(1)
        .map(|word| word.to_string_lossy().into_owned());
    Manifest {
        format: manifest::FORMAT,
        hmx_bench: env!("CARGO_PKG_VERSION").to_owned(),
        command: ["hmx-execution".to_owned()]
            .into_iter()
            .chain(arguments)
            .collect(),
        jdk: tools.jdk.clone(),
        hmx: tools.hmx.release.clone(),
        budget: experiment.budget,
        search_only: experiment.search_only,
        measures: experiment
            .measures
            .iter()
            .map(|measure| measure.column.to_owned())
            .collect(),
        arms: arms.collect(),
        classes: classes.collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arms_run_side_by_side_and_take_turns_to_go_first() {
        let text = "budget = 1\nseeds = 2\narm = [{ name = 'a' }, { name = 'b' }]\nsubject = [{ classes = ['X', 'Y'], classpath = ['.'] }]";
        let experiment = Experiment::parse(text, "".as_ref()).unwrap();
        let order: Vec<_> = interleave(&experiment)
            .flatten()
            .map(|run| format!("{}{}{}", run.class, run.seed, run.arm))
            .collect();
        assert_eq!(
            order,
            ["X1a", "X1b", "Y1b", "Y1a", "X2b", "X2a", "Y2a", "Y2b"]
        );
    }
}
