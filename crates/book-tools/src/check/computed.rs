//! Everything that a page computes can be computed: its formulas, references,
//! evidence, drawings and inserts.

use crate::model::Directive::{Check, Insert, Proof, Ref};
use crate::model::{Chapter, Part};
use crate::{maths, Book, Problems};

impl Book {
    /// The checks that are slow, and so are made of the chosen chapters alone.
    /// A book that passes these too can be rendered.
    pub fn check_computed(&self, problems: &mut Problems) {
        for chapter in self.chosen() {
            for node in &chapter.nodes {
                problems.check(&node.place, compute(self, chapter, &node.part));
            }
        }
    }
}

fn compute(book: &Book, chapter: &Chapter, part: &Part) -> Result<(), String> {
    match part {
        Part::Maths { tex, display } => _ = maths::typeset(tex, *display)?,
        Part::Image { url, .. } => {
            if let Some(name) = url.strip_prefix("figure:") {
                book.drawing(name)?;
            }
        }
        Part::Directive(Ref { id, .. } | Proof(Some(id))) => {
            _ = book.item(id)?
        }
        Part::Directive(Check(check, name)) => {
            _ = book.sources.find(*check, name)?
        }
        Part::Directive(Insert { name, arguments }) => {
            _ = book.insert(chapter, name, arguments)?
        }
        _ => {}
    }
    Ok(())
}
