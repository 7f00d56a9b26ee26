//! `sudoku-lp play`: Sprenger's game, one typed line a move.

mod board;
mod game;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use anyhow::{Result, bail};
use sudoku_lp::internal::Lines;
use sudoku_lp::prelude::*;

use crate::input::OptionalInput;
use game::Game;

/// Play a puzzle in the terminal, with hints from the LP
///
/// Without INPUT, the puzzle is that of Sprenger's game. Moves may also come from a pipe.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sudoku-lp play            the puzzle of Sprenger's game
  sudoku-lp play mine.txt   your own; type 1,2=4 to put a 4 in r1c2, or hint")]
pub struct Args {
    #[command(flatten)]
    input: OptionalInput,
}

const SUMMARY: &str = "Type ROW,COLUMN=DIGIT, or hint, undo, help or quit.";
const HELP: &str = "\
ROW,COLUMN=DIGIT  write a digit; spaces between the three numbers do as well
ROW,COLUMN=0      erase a digit
hint, h           get one digit, and hear whether the LP forces it
undo, u           take back the last move
show              draw the board again
quit, q           stop";
const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

pub fn run(args: Args) -> Result<ExitCode> {
    let puzzle = args.input.or("sprenger-game").one()?;
    let mut game = Game::new(&puzzle);
    let mut news = opening(&puzzle)?;

    let typed = io::stdin().is_terminal();
    let screen = io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|t| t != "dumb");
    let colour = screen && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let (mut out, mut lines) = (io::stdout().lock(), Lines::new(io::stdin().lock()));
    let mut redraw = true;
    loop {
        let solved = game.grid().is_solution();
        if redraw || typed || solved {
            let clear = if typed && screen { CLEAR_SCREEN } else { "" };
            writeln!(out, "{clear}{}", board::draw(&game, colour))?;
            news.extend([game.state()]);
            news.extend((!solved).then(|| SUMMARY.into()));
        }
        for line in news.drain(..) {
            writeln!(out, "{line}")?;
        }
        if solved {
            return Ok(ExitCode::SUCCESS);
        }
        write!(out, "{}", if typed { "> " } else { "" })?;
        out.flush()?;

        let Some(line) = lines.next().transpose()? else {
            writeln!(out)?;
            return Ok(ExitCode::SUCCESS);
        };
        if !line.complete {
            bail!("line {} is too long to be a move. {SUMMARY}", line.number);
        }
        redraw = false;
        let reply = match line.text.trim().to_lowercase().as_str() {
            "" => continue,
            "quit" | "q" | "exit" => return Ok(ExitCode::SUCCESS),
            "help" | "?" => Ok(HELP.into()),
            "hint" | "h" => game.hint(),
            "undo" | "u" => game.undo(),
            "show" => {
                redraw = true;
                continue;
            }
            text => entry(text, puzzle.size()).and_then(|choice| game.write(choice)),
        };
        match reply {
            Ok(reply) => news.push(reply),
            Err(error) if typed => news.push(format!("Not done: {error}.")),
            Err(error) => eprintln!("line {}: {error}", line.number),
        }
    }
}

/// What the player should know first. A puzzle that cannot be finished is refused.
fn opening(puzzle: &Puzzle) -> Result<Vec<String>> {
    if let Some(clash) = puzzle.clash() {
        bail!("this puzzle has no solution: {clash}. Correct one of the two clues.");
    }
    let mut news = Vec::new();
    if puzzle.has_diagonals() {
        news.push("Each diagonal also holds every digit once.".into());
    }
    match count_solutions(puzzle, 2) {
        Ok(0) => bail!(
            "this puzzle has no solution, though no two clues clash. \
             `sudoku-lp explain` says more."
        ),
        Ok(1) => {}
        Ok(_) => news.push("This puzzle has several solutions, and any of them wins.".into()),
        Err(_) => news.push("The search could not tell whether there is one solution.".into()),
    }
    Ok(news)
}

/// A move such as `1,2=4`, `r1c2=4`, `1 2 4` or, up to 9×9, `124`. The digit 0 erases.
fn entry(text: &str, size: usize) -> Result<Choice> {
    let text = match text.strip_suffix('.').unwrap_or(text) {
        cell if cell.ends_with('=') => format!("{cell}0"),
        _ => text.to_owned(),
    };
    let parts: Vec<_> = match text.len() {
        3 if size <= 9 => text.split("").collect(),
        _ => text.split([',', '=', ' ', '\t', 'r', 'c']).collect(),
    };
    let numbers = parts.iter().filter(|part| !part.is_empty());
    match numbers.map(|part| part.parse().ok()).collect::<Vec<_>>()[..] {
        [Some(row), Some(col), Some(digit)] => Ok(rc(row, col).is(digit)),
        _ => bail!("that is no move, and `help` lists the moves"),
    }
}
