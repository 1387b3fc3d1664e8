//! A figure that is complete in itself.
//!
//! On a page, a drawing takes its looks from the theme. Here each shape is
//! given them as plain values, on white, so that a program with little CSS can
//! show it, and another page can hold it without a clash of class names.

use color::{parse_color, ColorSpaceTag, HueDirection, Srgb};

use super::content::{self, Content, Source};
use super::{is_not, Edition};
use crate::model::SOURCE;
use crate::{files, pattern, Book, Item};

const MARGIN: f64 = 10.0;

impl Edition {
    pub fn svg(&self, book: &Book, item: &Item) -> Result<String, String> {
        let id = &item.label.id;
        let Content::Image(source, alt) = content::of(book, item) else {
            return Err(is_not(item, "figure"));
        };
        let about = format!(
            "{} {} {}",
            alt.trim_end_matches('.').to_owned() + ".",
            self.reference(book, item),
            self.permalink(item)
        );
        let drawn = match source {
            Source::Drawing(name) => book
                .drawing(name)
                .and_then(|svg| alone(&svg, &item.label.title, &about)),
            Source::File(path) if path.ends_with(".svg") => {
                files::read(&book.root, &format!("{SOURCE}{path}"))
                    .map_err(|problem| problem.to_string())
            }
            Source::File(path) => Err(format!("it is the file {SOURCE}{path}")),
            Source::Inline(_) => Err("it is written into its chapter".into()),
        };
        drawn.map_err(|why| {
            format!("{}: `{id}` cannot be given as SVG: {why}", item.place)
        })
    }
}

fn alone(drawing: &str, title: &str, about: &str) -> Result<String, String> {
    let styled = style(drawing)?;
    let root = pattern!(r#"^<svg([^>]*) viewBox="0 0 (\S+) ([^"]+)"([^>]*)>"#);
    let (opening, [before, width, height, after]) =
        root.captures(&styled).ok_or("it has no viewBox")?.extract();
    let [width, height] = [width, height]
        .map(|length| length.parse().unwrap_or(0.0) + 2.0 * MARGIN);
    let [title, about] = [title, about].map(|text| {
        let text = text.replace(char::is_control, " ").replace('&', "&amp;");
        text.replace('<', "&lt;").replace('>', "&gt;")
    });
    let size = format!("width=\"{width}\" height=\"{height}\"");
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" {size} \
         viewBox=\"-{MARGIN} -{MARGIN} {width} {height}\"{before}{after}>\n\
         <title>{title}</title>\n<desc>{about}</desc>\n\
         <rect x=\"-{MARGIN}\" y=\"-{MARGIN}\" {size} fill=\"#fff\"/>\n{}\n",
        &styled[opening.len()..]
    ))
}

/// Each ink's class, and its colours for lines, for areas, and for text on them.
const INKS: [[&str; 4]; 5] = [
    ["ink-1", "#b02a14", "#cf3a1e", "#fff"],
    ["ink-2", "#17569b", "#1f5fa6", "#fff"],
    ["ink-3", "#7d5a00", "#f0b323", "#1a1a1a"],
    ["ink-4", "#1c6a3f", "#277d4e", "#fff"],
    ["ink-5", "#77399c", "#8647ab", "#fff"],
];
const NO_INK: [&str; 4] = ["", "", "currentColor", "#fff"];
const COLD: &str = "#fdf3bf";
const HOT: &str = "#2b0a63";

/// What `book/theme/figures.css` says of each other class on a white page, in
/// its order. A browser test compares the two, shape by shape.
const STYLES: &[(&str, &str)] = &[
    ("drawing", "color:#000;fill:currentColor;font-size:14px;"),
    ("drawing", "font-family:KaTeX_Main, SERIF;"),
    ("drawing", "stroke-linejoin:round;"),
    ("variable", "font-family:KaTeX_Math, SERIF;"),
    ("variable", "font-style:italic;"),
    ("subscript", "font-size:75%;"),
    ("strong", "font-weight:bold;"),
    ("large", "font-size:150%;"),
    ("tiny", "font-size:12px;"),
    ("middle", "text-anchor:middle;"),
    ("end", "text-anchor:end;"),
    ("on-fill", "fill:TEXT;"),
    ("paper", "fill:#fff;"),
    ("solid", "fill:AREA;"),
    ("wash", "fill:AREA;fill-opacity:0.16;"),
    ("tile", "stroke:#fff;stroke-width:1.2;"),
    ("line", "fill:none;stroke:currentColor;"),
    ("hollow", "fill:#fff;stroke:currentColor;"),
    ("outlined", "stroke:currentColor;"),
    ("heavy", "stroke-width:2.2;"),
    ("dashed", "stroke-dasharray:5 4;"),
    ("soft", "opacity:0.5;"),
    ("faint", "opacity:0.16;"),
    ("cells", "fill:none;stroke:currentColor;"),
    ("cells", "shape-rendering:crispEdges;"),
    ("hottest", "stroke:HOT;"),
    ("coldest", "stroke:COLD;"),
];

/// The drawing with a `style` in the place of each `class`.
fn style(drawing: &str) -> Result<String, String> {
    let class = pattern!(r#" class="([^"]*)"(?: style="--heat:([0-9]+)%")?"#);
    let mut styled = String::new();
    // The ink of each element that is open.
    let mut inks = Vec::new();
    for piece in drawing.split('<').skip(1) {
        let (tag, text) = piece.split_once('>').ok_or("a tag is not closed")?;
        let found = class.captures(tag);
        let part = |n| Some(found.as_ref()?.get(n)?.as_str());
        let has = |name| part(1).unwrap_or("").split(' ').any(|c| c == name);
        let own = INKS.into_iter().rfind(|ink| has(ink[0]));
        let ink = own.or(inks.last().copied()).unwrap_or(NO_INK);

        let colour = part(2).and_then(heat).or(own.map(|ink| ink[1].into()));
        let colour = colour.map(|colour| format!("color:{colour};"));
        let mut style = colour.unwrap_or_default();
        style.extend(STYLES.iter().filter(|it| has(it.0)).map(|it| it.1));
        if !style.is_empty() {
            style = format!(" style=\"{style}\"")
                .replace("SERIF", "'Times New Roman', serif")
                .replace("AREA", ink[2])
                .replace("TEXT", ink[3])
                .replace("HOT", HOT)
                .replace("COLD", COLD);
        }
        let end = if tag.ends_with('/') { "/>" } else { ">" };
        let bare = class.replace(tag.trim_end_matches('/'), "");
        styled.extend(["<", &bare, &style, end, text]);
        if tag.starts_with('/') {
            inks.pop();
        } else if end == ">" {
            inks.push(ink);
        }
    }
    Ok(styled)
}

/// The colour that is so many per cent of the way from cold to hot.
fn heat(percent: &str) -> Option<String> {
    let (cold, hot) = (parse_color(COLD).ok()?, parse_color(HOT).ok()?);
    let mixed = cold
        .interpolate(hot, ColorSpaceTag::Oklch, HueDirection::Shorter)
        .eval(percent.parse::<f32>().ok()? / 100.0);
    Some(format!("{:x}", mixed.to_alpha_color::<Srgb>().to_rgba8()))
}
