//! Keeps a formula on the same line as the punctuation that touches it.
//!
//! A browser may end a line on either side of a formula, even before a comma.
//! So the two share a span that never wraps, and the places where the formula
//! itself may break are marked.

use crate::maths::Formula;
use crate::pattern;

const PIECE: &str = "<span class=\"katex-base\">";
/// A formula of more characters than this may break after `=`, `<` and so on.
const SHORT: usize = 20;
/// One of more than this may not fit on a phone, and may also break after `+`.
const LONG: usize = 28;

/// Appends a formula to the page, and takes what clings to it from the end of
/// the page and from the text that follows. Returns how much it took of that.
pub fn append(page: &mut String, formula: &str, following: &str) -> usize {
    let clings = |c: char| c.is_alphanumeric() || ",.;:!?)'’”-–".contains(c);
    let taken = following.find(|c| !clings(c)).unwrap_or(following.len());
    // A bracket after a backslash must stay with the backslash.
    let kept = page.trim_end_matches(['(', '“', '\\']).len();
    let before = page.split_off(kept);
    let after = &following[..taken];
    *page += &if before.is_empty() && after.is_empty() {
        formula.to_owned()
    } else {
        format!("<span class=\"unbroken\">{before}{formula}{after}</span>")
    };
    taken
}

/// A formula's HTML, with the places marked where it may break. KaTeX ends a
/// piece after each sign; the shorter the formula, the fewer of those we allow.
pub fn mark_breaks(formula: &Formula) -> String {
    let length = formula.plain.chars().count();
    if length <= SHORT {
        return formula.html.clone();
    }
    let mut pieces = formula.html.split(PIECE);
    let mut html = pieces.next().unwrap_or_default().to_owned();
    let mut may_break = false;
    for piece in pieces {
        if may_break {
            html += "<span class=\"break\"></span>";
        }
        html.extend([PIECE, piece]);
        let is_relation = pattern!(r#"class="mrel""#).is_match(piece);
        may_break = length > if is_relation { SHORT } else { LONG };
    }
    html
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_long_formula_may_break_after_a_sign() {
        let breaks = |tex| {
            let formula = crate::maths::typeset(tex, false).unwrap();
            super::mark_breaks(&formula).matches("\"break\"").count()
        };
        assert_eq!(breaks("a = b + c"), 0);
        assert_eq!(breaks("a = 1000000000 + 1000000000"), 1);
        assert_eq!(breaks("a = 1000000000000 + 1000000000000"), 2);
    }

    #[test]
    fn only_what_touches_a_formula_is_kept_with_it() {
        let append_to = |before: &str, after: &str| {
            let mut page = before.to_owned();
            let taken = super::append(&mut page, "X", after);
            (page + &after[taken..])
                .replace("<span class=\"unbroken\">", "[")
                .replace("</span>", "]")
        };
        assert_eq!(append_to("so ", " is"), "so X is");
        assert_eq!(append_to("so (", "), and"), "so [(X),] and");
        assert_eq!(append_to("*the ", "th.* Then"), "*the [Xth.]* Then");
        assert_eq!(append_to("", "”"), "[X”]");
    }
}
