//! The top of the Stern–Brocot tree, with the way down to one fraction.

use std::iter::repeat_n;

use euclid_core::steps;

use super::canvas::{towards, Canvas, Point, WIDTH};

type Fraction = (u32, u32);

const TARGET: Fraction = (7, 5);
/// How many levels are drawn below the root.
const DEPTH: usize = 4;
const LEVEL: f64 = 72.0;
const ROOT: Point = (WIDTH / 2.0, 26.0);

/// The turns from the root: the quotients count rights and lefts by turns,
/// and the last run stops one short.
fn turns((p, q): Fraction) -> Vec<char> {
    let runs = steps(p, q).zip(['R', 'L'].into_iter().cycle());
    let mut turns: Vec<char> = runs
        .flat_map(|(step, turn)| repeat_n(turn, step.quotient as usize))
        .collect();
    turns.pop();
    turns
}

pub(super) fn draw() -> String {
    let mut canvas = Canvas::default();
    let way = turns(TARGET);
    subtree(&mut canvas, [(0, 1), (1, 0)], ROOT, 0, Some(&way));
    canvas.finish(2.0 * ROOT.1 + LEVEL * DEPTH as f64)
}

/// Draws the fractions between two bounds. `way` holds the turns still to
/// take, if the marked path comes through here.
fn subtree(
    canvas: &mut Canvas,
    [low, high]: [Fraction; 2],
    (x, y): Point,
    depth: usize,
    way: Option<&[char]>,
) {
    let mediant = (low.0 + high.0, low.1 + high.1);
    let style = if way.is_some() { "strong ink-1" } else { "" };
    if way.is_some_and(<[char]>::is_empty) {
        canvas.rect("wash outlined ink-1", (x - 13.0, y - 23.0), (26.0, 46.0));
    }
    let class = format!("middle {style}");
    canvas.text(&class, (x, y - 10.0), &mediant.0.to_string());
    canvas.line(style, &[(x - 7.0, y), (x + 7.0, y)]);
    canvas.text(&class, (x, y + 10.0), &mediant.1.to_string());
    if depth == DEPTH {
        return;
    }

    let spread = WIDTH / f64::from(4 << depth);
    let sides = [('L', -1.0, [low, mediant]), ('R', 1.0, [mediant, high])];
    for (turn, sign, bounds) in sides {
        let child = (x + sign * spread, y + LEVEL);
        let way = way.and_then(|way| way.strip_prefix(&[turn]));
        let ends = [towards((x, y), child, 23.0), towards(child, (x, y), 24.0)];
        if way.is_some() {
            canvas.line("heavy ink-1", &ends);
            let beside =
                (x + sign * (spread / 2.0 + 12.0), y + LEVEL / 2.0 - 8.0);
            canvas.text("middle strong ink-1", beside, &turn.to_string());
        } else {
            canvas.line("soft", &ends);
        }
        subtree(canvas, bounds, child, depth + 1, way);
    }
}

#[cfg(test)]
mod tests {
    use super::super::canvas::words;

    #[test]
    fn the_marked_path_leads_to_seven_fifths() {
        let svg = super::draw();
        let texts = svg.split("<text").skip(1).zip(words(&svg));
        let marked = texts.filter(|(tag, _)| {
            tag.starts_with(r#" class="middle strong ink-1""#)
        });
        let path: String = marked.map(|(_, word)| word).collect();
        assert_eq!(path, "11R21L32L43R75");
    }
}
