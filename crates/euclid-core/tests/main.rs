//! The tests of the production API, and the programs of the first release.

mod api;
#[cfg(feature = "bigint")]
#[rustfmt::skip]
mod released;
mod support;
