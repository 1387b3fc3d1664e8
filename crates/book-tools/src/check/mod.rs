//! From a [`Book`] to its problems. A check of a chapter is one file, named in
//! [`CHECKS`].

mod computed;
mod dropped;
mod html;
mod ids;
mod links;
mod listed;
mod plain;
mod unparsed;

use std::path::Path;

use anyhow::Result;

use crate::model::{Chapter, Extras};
use crate::{Book, Problems};

const CHECKS: &[fn(&Book, &Chapter, &mut Problems)] = &[
    dropped::check,
    html::check,
    links::check,
    plain::check,
    unparsed::check,
];

impl Book {
    /// Reads the book of the repository at `root`, and makes every check that
    /// needs neither typesetting nor running code.
    ///
    /// It fails only if the settings, the ids or the contents are unreadable.
    pub fn load(
        root: &Path,
        extras: &'static Extras,
    ) -> Result<(Self, Problems)> {
        let mut problems = Problems::default();
        let book =
            Self::read(root, extras, &mut problems).map_err(|fatal| {
                problems.add(&fatal.place, fatal.cause);
                problems.clone()
            })?;
        ids::check(&book, &mut problems);
        listed::check(&book, &mut problems);
        for chapter in &book.chapters {
            CHECKS
                .iter()
                .for_each(|it| it(&book, chapter, &mut problems));
        }
        Ok((book, problems))
    }

    /// Reads the book and makes every check of its text, or fails with its
    /// problems.
    pub fn checked(root: &Path, extras: &'static Extras) -> Result<Self> {
        let (book, mut problems) = Self::load(root, extras)?;
        book.check_computed(&mut problems);
        problems.refuse()?;
        Ok(book)
    }
}
