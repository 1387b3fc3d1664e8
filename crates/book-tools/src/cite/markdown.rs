//! References and quotations in Markdown.

use super::content::{self, cited, Content, Source};
use super::passage::{escape, fenced, Passage};
use super::Edition;
use crate::model::Supplement;
use crate::{Book, Item};

impl Edition {
    /// A reference, on one line.
    pub fn markdown(&self, book: &Book, item: &Item) -> String {
        format!(
            "[{}]({}), {} (`{}`) in *{}*, {}.\n",
            escape(&item.label.title),
            self.permalink(item),
            item.name(),
            item.label.id,
            escape(&self.title),
            self.state(book, item)
        )
    }

    /// The item itself, what is wanted `with` it, and then its reference.
    pub fn quote(
        &self,
        book: &Book,
        item: &Item,
        with: &[Supplement],
    ) -> String {
        let title = escape(&item.label.title);
        let mut parts = vec![format!("**{}.** *{title}*", item.name())];
        let content = content::of(book, item);
        parts.push(match content {
            Content::Code(block) => fenced(block).trim_end().into(),
            _ => self.content(book, item),
        });
        parts.extend(cited(item).map(|line| escape(&line)));
        for (supplement, markdown) in
            content::supplements(book, item, with, |it| self.passage(it))
        {
            parts.push(format!(
                "**{supplement:?}.**\n\n{}",
                markdown.trim_end()
            ));
        }
        parts.push(format!("— {}", self.markdown(book, item)));
        let quote = parts.join("\n\n");
        // Not as a block quote, so that the code can be copied again.
        if matches!(content, Content::Code(_)) {
            return quote;
        }
        let lines = quote.lines().map(|line| match line {
            "" => ">\n".into(),
            line => format!("> {line}\n"),
        });
        lines.collect()
    }

    fn passage(&self, passage: &Passage<'_>) -> String {
        passage.markdown(&self.root, &|item, words| self.refer(item, words))
    }

    /// A listing's code, or the Markdown of anything else.
    pub(super) fn content(&self, book: &Book, item: &Item) -> String {
        match content::of(book, item) {
            Content::Code(block) => block.shown(),
            Content::Image(source, alt) => {
                let file = match source {
                    Source::Inline(data) => data.into(),
                    _ => self.link(&source.link(item).unwrap_or_default()),
                };
                format!("![{}]({file})", escape(alt))
            }
            Content::Prose(passage) => self.passage(&passage),
            Content::Missing => String::new(),
        }
    }
}
