//! Every Markdown file is a chapter, or is included by one.

use crate::model::SOURCE;
use crate::read::summary;
use crate::{files, pattern, Book, Place, Problems};

pub fn check(book: &Book, problems: &mut Problems) {
    let is_read = |file| book.chapters.iter().any(|it| it.files.contains(file));
    let html = book.config.html_config().unwrap_or_default();
    let not_found = html.input_404.as_deref().unwrap_or("404.md");
    for file in book.files.iter().filter(|&file| file != summary::FILE) {
        let markdown = pattern!(r"\.((?i)md|markdown)$").is_match(file);
        if file[SOURCE.len()..] == *not_found {
            check_not_found(book, file, problems);
        } else if markdown && !is_read(file) {
            let cause = "this chapter is missing from SUMMARY.md";
            problems.add(&Place::new(file, 1), cause);
        }
    }
}

/// The page for a wrong address never reaches a preprocessor.
fn check_not_found(book: &Book, file: &str, problems: &mut Problems) {
    let text = files::read(&book.root, file).unwrap_or_default();
    let ours = pattern!(r"\{\{#|\$.+\$|^\$\$|```rust");
    if let Some(line) = text.lines().position(|line| ours.is_match(line)) {
        let cause =
            "mdBook renders the page for a wrong address by itself, so \
                     it can hold no maths, directive or Rust";
        problems.add(&Place::new(file, line + 1), cause);
    }
}
