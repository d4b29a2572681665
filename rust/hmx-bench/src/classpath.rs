//! Looking into jars and class folders.

use std::fs::{self, File};
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};
use walkdir::WalkDir;
use zip::ZipArchive;

/// Bounds what a damaged archive can make us inflate; real class files are far smaller.
const LARGEST_MEMBER: u64 = 16 << 20;

/// One entry of a class path.
pub enum Entry {
    Jar(ZipArchive<BufReader<File>>),
    Folder(PathBuf),
}

impl Entry {
    pub fn open(path: &Path) -> Result<Self> {
        if path.is_dir() {
            return Ok(Self::Folder(path.to_owned()));
        }
        let file = File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
        let jar = ZipArchive::new(BufReader::new(file));
        Ok(Self::Jar(jar.with_context(|| {
            format!("{} is neither a jar nor a folder", path.display())
        })?))
    }

    /// The binary names, such as `a.B$C`, of its classes.
    pub fn classes(&self) -> Result<Vec<String>> {
        let members = match self {
            Self::Jar(jar) => jar.file_names().flatten().map(String::from).collect(),
            Self::Folder(folder) => files_under(folder)?,
        };
        let classes = members
            .iter()
            .filter_map(|member| member.strip_suffix(".class"));
        // A hyphen marks what is no class of a package: module-info, META-INF/versions.
        Ok(classes
            .filter(|name| !name.contains('-'))
            .map(|name| name.replace('/', "."))
            .collect())
    }

    pub fn read(&mut self, member: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        match self {
            Self::Jar(jar) => jar
                .by_name(member)?
                .take(LARGEST_MEMBER)
                .read_to_end(&mut bytes)?,
            Self::Folder(folder) => File::open(folder.join(member))?.read_to_end(&mut bytes)?,
        };
        Ok(bytes)
    }

    /// An attribute of the jar's manifest.
    pub fn attribute(&mut self, name: &str) -> Option<String> {
        let manifest = self.read("META-INF/MANIFEST.MF").ok()?;
        let manifest = String::from_utf8_lossy(&manifest);
        let value = manifest
            .lines()
            .find_map(|line| line.strip_prefix(name)?.strip_prefix(':'))?;
        Some(value.trim().to_owned())
    }
}

/// Relative paths, in a stable order.
pub fn files_under(folder: &Path) -> Result<Vec<String>> {
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name() {
        let entry = entry.with_context(|| format!("cannot list {}", folder.display()))?;
        if entry.file_type().is_file() {
            files.push(
                entry
                    .path()
                    .strip_prefix(folder)?
                    .to_string_lossy()
                    .into_owned(),
            );
        }
    }
    Ok(files)
}

/// The files whose content defines a class path. Of a folder only the class files count, since
/// it may also hold the experiment and its results.
pub fn code_files(classpath: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in classpath {
        if entry.is_dir() {
            let classes = files_under(entry)?
                .into_iter()
                .filter(|file| file.ends_with(".class"));
            files.extend(classes.map(|file| entry.join(file)));
        } else {
            files.push(entry.clone());
        }
    }
    Ok(files)
}

/// The SHA-256 of the files' contents, one after the other, wherever they are stored.
pub fn digest(files: &[PathBuf]) -> Result<String> {
    let mut hasher = Sha256::new();
    for file in files {
        hasher.update(fs::read(file).with_context(|| format!("cannot read {}", file.display()))?);
    }
    Ok(hex(&hasher.finalize()))
}

/// Eight hexadecimal digits that tell names apart.
pub fn short_digest(text: &str) -> String {
    hex(&Sha256::digest(text)[..4])
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
