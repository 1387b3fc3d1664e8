//! Makes the judge's CSV files once, where a build of the site would make them
//! every time, and lists them.

use std::path::Path;
use std::{env, fs, io};

use euclid_judge::{vectors, Job, Type};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = env::var_os("OUT_DIR").expect("cargo sets it");
    let mut list = String::new();
    for job in Job::ALL {
        for ty in Type::ALL {
            let file = Path::new(&folder).join(format!("{job}-{ty}.csv"));
            fs::write(file, vectors(job, ty))?;
            list += &format!("{job} {ty}\n");
        }
    }
    fs::write(Path::new(&folder).join("vectors.txt"), list)
}
