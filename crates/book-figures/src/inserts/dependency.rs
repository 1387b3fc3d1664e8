//! `dependency`: how a reader gets the crate.

use book_tools::cite::Edition;
use book_tools::escape::escape;
use book_tools::render::pre;
use book_tools::Book;

pub fn how(book: &Book) -> String {
    let edition = Edition::of(book);
    let source = match &edition.repository {
        Some(url) => format!(
            "The crate and the book share a repository, \
             <a href=\"{0}\">{0}</a>, and Cargo will fetch it for you:",
            escape(url)
        ),
        None => "The crate comes with the book’s repository. \
                 Give Cargo the path to your copy:"
            .into(),
    };
    let line = format!("[dependencies]\n{}", edition.dependency(false));
    format!("<p>{source}</p>{}", pre("code", "toml", &line, &[]))
}
