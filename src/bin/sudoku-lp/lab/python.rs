//! JupyterLab, in a Python environment of its own.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};
use sudoku_lp::internal::files;

use super::{Cache, step};

const PACKAGES: [&str; 4] = [
    "jupyterlab==4.6.7",
    "jupyter-server==2.21.3",
    "jupyter-client==8.10.0",
    "nbformat==5.11.1",
];

/// The oldest Python 3 that those packages accept.
const OLDEST_MINOR: u32 = 10;

pub fn install(cache: &Cache) -> Result<()> {
    // Written last, so an environment without it was interrupted.
    let receipt = cache.environment().join("installed.txt");
    let wanted = PACKAGES.join("\n") + "\n";
    // An upgrade of the system's Python can leave the environment without its packages.
    let installed = || {
        let probe = "import importlib.util as u; assert u.find_spec('jupyterlab')";
        let works = step::succeeds(Command::new(cache.python()).args(["-I", "-c", probe]));
        fs::read_to_string(&receipt).ok().filter(|_| works)
    };
    if installed().as_ref() == Some(&wanted) {
        return Ok(());
    }

    let _turn = cache.lock("environment")?;
    match installed() {
        Some(found) if found == wanted => return Ok(()),
        Some(_) => {}
        None => {
            let mut venv = Command::new(system_python()?);
            venv.args(["-I", "-m", "venv", "--clear"]);
            venv.arg(cache.environment());
            step::run("Making a private Python environment", "seconds", venv)?;
        }
    }
    let mut pip = Command::new(cache.python());
    pip.args(["-I", "-m", "pip", "install", "--disable-pip-version-check"]);
    pip.args(PACKAGES);
    step::run("Installing JupyterLab", "about a minute, once", pip)?;
    Ok(files::write(&receipt, wanted)?)
}

fn system_python() -> Result<String> {
    let probe =
        format!("import sys, venv, ensurepip; assert sys.version_info[1] >= {OLDEST_MINOR}");
    let numbered = (OLDEST_MINOR..20).rev().map(|n| format!("python3.{n}"));
    let mut names = ["python3".into(), "python".into()]
        .into_iter()
        .chain(numbered);
    let found = names.find(|name| step::succeeds(Command::new(name).args(["-I", "-c", &probe])));
    found.with_context(|| {
        format!(
            "JupyterLab needs Python 3.{OLDEST_MINOR} or newer, with its venv module, and there is \
             none on the PATH. Install it from python.org, or on Debian and Ubuntu with \
             `sudo apt-get install python3 python3-venv`, and run this again."
        )
    })
}
