//! Every link, fragment and image leads somewhere, and to one place.

use crate::model::{Chapter, SOURCE};
use crate::suggest::suggest;
use crate::{files, pattern, url, Book, Item, Problems};

pub fn check(book: &Book, chapter: &Chapter, problems: &mut Problems) {
    for link in &chapter.links {
        let (place, url) = (&link.place, &link.url);
        let scheme = pattern!("^([a-zA-Z][a-zA-Z0-9+.-]*:|//)").find(url);
        let followed = match (scheme.map(|it| it.as_str()), link.embedded) {
            (Some("data:"), true) => continue,
            (Some("https:" | "http:" | "mailto:"), false) => continue,
            (Some(_), true) => {
                problems.add(place, format!("`{url}` would be fetched from the network; keep a copy in book/src"));
                continue;
            }
            (Some(it), false) => Err(format!("readers cannot follow `{it}`")),
            (None, _) => follow(book, chapter, url),
        };
        let noun = if link.embedded { "image" } else { "link" };
        let cause = |why| format!("the {noun} `{url}` leads nowhere: {why}");
        problems.check(place, followed.map_err(cause));
    }
    for item in book.items_in(chapter) {
        if let Some(anchor) = chapter.anchors.get(&item.anchor()) {
            let cause = format!("a heading has the anchor `{anchor}` too");
            problems.add(&item.place, cause);
        }
    }
}

/// Follows a link within the site.
fn follow(book: &Book, from: &Chapter, url: &str) -> Result<(), String> {
    let (path, fragment) = url.split_once('#').unwrap_or((url, ""));
    let target = match &*url::decode(path.split('?').next().unwrap_or(path)) {
        _ if url.is_empty() => return Err("it is empty".into()),
        "" => from.page(),
        path => files::resolve(&from.entry.path, path)
            .ok_or("the site holds only what is under book/src")?,
    };
    let target = files::composed(&target);
    let is_it = |it: &&Chapter| {
        let names = [&it.page(), &it.entry.path];
        names.iter().any(|name| files::composed(name) == target)
    };
    let first = book.chapters.first().filter(|_| target == "index.html");
    let Some(chapter) = book.chapters.iter().find(is_it).or(first) else {
        return serves(book, &target);
    };
    let fragment = files::composed(&url::decode(fragment));
    let mut anchors = chapter.anchors.clone();
    anchors.extend(book.items_in(chapter).map(Item::anchor));
    if fragment.is_empty() || anchors.contains(&fragment) {
        return Ok(());
    }
    let near = suggest(&fragment, anchors.iter().map(String::as_str));
    let path = &chapter.entry.path;
    Err(format!("{path} has no anchor `{fragment}`{near}"))
}

/// Fails unless the site has a file there that is not a chapter.
fn serves(book: &Book, path: &str) -> Result<(), String> {
    let cited = pattern!(r"^cite/(.*)\.html$").captures(path);
    let file = files::on_disk(&book.root, &format!("{SOURCE}{path}"));
    if matches!(path, "print.html" | "toc.html" | "listings.json")
        || cited.is_some_and(|id| book.item(&id[1]).is_ok())
        || !path.ends_with(".md") && book.files.contains(&file)
        || (book.extras.files)(book)
            .iter()
            .flatten()
            .any(|it| it.0 == path)
    {
        return Ok(());
    }
    let known = book.files.iter().map(|file| &file[SOURCE.len()..]);
    let near = suggest(path, known.filter(|&file| file != path));
    Err(format!("the site has no `{path}`{near}"))
}
