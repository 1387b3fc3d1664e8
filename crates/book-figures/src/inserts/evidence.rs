//! `evidence`: every theorem, with what stands behind it.

use book_tools::escape::escape;
use book_tools::model::{Chapter, Check};
use book_tools::render::link;
use book_tools::{Book, Item, Kind};

pub fn table(book: &Book, chapter: &Chapter) -> String {
    let mut theorems = Vec::from_iter(&book.items.all);
    theorems.retain(|item| item.label.kind == Kind::Theorem);
    let count = |holds: fn(&Item) -> bool| {
        theorems.iter().filter(|item| holds(item)).count()
    };
    let mut table = format!(
        "The book has {} numbered statements. It proves {} in the text and cites {}. \
         Tests cover {}, and Lean has checked {}.\n\n\
         | Statement | Proof | Tests | Lean |\n|---|---|---|---|\n",
        theorems.len(),
        count(|item| !item.supplements.is_empty()),
        count(|item| item.cited.is_some()),
        count(|item| names(item, Check::Test).is_some()),
        count(|item| names(item, Check::Lean).is_some()),
    );
    for item in theorems {
        let cited = item.cited.as_deref().map(escape);
        // A theorem's supplements are its proofs.
        let proof = match (cited, item.supplements.is_empty()) {
            (Some(source), true) => format!("**only cited**: {source}"),
            (Some(source), false) => format!("in part; cited: {source}"),
            (None, false) => "in the text".into(),
            (None, true) => "**none**".into(),
        };
        table += &format!(
            "| {} {} | {proof} | {} | {} |\n",
            link(book, chapter, item, ""),
            escape(&item.label.title),
            names(item, Check::Test).unwrap_or("*not tested*".into()),
            names(item, Check::Lean).unwrap_or("*not machine-checked*".into()),
        );
    }
    table
}

fn names(item: &Item, kind: Check) -> Option<String> {
    let checks = item.checks.iter().filter(|(check, ..)| *check == kind);
    let names = Vec::from_iter(checks.map(|(_, name, _)| format!("`{name}`")));
    (!names.is_empty()).then(|| names.join(", "))
}
