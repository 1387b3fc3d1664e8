//! Items as a whole LaTeX document, numbered in its own order.

use std::collections::HashMap;

use super::content::{self, Content, Source};
use super::latex::{refusal, text, url};
use super::passage::escape;
use super::{seal, Edition};
use crate::model::Supplement;
use crate::model::SOURCE;
use crate::{Book, Item};

const PREAMBLE: &str = include_str!("handout.tex");

pub struct Handout {
    pub tex: String,
    /// The name of each PDF file that it includes, and HTML that shows the
    /// picture. Addresses there start at the root of the repository.
    pub pictures: Vec<(String, String)>,
}

impl Edition {
    pub fn handout(
        &self,
        book: &Book,
        items: &[&Item],
        with: &[Supplement],
    ) -> Result<Handout, String> {
        let (mut counts, mut numbers) = (HashMap::new(), HashMap::new());
        for item in items {
            let count = counts.entry(item.label.counter()).or_insert(0);
            *count += 1;
            numbers.insert(&item.label.id, *count);
        }
        let refer = |item: &Item, words: Option<&str>| {
            let (noun, id) = (item.label.noun, &item.label.id);
            let name = match numbers.get(id) {
                Some(number) => format!("{noun}\u{a0}[{number}](#{id})"),
                None => format!("{noun}\u{a0}{} of the book", item.number),
            };
            match words {
                Some(words) => format!("{} ({name})", escape(words)),
                None => name,
            }
        };

        let title = text(&self.title)?;
        let mut tex = format!("{PREAMBLE}\\section*{{{title}}}\n\n");
        let (mut pictures, mut credits) = (Vec::new(), Vec::new());
        for &item in items {
            let (noun, id) = (item.label.noun, &item.label.id);
            let refuse = |why: String| refusal(item, &why);
            let body = match self.picture(book, item)? {
                Some(html) => {
                    let file = format!("{}.pdf", item.anchor());
                    pictures.push((file.clone(), html));
                    format!("\\centerline{{\\includegraphics{{{file}}}}}")
                }
                None => self.body(book, item, with, &refer).map_err(refuse)?,
            };
            let title = text(&item.label.title).map_err(refuse)?;
            let grade = item.label.grade.map(|n| format!("\\grade{{{n}}}"));
            tex += &format!(
                "\\needroom\n\\begin{{{noun}}}[{{{title}}}]\\label{{{id}}}\
                 \\leavevmode{}\\par\\nopagebreak\n{body}\n\\end{{{noun}}}\n\n",
                grade.unwrap_or_default()
            );
            credits.push(format!(
                "{noun}~\\itemref{{{id}}}{{{}}} is its {} (\\texttt{{{id}}}, seal {})",
                numbers[id],
                item.number,
                seal(book, item)
            ));
        }
        tex += &format!(
            "\\vfill\n{{\\footnotesize\\raggedright\\hrule\\smallskip\n\
             From the book \\emph{{{title}}}, {}.\n{}\n{}.\n",
            self.version,
            text(&self.copyright())?,
            credits.join(";\n")
        );
        if self.has_address() {
            tex += &format!("\\url{{{}}}\n", url(&self.root));
        }
        tex += "\\par}\n\\end{document}\n";
        Ok(Handout { tex, pictures })
    }

    /// The HTML of an item's picture, if it is one.
    fn picture(
        &self,
        book: &Book,
        item: &Item,
    ) -> Result<Option<String>, String> {
        let Content::Image(source, _) = content::of(book, item) else {
            return Ok(None);
        };
        let address = match source {
            Source::Drawing(_) => return self.svg(book, item).map(Some),
            Source::File(path) => {
                format!("{SOURCE}{}", crate::url::encode(&path))
            }
            Source::Inline(data) => crate::escape::escape(data),
        };
        Ok(Some(format!("<img src=\"{address}\">")))
    }
}
