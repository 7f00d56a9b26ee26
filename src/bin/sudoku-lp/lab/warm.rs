//! Compiling the library ahead of the notebooks, exactly as the kernel would.
//!
//! Each kernel starts in a copy of the result (see `kernel.py`). Cargo still checks it there, so a
//! stale or missing copy costs time and never gives an old answer.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use sudoku_lp::internal::files::fingerprint;

use super::{Cache, step};
use crate::notebook::split_dependency;

/// The folder in the cache.
pub const FOLDER: &str = "compiled";

/// evcxr chooses `RUSTFLAGS` by the linkers that it finds. This variable outranks that one.
pub const FLAGS: (&str, &str) = ("CARGO_ENCODED_RUSTFLAGS", "-Cprefer-dynamic");

/// The profile that evcxr writes, and then optimization for all but the cell itself.
const PROFILE: &str = r#"[profile.dev]
debug = false
strip = "debuginfo"
rpath = true
lto = false
codegen-units = 16
panic = "unwind"
incremental = true

[profile.dev.package]
"*" = { opt-level = 3, debug-assertions = false, overflow-checks = false }
# Every folder of notebooks compiles this anew, and the time goes to the solvers anyway.
sudoku-lp = { opt-level = 1, debug-assertions = false, overflow-checks = false }
# These run only while compiling.
syn.opt-level = 0
serde_derive.opt-level = 0
"#;

/// Each folder of notebooks adds builds of the library, which would otherwise pile up for ever.
const MOST_BUILDS: usize = 24;

/// The compiler's own target, which evcxr names explicitly.
pub fn host() -> Result<String> {
    let output = Command::new("rustc")
        .args(["--print", "host-tuple"])
        .output();
    let output = output
        .ok()
        .filter(|output| output.status.success())
        .context(
            "the notebooks need Rust, and there is no working `rustc` on the PATH. Install it from \
         rustup.rs, open a new terminal and run this again.",
        )?;
    Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// Compiles what each `:dep` line asks for, for notebooks that run in `folder`.
pub fn compile(cache: &Cache, host: &str, folder: &Path, dependencies: &[String]) -> Result<()> {
    let _turn = cache.lock("library")?;
    cache.put(format!("{FOLDER}/.cargo/config.toml"), PROFILE)?;
    let target = cache.path(FOLDER).join("target");
    make_room(&target.join(host).join("debug"));

    // One notebook's mistyped line must not leave the others cold.
    let mut outcome = Ok(());
    for (number, line) in (1..).zip(dependencies) {
        let all = dependencies.len();
        let task = format!("Compiling the library for the notebooks, {number} of {all}");
        let built = build(cache, host, &target, folder, line, &task);
        outcome = outcome.and(built.with_context(|| format!("cannot prepare `{line}`")));
    }
    outcome
}

fn build(
    cache: &Cache,
    host: &str,
    target: &Path,
    folder: &Path,
    line: &str,
    task: &str,
) -> Result<()> {
    let (before, path, after) = split_dependency(line).context("not a :dep line")?;
    let library = folder.join(path).canonicalize();
    let library = library.with_context(|| format!("no library at {path}"))?;
    // JSON and TOML escape a string alike.
    let quoted = serde_json::to_string(&library.to_string_lossy())?;
    let entry = format!("{before}{}{after}", &quoted[1..quoted.len() - 1]);
    let entry = entry.trim_start_matches(":dep ");

    let package = Path::new(FOLDER).join(fingerprint(entry.as_bytes()));
    let manifest = format!(
        "[package]\nname = \"warm\"\nedition = \"2024\"\n\n[workspace]\n\n\
         [dependencies]\n{entry}\n"
    );
    cache.put(package.join("Cargo.toml"), &manifest)?;
    cache.put(package.join("src/lib.rs"), "")?;
    let cargo = |arguments: &[&str]| {
        let mut cargo = Command::new("cargo");
        cargo.args(arguments).current_dir(cache.path(&package));
        cargo.env("CARGO_TARGET_DIR", target).env(FLAGS.0, FLAGS.1);
        cargo.env("CARGO_BUILD_BUILD_DIR", target);
        cargo
    };

    // Download the versions that the library was tested with.
    let lock = cache.path(package.join("Cargo.lock"));
    if let Ok(tested) = fs::read_to_string(library.join("Cargo.lock")) {
        cache.put(&lock, &tested)?;
    }
    if !step::succeeds(&mut cargo(&["fetch", "--offline"])) {
        step::run("Downloading crates", "seconds", cargo(&["fetch"]))?;
    }
    // The kernel has no lock file and takes the newest that are downloaded, so do the same.
    let _ = fs::remove_file(&lock);
    let build = cargo(&["build", "--offline", "--target", host]);
    step::run(task, "up to two minutes, once", build)?;
    // evcxr turns to `cargo check` to explain some mistakes.
    let check = cargo(&["check", "--offline", "--target", host]);
    step::run("Preparing it for error messages", "seconds", check)?;
    Ok(())
}

/// Drops the library's builds when there are too many. Those of its dependencies stay.
fn make_room(builds: &Path) {
    let ours = |part: &str| -> Vec<_> {
        let entries = fs::read_dir(builds.join(part))
            .into_iter()
            .flatten()
            .flatten();
        let ours =
            entries.filter(|entry| entry.file_name().to_string_lossy().contains("sudoku_lp"));
        ours.map(|entry| entry.path()).collect()
    };
    let is_build = |path: &&std::path::PathBuf| path.extension().is_some_and(|e| e == "rlib");
    if ours("deps").iter().filter(is_build).count() > MOST_BUILDS {
        for path in ["deps", "incremental"].into_iter().flat_map(ours) {
            // Only disk space is at stake.
            let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path));
        }
    }
}
