//! `sudoku-lp lab`: set up what is missing, and open the course in JupyterLab.
//!
//! Every step looks before it works and can be repeated, so an interrupted setup resumes.

mod cache;
mod kernel;
mod lapack;
mod place;
pub mod prepare;
mod python;
mod server;
mod step;
mod warm;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;

use cache::Cache;
use place::Place;

/// Set up what is missing and open the course in JupyterLab
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sudoku-lp lab                  open the course; the first start takes about 25 minutes
  sudoku-lp lab ~/course --key   lay it out in ~/course and open the worked answers
  sudoku-lp lab --setup-only     prepare a machine ahead of a class

JupyterLab and the Rust kernel go into your cache folder. Set SUDOKU_LP_CACHE to move it.")]
pub struct Args {
    /// The folder for the notebooks [default: the checkout, course or assignment that you are in,
    /// or else ./sudoku-lp-course]
    dir: Option<PathBuf>,
    /// Open the notebooks with the answers
    #[arg(long)]
    key: bool,
    /// Set everything up, but do not start JupyterLab
    #[arg(long)]
    setup_only: bool,
    /// Print the address without opening a browser
    #[arg(long)]
    no_browser: bool,
    /// The port to listen on [default: the first free one from 8888]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    port: Option<u16>,
}

pub fn run(args: Args) -> Result<ExitCode> {
    // Whatever can fail at once or needs an answer comes before the long waits.
    if let (Some(port), false) = (args.port, args.setup_only) {
        server::check_port(port)?;
    }
    let cache = Cache::locate()?;
    let place = Place::prepare(args.dir.as_deref(), args.key)?;
    let host = warm::host()?;
    let dependencies = place.dependencies();
    if dependencies.iter().any(|line| line.contains("\"linalg\"")) {
        lapack::install();
    }

    python::install(&cache)?;
    kernel::install(&cache)?;
    match warm::compile(&cache, &host, &place.folder, &dependencies) {
        // JupyterLab is where a notebook's first cell can be mended.
        Err(error) if !args.setup_only => {
            eprintln!(
                "{error:#}\nOpening JupyterLab anyway. Notebooks with that line may not run."
            );
        }
        outcome => outcome?,
    }

    if args.setup_only {
        println!("Ready. The notebooks are in {}", place.folder.display());
        return Ok(ExitCode::SUCCESS);
    }
    server::serve(&cache, &place, args.port, !args.no_browser)
}
