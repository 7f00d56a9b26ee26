//! The rank and the LP's answer for every way of switching the blocks on and off.

use anyhow::Result;
use rayon::prelude::*;
use serde_json::{Value, json};
use sudoku_lp::internal::count;
use sudoku_lp::prelude::*;

use super::equations::blocks;
use super::points::Points;
use super::positions;

/// One way of switching. In a list of them, bit k of the position says that block k is on.
pub struct Subset {
    rank: usize,
    answer: Relaxation,
}

pub fn solve(full: &Model) -> Result<Vec<Subset>> {
    let blocks = blocks(full);
    let subset = |on: usize| {
        let off = (0..blocks.len()).filter(|k| on >> k & 1 == 0);
        let model = off.fold(full.clone(), |model, k| model.without(blocks[k]));
        Ok(Subset {
            rank: model.rank()?,
            answer: model.solve()?,
        })
    };
    (0..1 << blocks.len()).into_par_iter().map(subset).collect()
}

pub fn data(full: &Model, subsets: &[Subset], points: &mut Points) -> Result<Value> {
    let (puzzle, blocks, rows) = (full.puzzle(), blocks(full), full.rows());
    let mut list = Vec::new();
    for (on, Subset { rank, answer }) in subsets.iter().enumerate() {
        let x = answer.x().ok();
        let (mut notes, mut marked) = (Vec::new(), Vec::new());
        for (k, &block) in blocks.iter().enumerate() {
            let own: Vec<_> = rows.iter().filter(|row| row.block() == block).collect();
            let equations = count(own.len(), "equation", "equations");
            notes.push(if on >> k & 1 == 1 {
                let gain = rank - subsets[on ^ 1 << k].rank;
                format!("{equations}, adding {gain} to the rank")
            } else if let Some(x) = &x {
                let broken: Vec<_> = own.iter().filter_map(|row| culprits(row, x)).collect();
                marked.extend(broken.concat());
                format!("off: the answer breaks {} of its {equations}", broken.len())
            } else {
                "off".to_owned()
            });
        }
        let equations = count(answer.model().b().len(), "equation", "equations");
        let unknowns = puzzle.shape().variables();
        list.push(json!({
            "says": format!("Rank {rank}, from {equations} in {unknowns} unknowns"),
            "point": points.answer(answer),
            "marked": positions(puzzle, marked),
            "notes": notes,
        }));
    }
    Ok(list.into())
}

/// If `x` breaks the row, the cells that show it. A digit missing from a unit shows in none.
fn culprits(row: &sudoku_lp::model::Row, x: &Vector) -> Option<Vec<Cell>> {
    let values: Vec<_> = row.terms().iter().map(|&(j, a)| a * x[j]).collect();
    let excess = values.iter().sum::<f64>() - row.rhs();
    let shows = |value: f64| row.unit().is_none() || excess > 0.0 && value > TOLERANCE;
    let terms = row.choices().into_iter().zip(values);
    let cells = terms.filter(|term| shows(term.1)).map(|term| term.0.cell);
    (excess.abs() > TOLERANCE).then(|| cells.collect())
}
