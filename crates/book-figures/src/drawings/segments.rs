//! Euclid's line segments, coloured in the manner of Byrne's edition.

use euclid_core::{gcd, steps};

use super::canvas::{ink, Canvas, WIDTH};

const PAIR: (u32, u32) = (136, 60);
const LEFT: f64 = 6.0;
const ROW: f64 = 78.0;

/// A row for each length, with the next one laid off beneath it.
pub(super) fn draw() -> String {
    let (a, b) = PAIR;
    let unit = (WIDTH - 2.0 * LEFT) / f64::from(a);
    let long = |n: u32| f64::from(n) * unit;
    let mut canvas = Canvas::default();
    let mut y = 12.0;
    for (row, step) in steps(a, b).enumerate() {
        let inks = [row, row + 1, row + 2].map(ink);
        let [whole, measure, rest] = &inks;
        let strong = inks.each_ref().map(|ink| format!("strong {ink}"));
        let [dividend, divisor, remainder] =
            [step.dividend, step.divisor, step.remainder]
                .map(|n| n.to_string());

        let times = format!(" = {} × ", step.quotient);
        let mut sum = vec![(&*strong[0], &*dividend), ("", &*times)];
        sum.push((&strong[1], &divisor));
        match step.remainder {
            0 => sum.push(("", ", with nothing left over")),
            _ => sum.extend([("", " + "), (&*strong[2], &*remainder)]),
        }
        canvas.spans("", (LEFT, y), &sum);
        bar(&mut canvas, whole, y, long(step.dividend));

        let mut piece = |style: &str, ink: &str, from: u32, length: u32| {
            let (x, width) = (LEFT + long(from), long(length));
            let class = format!("{style} {ink}");
            canvas.rect(&class, (x + 1.0, y + 27.0), (width - 2.0, 5.0));
            let at = (x + width / 2.0, y + 44.0);
            canvas.text(&format!("middle {ink}"), at, &length.to_string());
        };
        for i in 0..step.quotient {
            piece("solid", measure, i * step.divisor, step.divisor);
        }
        if step.remainder > 0 {
            let measured = step.dividend - step.remainder;
            piece("wash outlined", rest, measured, step.remainder);
        }
        y += ROW;
    }

    let (last, g) = (ink(steps(a, b).count()), gcd(a, b));
    let name = (&*format!("strong {last}"), &*g.to_string());
    let rest = ("", " is the greatest common measure");
    canvas.spans("", (LEFT, y), &[name, rest]);
    bar(&mut canvas, &last, y, long(g));
    canvas.finish(y + 28.0)
}

fn bar(canvas: &mut Canvas, ink: &str, y: f64, width: f64) {
    let class = format!("solid {ink}");
    canvas.rect(&class, (LEFT + 0.5, y + 13.0), (width - 1.0, 10.0));
}

#[cfg(test)]
mod tests {
    use super::super::canvas::words;

    #[test]
    fn each_length_is_measured_by_the_next() {
        let rows = [
            "136 = 2 × 60 + 16|60|60|16",
            "60 = 3 × 16 + 12|16|16|16|12",
            "16 = 1 × 12 + 4|12|4",
            "12 = 3 × 4, with nothing left over|4|4|4",
            "4 is the greatest common measure",
        ];
        assert_eq!(words(&super::draw()).join("|"), rows.join("|"));
    }
}
