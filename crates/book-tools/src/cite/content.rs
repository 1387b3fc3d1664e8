//! What an item says, lifted out of its chapter.

use super::passage::{fenced, Passage};
use crate::model::{Block, Chapter, Part, Supplement};
use crate::{files, url, Book, Item, Kind};

pub enum Content<'a> {
    Code(&'a Block),
    /// With its alt text.
    Image(Source<'a>, &'a str),
    /// A statement, a question or a table.
    Prose(Passage<'a>),
    /// The item is faulty, and has been reported.
    Missing,
}

/// Where a picture comes from.
pub enum Source<'a> {
    Drawing(&'a str),
    /// A path from the root of the site.
    File(String),
    /// A `data:` address.
    Inline(&'a str),
}

impl<'a> Source<'a> {
    fn of(chapter: &Chapter, address: &'a str) -> Self {
        if let Some(name) = address.strip_prefix("figure:") {
            return Self::Drawing(name);
        }
        let path = address.split(['?', '#']).next().unwrap_or_default();
        match files::resolve(&chapter.entry.path, &url::decode(path)) {
            Some(path) if !address.starts_with("data:") => Self::File(path),
            _ => Self::Inline(address),
        }
    }

    /// The site's file of a figure, as a link from its root.
    pub fn link(&self, item: &Item) -> Option<String> {
        match self {
            Self::Drawing(_) => Some(format!("figures/{}.svg", item.label.id)),
            Self::File(path) => Some(url::encode(path)),
            Self::Inline(_) => None,
        }
    }
}

pub fn of<'a>(book: &'a Book, item: &'a Item) -> Content<'a> {
    let chapter = &book.chapters[item.chapter];
    let next = chapter.nodes.get(item.node + 1).map(|next| &next.part);
    let content = match (item.label.kind, next) {
        (Kind::Listing, _) => book.block_of(item).map(Content::Code),
        _ if item.label.has_end() => {
            Passage::after(book, item, chapter, item.node).map(Content::Prose)
        }
        (_, Some(Part::Image { url, alt })) => {
            Some(Content::Image(Source::of(chapter, url), alt))
        }
        _ => None,
    };
    content.unwrap_or(Content::Missing)
}

/// Those of the `wanted` that an item has, each as the Markdown that `write`
/// makes of it.
pub fn supplements(
    book: &Book,
    item: &Item,
    wanted: &[Supplement],
    write: impl Fn(&Passage<'_>) -> String,
) -> Vec<(Supplement, String)> {
    let mut found = Vec::new();
    let output = book.block_of(item).and_then(|block| block.output);
    if let (Some(n), Kind::Listing) = (output, item.label.kind) {
        let output = &book.chapters[item.chapter].blocks[n];
        found.push((Supplement::Output, fenced(output)));
    }
    for &(supplement, chapter, node) in &item.supplements {
        let passage = Passage::after(book, item, &book.chapters[chapter], node);
        let passage = passage.filter(|_| wanted.contains(&supplement));
        found.extend(passage.map(|it| (supplement, write(&it))));
    }
    found.retain(|(supplement, _)| wanted.contains(supplement));
    found
}

/// A sentence that credits a theorem which the book does not prove.
pub fn cited(item: &Item) -> Option<String> {
    let source = item.cited.as_ref()?.trim_end_matches('.');
    Some(format!("Cited, not proved in the book: {source}."))
}
