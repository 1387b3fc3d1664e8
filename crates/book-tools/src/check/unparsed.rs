//! Nothing that was meant as markup is printed as text.

use std::ops::Range;
use std::sync::LazyLock;

use mdbook_markdown::pulldown_cmark::{Event, Tag, TagEnd};
use regex::Regex;

use super::dropped::BAR;
use crate::markdown::{is_escaped, plain_text};
use crate::model::Directive::{Cited, Label, Ref};
use crate::model::{Chapter, Part};
use crate::{maths, Book, Problems};

const DOLLAR: &str =
    "unclosed `$`: a formula needs balanced braces and no space \
    just inside its dollars, and a dollar sign is `\\$`";
const BACKTICK: &str =
    "this backtick has no partner; close the code, or write a backslash before it";
const COMMAND: &str =
    "this TeX is outside a formula; put it in `$…$`, or write `\\\\` for a backslash";

/// What markup looks like, and what to write. It is unparsed if the page would
/// print the first character of its group.
const SIGNS: &[(&str, &str)] = &[
    (
        r"(\$)\$",
        "unclosed `$$`: a formula needs balanced braces, and no line that is \
         blank, is only `=`, or starts as a list item does",
    ),
    (r"(\$)", DOLLAR),
    (
        r"([\p{Cc}&&\S])",
        "a control character, such as a terminal's colour code, cannot be shown; remove it",
    ),
    (
        r"\\{1,2}(\()(?s:.)*?\\\)",
        "`\\(…\\)` is not typeset; write `$…$`",
    ),
    (
        r"\\{1,2}(\[)[^\]]*[\\^_=][^\]]*[^\]\\]\\{1,2}\]|\\{1,2}(\[)\s[^\]]+\s\\{1,2}\]",
        "`\\[…\\]` is not typeset; write `$$…$$`",
    ),
    (r"(\\[a-zA-Z]{2,}\{?)", COMMAND),
    (
        r"(\{)\{[ \t]*(?:#[ \t]+|/)?[a-zA-Z]{3}(?:[^{},]*|\w* [^{}]*)\}\}|[^{](\{)#[a-z]+ [^{}]*\}",
        "this would be printed as typed; a directive is written `{{#NAME …}}`, as in `{{#ref ID}}`",
    ),
    (
        r"(\[)\^[^\]\s]+\]",
        "this footnote is never defined, so it leads nowhere",
    ),
    (
        r"(\])\([^)\n]* [^)\n]*\.\w+(?:#[^)\n]*)?\)",
        "a space keeps this from being a link; write `%20`, or put the address in `<…>`",
    ),
    (
        r"(?m)^[ \t>]*>[ \t]*(\[)![a-zA-Z]+\]",
        "this would be printed as typed; a quote's first line may be `[!NOTE]`, \
         `[!TIP]`, `[!IMPORTANT]`, `[!WARNING]` or `[!CAUTION]`, and nothing more",
    ),
    (
        r"(<)!--",
        "this comment is not closed by `-->` in its paragraph",
    ),
    (
        r"(```|~~~)",
        "this fence opens no block; start a line with it, and give it no other backtick",
    ),
    (r"```+|(`)", BACKTICK),
    (
        r"(?m)(\|)[ \t]*:?-{3,}:?[ \t]*(?:\||$)",
        "this is not read as a table: its heading needs as many cells as this line, \
         and a bar inside a cell is `\\|`, or in maths `\\mid`",
    ),
];

static PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let compile =
        |sign: &(&str, _)| Regex::new(sign.0).expect("a valid pattern");
    SIGNS.iter().map(compile).collect()
});

pub fn check(book: &Book, chapter: &Chapter, problems: &mut Problems) {
    let mut unparsed = unparsed(chapter);
    // After a fault on their line, these are most often its consequence.
    unparsed.sort_by_key(|&(at, _)| at);
    unparsed.dedup_by(|(at, cause), (first, _)| {
        [DOLLAR, BACKTICK, COMMAND].contains(cause)
            && chapter.places.at(*at) == chapter.places.at(*first)
    });
    for (at, cause) in unparsed {
        // The rules of format 1 had only the dollar.
        match book.ids.is_lenient() && !cause.starts_with("unclosed `$") {
            true => problems.note(chapter.places.at(at), cause),
            false => problems.add(chapter.places.at(at), cause),
        }
    }
    // A title is plain text, so it holds no formula and no directive.
    for node in &chapter.nodes {
        let title = match &node.part {
            Part::Directive(Label(label)) => &label.title,
            Part::Directive(Ref { text, .. } | Cited(text)) => text,
            _ => continue,
        };
        problems.check(&node.place, plain_text(title));
    }
}

fn unparsed(chapter: &Chapter) -> Vec<(usize, &'static str)> {
    let text = &chapter.masked;
    let (printed, rows) = printed(chapter);
    let mut unparsed = Vec::new();
    for (pattern, &(_, cause)) in PATTERNS.iter().zip(SIGNS) {
        for found in pattern.captures_iter(text) {
            let Some(sign) = found.iter().skip(1).flatten().next() else {
                continue;
            };
            let at = sign.start();
            if !printed[at]
                || is_escaped(text, found.get_match().start())
                || found[0].starts_with("\\{")
                || cause == COMMAND && !is_tex(sign.as_str())
            {
                continue;
            }
            let split = |row: &Range<usize>| {
                let signs = text[row.clone()].matches(sign.as_str());
                row.contains(&at) && signs.count().is_multiple_of(2)
            };
            let barred =
                [DOLLAR, BACKTICK].contains(&cause) && rows.iter().any(split);
            unparsed.push((at, if barred { BAR } else { cause }));
        }
    }
    unparsed
}

fn is_tex(command: &str) -> bool {
    command.ends_with('{') || maths::typeset(command, false).is_ok()
}

/// Which bytes the page prints as prose, and where the rows of its tables are.
fn printed(chapter: &Chapter) -> (Vec<bool>, Vec<Range<usize>>) {
    let mut printed = vec![false; chapter.masked.len()];
    let mut rows = Vec::new();
    let mut apart = 0;
    for (event, range) in &chapter.parsed {
        match event {
            Event::Start(Tag::CodeBlock(_) | Tag::Image { .. }) => apart += 1,
            Event::End(TagEnd::CodeBlock | TagEnd::Image) => apart -= 1,
            Event::Start(Tag::TableHead | Tag::TableRow) => {
                rows.push(range.clone())
            }
            Event::Text(_) if apart == 0 => printed[range.clone()].fill(true),
            _ => {}
        }
    }
    (printed, rows)
}
