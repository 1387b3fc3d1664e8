//! The edits that `cargo xtask test --bless` makes.

mod ledger;
mod outputs;

pub use ledger::{ledger, unblessed};
pub use outputs::outputs;

/// How the lines of a file end.
fn line_end(text: &str) -> &'static str {
    let ends = ["\r\n", "\n", "\r"];
    ends.into_iter().find(|e| text.contains(e)).unwrap_or("\n")
}
