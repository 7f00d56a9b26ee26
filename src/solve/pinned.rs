//! Two fractional vertices that the course returns to.
//!
//! Which vertex a solver finds is its own choice. Here the objective charges for every variable
//! outside the vertex's support, which leaves one optimum. The weights come from the solver.

use super::Relaxation;
use crate::grid::Puzzle;
use crate::model::Model;
use crate::{Result, Vector};

/// The digits that Sprenger's figure 9 leaves in each cell.
const FIGURE_9: &str = "
    4  16 2  68 3  5  9  18 7
    68 5  7  46 9  1  38 2  34
    18 3  9  7  48 2  5  6  14
    9  7  5  3  16 4  68 18 2
    2  4  16 5  7  8  36 9  13
    3  16 8  2  16 9  4  7  5
    16 2  16 48 48 3  7  5  9
    5  8  4  9  2  7  1  3  6
    7  9  3  1  5  6  2  4  8";

const SHIDOKU_HALVES: &str = "
    23 34 12 14
    1  24 3  24
    23 13 4  12
    4  12 12 3";

/// The vertex of `sprenger-3` in Sprenger's figure 9, where 22 cells are split in half.
pub fn sprengers_vertex() -> Result<Relaxation> {
    pin("sprenger-3", FIGURE_9)
}

/// A vertex of the 4×4 `shidoku-halves`, whose r1c4 is half 1 and half 4.
pub fn shidoku_halves_vertex() -> Result<Relaxation> {
    pin("shidoku-halves", SHIDOKU_HALVES)
}

/// The vertex that the course shows for this puzzle, if it has one.
pub fn course_vertex(puzzle: &Puzzle) -> Result<Option<Relaxation>> {
    for (name, support) in [("sprenger-3", FIGURE_9), ("shidoku-halves", SHIDOKU_HALVES)] {
        if *puzzle == Puzzle::named(name)? {
            return pin(name, support).map(Some);
        }
    }
    Ok(None)
}

fn pin(name: &str, support: &str) -> Result<Relaxation> {
    let puzzle = Puzzle::named(name)?;
    let charges = support.split_whitespace().flat_map(|digits| {
        let all = (b'1'..).take(puzzle.size());
        all.map(|digit| f64::from(!digits.as_bytes().contains(&digit)))
    });
    Model::new(&puzzle)
        .with_objective(&Vector::from_iter(charges))?
        .solve()
}
