//! The Lean definitions behind a statement, and the helpers behind a test.

use std::collections::HashMap;

use super::Excerpt;
use crate::pattern;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Check {
    Test,
    Lean,
}

/// A test, a Lean statement or a definition, as its file has it.
#[derive(Debug)]
pub struct Source {
    pub excerpt: Excerpt,
    pub code: String,
}

#[derive(Debug)]
pub struct Definition {
    /// A Lean notation is named by its sign.
    pub name: String,
    pub source: Source,
}

#[derive(Debug, Default)]
pub struct Definitions {
    /// By the last part of their names: `State.next` is under `.next`.
    all: HashMap<(Check, String), Vec<Definition>>,
    /// The text of each file.
    pub(crate) texts: HashMap<String, String>,
}

impl Definitions {
    pub(crate) fn add(&mut self, check: Check, name: String, source: Source) {
        let last = name[name.rfind('.').unwrap_or(0)..].to_owned();
        let namesakes = self.all.entry((check, last)).or_default();
        namesakes.push(Definition { name, source });
    }

    /// Of several with one name, a file means its own; or else one that it asks
    /// for by module; or else one that needs no asking. Of other files' Rust,
    /// it sees only the tests' support.
    fn distance(&self, found: &Definition, file: &str) -> Option<u8> {
        let home = &found.source.excerpt.file;
        let (folder, name) = home.rsplit_once('/')?;
        let module = name.trim_end_matches(".rs");
        let text = |file: &str| self.texts.get(file).map_or("", String::as_str);
        let asks = |path: &str| {
            let list = pattern!(r"^(?:\w+|\{[^}]*|)").find(path);
            let list = list.map_or("", |list| list.as_str());
            list.split(['{', ',']).any(|name| name.trim() == found.name)
        };
        let parent = text(&format!("{folder}/mod.rs"));
        let is_asked =
            || text(file).split(&format!("{module}::")).skip(1).any(asks);
        let needs_asking = || parent.contains(&format!("pub mod {module};"));
        match () {
            () if home == file => Some(0),
            () if name.ends_with(".rs") && !home.contains("/support/") => None,
            () if is_asked() => Some(1),
            () => Some(2 + u8::from(needs_asking())),
        }
    }

    /// All that some code uses, directly or not, with the nearest first.
    pub fn behind(&self, check: Check, source: &Source) -> Vec<&Definition> {
        let (mut used, mut names) = (Vec::<&Definition>::new(), Vec::new());
        let (mut user, mut next) = (Some(source), 0);
        while let Some(Source { code, excerpt }) = user {
            let new = names_in(check, code).into_iter();
            names.extend(new.filter_map(|name| {
                Some((self.all.get(&(check, name))?, &excerpt.file))
            }));
            for (namesakes, file) in &names {
                // `x.next` may be `State.next` as soon as `State` has turned up.
                let near = namesakes.iter().filter(|found| {
                    let owner = found.name.rsplit_once('.');
                    owner
                        .is_none_or(|(it, _)| used.iter().any(|u| u.name == it))
                });
                let near = Vec::from_iter(
                    near.filter_map(|it| Some((self.distance(it, file)?, it))),
                );
                for &(distance, found) in &near {
                    let is_new =
                        used.iter().all(|it| !std::ptr::eq(*it, found));
                    if is_new && near.iter().all(|other| distance <= other.0) {
                        used.push(found);
                    }
                }
            }
            names.retain(|(namesakes, _)| namesakes[0].name.contains('.'));
            user = used.get(next).map(|found| &found.source);
            next += 1;
        }
        used
    }
}

/// The names in some code, but for those of its own variables. Lean's `x.next`
/// gives `.next`, and Rust's gives nothing.
fn names_in(check: Check, code: &str) -> Vec<String> {
    let code = pattern!(r"(?s:/-.*?-/)|(?:--|//).*").replace_all(code, "");
    let binders = pattern!(
        r"(?:[({,] ?|\n +)((?:[\w']+ )*[\w']+) ?:[^:=]|\blet (?:mut )?([\w']+)"
    );
    let own: Vec<&str> = binders
        .captures_iter(&code)
        .filter_map(|found| found.get(1).or(found.get(2)))
        .flat_map(|names| names.as_str().split(' '))
        .collect();
    let mut names = Vec::new();
    let words = pattern!(r"\.?[\w']+(?:\.[\w']+)*|[^\x00-\x7f]");
    for word in words.find_iter(&code) {
        let mut parts = word.as_str().split('.');
        let head = parts.next().unwrap_or_default();
        if !head.is_empty() && !own.contains(&head) {
            names.push(head.into());
        }
        if check == Check::Lean {
            names.extend(parts.map(|part| format!(".{part}")));
        }
    }
    names
}
