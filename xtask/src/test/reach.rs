//! Checks that a block's call reaches the excerpt above it. The call is run
//! again, on a copy of the crate in which the excerpt raises a flag.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{ensure, Result};
use book_tools::{Place, Program};

use super::package::{copy_of_crate, Files, Package, CRATE};
use super::Run;

type Calls<'a> = [&'a (&'a Place, &'a Program)];

/// The blocks must have passed, since they get no limits here. Returns how many
/// fall short.
pub fn run(run: &mut Run<'_>, blocks: &[(&Place, &Program)]) -> Result<usize> {
    let calls =
        Vec::from_iter(blocks.iter().filter(|it| !it.1.probes.is_empty()));
    if calls.is_empty() {
        return Ok(0);
    }
    eprintln!(
        "    following {} into the crate",
        crate::count(calls.len(), "call")
    );
    let manifest = toml::toml! {
        package = { name = "", edition = "2021" }
        lib = { name = "probed" }
        test = [{ name = "calls", path = "calls/main.rs", harness = false }]
    };
    let mut copy = copy_of_crate(run.project, manifest)?;
    plant(&mut copy, &calls);
    add_driver(&mut copy, &calls);
    let package = Package::new(run.project, "probed", copy)?;
    let flags = tempfile::NamedTempFile::new()?;
    let mut cargo =
        package.cargo("test --all-features --quiet --offline --test calls");
    let output = cargo.env("REACHED", flags.path()).output()?;
    ensure!(
        output.status.success(),
        "the calls could not be followed into the crate. An excerpt that is \
         also evaluated at compile time cannot be followed\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let (mut flags, mut failed) = (fs::read(flags)?.into_iter(), 0);
    for (place, program) in calls {
        let missed = program.probes.iter().filter(|_| flags.next() != Some(1));
        let missed = Vec::from_iter(missed.map(|probe| &probe.excerpt));
        failed += usize::from(!missed.is_empty());
        for excerpt in missed {
            run.problems
                .add(place, format!("the call never reaches {excerpt}"));
        }
    }
    Ok(failed)
}

/// Gives each probe a flag. A `const fn` can write to a `static mut`, though it
/// could call nothing that does.
fn plant(copy: &mut Files, calls: &Calls<'_>) {
    let probes = calls.iter().flat_map(|(_, program)| &program.probes);
    let mut spots = BTreeMap::<_, String>::new();
    for (flag, probe) in probes.clone().enumerate() {
        for &byte in &probe.bytes {
            let spot = (&probe.excerpt.file[CRATE.len()..], byte);
            let raise = format!("unsafe {{ crate::REACHED[{flag}] = 1 }};");
            *spots.entry(spot).or_default() += &raise;
        }
    }
    for ((file, byte), raise) in spots.into_iter().rev() {
        copy.entry(file.into())
            .or_default()
            .insert_str(byte, &raise);
    }
    let (root, n) =
        (copy.entry("src/lib.rs".into()).or_default(), probes.count());
    let code = root.replace("#![forbid(unsafe_code)]", "");
    *root = format!("#![allow(warnings)]\n{code}pub static mut REACHED: [u8; {n}] = [0; {n}];\n");
}

/// One program that makes every call, and writes down its flags after each.
fn add_driver(copy: &mut Files, calls: &Calls<'_>) {
    let (mut modules, mut body, mut first) = (String::new(), String::new(), 0);
    for (n, (_, Program { text, probes, .. })) in calls.iter().enumerate() {
        let code = format!("{text}pub fn call() {{ let _ = main(); }}\n");
        copy.insert(format!("calls/call_{n}.rs"), code);
        let end = first + probes.len();
        modules += &format!("mod call_{n};\n");
        body += &format!("follow(call_{n}::call, {first}..{end}),\n");
        first = end;
    }
    let driver = format!(
        r#"#![allow(warnings)]
extern crate probed as euclid_core;
use euclid_core::*;
{modules}
fn follow(call: fn(), flags: std::ops::Range<usize>) -> Vec<u8> {{
    unsafe {{ REACHED = [0; {first}] }};
    let _ = std::panic::catch_unwind(call);
    flags.map(|flag| unsafe {{ REACHED[flag] }}).collect()
}}
fn main() {{
    std::fs::write(std::env::var_os("REACHED").unwrap(), [{body}].concat()).unwrap();
}}
"#
    );
    copy.insert("calls/main.rs".into(), driver);
}
