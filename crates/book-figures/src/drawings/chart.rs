//! Charts of named series on linear or logarithmic axes.

use std::f64::consts::TAU;
use std::ops::Range;

use anyhow::{ensure, Result};

use super::canvas::{Canvas, Point, WIDTH};
use Mark::{Bars, DashDots, Dashes, Dots, Knots, Line, OpenKnots, Rings};

const TOP: f64 = 34.0;
const BOTTOM: f64 = 272.0;
const RIGHT: f64 = WIDTH - 22.0;
const TICK: f64 = 4.5;
const KEY_ROW: f64 = 22.0;

/// Titles and names are marked up as for [`Canvas::text`].
pub(super) struct Chart {
    pub x: Axis,
    pub y: Axis,
    /// In the order of the key. The first is drawn on top.
    pub series: Vec<Series>,
}

pub(super) struct Series {
    name: String,
    ink: String,
    mark: Mark,
    points: Vec<(f64, f64)>,
}

/// Give each series of a chart its own, so that colour is never the only clue.
#[derive(Clone, Copy)]
pub(super) enum Mark {
    Line,
    Dashes,
    DashDots,
    /// Small dots, for hundreds of points.
    Dots,
    /// Large open circles, for a few.
    Rings,
    /// Bars for points that are 1 apart.
    Bars,
    /// A line, with a figure of so many sides at each point.
    Knots(u8),
    /// The same, with open figures.
    OpenKnots(u8),
}

pub(super) struct Axis {
    title: String,
    range: Range<f64>,
    scale: fn(f64) -> f64,
    ticks: Vec<(f64, String)>,
}

impl Series {
    /// `ink` is a class from `ink-1` to `ink-5`, or empty for plain.
    pub fn new(
        name: &str,
        ink: &str,
        mark: Mark,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self {
            name: name.into(),
            ink: ink.into(),
            mark,
            points: points.into_iter().collect(),
        }
    }

    /// Draws its marks at places on the canvas. A bar rises from `base`, and is
    /// `width` wide.
    fn draw(
        &self,
        canvas: &mut Canvas,
        places: &[Point],
        base: f64,
        width: f64,
    ) {
        let dashes = match self.mark {
            Dashes => "7 4",
            DashDots => "9 3 1.6 3",
            _ => "none",
        };
        canvas.raw(&format!(
            r#"<g class="{}" stroke-width="1.4" stroke-dasharray="{dashes}">"#,
            self.ink
        ));
        if !matches!(self.mark, Dots | Rings | Bars) {
            canvas.line("", places);
        }
        for &(x, y) in places {
            let bar = ((x - width / 2.0, y), (width, base - y));
            match self.mark {
                Line | Dashes | DashDots => {}
                Dots => canvas.circle("solid", (x, y), 1.6),
                Rings => canvas.circle("hollow", (x, y), 4.0),
                Bars => canvas.rect("solid", bar.0, bar.1),
                Knots(sides) => canvas.polygon("solid", &knot((x, y), sides)),
                OpenKnots(n) => canvas.polygon("hollow", &knot((x, y), n)),
            }
        }
        canvas.raw("</g>");
    }

    /// Its row of the key: a sample of its marks, and its name.
    fn key(&self, canvas: &mut Canvas, (x, y): Point) {
        let sample = match self.mark {
            Line | Dashes | DashDots => {
                vec![(x, y), (x + 32.0, y)]
            }
            Dots => vec![(x + 6.0, y), (x + 16.0, y), (x + 26.0, y)],
            Rings => vec![(x + 16.0, y)],
            Bars => vec![(x + 16.0, y - 5.5)],
            Knots(_) | OpenKnots(_) => {
                vec![(x + 4.0, y), (x + 28.0, y)]
            }
        };
        self.draw(canvas, &sample, y + 5.5, 20.0);
        canvas.text("", (x + 42.0, y), &self.name);
    }
}

/// A regular figure round a point.
fn knot((x, y): Point, sides: u8) -> Vec<Point> {
    let radius = 3.0 + 6.0 / f64::from(sides);
    let turns = (0..sides).map(|n| TAU * f64::from(n) / f64::from(sides));
    let corner = |turn: f64| (x + radius * turn.sin(), y - radius * turn.cos());
    turns.map(corner).collect()
}

impl Axis {
    /// Each tick is a value and its label.
    pub fn linear(
        title: &str,
        range: Range<f64>,
        ticks: impl IntoIterator<Item = (f64, String)>,
    ) -> Self {
        Self {
            title: title.into(),
            range,
            scale: |value| value,
            ticks: ticks.into_iter().collect(),
        }
    }

    pub fn log(
        title: &str,
        range: Range<f64>,
        ticks: impl IntoIterator<Item = (f64, String)>,
    ) -> Self {
        Self {
            scale: f64::ln,
            ..Self::linear(title, range, ticks)
        }
    }

    /// How far along the axis a value lies, from 0 to 1.
    fn part(&self, value: f64) -> f64 {
        let [start, end, value] =
            [self.range.start, self.range.end, value].map(self.scale);
        (value - start) / (end - start)
    }
}

/// Ticks at whole numbers, labelled with those numbers.
pub(super) fn ticks(
    values: impl IntoIterator<Item = u32>,
) -> impl Iterator<Item = (f64, String)> {
    values.into_iter().map(|n| (n.into(), n.to_string()))
}

impl Chart {
    /// The chart, with its key beneath. A point off the axes is an error.
    pub fn draw(&self) -> Result<String> {
        for Series { name, points, .. } in &self.series {
            for &(x, y) in points {
                let parts = [self.x.part(x), self.y.part(y)];
                ensure!(
                    parts.iter().all(|part| (0.0..=1.0).contains(part)),
                    "the point ({x}, {y}) of \"{name}\" is off the chart"
                );
            }
        }

        let mut canvas = Canvas::default();
        self.draw_axes(&mut canvas);
        let bar = 0.68 * (self.across(1.0) - self.across(0.0));
        for series in self.series.iter().rev() {
            let place = |&(x, y): &(f64, f64)| (self.across(x), self.up(y));
            let places: Vec<Point> = series.points.iter().map(place).collect();
            series.draw(&mut canvas, &places, BOTTOM, bar);
        }
        let mut y = BOTTOM + 70.0;
        for series in &self.series {
            series.key(&mut canvas, (self.left(), y));
            y += KEY_ROW;
        }
        Ok(canvas.finish(y - 8.0))
    }

    fn draw_axes(&self, canvas: &mut Canvas) {
        let left = self.left();
        for (value, label) in &self.y.ticks {
            let y = self.up(*value);
            canvas.line("faint", &[(left, y), (RIGHT, y)]);
            canvas.line("", &[(left - TICK, y), (left, y)]);
            canvas.text("end", (left - 2.0 * TICK, y), label);
        }
        for (value, label) in &self.x.ticks {
            let x = self.across(*value);
            canvas.line("", &[(x, BOTTOM), (x, BOTTOM + TICK)]);
            canvas.text("middle", (x, BOTTOM + 16.0), label);
        }
        canvas.line("", &[(left, TOP), (left, BOTTOM), (RIGHT, BOTTOM)]);
        canvas.text("", (4.0, 11.0), &self.y.title);
        let under = ((left + RIGHT) / 2.0, BOTTOM + 40.0);
        canvas.text("middle", under, &self.x.title);
    }

    /// Leaves room for the longest label, in the larger lettering of a phone.
    fn left(&self) -> f64 {
        let lengths = self.y.ticks.iter().map(|tick| tick.1.chars().count());
        12.0 + 9.0 * lengths.fold(4, usize::max) as f64
    }

    fn across(&self, x: f64) -> f64 {
        self.left() + self.x.part(x) * (RIGHT - self.left())
    }

    fn up(&self, y: f64) -> f64 {
        BOTTOM - self.y.part(y) * (BOTTOM - TOP)
    }
}

#[cfg(test)]
mod tests {
    use super::super::canvas::words;
    use super::*;

    fn chart(point: (f64, f64)) -> Chart {
        Chart {
            x: Axis::log("bits", 1.0..100.0, ticks([1, 10, 100])),
            y: Axis::linear("time", 0.0..4.0, ticks([0, 4])),
            series: vec![Series::new("ours", "ink-1", Rings, [point])],
        }
    }

    #[test]
    fn a_log_axis_spaces_powers_evenly() {
        let svg = chart((10.0, 1.0)).draw().unwrap();
        let (x, y) = ((48.0 + RIGHT) / 2.0, (3.0 * BOTTOM + TOP) / 4.0);
        let centre = format!(r#"cx="{x:.1}" cy="{y:.1}""#);
        assert!(svg.contains(&centre), "{svg}");
    }

    #[test]
    fn ticks_titles_and_series_are_named() {
        let mut words = words(&chart((10.0, 1.0)).draw().unwrap());
        words.sort();
        assert_eq!(words.join(" "), "0 1 10 100 4 bits ours time");
    }

    #[test]
    fn a_point_off_the_axes_is_refused() {
        for point in [(101.0, 1.0), (0.0, 1.0), (1.0, 5.0), (1.0, f64::NAN)] {
            let error = chart(point).draw().unwrap_err().to_string();
            assert!(error.ends_with("of \"ours\" is off the chart"), "{error}");
        }
    }
}
