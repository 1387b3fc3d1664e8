//! The site's files for those who cite it: `listings.json`, a page that leads
//! to each id, and each figure by itself.

use anyhow::{anyhow, Result};
use serde::Serialize;

use super::content::{self, Content, Source};
use super::{seal, Edition};
use crate::escape::escape;
use crate::model::SiteFile;
use crate::{Book, Item, Kind};

pub fn files(book: &Book) -> Result<Vec<SiteFile>> {
    let edition = Edition::of(book);
    let items = book.items().map(|it| entry(&edition, book, it)).collect();
    let listings = serde_json::to_string_pretty(&Listings { format: 1, items });
    let mut all = vec![("listings.json".into(), listings? + "\n")];
    for item in book.items() {
        let link = format!("../{}", book.link_to(item));
        let title = format!("{}: {}", item.name(), item.label.title);
        let svg = match content::of(book, item) {
            Content::Image(Source::Drawing(_), _) => {
                Some(edition.svg(book, item))
            }
            _ => None,
        };
        let svg = svg.transpose().map_err(|why| anyhow!(why))?;
        for id in
            [book.ids.former(&item.label.id), vec![&item.label.id]].concat()
        {
            all.push((format!("cite/{id}.html"), redirect(&link, &title)));
            all.extend(svg.clone().map(|it| (format!("figures/{id}.svg"), it)));
        }
    }
    Ok(all)
}

/// A page that sends its reader on.
pub fn redirect(link: &str, title: &str) -> String {
    let title = escape(title);
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"refresh\" content=\"0; url={link}\">\n\
         <link rel=\"canonical\" href=\"{link}\">\n\
         <link rel=\"icon\" href=\"data:,\">\n<title>{title}</title>\n\
         <p><a href=\"{link}\">{title}</a></p>\n</html>\n"
    )
}

/// Programs read this, so a field may be added, but never removed or renamed.
#[derive(Serialize)]
struct Listings<'a> {
    format: u32,
    items: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    id: &'a str,
    kind: Kind,
    title: &'a str,
    page: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'a str>,
    /// The retired ids that lead to this one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    formerly: Vec<&'a str>,
    content: String,
    seal: String,
}

fn entry<'a>(edition: &Edition, book: &'a Book, item: &'a Item) -> Entry<'a> {
    let is_listing = item.label.kind == Kind::Listing;
    let block = book.block_of(item).filter(|_| is_listing);
    Entry {
        id: &item.label.id,
        kind: item.label.kind,
        title: &item.label.title,
        page: book.link_to(item),
        code: block.map(|block| block.shown()),
        source: block.and_then(|it| Some(&*it.excerpts.first()?.file)),
        formerly: book.ids.former(&item.label.id),
        content: edition.content(book, item),
        seal: seal(book, item),
    }
}
