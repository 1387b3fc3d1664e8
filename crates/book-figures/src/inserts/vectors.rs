//! `vectors`: links to the judge's cases, which `build.rs` has written.

use std::{fs, io};

use book_tools::model::{Book, Chapter, Directive, Part, SiteFile};

/// Each job and type, in order.
fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    let list = include_str!(concat!(env!("OUT_DIR"), "/vectors.txt"));
    list.lines().filter_map(|line| line.split_once(' '))
}

pub fn links(chapter: &Chapter) -> String {
    let link = |(job, ty): &(&str, &str)| {
        let (name, folder) =
            (format!("{job}-{ty}.csv"), chapter.href("vectors"));
        format!("[{ty}]({folder}/{name} \"{name}\")")
    };
    let all = Vec::from_iter(all());
    let lines = all.chunk_by(|a, b| a.0 == b.0).map(|types| {
        let links = Vec::from_iter(types.iter().map(link)).join(", ");
        format!("\n- `{}`: {links}", types[0].0)
    });
    lines.collect()
}

/// The cases, if the book links to them.
pub fn files(book: &Book) -> io::Result<Vec<SiteFile>> {
    let mut nodes = book.chapters.iter().flat_map(|chapter| &chapter.nodes);
    let wanted = nodes.any(|node| {
        matches!(&node.part, Part::Directive(Directive::Insert { name, .. }) if name == "vectors")
    });
    let read = |(job, ty)| {
        let file = format!("{}/{job}-{ty}.csv", env!("OUT_DIR"));
        Ok((format!("vectors/{job}-{ty}.csv"), fs::read_to_string(file)?))
    };
    all().filter(|_| wanted).map(read).collect()
}
