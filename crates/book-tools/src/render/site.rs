//! The rendered site, made by mdBook and put in place whole or not at all.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use mdbook_driver::MDBook;
use tempfile::TempDir;
use walkdir::WalkDir;

use super::links;
use super::rendered::Rendered;
use crate::cite::listings;
use crate::model::SOURCE;
use crate::{files, url, Book, Problems};

/// Where the site goes, from the root of the repository.
pub const FOLDER: &str = "book/book";

/// Renders a checked book into its folder, and returns the path of its first
/// page.
pub fn build(book: &Book) -> Result<PathBuf> {
    let (site, beside) = (book.root.join(FOLDER), book.root.join("book"));
    // Builds take turns, where the disk allows. So one that was killed has left
    // whatever is in the way.
    let _turn = files::lock(&beside);
    _ = fs::remove_dir_all(beside.join(".site-next"));
    let mut staging = tempfile::Builder::new();
    let staging = staging
        .prefix(".site-next")
        .rand_bytes(0)
        .tempdir_in(beside)?;
    let [new, old] = ["new", "old"].map(|name| staging.path().join(name));
    write(book, &new)?;
    _ = fs::rename(&site, &old);
    fs::rename(new, &site)
        .inspect_err(|_| _ = fs::rename(old, &site))
        .with_context(|| format!("cannot replace {}", site.display()))?;
    Ok(site.join("index.html"))
}

/// Writes the whole site of a checked book into a folder.
pub fn write(book: &Book, folder: &Path) -> Result<()> {
    let rendered = Rendered::of(book, false)?;
    let mut config = book.config.clone();
    config.build.build_dir = folder.into();
    config.build.use_default_preprocessors = false;
    let copy = without_dead_links(&book.root.join(SOURCE))?;
    config.book.src =
        copy.as_ref().map_or(config.book.src, |it| it.path().into());
    let (root, summary) = (book.root.join("book"), book.summary.clone());
    MDBook::load_with_config_and_summary(root, config, summary)?
        .with_preprocessor(rendered.chapters.clone())
        .build()?;

    for (path, contents) in &rendered.files {
        files::write(&folder.join(path), contents)?;
    }
    // mdBook copies the first chapter there, with links that suit its folder.
    let first = book.chapters.first().map(|chapter| chapter.page());
    if let Some(first) = first.filter(|page| page.contains('/')) {
        let page = listings::redirect(&url::encode(&first), &first);
        fs::write(folder.join("index.html"), page)?;
    }
    // An author's own HTML is only copied.
    let mut pages = files::files_under(folder, "");
    pages.retain(|page| !book.files.contains(&format!("{SOURCE}{page}")));
    let mut problems = Problems::default();
    for page in pages.iter().filter(|page| page.ends_with(".html")) {
        let file = folder.join(page);
        let mut html = rendered.finish(page, &fs::read_to_string(&file)?);
        // A page with a base is served anywhere.
        if !html.contains("<base href=") {
            html = links::follow(book, folder, (page, &html), &mut problems);
        }
        files::write(&file, html)?;
    }
    problems.refuse()
}

/// A copy of a folder without its links that lead nowhere, if it has any.
/// Emacs marks a file that has unsaved edits with one, and mdBook stops at it.
fn without_dead_links(folder: &Path) -> Result<Option<TempDir>> {
    let all = || WalkDir::new(folder).follow_links(true).into_iter();
    if all().all(|entry| entry.is_ok()) {
        return Ok(None);
    }
    let copy = TempDir::new()?;
    for entry in all().flatten().filter(|it| it.file_type().is_file()) {
        let new = copy.path().join(entry.path().strip_prefix(folder)?);
        files::write(&new, fs::read(entry.path())?)?;
    }
    Ok(Some(copy))
}
