//! `checker`: an editor for guarded commands, made by `book/src/checker/`.

use book_tools::model::Chapter;

pub fn editor(chapter: &Chapter) -> String {
    let path = chapter.href("checker/checker");
    format!(
        "<div class=\"checker\" id=\"checker\" tabindex=\"-1\">\
         <link rel=\"stylesheet\" href=\"{path}.css\">\
         <p class=\"checker-still\">On a screen, with scripts allowed, the \
         checker stands here. Its verdict on each of this chapter's programs \
         is printed beneath that program.</p>\
         <script defer src=\"{path}.js\"></script></div>\n"
    )
}
