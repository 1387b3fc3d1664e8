//! What every test shares: one seed, the definitions, and inputs.

// Neither program of tests uses all of it.
#![allow(dead_code, unused_imports)]

pub mod inputs;
mod numbers;
pub mod oracle;
mod versions;

use std::panic::{self, UnwindSafe};

pub use numbers::*;
use proptest::test_runner::{Config, RngSeed};
pub use versions::*;

/// This many cases, and the same ones on every run.
pub fn cases(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1844),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The usual number of [`cases`].
pub fn seeded() -> Config {
    cases(256)
}

/// Whether `a` is a multiple of `d`. Only 0 is a multiple of 0.
pub fn divides(d: u64, a: u64) -> bool {
    a.checked_rem(d).unwrap_or(a) == 0
}

/// Every positive number that divides all of `numbers`, found by trial, up
/// to the largest of them.
pub fn common_divisors(numbers: &[u64]) -> Vec<u64> {
    let largest = numbers.iter().copied().max().unwrap_or(0);
    (1..=largest)
        .filter(|&d| numbers.iter().all(|&n| divides(d, n)))
        .collect()
}

/// The gcd by its definition: try every candidate, largest first.
pub fn gcd_by_search(a: u64, b: u64) -> u64 {
    (1..=a.max(b))
        .rfind(|&d| divides(d, a) && divides(d, b))
        .unwrap_or(0)
}

/// What a plain listing returns, or `None` if it refuses its input.
pub fn unless_it_panics<T>(call: impl FnOnce() -> T + UnwindSafe) -> Option<T> {
    panic::catch_unwind(call).ok()
}
