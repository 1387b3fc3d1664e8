//! The links of the finished site, and the same book under the `mdbook` program.

use std::net::TcpListener;
use std::process::{Command, Stdio};

use crate::fixture::{Fixture, Run, CHAPTER, SUMMARY};
use crate::server::Server;

const SETTINGS: &str = "book/book.toml";

#[test]
fn a_redirect_must_lead_somewhere() {
    let book = Fixture::new("# One");
    let redirect =
        |to| format!("[output.html.redirect]\n\"/old.html\" = \"{to}\"");
    book.write(SETTINGS, redirect("oen.html"));
    book.run("build")
        .reports(SETTINGS, 2, "dead link to `oen.html`");
    assert!(!book.path("book/book").exists());
    for to in ["one.html#one", "https://example.org/a.html", "../a.html"] {
        book.write(SETTINGS, redirect(to));
        assert!(book.built("old.html").contains(to));
    }
}

#[test]
fn the_first_chapter_may_lie_in_a_folder() {
    let book = Fixture::new("# One")
        .with(SUMMARY, "- [Hello](front/hello.md)\n- [One](one.md)\n")
        .with("book/src/front/hello.md", "See [one](../one.md).");
    assert!(book.built("index.html").contains("url=front/hello.html"));
}

#[test]
fn the_page_for_a_wrong_address_is_plain_markdown() {
    let page = "book/src/404.md";
    let book = Fixture::new("# One")
        .with(SETTINGS, "[output.html]\ninput-404 = \"404.md\"")
        .with(page, "# Lost\n\nNo *such* page.");
    assert!(book.built("404.html").contains("<em>such</em>"));
    for ours in ["$x^2$", "{{#ref lame}}"] {
        book.write(page, format!("# Lost\n\n{ours}"));
        book.run("build").reports(page, 3, "can hold no maths");
    }
}

/// A book with one listing, whose preprocessor is the xtask under test.
fn for_mdbook() -> Fixture {
    let book = Fixture::new(
        "{{#listing a-sum A sum}}\n\n```rust\n{{#include ../../code.rs}}\n```",
    );
    let (xtask, root) = (env!("CARGO_BIN_EXE_xtask"), book.path(""));
    let command = format!("'{xtask}' --root '{}' preprocess", root.display());
    let settings = format!(
        "[build]\nuse-default-preprocessors = false\n\
         extra-watch-dirs = ['../code.rs']\n\
         [preprocessor.euclid]\ncommand = {command:?}"
    );
    book.with(SETTINGS, settings)
        .with("code.rs", "assert!(1 < 2);")
}

fn mdbook(book: &Fixture, command: &str) -> Run {
    Run::of(Command::new("mdbook").arg(command).arg(book.path("book")))
}

#[test]
#[ignore = "needs mdbook"]
fn mdbook_test_runs_the_blocks() {
    let book = for_mdbook();
    mdbook(&book, "test").passes();
    book.write("code.rs", "assert!(2 < 1);");
    mdbook(&book, "test").fails("2 < 1");
    book.write(CHAPTER, "```rust\nthis is not Rust\n```");
    mdbook(&book, "test").fails("one.md:2");
}

#[test]
#[ignore = "needs mdbook"]
fn mdbook_build_gets_our_files_and_spares_the_authors() {
    let book = for_mdbook()
        .with("book/.gitignore", "book")
        .with("book/src/listings.json", "mine");
    mdbook(&book, "build").passes();
    assert!(book
        .read("book/book/cite/a-sum.html")
        .contains("../one.html#"));
    book.write(CHAPTER, "Nothing.");
    mdbook(&book, "build").passes();
    assert!(!book.path("book/src/cite/a-sum.html").exists());
    assert_eq!(book.read("book/src/listings.json"), "mine");
    assert!(book.read("book/.gitignore").starts_with("book\n#"));
}

#[test]
#[ignore = "needs mdbook"]
fn mdbook_serve_sees_an_edit_to_a_listing() {
    let book = for_mdbook();
    let free = TcpListener::bind("127.0.0.1:0").and_then(|it| it.local_addr());
    let address = free.unwrap();
    let child = Command::new("mdbook")
        .args(["serve", "--hostname", "127.0.0.1", "--port"])
        .arg(address.port().to_string())
        .arg(book.path("book"))
        .stderr(Stdio::null())
        .spawn();
    let server = Server(child.unwrap(), address.to_string());
    server.soon_has("/cite/a-sum.html", "../one.html#");
    server.soon_has("/one.html", "assert!(1 &lt; 2)");
    // mdBook looks for changes once a second, and first takes stock.
    std::thread::sleep(std::time::Duration::from_secs(2));
    book.write("code.rs", "assert!(3 < 4);");
    server.soon_has("/one.html", "assert!(3 &lt; 4)");
}
