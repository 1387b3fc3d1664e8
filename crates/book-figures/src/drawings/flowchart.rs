//! The three steps of Algorithm E.

use super::canvas::Canvas;

/// The line down which the steps stand.
const SPINE: f64 = 190.0;

pub(super) fn draw() -> String {
    let mut canvas = Canvas::default();
    let down = |from, to| [(SPINE, from), (SPINE, to)];

    let take = "Take positive *m* and *n*";
    terminal(&mut canvas, (SPINE, 18.0), 220.0, take);
    canvas.arrow("", &down(34.0, 76.0));

    canvas.rect("wash outlined ink-2", (SPINE - 110.0, 76.0), (220.0, 58.0));
    let divide = ["E1", " Divide", "*r* ← *m* mod *n*"];
    step(&mut canvas, "ink-2", 105.0, divide);
    canvas.arrow("", &down(134.0, 164.0));

    let diamond = [(0.0, -46.0), (110.0, 0.0), (0.0, 46.0), (-110.0, 0.0)];
    let diamond = diamond.map(|(x, y)| (SPINE + x, 210.0 + y));
    canvas.polygon("wash outlined ink-3", &diamond);
    step(&mut canvas, "ink-3", 210.0, ["E2", " Test", "Is *r* = 0?"]);
    canvas.arrow("", &[(SPINE + 110.0, 210.0), (352.0, 210.0)]);
    canvas.text("middle", (322.0, 196.0), "yes");
    terminal(&mut canvas, (407.0, 210.0), 110.0, "Answer *n*");
    canvas.arrow("", &down(256.0, 294.0));
    canvas.text("", (SPINE + 10.0, 272.0), "no");

    canvas.rect("wash outlined ink-1", (SPINE - 110.0, 294.0), (220.0, 58.0));
    let replace = ["E3", " Move along", "*m* ← *n*, then *n* ← *r*"];
    step(&mut canvas, "ink-1", 323.0, replace);
    let (edge, far) = (SPINE - 110.0, SPINE - 160.0);
    let back = [(edge, 323.0), (far, 323.0), (far, 105.0), (edge, 105.0)];
    canvas.arrow("", &back);
    canvas.finish(356.0)
}

fn step(canvas: &mut Canvas, ink: &str, y: f64, words: [&str; 3]) {
    let [number, name, action] = words;
    let number = (&*format!("strong {ink}"), number);
    canvas.spans("middle", (SPINE, y - 12.0), &[number, ("strong", name)]);
    canvas.text("middle", (SPINE, y + 11.0), action);
}

/// A way in or out, which has round ends.
fn terminal(canvas: &mut Canvas, (x, y): (f64, f64), width: f64, text: &str) {
    let (left, top) = (x - width / 2.0, y - 16.0);
    canvas.raw(&format!(
        "<rect class=\"line\" x=\"{left}\" y=\"{top}\" width=\"{width}\" \
         height=\"32\" rx=\"16\"/>"
    ));
    canvas.text("middle", (x, y), text);
}
