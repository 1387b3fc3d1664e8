//! Every link of a finished page leads to a file. The checks of the chapters
//! cannot see the links that mdBook, the settings or an insert make.

use std::path::Path;

use regex::Captures;

use crate::{files, pattern, url, Book, Place, Problems};

/// Reports a page's dead links, and spells the others as the site spells its
/// files. An accent may be part of its letter or a character of its own: a
/// reader sees one name, and a web server two.
pub fn follow(
    book: &Book,
    site: &Path,
    (page, html): (&str, &str),
    problems: &mut Problems,
) -> String {
    // Not those that start with a scheme or a slash.
    let links = pattern!(
        r##"(<[a-z]+\b[^<>]*? (?:href|src)=")((?:[^"#?:/][^"#?:]*)?)("|[#?][^"]*")"##
    );
    let folder = site.join(page).with_file_name("");
    let follow = |link: &Captures<'_>| {
        let path = url::decode(&link[2].replace("&amp;", "&"));
        let path = files::on_disk(&folder, &path);
        // A redirect may lead out of the site, to one beside it.
        if files::resolve(page, &path).is_some_and(|it| !site.join(it).exists())
        {
            let cause =
                format!("the site's {page} would have a dead link to `{path}`");
            problems.add(&source(book, page, &path), cause);
        }
        let rest = files::composed(&url::decode(link[3].trim_end_matches('"')));
        if path.is_ascii() && rest.is_ascii() {
            return link[0].to_owned();
        }
        let (path, rest) = (url::encode(&path), rest.replace('"', "%22"));
        format!("{}{path}{rest}\"", &link[1])
    };
    links.replace_all(html, follow).into()
}

/// The line that a link came from, in its chapter or else in the settings.
fn source(book: &Book, page: &str, link: &str) -> Place {
    let mut chapters = book.chapters.iter();
    let chapter = chapters.find(|it| it.page() == page || page == "index.html");
    let file = chapter.map_or("book/book.toml", |chapter| &chapter.files[0]);
    let text = files::read(&book.root, file).unwrap_or_default();
    let at = text.find(link.trim_end_matches(".html"));
    Place::of_byte(file, &text, at.unwrap_or(0))
}
