//! The whole book as it was read.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use anyhow::{bail, ensure, Result};
use mdbook_preprocessor::config::Config;
use mdbook_summary::Summary;

use super::{ids, Block, Chapter, Ids, Item, Items, Settings, Sources, SOURCE};
use crate::suggest::suggest;
use crate::{url, Problem, Problems};

#[derive(Debug)]
pub struct Book {
    pub root: PathBuf,
    pub config: Config,
    pub settings: Settings,
    pub summary: Summary,
    /// Everything under `book/src`, sorted.
    pub files: Vec<String>,
    pub chapters: Vec<Chapter>,
    pub items: Items,
    pub ids: Ids,
    pub sources: Sources,
    /// The chapters that this run is about.
    pub(crate) chosen: Vec<usize>,
    pub extras: &'static Extras,
    /// What the extras have made, so that the checks, the seals and the pages
    /// share it.
    pub(crate) made: Mutex<HashMap<String, Result<String, String>>>,
}

impl Book {
    /// Narrows the run to the chapters with this file name, or at this path
    /// under `book/src`, and drops the problems of the others.
    pub fn choose(
        &mut self,
        stem: &str,
        problems: &mut Problems,
    ) -> Result<()> {
        let stem = stem.trim_start_matches(SOURCE).trim_end_matches(".md");
        self.chosen.retain(|&n| self.chapters[n].is_called(stem));
        if self.chosen.is_empty() {
            // A file that the contents lack is the likely cause.
            let file = format!("/{stem}.md");
            problems.retain(|problem| problem.place.file.ends_with(&file));
            problems.clone().refuse()?;
            let stems = Vec::from_iter(self.chapters.iter().map(Chapter::stem));
            let near = suggest(stem, stems.iter().copied());
            ensure!(near.is_empty(), "there is no chapter `{stem}`{near}");
            let stems = stems.join(", ");
            bail!("there is no chapter `{stem}`; there are: {stems}");
        }
        problems.retain(|Problem { place, .. }| {
            place.file == ids::FILE
                || self.chosen().any(|it| it.files.contains(&place.file))
        });
        Ok(())
    }

    pub fn chosen(&self) -> impl Iterator<Item = &Chapter> {
        self.chosen.iter().map(|&n| &self.chapters[n])
    }

    /// The items of the chosen chapters.
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        let is_chosen = |item: &&Item| self.chosen.contains(&item.chapter);
        self.items.all.iter().filter(is_chosen)
    }

    pub fn items_in<'a>(
        &'a self,
        chapter: &'a Chapter,
    ) -> impl Iterator<Item = &'a Item> {
        let all = self.items.all.iter();
        all.filter(move |it| std::ptr::eq(&self.chapters[it.chapter], chapter))
    }

    /// The item with this id, or with the id that succeeded it.
    pub fn item(&self, id: &str) -> Result<&Item, String> {
        self.items.get(self.ids.successor(id)).ok_or_else(|| {
            format!("unknown id `{id}`{}", suggest(id, self.items.ids()))
        })
    }

    pub fn block_of(&self, item: &Item) -> Option<&Block> {
        Some(&self.chapters[item.chapter].blocks[item.block?])
    }

    /// An item's link, from the root of the site.
    pub fn link_to(&self, item: &Item) -> String {
        let page = url::encode(&self.chapters[item.chapter].page());
        format!("{page}#{}", item.anchor())
    }

    /// The SVG of the drawing with this name.
    pub fn drawing(&self, name: &str) -> Result<String, String> {
        self.remember(name.into(), || {
            let draw = find("drawing", self.extras.drawings, name)?;
            draw(&self.root)
                .map_err(|error| format!("cannot draw `{name}`: {error:#}"))
        })
    }

    /// What `{{#insert NAME ARGUMENTS}}` stands for in a chapter.
    pub fn insert(
        &self,
        chapter: &Chapter,
        name: &str,
        arguments: &str,
    ) -> Result<String, String> {
        let key = format!("{}\n{name} {arguments}", chapter.entry.path);
        self.remember(key, || {
            find("insert", self.extras.inserts, name)?(self, chapter, arguments)
        })
    }

    fn remember(
        &self,
        key: String,
        make: impl FnOnce() -> Result<String, String>,
    ) -> Result<String, String> {
        let lock = || self.made.lock().expect("no panic under the lock");
        let known = lock().get(&key).cloned();
        let made = known.unwrap_or_else(make);
        lock().entry(key).or_insert(made).clone()
    }
}

/// What belongs to one book and not to the tools, each under its name.
#[derive(Debug)]
pub struct Extras {
    /// `![…](figure:NAME)`.
    pub drawings: &'static [(&'static str, Draw)],
    /// `{{#insert NAME ARGUMENTS}}`.
    pub inserts: &'static [(&'static str, Insert)],
    /// Makes more files for the site.
    pub files: fn(&Book) -> Result<Vec<SiteFile>>,
    /// Answers `{{#speed QUERY}}`, given the root of the repository.
    pub speed: fn(&Path, &str) -> Result<String, String>,
}

/// Makes one `<svg>` element, given the root of the repository.
pub type Draw = fn(&Path) -> Result<String>;
/// Makes Markdown, which may hold HTML, from a directive's arguments.
pub type Insert = fn(&Book, &Chapter, &str) -> Result<String, String>;
/// A path from the root of the site, and what goes there.
pub type SiteFile = (String, String);

fn find<T: Copy>(
    noun: &str,
    table: &[(&str, T)],
    name: &str,
) -> Result<T, String> {
    let found = table.iter().find(|entry| entry.0 == name);
    found.map(|entry| entry.1).ok_or_else(|| {
        let near = suggest(name, table.iter().map(|entry| entry.0));
        format!("there is no {noun} `{name}`{near}")
    })
}
