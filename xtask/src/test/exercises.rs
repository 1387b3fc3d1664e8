//! Each stub compiles and fails, each solution passes, and wrong answers fail.
//! One build checks the student's project, and a second holds every answer.

use anyhow::{ensure, Result};
use book_tools::files::read;
use book_tools::model::{Stub, EXERCISES};
use book_tools::{pattern, Book, Place};

use super::package::{Files, Package};
use super::Run;
use crate::exercises::project_files;

pub fn run(run: &mut Run<'_>) -> Result<()> {
    let (book, problems) = (run.book, &mut run.problems);
    if book.items().all(|item| item.stub.is_none()) {
        return Ok(());
    }
    let mut check = String::from("check");
    let mut program = read(&book.root, &format!("{EXERCISES}/wrong/main.rs"))?;
    let mut trials = Vec::new();
    for item in book.items() {
        let Some(Stub { name, .. }) = &item.stub else {
            continue;
        };
        check += &format!(" --test {name}");
        let answers = add(book, name, &mut program)?;
        if answers.len() < 4 {
            problems.add(&item.place, "it needs at least two wrong answers");
        }
        trials.extend(answers);
        let file = format!("{EXERCISES}/solutions/{name}.rs");
        let whole = 1..=read(&book.root, &file)?.lines().count();
        let blocks = book.chapters[item.chapter].blocks.iter();
        let mut shown = blocks.flat_map(|block| &block.excerpts);
        if !shown.any(|it| it.file == file && it.lines == whole) {
            problems.add(&item.place, format!("it must include all of {file}"));
        }
    }
    let mut files = Files::from_iter(project_files(book)?);
    files.insert("tests/all.rs".into(), program);
    let package = Package::new(run.project, "exercises", files)?;
    let cargo = |arguments| package.cargo(arguments).output();
    let mut output = cargo(&check)?;
    if output.status.success() {
        // Several answers loop until they are stopped, so let them overlap.
        output = cargo("test --test all -- --color never --test-threads 6")?;
    }
    let [log, errors] =
        [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    ensure!(log.contains("\ntest result: "), "cargo says:\n{errors}");

    let before = problems.len();
    for (module, place) in &trials {
        let report = log.split_once(&format!("---- {module}::"));
        let report = report.and_then(|(_, rest)| rest.split("\n\n").next());
        let cause = match (report, place.file.contains("/solutions/")) {
            _ if !log.contains(&format!("test {module}::")) => "has no tests",
            (Some(report), true) => &format!("fails the test {report}"),
            (None, false) => "passes the tests, and should not",
            _ => continue,
        };
        problems.add(place, format!("this answer {cause}"));
    }
    let failed = problems.len() - before;
    run.tally(trials.len(), failed, "");
    Ok(())
}

/// Adds to the program a copy of an exercise's tests for each of its answers,
/// and gives each copy's module and its answer's place.
fn add(
    book: &Book,
    name: &str,
    program: &mut String,
) -> Result<Vec<(String, Place)>> {
    let mut answers = Vec::new();
    for kind in ["src", "solutions", "wrong"] {
        let file = format!("{EXERCISES}/{kind}/{name}.rs");
        let module = format!("{name}_{}", kind.trim_end_matches('s'));
        let path = book.root.join(&file);
        *program += &format!("#[path = {path:?}] mod {module};\n");
        if kind != "wrong" {
            answers.push((module, Place::new(&file, 1)));
            continue;
        }
        let text = read(&book.root, &file)?;
        for inner in pattern!(r"(?m)^pub mod (\w+)").captures_iter(&text) {
            let place = Place::of_byte(&file, &text, inner.get_match().start());
            answers.push((format!("{module}::{}", &inner[1]), place));
        }
    }
    let file = format!("{EXERCISES}/tests/{name}.rs");
    let tests = read(&book.root, &file)?;
    let head =
        format!("#[path = \"../src/{name}.rs\"]\nmod answer;\nmod marker;");
    ensure!(tests.contains(&head), "{file}:1: it must begin\n{head}");
    for (answer, _) in &mut answers {
        let uses = format!("use crate::{{{answer} as answer, marker}};");
        *answer = format!("try_{}", answer.replace("::", "_"));
        let tests = tests.replace(&head, &uses);
        *program += &format!("mod {answer} {{\n{tests}}}\n");
    }
    Ok(answers)
}
