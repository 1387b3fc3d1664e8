//! Hands the Rust blocks and the values to `book-tests`, and collects its
//! verdicts.

use std::fs;

use anyhow::{Context, Result};
use book_tools::job::{Job, Verdict};
use book_tools::model::Block;
use book_tools::Place;

use super::cargo::each_line;
use super::{reach, Run};
use crate::Project;

pub fn run(run: &mut Run<'_>) -> Result<()> {
    let book = run.book;
    let jobs = [book.jobs(), book.value_jobs()].concat();
    // Even with no job, this compiles the crate, and so the fragments.
    let verdicts = match jobs.is_empty() && book.programs().next().is_none() {
        true => Vec::new(),
        false => verdicts(run.project, &jobs)?,
    };
    let (mut sound, mut values, mut right) = (Vec::new(), 0, 0);
    for (job, verdict) in jobs.iter().zip(verdicts) {
        let place = |line| Place::new(&job.file, line);
        (values, right) = (values + job.values.len(), right + verdict.right);
        if verdict.faults.is_empty() && job.values.is_empty() {
            sound.push(place(job.line));
        }
        for (line, cause) in verdict.faults {
            run.problems.add(&place(line), cause);
        }
        for (line, cause) in verdict.notes {
            run.problems.note(&place(line), cause);
        }
    }
    let sound = book.programs().filter(|(place, program)| {
        sound.contains(place) || program.fragment && program.defines_only
    });
    let (bare, ran): (Vec<_>, Vec<_>) = sound.partition(|it| it.1.is_bare());
    for (place, _) in &bare {
        run.problems
            .note(place, "this block is compiled, but nothing in it runs");
    }
    let passed = ran.len() - reach::run(run, &ran)?;
    // Counted from the blocks found, so that one never run counts as failed.
    let is_tested = |it: &&Block| it.is_rust() || it.info.failing.is_some();
    let total = book.blocks().filter(is_tested).count() - bare.len();
    let more = format!(", {} bare (compiled, not run)", bare.len());
    run.tally(
        total,
        total - passed,
        if bare.is_empty() { "" } else { &more },
    );
    for (via, place) in book.untested_vias() {
        run.warn(
            place,
            format!("no call of `{via}` shows that it reaches this excerpt"),
        );
    }
    if values > 0 {
        run.name = "values";
        run.tally(values, values - right, "");
    }
    Ok(())
}

/// Runs the jobs, and gives a verdict for each.
pub fn verdicts(project: &Project, jobs: &[Job]) -> Result<Vec<Verdict>> {
    let file = tempfile::NamedTempFile::new()?;
    fs::write(&file, serde_json::to_vec(jobs)?)?;
    let mut command = project.cargo("test -p book-tests -- --color=never");
    let mut done = 0;
    // The failures come back as verdicts; its own report would repeat them.
    each_line(command.env("BOOK_JOBS", file.path()), |line| {
        if line.starts_with("test ") && line.contains(" ... ") {
            done += 1;
            if done % 25 == 0 {
                eprintln!("    {done} of {} programs", jobs.len());
            }
        }
    })?;
    let verdicts = serde_json::from_slice(&fs::read(&file)?).ok();
    verdicts.context("book-tests did not run to its end")
}
