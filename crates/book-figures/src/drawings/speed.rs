//! Charts of the benchmark's results. Their axes follow the data.

use anyhow::Result;

use super::canvas::{ink, Canvas, WIDTH};
use super::chart::Mark::{self, Knots, Line, OpenKnots};
use super::chart::{Axis, Chart, Series};
use crate::speed::{duration, grouped, Row, Speed, GMP, OURS};

/// A bar for each library's time on `u64`, and one for `gcd_pairs`.
pub(super) fn words(speed: &Speed) -> Result<String> {
    const LEFT: f64 = 150.0;
    const PITCH: f64 = 26.0;
    let rows = speed.select("gcd/u64/uniform gcd_pairs/u64/uniform")?;
    let peers = rows[0].times.iter().filter(|time| !time.is_ours());
    let mut bars: Vec<_> = peers
        .map(|time| (&*time.name, time.nanoseconds, ink(1)))
        .collect();
    bars.push(("ours, one at a time", rows[0].ours(), ink(0)));
    bars.push(("ours, many at once", rows[1].ours(), ink(0)));
    bars.sort_by(|a, b| b.1.total_cmp(&a.1));

    let scale = (WIDTH - LEFT - 62.0) / bars[0].1;
    let mut canvas = Canvas::default();
    for (i, (name, time, ink)) in bars.iter().enumerate() {
        let (y, length) = (PITCH * (i as f64 + 0.5), time * scale);
        canvas.text("end", (LEFT - 8.0, y), name);
        canvas.rect(&format!("solid {ink}"), (LEFT, y - 8.0), (length, 16.0));
        canvas.text("", (LEFT + length + 6.0, y), &duration(*time));
    }
    Ok(canvas.finish(PITCH * bars.len() as f64))
}

/// Each peer's time over ours, against the size of the numbers.
pub(super) fn big(speed: &Speed) -> Result<String> {
    let ours = "ours: a peer above this line is slower";
    let peer = |name, ink, mark| (name, name, ink, mark);
    let entrants = [
        (OURS, ours, "", Line),
        peer("num-bigint", "ink-2", Knots(24)),
        peer("dashu", "ink-3", Knots(3)),
        peer("malachite", "ink-4", Knots(4)),
        peer(GMP, "ink-5", OpenKnots(24)),
        peer("ruint", "ink-1", OpenKnots(3)),
        peer("crypto-bigint", "ink-1", OpenKnots(4)),
    ];
    let rows = big_rows(speed, 0)?;
    let (series, span) =
        curves(&rows, |time, row| time / row.ours(), &entrants);
    // Even with no loss, our line must stand clear of the axis.
    let (x, span) = (sizes(&rows), (span.0.min(0.5), span.1));
    let y = powers("time divided by ours", 2.0, span, |ratio| match ratio {
        1.0.. => format!("{ratio}"),
        _ => format!("1/{}", 1.0 / ratio),
    });
    Chart { x, y, series }.draw()
}

/// Our time with and without the half-gcd, against the size of the numbers.
pub(super) fn half_gcd(speed: &Speed) -> Result<String> {
    let (lehmer, scalar) = ("euclid-core (Lehmer)", "euclid-core (no simd)");
    let without = "the half-gcd, without vectors";
    let entrants = [
        (lehmer, "Lehmer’s method alone", "ink-2", Knots(3)),
        (scalar, without, "ink-4", OpenKnots(4)),
        (OURS, "the half-gcd", "ink-1", Knots(24)),
    ];
    let rows = big_rows(speed, 16_384)?;
    let (x, (series, span)) =
        (sizes(&rows), curves(&rows, |t, _| t, &entrants));
    let y = powers("time for one gcd", 10.0, span, |time| {
        duration(time).replace(".00", "").replace(".0", "")
    });
    Chart { x, y, series }.draw()
}

/// The rows of uniform big integers from this size up, each with its bits.
fn big_rows(speed: &Speed, least: u64) -> Result<Vec<(u64, &Row)>> {
    let rows = speed.select("gcd/*/uniform")?.into_iter();
    let mut rows: Vec<_> =
        rows.filter_map(|row| Some((row.bits()?, row))).collect();
    rows.retain(|(bits, _)| *bits >= least);
    rows.sort_by_key(|(bits, _)| *bits);
    anyhow::ensure!(rows.len() > 1, "it needs two sizes of big integer");
    Ok(rows)
}

/// A series for each entrant that was run, given its name, label, ink and mark;
/// and the least and greatest of their heights.
fn curves(
    rows: &[(u64, &Row)],
    height: fn(f64, &Row) -> f64,
    entrants: &[(&str, &str, &str, Mark)],
) -> (Vec<Series>, (f64, f64)) {
    let (mut series, mut least, mut most) = (Vec::new(), f64::MAX, 0.0);
    for &(name, label, ink, mark) in entrants {
        let point = |&(bits, row): &(u64, &Row)| {
            Some((bits as f64, height(row.time(name)?, row)))
        };
        let points: Vec<_> = rows.iter().filter_map(point).collect();
        for (_, y) in &points {
            (least, most) = (y.min(least), y.max(most));
        }
        if !points.is_empty() {
            series.push(Series::new(label, ink, mark, points));
        }
    }
    (series, (least, most))
}

/// A tick for every size, and a label for those that are 16 times apart.
fn sizes(rows: &[(u64, &Row)]) -> Axis {
    let (first, last) = (rows[0].0, rows[rows.len() - 1].0);
    let ticks = rows.iter().map(|&(bits, _)| {
        let labelled = first << (bits / first).ilog2().next_multiple_of(4);
        let label = (bits == labelled).then(|| grouped(bits));
        (bits as f64, label.unwrap_or_default())
    });
    let range = first as f64 / 1.3..last as f64 * 1.3;
    Axis::log("bits in each number", range, ticks)
}

/// An axis from one power of `base` to another, wide enough for the span.
fn powers(
    title: &str,
    base: f64,
    (least, most): (f64, f64),
    label: fn(f64) -> String,
) -> Axis {
    let low = least.log(base).floor() as i32;
    let high = (most.log(base).ceil() as i32).max(low + 1);
    let ticks = (low..=high).map(|n| (base.powi(n), label(base.powi(n))));
    // A little more, so that rounding puts no point outside it.
    let range = base.powi(low) * 0.999..base.powi(high) * 1.001;
    Axis::log(title, range, ticks)
}

#[cfg(test)]
mod tests {
    use super::super::canvas;
    use super::*;

    fn data() -> Speed {
        Speed::parse(include_str!("../../../../book/speed.json")).unwrap()
    }

    #[test]
    fn every_library_has_a_bar_with_its_time() {
        let speed = data();
        let labels = canvas::words(&words(&speed).unwrap());
        for time in &speed.select("gcd/u64/uniform").unwrap()[0].times {
            assert!(labels.contains(&duration(time.nanoseconds)));
        }
    }

    #[test]
    fn the_half_gcd_is_drawn_with_whatever_was_run() {
        let mut speed = data();
        for row in &mut speed.rows {
            row.times.retain(|time| time.name == OURS);
        }
        let labels = canvas::words(&half_gcd(&speed).unwrap());
        for label in ["16,384", "262,144", "10\u{a0}ms", "the half-gcd"] {
            assert!(labels.contains(&label.into()), "{labels:?}");
        }
        assert!(!labels.concat().contains("Lehmer"));
    }

    #[test]
    fn the_axes_stretch_to_any_loss() {
        let mut speed = data();
        for row in &mut speed.rows {
            row.times.retain(|time| time.name != GMP);
            for time in &mut row.times {
                time.nanoseconds = if time.name == OURS { 100.0 } else { 1.0 };
            }
        }
        let labels = canvas::words(&big(&speed).unwrap());
        assert!(labels.contains(&"1/128".into()), "{labels:?}");
        assert!(!labels.contains(&GMP.into()));
    }
}
