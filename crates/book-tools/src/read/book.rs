//! Reads the whole book.

use std::path::Path;

use super::rust::{self, Crate};
use super::{scan, settings, summary, value_program};
use crate::model::{Book, Extras, Ids, Items, Sources, SOURCE};
use crate::{files, Problem, Problems};

impl Book {
    /// Fails only if the settings, the ids or the contents are unreadable.
    pub(crate) fn read(
        root: &Path,
        extras: &'static Extras,
        problems: &mut Problems,
    ) -> Result<Self, Problem> {
        let (config, settings) = settings::read(root)?;
        let mut files = files::files_under(root, SOURCE);
        files.sort();
        let (summary, entries) = summary::read(root, &files, problems)?;

        let krate = Crate::read(root);
        let mut items = Items::default();
        let mut chapters = Vec::new();
        for (index, entry) in entries.into_iter().enumerate() {
            let (mut chapter, values) =
                scan::read(root, extras, entry, problems);
            for block in chapter.blocks.iter_mut().filter(|it| it.is_rust()) {
                rust::prepare(block, &krate, problems);
            }
            let seconds = settings.time_limit();
            chapter.value_jobs =
                value_program::jobs(&chapter, &values, seconds, problems);
            items.collect(index, &chapter, problems);
            chapters.push(chapter);
        }
        let mut ids = Ids::read(root)?;
        ids.set_drafts_aside(root, &items);
        super::stubs::attach(root, &mut items, problems);
        Ok(Self {
            root: root.to_owned(),
            config,
            settings,
            files,
            summary,
            chosen: (0..chapters.len()).collect(),
            chapters,
            items,
            ids,
            sources: Sources::read(root),
            extras,
            made: Default::default(),
        })
    }
}
