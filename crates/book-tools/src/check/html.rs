//! What is read as HTML was meant as HTML: every tag and comment is closed.
//!
//! That is what tells `<kbd>` from the `<u32>` of a type, which a browser
//! would swallow. The same walk limits how deep the page nests.

use mdbook_markdown::pulldown_cmark::{Event, Tag, TagEnd};

use crate::markdown::uncommented;
use crate::model::Chapter;
use crate::{limits, pattern, Book, Problems};

const NEVER_CLOSED: &str =
    "area base br col embed hr img input link meta source track wbr";
/// HTML lets these end where the next begins, or where their parent ends.
const END_IS_OPTIONAL: &str =
    "caption colgroup dd dt li option p tbody td tfoot th thead tr";

const CODE: &str = "code inside HTML would not be tested; use a fenced block, with a blank line before it";
const MATHS: &str =
    "maths inside HTML would not be typeset; put a blank line after the tag";

pub fn check(_: &Book, chapter: &Chapter, problems: &mut Problems) {
    let open = vec![Vec::new()];
    Walk {
        chapter,
        problems,
        open,
    }
    .run();
}

struct Walk<'a> {
    chapter: &'a Chapter,
    problems: &'a mut Problems,
    /// For each open element of Markdown, the tags open in it, and where.
    open: Vec<Vec<(String, usize)>>,
}

impl Walk<'_> {
    fn run(mut self) {
        for (event, range) in &self.chapter.parsed {
            match event {
                Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => {
                    let html = &self.chapter.masked[range.clone()];
                    self.comments(html, range.start);
                    let in_line = matches!(event, Event::InlineHtml(_));
                    let html = &uncommented(html);
                    self.tags(html, range.start, in_line);
                    let code = pattern!(r"(?im)<pre\b|^[ \t>]*(```|~~~)");
                    if let Some(code) = code.find(html) {
                        self.report(range.start + code.start(), CODE.into());
                    }
                    if let Some(at) = html.find('$').filter(|_| !in_line) {
                        self.report(range.start + at, MATHS.into());
                    }
                }
                Event::End(TagEnd::HtmlBlock) => {}
                Event::Start(_) => self.open.push(Vec::new()),
                Event::End(_) => self.leave(),
                _ => {}
            }
            let depths = self.open.iter().map(|tags| 1 + tags.len());
            if depths.sum::<usize>() > 1 + limits::DEPTH {
                let cause = limits::too_deep("lists, quotes and tags");
                return self.report(range.start, cause);
            }
        }
        self.leave();
    }

    fn report(&mut self, at: usize, cause: String) {
        self.problems.add(self.chapter.places.at(at), cause);
    }

    /// A comment that was left open may be closed by what was not meant to: a
    /// later comment's end, or an arrow in a block.
    fn comments(&mut self, html: &str, start: usize) {
        for comment in pattern!(r"(?s)<!--(.*?)(-->|\z)").captures_iter(html) {
            let fences =
                pattern!(r"(?m)^[ \t>]*(```|~~~)").find_iter(&comment[1]);
            if comment[2].is_empty()
                || comment[1].contains("<!--")
                || fences.count() % 2 == 1
            {
                let cause = "this comment is not closed by `-->`, so it hides what follows";
                self.report(start + comment.get_match().start(), cause.into());
            }
        }
    }

    fn tags(&mut self, html: &str, start: usize, in_line: bool) {
        let tags = pattern!(
            r#"(?is)<script\b.*?</script>|<style\b.*?</style>|<(/?)([a-z][a-z0-9-]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>|<[a-z/!?]\S*"#
        );
        for tag in tags.captures_iter(html) {
            let at = start + tag.get_match().start();
            let Some(name) = tag.get(2).map(|name| name.as_str()) else {
                if !pattern!(r"(?i)</(script|style)>$").is_match(&tag[0]) {
                    self.report(at, swallowed(&tag[0]));
                }
                continue;
            };
            let is_it =
                |known: &str| name == known || name == known.to_uppercase();
            if tag[0].ends_with("/>") || NEVER_CLOSED.split(' ').any(is_it) {
                continue;
            }
            let optional = END_IS_OPTIONAL.split(' ').any(is_it);
            // A sentence may begin with the ideal `<p>`.
            let is_word = in_line
                || name.len() == 1
                    && html[tag.get_match().end()..].starts_with(' ');
            let open = self.open.last_mut().expect("the chapter is open");
            let same =
                |(other, _): &(String, _)| other.eq_ignore_ascii_case(name);
            match (tag[1].is_empty(), open.iter().rposition(same)) {
                // `run` reports this.
                _ if open.len() > limits::DEPTH => return,
                (true, _) if optional && !is_word => {}
                (false, None) if optional => {}
                (true, _) => open.push((name.into(), at)),
                (false, Some(n)) => {
                    let inside = open.split_off(n + 1);
                    open.pop();
                    self.unclosed(inside);
                }
                (false, None) => {
                    self.report(at, format!("`</{name}>` closes nothing"))
                }
            }
        }
    }

    fn leave(&mut self) {
        let tags = self.open.pop().unwrap_or_default();
        self.unclosed(tags);
    }

    fn unclosed(&mut self, tags: Vec<(String, usize)>) {
        for (name, at) in tags {
            self.report(at, swallowed(&format!("<{name}>")));
        }
    }
}

fn swallowed(tag: &str) -> String {
    format!(
        "`{tag:.40}` is read as HTML that is never closed, and would not be shown; \
         close it, put it in backticks, or write `\\<`"
    )
}
