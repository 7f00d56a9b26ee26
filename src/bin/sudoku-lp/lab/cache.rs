//! The folder that holds the tools. Deleting it loses only JupyterLab's settings.

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use sudoku_lp::internal::files;

const VARIABLE: &str = "SUDOKU_LP_CACHE";

pub struct Cache {
    root: PathBuf,
}

impl Cache {
    pub fn locate() -> Result<Self> {
        let named = |name| std::env::var_os(name).filter(|value| !value.is_empty());
        let usual = || {
            let folder = if cfg!(target_os = "macos") {
                std::env::home_dir()?.join("Library/Caches")
            } else if let Some(folder) = named("XDG_CACHE_HOME") {
                folder.into()
            } else {
                std::env::home_dir()?.join(".cache")
            };
            Some(folder.join("sudoku-lp"))
        };
        let root = named(VARIABLE).map(PathBuf::from).or_else(usual);
        let root = root.with_context(|| format!("there is no home folder. Set {VARIABLE}."))?;
        fs::create_dir_all(&root).with_context(|| {
            let root = root.display();
            format!("cannot keep the tools in {root} (set {VARIABLE} to use another folder)")
        })?;
        let root = std::path::absolute(root)?;
        Ok(Self { root })
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root.join(name)
    }

    /// The private Python environment.
    pub fn environment(&self) -> PathBuf {
        self.path("python")
    }

    pub fn python(&self) -> PathBuf {
        let program = if cfg!(windows) {
            "Scripts/python.exe"
        } else {
            "bin/python"
        };
        self.environment().join(program)
    }

    /// Makes the file `name` hold `contents`, leaving its date alone if it already does.
    pub fn put(&self, name: impl AsRef<Path>, contents: &str) -> Result<PathBuf> {
        let path = self.path(name);
        if !fs::read(&path).is_ok_and(|found| found == contents.as_bytes()) {
            files::write(&path, contents)?;
        }
        Ok(path)
    }

    /// Waits until no other `lab` is working on `part`. The turn lasts while the file is open.
    pub fn lock(&self, part: &str) -> Result<File> {
        let path = self.path(format!("{part}.lock"));
        let file = File::create(&path).with_context(|| {
            let path = path.display();
            format!("cannot write {path} (set {VARIABLE} to use another folder)")
        })?;
        // Some network drives cannot lock at all; go ahead there.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            eprintln!("Waiting for another sudoku-lp, which is setting up the {part}.");
            file.lock()?;
        }
        Ok(file)
    }
}
