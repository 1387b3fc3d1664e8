//! Where a browser is looked for. Elsewhere than on Linux, a real one could be
//! found first.
#![cfg(target_os = "linux")]

use std::fs::{set_permissions, Permissions};
use std::os::unix::fs::{symlink, PermissionsExt};

use crate::fixture::{Fixture, Run};

#[test]
fn a_snap_is_passed_over_for_chrome_in_its_usual_place() {
    let book = Fixture::new("a")
        .with("bin/snap", "")
        .with("bin/chromium-browser", "exec /snap/bin/chromium");
    let let_run = |file| {
        set_permissions(book.path(file), Permissions::from_mode(0o755)).unwrap()
    };
    let_run("bin/snap");
    let_run("bin/chromium-browser");
    symlink(book.path("bin/snap"), book.path("bin/chromium")).unwrap();
    let print = || {
        let mut command = book.command("pdf");
        command.env_remove("CHROMIUM").env("HOME", book.path(""));
        Run::of(command.env("PATH", book.path("bin")))
    };
    print().fails("bin/chromium is a snap");

    let chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
    book.write(chrome, "#!/bin/sh\n: >\"$HOME/started\"");
    let_run(chrome);
    print();
    assert!(book.path("started").exists());
}
