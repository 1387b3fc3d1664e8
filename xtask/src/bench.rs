//! `cargo xtask bench`: runs the benchmark, and keeps the data of a full run.

use std::process::Stdio;

use anyhow::{ensure, Context, Result};
use book_figures::speed::{self, Speed, FILE};
use book_figures::speed_query;
use book_tools::{files, Problems};
use serde_json::Value;

use crate::project::Project;

#[derive(clap::Args)]
pub struct Options {
    /// Run only these rows, and leave the data file alone: `gcd/u64`,
    /// `gcd/4096/uniform`, `'*/u32/small'`
    rows: Vec<String>,
    /// Also time GMP, which needs a C compiler, make and m4
    #[arg(long)]
    gmp: bool,
}

pub fn run(project: &Project, options: &Options) -> Result<()> {
    let source = speed::kernels(&project.workspace);
    let mut cargo = project.cargo("run --release --manifest-path");
    cargo.arg("crates/euclid-bench/Cargo.toml");
    if options.gmp {
        cargo.args(["--features", "gmp"]);
    }
    cargo.arg("--").args(&options.rows).stderr(Stdio::inherit());
    let output = cargo.output().context("cannot run cargo")?;
    ensure!(
        output.status.success(),
        "the benchmark failed; {FILE} is as it was"
    );
    if !options.rows.is_empty() {
        return Ok(());
    }

    let mut data: Value = serde_json::from_slice(&output.stdout)?;
    data["source"] = source.into();
    let json = format!("{data:#}\n");
    Speed::parse(&json).context("the benchmark's data is faulty")?;
    files::write(&project.root.join(FILE), json)?;
    let mut problems = Problems::default();
    speed_query::readmes(&project.root, true, &mut problems)?;
    eprintln!("Wrote {FILE}, and its figures in the READMEs");
    problems.refuse()
}
