//! A short name for some content, the same on every machine.

use sha2::{Digest, Sha256};

/// Eight hexadecimal digits. Readers' seals are these, so never change how they
/// are made.
pub fn hash(bytes: &[u8]) -> String {
    let [a, b, c, d, ..] = Sha256::digest(bytes).0;
    format!("{:08x}", u32::from_be_bytes([a, b, c, d]))
}
