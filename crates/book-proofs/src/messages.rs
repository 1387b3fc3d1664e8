//! What the xtask and `book-proofs` say to each other, in JSON. Both compile
//! this file, so that the xtask need not depend on the whole crate. Each has
//! its own `Place`, a file and a line.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::Place;

#[derive(Deserialize, Serialize)]
pub struct Request {
    pub root: PathBuf,
    /// Where compiled modules are kept from one run to the next.
    pub cache: PathBuf,
    /// Whether this book's modules replace those in the cache.
    pub keep: bool,
    /// The theorems that the chapters name.
    pub theorems: Vec<(Place, String)>,
    /// For each chapter, the lines of its `lean` blocks.
    pub blocks: Vec<Vec<(Place, String)>>,
    pub bless: bool,
    /// The checks to make once the proofs have had their verdict, in order.
    pub comparisons: Vec<Comparison>,
}

/// What is run beside the compiled Rust.
#[derive(Clone, Copy, Deserialize, Serialize)]
pub enum Comparison {
    Models,
    Translation,
}

/// One line is printed for each check, as it ends.
#[derive(Deserialize, Serialize)]
pub struct Verdict {
    pub problems: Vec<(Place, String)>,
    /// An error says why the check could not be finished.
    pub outcome: Result<Outcome, String>,
}

#[derive(Deserialize, Serialize)]
pub enum Outcome {
    Ran { passed: usize, failed: usize },
    Skipped(String),
}
