//! Hybrid multi-level crossover (HMX) over a compact form of EvoSuite's tests.
//!
//! HMX is the work of Olsthoorn, Derakhshanfar and Panichella (SSBSE 2021). An [`Engine`] serves
//! one search: it takes a pair of offspring as bytes and answers with the edits to make.
//!
//! This crate is the inside of `hmx.jar`, and changes with it. It is no public interface.
#![forbid(unsafe_code)]

mod engine;
pub mod extended;
pub mod model;
pub mod paper;
pub mod sharpen;
pub mod shrink;

pub use engine::{Engine, Random};
pub use model::settings::{Centre, Preset, Settings};
pub use model::wire;
