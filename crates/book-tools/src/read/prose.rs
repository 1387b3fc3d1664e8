//! A chapter's headings, anchors, links and footnotes.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use mdbook_markdown::pulldown_cmark::{Event, LinkType, Tag};

use crate::markdown::{inside, uncommented, Events};
use crate::model::{Chapter, Heading, Link};
use crate::{maths, pattern, Problems};

/// Each event that is not part of an image's alt text, with its bytes, and with
/// the events from it on.
pub fn shown(
    mut events: Events<'_>,
) -> impl Iterator<Item = (&Event<'_>, &Range<usize>, Events<'_>)> {
    std::iter::from_fn(move || {
        let (all, (event, range)) = (events, events.first()?);
        let is_image = matches!(event, Event::Start(Tag::Image { .. }));
        events = &all[1 + if is_image { inside(all).len() } else { 0 }..];
        Some((event, range, all))
    })
}

pub fn read(chapter: &mut Chapter, problems: &mut Problems) {
    let (mut made, mut called) = (HashSet::new(), HashSet::new());
    let mut notes = BTreeMap::new();
    let mut link = |at: usize, url: &str, embedded| {
        let (place, url) = (chapter.places.at(at).clone(), url.into());
        chapter.links.push(Link {
            place,
            url,
            embedded,
        });
    };
    for (event, range, rest) in shown(&chapter.parsed) {
        let place = chapter.places.at(range.start);
        let source = &chapter.masked[range.clone()];
        let mut anchor = None;
        match event {
            Event::Start(Tag::Heading { id: Some(id), .. }) => {
                if chapter.anchors.contains(&**id) {
                    problems.add(place, format!("duplicate heading id `{id}`"));
                }
                anchor = Some(id.to_string());
            }
            Event::Start(Tag::Heading { .. } | Tag::DefinitionListTitle) => {
                if chapter.text[range.clone()] != *source {
                    problems.add(place, "a heading that holds a reference needs an `{#id}` of its own");
                }
                anchor = Some(anchor_of(inside(rest), &mut made));
            }
            Event::Start(Tag::Link {
                link_type,
                dest_url,
                ..
            }) if *link_type != LinkType::Email => {
                link(range.start, dest_url, false);
            }
            Event::Start(Tag::Image { dest_url, .. })
                if !dest_url.starts_with("figure:") =>
            {
                link(range.start, dest_url, true);
            }
            Event::Start(Tag::FootnoteDefinition(name)) => {
                chapter.anchors.insert(format!("footnote-{name}"));
                if notes.insert(name.to_lowercase(), place).is_some() {
                    problems
                        .add(place, format!("duplicate footnote `[^{name}]`"));
                }
            }
            Event::FootnoteReference(name) => {
                _ = called.insert(name.to_lowercase())
            }
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => {
                let attribute = pattern!(
                    r#"(?i)\s(id|name|href|src)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)"#
                );
                for found in attribute.captures_iter(&uncommented(source)) {
                    let at = range.start + found.get_match().start();
                    let value = found[2].trim_matches(['"', '\'']);
                    match found[1].to_lowercase().as_str() {
                        "id" | "name" => {
                            _ = chapter.anchors.insert(value.into())
                        }
                        name => link(at, value, name == "src"),
                    }
                }
            }
            _ => {}
        }
        if let Some(anchor) = anchor {
            chapter.anchors.insert(anchor.clone());
            let range = range.clone();
            chapter.headings.push(Heading { range, anchor });
        }
    }
    for (name, place) in notes.iter().filter(|note| !called.contains(note.0)) {
        problems.add(place, format!("nothing refers to the footnote `[^{name}]`, so it would not be shown"));
    }
}

/// The anchor that mdBook gives a heading, after those that it has `made`.
fn anchor_of(heading: Events<'_>, made: &mut HashSet<String>) -> String {
    let words = shown(heading).filter_map(|(event, ..)| match event {
        Event::Text(words) | Event::Code(words) => Some(words.to_string()),
        Event::InlineMath(tex) => {
            Some(maths::typeset(tex, false).ok()?.plain.clone())
        }
        _ => None,
    });
    let mut plain = String::from_iter(words).trim().to_lowercase();
    plain = plain.replace(char::is_whitespace, "-");
    plain.retain(|c| c.is_alphanumeric() || c == '_' || c == '-');
    let others = (1..).map(|n| format!("{plain}-{n}"));
    let mut all = [plain.clone()].into_iter().chain(others);
    all.find(|anchor| made.insert(anchor.clone()))
        .expect("they never end")
}
