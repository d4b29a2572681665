//! Finds the JDK, HMX's jar and each arm's EvoSuite, and identifies them.

use std::collections::HashMap;
use std::collections::hash_map::Entry::Vacant;
use std::env;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::job::Stamp;
use super::manifest::Release;
use crate::classpath::{self, Entry};
use crate::cli::RunArgs;
use crate::experiment::{Arm, Experiment};
use crate::files;

/// The JDKs that allow a Security Manager only with a flag.
const SANDBOX_ON_REQUEST: Range<u32> = 18..24;

pub struct Toolchain {
    pub java: PathBuf,
    pub jdk: String,
    pub hmx: Jar,
    /// One for each arm.
    pub hosts: Vec<Jar>,
}

#[derive(Clone)]
pub struct Jar {
    pub stamp: Stamp,
    pub release: Release,
}

impl Toolchain {
    pub fn find(args: &RunArgs, experiment: &Experiment) -> Result<Self> {
        // EvoSuite starts its client from $JAVA_HOME, so the master must come from there too.
        let java = match env::var_os("JAVA_HOME").filter(|home| !home.is_empty()) {
            Some(home) => std::path::absolute(home)?.join("bin/java"),
            None => PathBuf::from("java"),
        };
        let jdk = jdk_version(&java)?;
        let hmx = args
            .hmx_jar
            .clone()
            .map_or_else(hmx_beside_this_program, Ok)?;
        let hmx =
            Jar::open(&hmx, "Premain-Class", "hmx.jar").context("give HMX's jar with --hmx-jar")?;
        let location = files::utf8(&hmx.stamp.path)?;
        ensure!(
            !location.contains('='),
            "Java cannot load an agent from {location}; move it to a path without `=`"
        );

        let shared = args.evosuite_jar.as_ref().or(experiment.evosuite.as_ref());
        let mut opened = HashMap::new();
        let mut hosts = Vec::new();
        for arm in &experiment.arms {
            let choice = arm.evosuite.as_ref().or(shared);
            if let Vacant(slot) = opened.entry(choice) {
                let path = choice
                    .cloned()
                    .map_or_else(|| default_evosuite(&java, &hmx), Ok)?;
                let jar = Jar::open(&path, "Main-Class", "EvoSuite's executable jar").with_context(|| {
                    format!("arm `{}` has no EvoSuite; correct `evosuite` in the experiment, or give --evosuite-jar", arm.name)
                })?;
                slot.insert(jar);
            }
            hosts.push(opened[&choice].clone());
        }
        Ok(Self {
            java,
            jdk,
            hmx,
            hosts,
        })
    }

    /// The words that start an arm's EvoSuite. Every arm gets the agent, which is what lets EvoSuite run on a current JDK.
    pub fn launch(&self, arm: &Arm, host: &Jar) -> Result<Vec<String>> {
        let mut words = vec![files::utf8(&self.java)?.to_owned()];
        // The master only relays, so its optimizing compiler would take CPU from the searches for
        // nothing. The client, which searches, does not inherit the flag.
        if !arm.options.contains_key("client_on_thread") {
            words.push("-XX:TieredStopAtLevel=1".to_owned());
        }
        words.push(format!("-javaagent:{}", files::utf8(&self.hmx.stamp.path)?));
        words.extend(["-jar", files::utf8(&host.stamp.path)?].map(str::to_owned));
        Ok(words)
    }

    /// The words that start a JVM for an arm's suites, with the sandbox if its search had that.
    pub fn launch_suite(&self, arm: &Arm) -> Result<Vec<String>> {
        let agent = format!("-javaagent:{}", files::utf8(&self.hmx.stamp.path)?);
        let mut words = vec![
            files::utf8(&self.java)?,
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            &agent,
        ];
        let feature = self
            .jdk
            .split(['.', '-'])
            .next()
            .and_then(|number| number.parse().ok());
        if arm.sets("sandbox", "false") {
            words.push("-Dsandbox=false");
        } else if feature.is_some_and(|feature| SANDBOX_ON_REQUEST.contains(&feature)) {
            words.push("-Djava.security.manager=allow");
        }
        Ok(words.into_iter().map(str::to_owned).collect())
    }
}

impl Jar {
    fn open(path: &Path, required_attribute: &str, expected: &str) -> Result<Self> {
        let path = std::path::absolute(path)?;
        let mut entry = Entry::open(&path)?;
        ensure!(
            entry.attribute(required_attribute).is_some(),
            "{} is not {expected}",
            path.display()
        );
        let stamp = Stamp::of(&path)?;
        let version = entry
            .attribute("Implementation-Version")
            .unwrap_or_else(|| "unknown".to_owned());
        Ok(Self {
            stamp,
            release: Release {
                version,
                sha256: classpath::digest(&[path])?,
            },
        })
    }
}

pub fn jdk_version(java: &Path) -> Result<String> {
    let output = Command::new(java).arg("-version").output();
    let output = output.with_context(|| {
        format!(
            "install a JDK, or correct JAVA_HOME: cannot start {}",
            java.display()
        )
    })?;
    let text = String::from_utf8_lossy(&output.stderr);
    let version = text
        .lines()
        .find_map(|line| line.split_once(" version \"")?.1.split('"').next());
    version
        .map(str::to_owned)
        .with_context(|| format!("{} -version failed: {}", java.display(), text.trim()))
}

/// In a release archive the jar is beside this program; in a checkout, `scripts/build` leaves it in `build/libs`.
fn hmx_beside_this_program() -> Result<PathBuf> {
    let program = env::current_exe()?.canonicalize()?;
    let folder = program.parent().unwrap_or(&program);
    ["hmx.jar", "../../build/libs/hmx.jar"]
        .into_iter()
        .find_map(|place| folder.join(place).canonicalize().ok())
        .with_context(|| {
            format!(
                "there is no hmx.jar in {}; give it with --hmx-jar or HMX_JAR",
                folder.display()
            )
        })
}

/// The jar that HMX's launcher would run; it downloads EvoSuite if need be.
fn default_evosuite(java: &Path, hmx: &Jar) -> Result<PathBuf> {
    let mut launcher = Command::new(java);
    let output = launcher
        .arg("-jar")
        .arg(&hmx.stamp.path)
        .arg("--evosuite-jar")
        .stderr(Stdio::inherit())
        .output()?;
    let text = String::from_utf8_lossy(&output.stdout);
    let path = text.lines().last().filter(|_| output.status.success());
    path.map(PathBuf::from)
        .context("hmx.jar found no EvoSuite; give one with --evosuite-jar")
}
