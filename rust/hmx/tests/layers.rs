//! Imports run one way: a module names only those before it in its list.

use std::fs;
use std::path::{Path, PathBuf};

const TOP: &[&str] = &["model", "paper", "extended", "sharpen", "shrink", "engine"];
const EXTENDED: &[&str] = &[
    "parts",
    "choice",
    "memory",
    "values",
    "solve",
    "variations",
    "trials",
    "moves",
];

const VALUES: &[&str] = &[
    "formats",
    "dialect",
    "patterns",
    "numbers",
    "strings",
    "donors",
    "parsed",
    "wrappers",
    "containers",
    "recipes",
    "objects",
];

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
}

fn code(path: &Path) -> String {
    if path.is_dir() {
        entries(path).map(|each| code(&each)).collect()
    } else {
        fs::read_to_string(path).unwrap()
    }
}

/// Each module in the folder that names a later one, by a path like the pattern.
fn upward(folder: &Path, pattern: &str, layers: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for path in entries(folder) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        if name == "mod" || name == "lib" {
            continue;
        }
        let place = layers.iter().position(|layer| *layer == name);
        let later = &layers[place.unwrap_or_else(|| panic!("{name} is in no list")) + 1..];
        let code = code(&path);
        let named = later
            .iter()
            .filter(|layer| code.contains(&pattern.replace('*', layer)));
        found.extend(named.map(|layer| format!("{name} uses {layer}")));
    }
    found
}

#[test]
fn no_module_uses_a_later_one() {
    assert_eq!(upward(&source(), "crate::*", TOP), [""; 0]);
    assert_eq!(
        upward(&source().join("extended"), "extended::*", EXTENDED),
        [""; 0]
    );
    assert_eq!(
        upward(&source().join("extended/values"), "*::", VALUES),
        [""; 0]
    );
}

#[test]
fn no_path_hides_from_the_check() {
    let code = code(&source());
    assert!(!code.contains("super::super") && !code.contains("extended::{"));
    for layer in entries(&source().join("extended")).filter(|path| path.is_dir()) {
        assert!(
            !self::code(&layer.join("mod.rs")).contains("super::"),
            "{layer:?}"
        );
    }
}

#[test]
fn the_check_sees_a_wrong_order() {
    let reversed: Vec<&str> = EXTENDED.iter().rev().copied().collect();
    let found = upward(&source().join("extended"), "extended::*", &reversed);
    assert!(found.contains(&"moves uses memory".to_owned()));
}
