//! Every character of a chapter reaches the page, or is markup that did its job.
//!
//! The parser says which bytes each thing on the page came from. What is left
//! over, it dropped.

use std::ops::Range;

use mdbook_markdown::pulldown_cmark::{Event, LinkType, Tag, TagEnd};

use crate::markdown::is_escaped;
use crate::model::Chapter;
use crate::{pattern, Book, Problems};

pub const BAR: &str =
    "a bar `|` ends a table's cell, even in code or maths, and \
    a row has only as many cells as its heading; write `\\|`, or in maths `\\mid`";

const FRONT_MATTER: &str = "a chapter has no front matter; its title is its first heading, and its name is in SUMMARY.md";
const INDENTED: &str = "this fence is indented too far to open a block, so its code would not be tested";
const PERCENT: &str = "TeX drops what follows `%`; write `\\bmod` for a remainder, or `\\%` for per cent";
const PRODUCT: &str = "these asterisks are read as emphasis, and vanish; put the product in `$…$`, or write `\\*`";
const VALUE: &str = "a value in code is not computed; put the code in what it shows, or write `\\{{#value` to show the directive";

/// What the parser may use up without saying where.
const MARKS: &str = "#>*_~\\|:-+=";

pub fn check(book: &Book, chapter: &Chapter, problems: &mut Problems) {
    for (at, cause) in dropped(chapter) {
        problems.add(chapter.places.at(at), cause);
    }
    for (at, cause) in misread(chapter) {
        match book.ids.is_lenient() && [PERCENT, PRODUCT].contains(&cause) {
            true => problems.note(chapter.places.at(at), cause),
            false => problems.add(chapter.places.at(at), cause),
        }
    }
}

/// The first character of each line that nothing accounts for.
fn dropped(chapter: &Chapter) -> Vec<(usize, String)> {
    let text = &chapter.masked;
    let mut used = vec![false; text.len()];
    // What follows the last cell that each row of a table keeps.
    let (mut surplus, mut cell_end) = (Vec::new(), 0);
    for (event, range) in &chapter.parsed {
        match event {
            Event::End(TagEnd::TableCell) => cell_end = range.end,
            Event::End(TagEnd::TableRow) => surplus.push(cell_end..range.end),
            _ => {}
        }
        let part = accounts_for(event, &text[range.clone()]);
        used[range.clone()][part].fill(true);
        // The parser's range for `[text][]` stops short.
        if let Event::Start(
            Tag::Link { link_type, .. } | Tag::Image { link_type, .. },
        ) = event
        {
            let short = 2 * usize::from(*link_type == LinkType::Collapsed);
            used[range.end..text.len().min(range.end + short)].fill(true);
        }
    }
    // A link's address is markup, and `[//]: # (…)` is a kind of comment.
    for (range, address) in &chapter.addresses {
        used[range.clone()].fill(pattern!(r"[/#:]|\.\w").is_match(address));
    }
    for comment in pattern!(r"\[[^\]\n]*\]: (#|<>) .*").find_iter(text) {
        used[comment.range()].fill(true);
    }

    let is_surplus = |at: usize| {
        let row = surplus.partition_point(|cells| cells.end <= at);
        surplus.get(row).is_some_and(|cells| cells.contains(&at))
    };
    let is_dropped = |&(at, c): &(usize, char)| {
        let is_mark = || c == '|' || MARKS.contains(c) && !is_surplus(at);
        !used[at] && !c.is_whitespace() && !is_mark()
    };
    let mut dropped = Vec::new();
    let mut line_end = 0;
    for (at, c) in text.char_indices().filter(is_dropped) {
        if at < line_end {
            continue;
        }
        line_end = at + text[at..].find('\n').unwrap_or(0);
        let words = chapter.text.get(at..line_end).unwrap_or_default();
        let cause = match c {
            _ if is_surplus(at) => BAR.into(),
            '[' => format!("`{words:.40}` would not be shown: it is read as a link's address, or as its second; write `\\[`"),
            '{' => format!("`{words:.40}` would not be shown: it is read as the heading's attributes; write `&#123;` for the brace"),
            _ => format!("`{words:.40}` would not be shown"),
        };
        dropped.push((at, cause));
    }
    dropped
}

/// The part of an event's source that it shows, or that is its own markup.
fn accounts_for(event: &Event<'_>, source: &str) -> Range<usize> {
    match event {
        Event::Start(Tag::Item) => pattern!(r"^\s*\d+[.)]")
            .find(source)
            .map_or(0..0, |n| n.range()),
        Event::Start(Tag::FootnoteDefinition(_) | Tag::BlockQuote(Some(_))) => {
            0..source.find(']').map_or(0, |at| at + 1)
        }
        Event::Start(Tag::Heading {
            id, classes, attrs, ..
        }) if attrs.iter().all(|(_, value)| value.is_some())
            && (id.is_some() || classes.len() + attrs.len() > 0) =>
        {
            source.rfind('{').unwrap_or(0)..source.len()
        }
        Event::Start(
            Tag::CodeBlock(_) | Tag::Link { .. } | Tag::Image { .. },
        ) => 0..source.len(),
        Event::Start(_) | Event::End(_) => 0..0,
        _ => 0..source.len(),
    }
}

/// Text that the parser accounts for, but as something that it is not.
fn misread(chapter: &Chapter) -> impl Iterator<Item = (usize, &str)> {
    let text = &chapter.masked;
    let front = pattern!(r"\A\s*(---\n(#.*\n)*[\w-]+:|\+\+\+\n)");
    let found = chapter.parsed.iter().filter_map(|(event, range)| {
        let source = &text[range.clone()];
        let (at, cause) = match event {
            Event::InlineMath(_) | Event::DisplayMath(_) => {
                (comment_in(source)?, PERCENT)
            }
            Event::Code(_)
                if pattern!(r"^```+\w+(,\S+)?\n").is_match(source) =>
            {
                (0, INDENTED)
            }
            Event::Code(_) | Event::Start(Tag::CodeBlock(_)) => (
                pattern!(r"[^\\]\{\{#value [^=}]+=").find(source)?.end(),
                VALUE,
            ),
            Event::Start(Tag::Emphasis | Tag::Strong)
                if is_product(text, range) =>
            {
                (0, PRODUCT)
            }
            _ => return None,
        };
        Some((range.start + at, cause))
    });
    found.chain(front.is_match(text).then_some((0, FRONT_MATTER)))
}

/// A `%` in a formula, unless its whole line is a comment.
fn comment_in(tex: &str) -> Option<usize> {
    let signs = pattern!(r"\n[ \t>]*%[^\n$]*|%").find_iter(tex);
    signs
        .filter(|sign| sign.as_str() == "%")
        .map(|sign| sign.start())
        .find(|&at| !is_escaped(tex, at))
}

/// Emphasis that starts and ends inside words, and is not part of one word.
fn is_product(text: &str, range: &Range<usize>) -> bool {
    let inside = text[range.clone()].trim_matches('*');
    text[..range.start].ends_with(|c: char| c.is_ascii_alphanumeric())
        && text[range.end..].starts_with(|c: char| c.is_ascii_alphanumeric())
        && (inside.len() == 1 || !inside.chars().all(char::is_alphabetic))
}
