//! The checks that are `cargo test`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use anyhow::{ensure, Result};
use book_tools::model::Check;
use book_tools::pattern;

use super::Run;
use crate::programs;

const CRATE: &str = "-p euclid-core --all-features";
const OPTIMISED: &str = "--profile optimised";

/// Runs all the crate's tests, or only those that the chosen chapters rely on,
/// and requires that those are among the passes.
pub fn crate_tests(run: &mut Run<'_>) -> Result<()> {
    let wanted = [run.book.shown_tests(), run.book.named(Check::Test)].concat();
    let names = Vec::from_iter(wanted.iter().map(|(name, _)| *name)).join(" ");
    let is_a_chapters = |(name, _): &(&str, _)| {
        let found = run.book.sources.find(Check::Test, name);
        found.is_ok_and(|it| it.excerpt.file.contains("/tests/chapters/"))
    };
    // A few tests take longer to compile than to run, and all of them the reverse.
    let arguments = match run.options.chapter {
        None => format!("--all-targets {OPTIMISED} --"),
        _ if wanted.is_empty() => return Ok(()),
        _ if wanted.iter().all(is_a_chapters) => {
            format!("--test chapters -- {names}")
        }
        _ => format!("--all-targets -- {names}"),
    };
    let passes = passes(run, &format!("{CRATE} {arguments}"))?;
    for (name, place) in wanted {
        if !passes.iter().any(|passed| passed == name) {
            let cause = format!("the test `{name}` did not run and pass");
            run.problems.add(place, cause);
        }
    }
    Ok(())
}

pub fn doctests(run: &mut Run<'_>) -> Result<()> {
    match run.options.chapter {
        None => test(run, &format!("{CRATE} --doc {OPTIMISED} --")),
        Some(_) => Ok(()),
    }
}

pub fn languages(run: &mut Run<'_>) -> Result<()> {
    for name in ["python3", "g++", "node"] {
        programs::find(name, "install it")?;
    }
    test(run, "-p euclid-judge -- --ignored")
}

pub fn tools(run: &mut Run<'_>) -> Result<()> {
    test(
        run,
        "-p book-tools -p book-figures -p xtask --all-targets --",
    )
}

pub fn mdbook(run: &mut Run<'_>) -> Result<()> {
    programs::find("mdbook", "install mdBook 0.5")?;
    test(run, "-p xtask --test xtask -- --ignored mdbook_")
}

/// Runs the tests that the arguments of `cargo test` pick.
pub fn test(run: &mut Run<'_>, arguments: &str) -> Result<()> {
    passes(run, arguments).map(drop)
}

fn passes(run: &mut Run<'_>, arguments: &str) -> Result<Vec<String>> {
    let arguments = format!("test --no-fail-fast {arguments} --color never");
    let (passes, failed) = count(&mut run.project.cargo(&arguments))?;
    run.tally(passes.len() + failed, failed, "");
    Ok(passes)
}

/// The names of the tests that pass, and how many fail.
fn count(command: &mut Command) -> Result<(Vec<String>, usize)> {
    let pass =
        pattern!(r"^test (?:\S*::)?(.*?)(?: - should panic)? \.\.\. ok$");
    let (mut passes, mut failed) = (Vec::new(), 0);
    let success = each_line(command, |line| {
        if let Some(pass) = pass.captures(line) {
            passes.push(pass[1].to_owned());
            if passes.len() % 50 == 0 {
                eprintln!("    {} tests", passes.len());
            }
        } else if !line.is_empty() {
            failed += usize::from(
                pattern!(r"^test .* \.\.\. FAILED$").is_match(line),
            );
            println!("{line}");
        }
    })?;
    ensure!(
        success || failed > 0,
        "cargo could not build or finish them"
    );
    ensure!(passes.len() + failed > 0, "no test ran");
    Ok((passes, failed))
}

/// Runs a command, shows each line it prints to `see`, and tells whether it
/// succeeded.
pub fn each_line(
    command: &mut Command,
    mut see: impl FnMut(&str),
) -> Result<bool> {
    let mut child = command.stdout(Stdio::piped()).spawn()?;
    let stdout = child.stdout.take().expect("it is piped");
    for line in BufReader::new(stdout).split(b'\n') {
        see(String::from_utf8_lossy(&line?).trim_end());
    }
    Ok(child.wait()?.success())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quiet_cargo_changes_no_count() {
        let scratch = tempfile::tempdir().unwrap();
        let folder = scratch.path();
        let manifest = "package = { name = 'a', edition = '2021' }";
        for (file, text) in [
            (".cargo/config.toml", "term.quiet = true"),
            ("Cargo.toml", manifest),
            (
                "src/lib.rs",
                "#[test] fn a() {} #[test] fn b() { panic!() }",
            ),
        ] {
            book_tools::files::write(&folder.join(file), text).unwrap();
        }
        let project = crate::Project {
            workspace: folder.into(),
            root: folder.into(),
            target: folder.join("target"),
        };
        let found = count(project.cargo("test --lib").stderr(Stdio::null()));
        assert_eq!(found.unwrap(), (vec!["a".into()], 1));
    }
}
