//! All that we make for the site, as values: nothing here writes a file.

use std::collections::HashMap;
use std::path::PathBuf;

use anyhow::Result;
use mdbook_preprocessor::book::Book as TheirBook;
use mdbook_preprocessor::{Preprocessor, PreprocessorContext};

use super::embed::Embeds;
use super::outline::outline;
use super::page::Page;
use super::search;
use crate::cite::{listings, Edition};
use crate::escape::escape;
use crate::model::SiteFile;
use crate::{pattern, Book};

#[derive(Default)]
pub struct Rendered {
    pub chapters: Chapters,
    /// What goes beside the pages.
    pub files: Vec<SiteFile>,
    embeds: Embeds,
    descriptions: HashMap<String, String>,
}

impl Rendered {
    /// Fails only for a book that has not passed its checks. With `at_once`,
    /// the pages need no [`finish`](Self::finish).
    pub fn of(book: &Book, at_once: bool) -> Result<Self> {
        let (mut all, edition) = (Self::default(), Edition::of(book));
        all.embeds.at_once = at_once;
        let outlines =
            Vec::from_iter(book.chosen().map(|it| (it, outline(book, it))));
        for (chapter, paragraphs) in &outlines {
            let mut page = Page {
                book,
                chapter,
                edition: &edition,
                embeds: &mut all.embeds,
                closing: "",
                marking: String::new(),
                after_next: None,
            };
            let path = PathBuf::from(&chapter.entry.path);
            all.chapters.0.insert(path, page.render(paragraphs)?);
            for item in book.items_in(chapter) {
                let path = format!("previews/{}.js", item.anchor());
                all.files.push((path, page.preview(item)?));
            }
            let description = search::description(paragraphs);
            all.descriptions.insert(chapter.page(), description);
        }
        let index = search::index(book, &outlines);
        all.files.push(("search/index.js".into(), index));
        all.files.extend((book.extras.files)(book)?);
        all.files.extend(listings::files(book)?);
        Ok(all)
    }

    /// Gives a page that mdBook wrote its embedded HTML and its description.
    pub fn finish(&self, page: &str, html: &str) -> String {
        let describe = |usual: &regex::Captures<'_>| {
            let own = self.descriptions.get(page).filter(|it| !it.is_empty());
            let words = own.map_or(usual[1].to_owned(), |own| escape(own));
            format!("<meta name=\"description\" property=\"og:description\" content=\"{words}\">")
        };
        let usual = pattern!(r#"<meta name="description" content="([^"]*)">"#);
        self.embeds.fill(&usual.replace(html, describe))
    }
}

/// Each chapter's finished Markdown, by its path under `book/src`.
#[derive(Clone, Default)]
pub struct Chapters(HashMap<PathBuf, String>);

impl Preprocessor for Chapters {
    fn name(&self) -> &str {
        "euclid"
    }

    fn run(
        &self,
        _: &PreprocessorContext,
        mut book: TheirBook,
    ) -> Result<TheirBook> {
        book.for_each_chapter_mut(|chapter| {
            let path = chapter.source_path.clone().unwrap_or_default();
            let ours = self.0.get(path.strip_prefix(".").unwrap_or(&path));
            chapter.content = ours.unwrap_or(&chapter.content).clone();
        });
        Ok(book)
    }
}
