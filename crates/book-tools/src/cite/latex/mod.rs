//! An item for the body of a LaTeX document.
//!
//! What is made here needs amsmath, amssymb, listings and hyperref, and runs
//! under pdflatex with its default fonts. What cannot be set so is refused.

mod maths;
mod prose;
mod symbols;
mod text;

pub use text::{text, url};

use super::content::{self, cited, Content};
use super::passage::{Passage, Refer};
use super::Edition;
use crate::model::Supplement;
use crate::{Book, Item, Kind};

impl Edition {
    /// The item itself, what is wanted `with` it, and then its reference.
    pub fn latex(
        &self,
        book: &Book,
        item: &Item,
        with: &[Supplement],
    ) -> Result<String, String> {
        // Code needs the whole width of the page.
        let environment = match item.label.kind {
            Kind::Listing => "flushleft",
            _ => "quote",
        };
        let refer = |item: &Item, words: Option<&str>| self.refer(item, words);
        let quotation = || -> Result<String, String> {
            Ok(format!(
                "\\begin{{{environment}}}\\sloppy\n\
                 \\textbf{{{name}.}} \\emph{{{title}}}\\par\\nopagebreak\n\
                 {body}\n\n\
                 {{\\footnotesize\\raggedright\n\
                 {name} (\\texttt{{{id}}}) in \\emph{{{book}}}, {state}.\n\
                 \\url{{{link}}}\\par}}\n\
                 \\end{{{environment}}}\n",
                name = item.name(),
                title = text(&item.label.title)?,
                body = self.body(book, item, with, &refer)?,
                id = item.label.id,
                book = text(&self.title)?,
                state = self.state(book, item),
                link = url(&self.permalink(item)),
            ))
        };
        quotation().map_err(|why| refusal(item, &why))
    }

    /// All that stands under an item's title. A picture is told in words.
    pub(super) fn body(
        &self,
        book: &Book,
        item: &Item,
        with: &[Supplement],
        refer: Refer<'_>,
    ) -> Result<String, String> {
        let write = |passage: &Passage<'_>| passage.markdown(&self.root, refer);
        let mut body = match content::of(book, item) {
            Content::Code(block) => text::listing(&block.shown())?,
            Content::Image(source, alt) => {
                let link = source.link(item).map(|file| {
                    let file = url(&self.link(&file));
                    format!("\n\\href{{{file}}}{{See the picture.}}")
                });
                text(alt.trim_end_matches('.'))?
                    + "."
                    + &link.unwrap_or_default()
            }
            Content::Prose(passage) => prose::prose(&write(&passage))?,
            Content::Missing => return Err("it is faulty".into()),
        };
        if let Some(line) = cited(item) {
            body += &format!("\n\n\\emph{{{}}}", text(&line)?);
        }
        for (supplement, markdown) in
            content::supplements(book, item, with, write)
        {
            let tex = prose::prose(&markdown)?;
            body += &format!(
                "\n\n\\medskip\\noindent\\emph{{{supplement:?}.}}\n{tex}"
            );
            if supplement == Supplement::Proof {
                body += r"\nobreak\hspace*{\fill}$\square$";
            }
        }
        Ok(body)
    }
}

pub fn refusal(item: &Item, why: &str) -> String {
    format!(
        "{}: `{}` cannot be set by pdflatex: {why}; \
         `--format quote` gives it in Markdown",
        item.place, item.label.id
    )
}
