//! The judge's tests. Started with `subject NAME`, this is instead one of the
//! programs that they judge.

mod adapters;
mod answers;
mod chapter;
mod cures;
mod manners;
mod slips;
#[path = "../../examples/libraries/subjects.rs"]
mod subjects;
mod unlisted;

use std::env;
use std::ffi::OsStr;
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["subject", "ours", job, ty] => {
            subjects::euclid_core(job.parse().unwrap(), ty.parse().unwrap())
        }
        ["subject", "chapter", name] => chapter::subject(name),
        ["subject", "unlisted", name] => unlisted::subject(name),
        ["subject", "manners", name, rest @ ..] => manners::subject(name, rest),
        _ => {
            let all = [
                manners::tests,
                chapter::tests,
                unlisted::tests,
                answers::tests,
                adapters::tests,
            ];
            let all = all.into_iter().flat_map(|tests| tests()).collect();
            // The first of them mostly wait, and the others can work meanwhile.
            let mut arguments = Arguments::from_args();
            arguments.test_threads.get_or_insert(6);
            return libtest_mimic::run(&arguments, all).exit_code();
        }
    }
    ExitCode::SUCCESS
}

fn test(
    name: impl Into<String>,
    body: impl FnOnce() + Send + 'static,
) -> Trial {
    Trial::test(name, || {
        body();
        Ok(())
    })
}

/// The command, with its options parted by spaces.
fn command(options: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_euclid-judge"));
    command.args(options.split_whitespace());
    // A subject may panic hundreds of times, and a backtrace is slow.
    command.env_remove("RUST_BACKTRACE");
    command
}

/// What the judge says of a program, with runs of spaces made single.
fn report(options: &str, program: &[impl AsRef<OsStr>]) -> String {
    let output = command(options).arg("--").args(program).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let status = if text.starts_with("PASS") { 0 } else { 1 };
    assert_eq!(output.status.code(), Some(status), "{text}");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The same, for one of our own subjects.
fn judge(options: &str, subject: &[&str]) -> String {
    let this = env::current_exe().unwrap();
    report(
        options,
        &[&[this.to_str().unwrap(), "subject"], subject].concat(),
    )
}

/// Requires these passages, in this order.
#[track_caller]
fn says(report: &str, passages: &[&str]) {
    let mut rest = report;
    for passage in passages {
        let found = rest.split_once(passage);
        rest = found
            .unwrap_or_else(|| panic!("no {passage:?} in: {report}"))
            .1;
    }
}
