//! What the chosen chapters give the tests to run.

use super::{Block, Book, Chapter, Check, Item, Program};
use crate::job::Job;
use crate::Place;

impl Book {
    /// The blocks of the chosen chapters.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.chosen().flat_map(|chapter| &chapter.blocks)
    }

    /// The program of each of those that is sound Rust.
    pub fn programs(&self) -> impl Iterator<Item = (&Place, &Program)> {
        self.blocks()
            .filter_map(|it| Some((&it.place, it.program.as_ref()?)))
    }

    pub fn program_of(&self, item: &Item) -> Option<&Program> {
        self.block_of(item)?.program.as_ref()
    }

    /// Each `via=` that no call in its chapter puts to the test, and where.
    pub fn untested_vias(&self) -> Vec<(&str, &Place)> {
        let tests = |block: &Block, claim: &Block| {
            let probes = block.program.iter().flat_map(|it| &it.probes);
            let probed = Vec::from_iter(probes.map(|probe| &probe.excerpt));
            block.call == claim.call
                && !claim.excerpts.is_empty()
                && claim.excerpts.iter().all(|it| probed.contains(&it))
        };
        let mut untested = Vec::new();
        for Chapter { blocks, .. } in self.chosen() {
            for claim in blocks.iter().filter(|it| it.program.is_some()) {
                let via = claim.info.via.as_deref();
                let via =
                    via.filter(|_| !blocks.iter().any(|it| tests(it, claim)));
                untested.extend(via.map(|via| (via, &claim.place)));
            }
        }
        untested
    }

    /// One job for each sound Rust block of the chosen chapters. The crate's own
    /// compilation is all that tests a fragment without a call.
    pub fn jobs(&self) -> Vec<Job> {
        let mut jobs = Vec::new();
        for Chapter { blocks, .. } in self.chosen() {
            for block in blocks {
                let program = block.program.iter();
                let runs =
                    program.filter(|it| !(it.fragment && it.defines_only));
                let output = block.output.map(|n| &blocks[n]);
                jobs.extend(runs.map(|program| Job {
                    file: block.place.file.clone(),
                    line: block.place.line,
                    program: program.text.clone(),
                    lines: program.lines.clone(),
                    entry: program.entry,
                    watch: program.watch.clone(),
                    expect: block.info.expect.clone(),
                    output: output.map(|it| (it.place.line, it.text())),
                    values: Vec::new(),
                    seconds: self.settings.time_limit(),
                    lenient: self.ids.is_lenient(),
                }));
            }
        }
        jobs
    }

    /// The jobs that compute the values of the chosen chapters.
    pub fn value_jobs(&self) -> Vec<Job> {
        self.chosen().flat_map(|it| it.value_jobs.clone()).collect()
    }

    /// The crate's tests that Rust blocks show, and where.
    pub fn shown_tests(&self) -> Vec<(&str, &Place)> {
        let tests = self.programs().flat_map(|(place, program)| {
            program.tests.iter().map(move |name| (name.as_str(), place))
        });
        tests.collect()
    }

    /// The crate's tests or the Lean theorems that theorems name, and where.
    pub fn named(&self, kind: Check) -> Vec<(&str, &Place)> {
        let checks = self.items().flat_map(|item| &item.checks);
        let found = checks.filter(|(check, name, _)| {
            *check == kind && self.sources.find(kind, name).is_ok()
        });
        found.map(|(_, name, place)| (&**name, place)).collect()
    }
}
