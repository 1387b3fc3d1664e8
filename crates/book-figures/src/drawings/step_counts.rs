//! The most and the mean number of divisions, against what theory says.

use std::f64::consts::{LN_2, PI};
use std::sync::LazyLock;

use anyhow::Result;
use euclid_core::steps;

use super::chart::{ticks, Axis, Chart, Mark, Series};
use super::golden_ratio;

const LIMIT: u32 = 1000;
const PORTER: f64 = 1.467_078_08;

/// `RUNS[b][r]` is the run on (a, b) for any a that leaves r when divided by
/// b. Each entry makes one division and looks up the rest, because half a
/// million whole runs would slow every build of the book.
static RUNS: LazyLock<Vec<Vec<Run>>> = LazyLock::new(|| {
    let mut runs: Vec<Vec<Run>> = Vec::new();
    for b in 0..=LIMIT {
        let run = |r| {
            let (divisions, gcd) = match steps(b, r).next() {
                Some(step) => runs[r as usize][step.remainder as usize],
                None => (0, b),
            };
            (divisions + 1, gcd)
        };
        runs.push((0..b).map(run).collect());
    }
    runs
});

/// How many divisions a run makes, and its gcd.
type Run = (u32, u32);

/// The greatest T(a, b) over all a.
fn most(b: u32) -> f64 {
    let counts = RUNS[b as usize].iter().map(|(divisions, _)| *divisions);
    counts.max().unwrap_or(0).into()
}

/// The mean of T(m, n) over the m < n that are coprime to n.
fn mean(n: u32) -> f64 {
    let coprime = RUNS[n as usize].iter().filter(|(_, gcd)| *gcd == 1);
    let counts = Vec::from_iter(coprime.map(|(divisions, _)| *divisions));
    f64::from(counts.iter().sum::<u32>()) / counts.len() as f64
}

fn porter(n: u32) -> f64 {
    12.0 * LN_2 / (PI * PI) * f64::from(n).ln() + PORTER
}

fn points(from: u32, f: impl Fn(u32) -> f64) -> Vec<(f64, f64)> {
    (from..=LIMIT).map(|n| (n.into(), f(n))).collect()
}

/// The corners of the graph of a function that changes only at whole numbers.
fn stairs(from: u32, f: impl Fn(u32) -> f64) -> Vec<(f64, f64)> {
    let points = points(from, f);
    let treads = points.chunk_by(|p, q| p.1 == q.1);
    let ends = |tread: &[(f64, f64)]| {
        let (x, y) = tread[0];
        [(x, y), ((x + tread.len() as f64).min(LIMIT.into()), y)]
    };
    treads.flat_map(ends).collect()
}

fn axes(name: &str, top: u32, series: Vec<Series>) -> Chart {
    let title = format!("{name}, on a logarithmic scale");
    let marks = ticks([1, 3, 10, 30, 100, 300, LIMIT]);
    let levels = ticks((0..=top).step_by(5));
    Chart {
        x: Axis::log(&title, 1.0..LIMIT.into(), marks),
        y: Axis::linear("Divisions", 0.0..top.into(), levels),
        series,
    }
}

pub(super) fn worst() -> Result<String> {
    let digits = stairs(1, |b| (5 * (b.ilog10() + 1)).into());
    let halving = stairs(1, |b| (2 * b.ilog2() + 1).into());
    let lame = points(1, |b| f64::from(b).log(golden_ratio()) + 1.0);
    let found = "the most divisions for any *a* > *b*";
    let series = vec![
        Series::new(found, "ink-2", Mark::Dots, points(1, most)),
        Series::new("log_*φ*_ *b* + 1", "ink-1", Mark::Line, lame),
        Series::new("5 × the digits of *b*", "ink-4", Mark::Dashes, digits),
        Series::new("2⌊log_2_ *b*⌋ + 1", "ink-5", Mark::DashDots, halving),
    ];
    axes("*b*", 20, series).draw()
}

pub(super) fn average() -> Result<String> {
    let formula = format!("Porter’s (12 ln 2 / *π*²) ln *n* + {PORTER:.3}");
    let measured = "the mean over *m* < *n* coprime to *n*";
    let worst = "the worst case up to *n*";
    let maxima: Vec<f64> = (0..=LIMIT).map(most).collect();
    let record = |n| maxima[..=n as usize].iter().copied().fold(0.0, f64::max);
    let series = vec![
        Series::new(&formula, "ink-1", Mark::Line, points(2, porter)),
        Series::new(measured, "ink-2", Mark::Dots, points(2, mean)),
        Series::new(worst, "ink-4", Mark::Dashes, stairs(2, record)),
    ];
    axes("*n*", 16, series).draw()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_agrees_with_whole_runs() {
        for b in (1..=60).chain([610, LIMIT]) {
            for a in b + 1..=2 * b {
                let run = (steps(a, b).count() as u32, euclid_core::gcd(a, b));
                assert_eq!(RUNS[b as usize][(a % b) as usize], run);
            }
        }
    }

    #[test]
    fn the_curves_pass_through_known_values() {
        assert_eq!([1, 5, 377, 987].map(most), [1.0, 4.0, 13.0, 15.0]);
        // T(1, 5) to T(4, 5) are 2, 3, 4, 3; T(1, 6) and T(5, 6) are 2 and 3.
        assert_eq!([5, 6].map(mean), [3.0, 2.5]);
        assert!((porter(100_003) - 11.1698).abs() < 1e-4);
    }

    #[test]
    fn a_stair_rises_where_its_function_does() {
        let corners = stairs(1, |b| f64::from(b >= 10));
        assert_eq!(corners, [(1., 0.), (10., 0.), (10., 1.), (1000., 1.)]);
    }
}
