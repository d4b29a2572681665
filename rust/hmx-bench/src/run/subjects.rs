//! Resolves a subject's class path, and checks that its classes are there.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::folder::Folder;
use super::job::Stamp;
use crate::classpath::{self, Entry};
use crate::experiment::{Source, Subject, binary_name};
use crate::maven::Coordinates;
use crate::{files, suggest};

pub struct Code {
    /// As `-projectCP` takes it.
    pub classpath: String,
    pub sha256: String,
    /// The jars, and the class files under test; stamping every file of a folder would bloat each job.
    pub stamps: Vec<Stamp>,
    pub bugs: BTreeMap<String, FaultyCode>,
}

pub struct FaultyCode {
    pub classpath: String,
    pub sha256: String,
}

pub fn resolve(subject: &Subject, folder: &Folder) -> Result<Code> {
    let (entries, cure) = match &subject.source {
        Source::ClassPath(entries) => (entries.clone(), "correct the subject's `classpath`"),
        Source::Maven(coordinates) => {
            let mut entries = resolve_once(coordinates, folder)?;
            entries.retain(|entry| may_hold_classes(entry));
            (entries, "delete this file, so that Maven fetches it again")
        }
    };
    let mut available = BTreeSet::new();
    for entry in &entries {
        available.extend(Entry::open(entry).context(cure)?.classes()?);
    }
    let names = || subject.classes.iter().map(|class| binary_name(class));
    if let Some(class) = names().find(|name| !available.contains(*name)) {
        match suggest::closest(class, available.iter().map(String::as_str)) {
            Some(similar) => {
                bail!("the class `{class}` is not on its class path; did you mean `{similar}`?")
            }
            None => bail!(
                "the class `{class}` is not on its class path; give its full name, such as a.B or a.B$Inner"
            ),
        }
    }
    let code = classpath::code_files(&entries)?;
    let tested: Vec<_> = names()
        .map(|class| format!("{}.class", class.replace('.', "/")))
        .collect();
    let mut stamps = stamp(&code, &entries, &tested)?;
    let mut bugs = BTreeMap::new();
    for (name, faulty) in &subject.bugs {
        check_bug(name, faulty, &available)?;
        let files = classpath::code_files(faulty)?;
        stamps.extend(stamp(&files, faulty, &tested)?);
        let code = FaultyCode {
            classpath: join(faulty)?,
            sha256: classpath::digest(&files)?,
        };
        bugs.insert(name.clone(), code);
    }
    Ok(Code {
        classpath: join(&entries)?,
        stamps,
        sha256: classpath::digest(&code)?,
        bugs,
    })
}

/// Of the files, those that are entries themselves or classes under test.
fn stamp(files: &[PathBuf], entries: &[PathBuf], tested: &[String]) -> Result<Vec<Stamp>> {
    let is_tested = |file: &Path| tested.iter().any(|class| file.ends_with(class));
    let stamped = files
        .iter()
        .filter(|file| entries.contains(file) || is_tested(file));
    stamped.map(|file| Stamp::of(file)).collect()
}

fn check_bug(name: &str, faulty: &[PathBuf], available: &BTreeSet<String>) -> Result<()> {
    let mut replaces = false;
    for entry in faulty {
        let entry = Entry::open(entry).with_context(|| format!("correct the bug `{name}`"))?;
        replaces |= entry
            .classes()?
            .iter()
            .any(|class| available.contains(class));
    }
    ensure!(
        replaces,
        "the bug `{name}` has no class that its subject has; name the folder above the packages of its compiled classes"
    );
    Ok(())
}

fn join(entries: &[PathBuf]) -> Result<String> {
    let joined = std::env::join_paths(entries)
        .context("Java cannot take a class path entry with `:` in its path; move it")?;
    Ok(files::utf8(joined.as_ref())?.to_owned())
}

/// Maven lists dependencies of every type, such as POMs and native libraries.
fn may_hold_classes(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension == "jar") || Entry::open(file).is_ok()
}

/// Maven takes seconds for each artifact, so a resumed experiment reuses its answer.
fn resolve_once(coordinates: &Coordinates, folder: &Folder) -> Result<Vec<PathBuf>> {
    let cache = folder.classpath_cache(&coordinates.to_string())?;
    let known = files::read_json::<Vec<PathBuf>>(&cache).ok();
    if let Some(jars) = known.filter(|jars| jars.iter().all(|jar| jar.is_file())) {
        return Ok(jars);
    }
    let jars = coordinates.resolve()?;
    files::write_json(&cache, &jars)?;
    Ok(jars)
}
