//! The preprocessor of the `mdbook` program.
//!
//! mdBook lets a preprocessor add no file to the site, but it copies whatever
//! lies beside the chapters. So our files are put there. `book/.gitignore` lists
//! them, which hides them from git and from `mdbook serve`, and tells the next
//! run which files are ours.

use std::path::Path;
use std::{fs, io};

use anyhow::Result;
use mdbook_preprocessor::Preprocessor;

use super::rendered::Rendered;
use crate::model::SiteFile;
use crate::{files, Book};

const HEADING: &str = "# The preprocessor made these:\n/.gitignore\n";

/// Works on standard input and output. `test` is called for `mdbook test`,
/// which by itself would find no block to run.
pub fn run(
    book: impl FnOnce() -> Result<Book>,
    test: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let (context, theirs) = mdbook_preprocessor::parse_input(io::stdin())?;
    let book = book()?;
    let rendered = Rendered::of(&book, true)?;
    match context.renderer.as_str() {
        "test" => test()?,
        _ => put_beside_chapters(&book.root.join("book"), &rendered.files)?,
    }
    let ours = rendered.chapters.run(&context, theirs)?;
    Ok(serde_json::to_writer(io::stdout().lock(), &ours)?)
}

fn put_beside_chapters(book: &Path, new: &[SiteFile]) -> Result<()> {
    let list = book.join(".gitignore");
    let text = fs::read_to_string(&list).unwrap_or_default();
    let (authors, ours) = text.split_once(HEADING).unwrap_or((&text, ""));
    let old =
        Vec::from_iter(ours.lines().filter_map(|it| it.strip_prefix("/src/")));
    let place = |path: &str| book.join("src").join(path);
    // An author's file is never replaced.
    let is_ours = |path: &str| old.contains(&path) || !place(path).exists();
    let new = Vec::from_iter(new.iter().filter(|(path, _)| is_ours(path)));
    let is_gone = |old: &&&str| new.iter().all(|new| new.0 != **old);
    for path in old.iter().filter(is_gone) {
        _ = fs::remove_file(place(path));
    }
    let mut text = String::from_iter(authors.lines().flat_map(|it| [it, "\n"]));
    text += HEADING;
    text.extend(new.iter().map(|new| format!("/src/{}\n", new.0)));
    files::write(&list, text)?;
    new.iter()
        .try_for_each(|(path, contents)| files::write(&place(path), contents))
}
