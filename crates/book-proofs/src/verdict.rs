//! What a check found.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::messages::{Outcome, Verdict};

/// A line of a file, named from the root of the repository.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Place {
    pub file: String,
    pub line: usize,
}

impl Place {
    pub fn new(file: &str, line: usize) -> Self {
        let file = file.into();
        Self { file, line }
    }
}

#[derive(Default)]
pub struct Problems(Vec<(Place, String)>);

impl Problems {
    pub fn add(&mut self, place: &Place, cause: impl Into<String>) {
        self.0.push((place.clone(), cause.into()));
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }
}

impl Outcome {
    pub fn of(total: usize, failed: usize) -> Self {
        let passed = total - failed;
        Self::Ran { passed, failed }
    }
}

/// Runs a check.
pub fn of(check: impl FnOnce(&mut Problems) -> Result<Outcome>) -> Verdict {
    let mut problems = Problems::default();
    let outcome = check(&mut problems).map_err(|error| format!("{error:#}"));
    let problems = problems.0;
    Verdict { problems, outcome }
}
