//! What the blocks of a chapter have to do with Lean.

use super::{text_of, Block, Book, Check, Excerpt, PROOFS};
use crate::Place;

impl Book {
    /// For each chapter that has any, the lines of the `lean` blocks that are
    /// not taken wholly from the proofs, and so are not checked with them.
    pub fn lean_blocks(&self) -> Vec<Vec<(Place, String)>> {
        let is_unchecked = |block: &&Block| {
            let is_lean = |it: &Excerpt| it.file.ends_with(".lean");
            let is_proof = block.is_only_from(&format!("{PROOFS}/"))
                && block.excerpts.iter().all(is_lean);
            block.info.language == "lean" && !is_proof
        };
        let lines_of = |block: &Block| {
            let place = |line| Place::new(&block.place.file, line);
            let lines = block.lines.iter();
            Vec::from_iter(lines.map(|it| (place(it.line), it.text.clone())))
        };
        let chapters = self.chosen().map(|chapter| {
            let blocks = chapter.blocks.iter().filter(is_unchecked);
            Vec::from_iter(blocks.flat_map(lines_of))
        });
        chapters.filter(|lines| !lines.is_empty()).collect()
    }

    /// The functions that a block shows, whole and just as Lean has proved
    /// them, each with its theorem.
    pub fn proved_in(&self, block: &Block) -> Vec<(&str, String)> {
        let includes = block.lines.chunk_by(|a, b| a.line == b.line);
        let includes =
            Vec::from_iter(includes.filter(|lines| lines[0].included));
        if !block.is_rust() || includes.len() != block.excerpts.len() {
            return Vec::new();
        }
        let mut proved = Vec::new();
        for (lines, excerpt) in includes.into_iter().zip(&block.excerpts) {
            let shown = text_of(lines.iter().filter(|line| !line.hidden));
            let mut here = Vec::from_iter(&self.sources.proved);
            here.retain(|f| f.file == excerpt.file && shown.contains(&f.rust));
            here.retain(|f| self.sources.find(Check::Lean, &f.theorem).is_ok());
            here.sort_by_key(|f| shown.find(&f.rust));
            for function in here {
                let name = function.rust.split([' ', '(']).nth(1).unwrap_or("");
                proved.push((name, function.theorem.clone()));
            }
        }
        proved
    }
}
