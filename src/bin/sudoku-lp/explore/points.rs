//! The grids that the page can show. Equal ones are stored once.

use serde_json::{Value, json};
use sudoku_lp::internal::{count, glyph};
use sudoku_lp::prelude::*;

#[derive(Default)]
pub struct Points(Vec<Value>);

impl Points {
    /// Adds an LP's answer, and gives its place in the list.
    pub fn answer(&mut self, answer: &Relaxation) -> usize {
        let puzzle = answer.puzzle();
        if answer.status() == Status::Infeasible {
            let says = "The LP is infeasible: no x satisfies these rows. Only the clues are shown.";
            return self.grid(&puzzle.grid(), says);
        }
        let (cells, whole) = (puzzle.shape().cells(), answer.grid());
        let held = |&cell: &Cell| match (whole.digit(cell), answer.weights(cell)) {
            (None, weights) if !weights.is_empty() => parts(&weights),
            (digit, _) => json!(digit.unwrap_or(0)),
        };
        let held: Vec<_> = cells.iter().map(held).collect();

        let split = answer.split_cells().len();
        let empty = held.iter().filter(|held| **held == 0).count();
        let crowded = held.iter().filter(|held| held.is_array()).count() - split;
        let faults = [
            (split, "cell is split", "cells are split"),
            (
                crowded,
                "cell holds several digits",
                "cells hold several digits",
            ),
            (empty, "cell is empty", "cells are empty"),
        ];
        let faults = faults.iter().filter(|fault| fault.0 > 0);
        let faults: Vec<_> = faults.map(|&(n, one, many)| count(n, one, many)).collect();
        let says = match (faults.is_empty(), whole.is_solution()) {
            (true, true) => "Every cell is whole, and the grid is a solution.".to_owned(),
            (true, false) => "Every cell is whole, but the grid is no solution.".to_owned(),
            (false, _) => faults.join(", and ") + ".",
        };
        self.add(json!({ "says": says, "cells": held }))
    }

    /// Adds a grid of whole digits and blanks, and gives its place in the list.
    pub fn grid(&mut self, grid: &Grid, says: &str) -> usize {
        self.add(json!({ "says": says, "cells": grid.digits() }))
    }

    pub fn into_list(self) -> Vec<Value> {
        self.0
    }

    fn add(&mut self, point: Value) -> usize {
        let known = self.0.iter().position(|known| *known == point);
        known.unwrap_or_else(|| {
            self.0.push(point);
            self.0.len() - 1
        })
    }
}

/// Each digit with its share of the cell's area, and its weight in words. The two differ only
/// when A_sing is off.
fn parts(weights: &[(usize, f64)]) -> Value {
    let total: f64 = weights.iter().map(|(_, weight)| weight).sum();
    let part = |&(digit, value): &(usize, f64)| {
        let share = (value / total * 1000.0).round() / 1000.0;
        json!([digit, share, glyph(&fraction(value))])
    };
    weights.iter().map(part).collect()
}
