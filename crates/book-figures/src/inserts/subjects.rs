//! `subjects`: every name of every term, with the places that introduce it.

use std::collections::BTreeMap;

use book_tools::escape::curled;
use book_tools::model::Chapter;
use book_tools::render::outline::{outline, sort_key, Paragraph, Term};
use book_tools::{url, Book};

pub fn list(book: &Book, here: &Chapter) -> String {
    let mut entries = BTreeMap::new();
    for chapter in &book.chapters {
        let paragraphs = outline(book, chapter);
        let page = here.href(&url::encode(&chapter.page()));
        let short = chapter.entry.number.as_deref().unwrap_or("A");
        let place = match &chapter.entry.number {
            Some(number) => format!("ch.&nbsp;{number}"),
            None => curled(paragraphs.first().map_or("", |title| &title.text)),
        };
        for Paragraph { text, terms, .. } in &paragraphs {
            for Term { names, anchor, .. } in terms {
                for name in names {
                    let (key, item) =
                        (sort_key(name), format!("<li>{}", curled(name)));
                    // The reader will not find this name there, but the first.
                    let unsaid =
                        *name != names[0] && !sort_key(text).contains(&key);
                    let entry = entries.entry(key).or_insert(item);
                    if unsaid {
                        *entry +=
                            &format!(" (<i>see</i> {})", curled(&names[0]));
                    }
                    if !entry.contains(&format!("\"{page}#")) {
                        *entry += &format!(", <a href=\"{page}#{anchor}\" data-chapter=\"{short}\"><span>{place}</span></a>");
                    }
                }
            }
        }
    }
    let entries = Vec::from_iter(entries);
    let letters =
        entries.chunk_by(|a, b| a.0.chars().next() == b.0.chars().next());
    let lists = letters.map(|group| {
        let items = group.iter().flat_map(|(_, entry)| [entry, "</li>"]);
        format!("<ul>{}</ul>", String::from_iter(items))
    });
    format!("<div class=\"subjects\">{}</div>", String::from_iter(lists))
}
