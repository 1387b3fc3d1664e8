//! `cargo xtask exercises`: copies `book/exercises`, without its answers.

use std::fs;
use std::path::Path;

use anyhow::{ensure, Result};
use book_tools::model::EXERCISES;
use book_tools::{files, Book};
use euclid_judge::{vectors, Job};

use crate::{count, Project};

pub fn run(project: &Project, folder: &Path) -> Result<()> {
    let (book, problems) = project.load()?;
    problems.refuse()?;
    let manifest = fs::read_to_string(folder.join("Cargo.toml"));
    ensure!(
        manifest.is_err() || folder.join("tests/marker").exists(),
        "{} holds another project, and nothing was written; name a new folder",
        folder.display()
    );
    let mut new = project_files(&book)?;
    new.retain(|(file, _)| folder.join(file).symlink_metadata().is_err());
    crate::cite::write_new(folder, &new)?;
    let (written, readme) =
        (count(new.len(), "new file"), folder.join("README.md"));
    eprintln!("Wrote {written}; begin with {}", readme.display());
    Ok(())
}

/// The student's project.
pub fn project_files(book: &Book) -> Result<Vec<(String, String)>> {
    let ours =
        |file: &str| files::read(&book.root, &format!("{EXERCISES}/{file}"));
    let mut all = vec![(".gitignore".into(), "target/\n".into())];
    let tests = files::files_under(&book.root, &format!("{EXERCISES}/tests"));
    let tests = tests.iter().map(|file| &file[EXERCISES.len() + 1..]);
    for file in tests.chain(["README.md", "Cargo.toml"]) {
        all.push((file.into(), ours(file)?));
    }
    for (job, name) in [(Job::Gcd, "gcd"), (Job::Lcm, "lcm")] {
        let table = vectors(job, "u64".parse().expect("it is a type"));
        all.push((format!("tests/marker/{name}.csv"), table));
    }
    let mut contents = String::from("# The marked exercises\n\n");
    for item in &book.items.all {
        let Some(stub) = &item.stub else { continue };
        let (name, label) = (&stub.name, &item.label);
        let grade = label.grade.unwrap_or_default();
        let title = format!("{}: {} (grade {grade})", item.name(), label.title);
        let file = format!("src/{name}.rs");
        contents += &format!("- {title}, in [{file}]({file})\n");
        let head =
            format!("//! {title}\n//! `cargo test --test {name}`\n//!\n");
        all.push((file.clone(), head + &ours(&file)?));
    }
    all.push(("CONTENTS.md".into(), contents));
    Ok(all)
}
