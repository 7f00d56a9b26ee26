//! The grid's cells and the rows of A, each knowing the others that it touches.

use anyhow::Result;
use serde_json::{Value, json};
use sudoku_lp::internal::{block_colour, boxes, rule};
use sudoku_lp::prelude::*;

use super::positions;

/// The blocks that have rows. A puzzle with no clues has nothing in A_clue.
pub fn blocks(model: &Model) -> Vec<Block> {
    let mut blocks: Vec<_> = model.rows().iter().map(|row| row.block()).collect();
    blocks.dedup();
    blocks
}

pub fn data(model: &Model) -> Result<Value> {
    let (puzzle, rows, blocks) = (model.puzzle(), model.rows(), blocks(model));
    let (shape, n) = (puzzle.shape(), puzzle.size());
    let touched = rows
        .iter()
        .map(|row| row.choices().into_iter().map(|choice| choice.cell));
    let touched: Vec<_> = touched.map(|cells| positions(puzzle, cells)).collect();

    let block = |&block: &Block| {
        json!({
            "name": block.to_string().trim_start_matches("A_"),
            "rule": rule(block, puzzle),
            "colour": block_colour(block),
            "first": rows.iter().position(|row| row.block() == block),
            "count": rows.iter().filter(|row| row.block() == block).count(),
        })
    };
    let row = |i: usize| {
        json!({
            "block": blocks.iter().position(|&block| block == rows[i].block()),
            "says": rows[i].meaning(),
            "columns": Vec::from_iter(rows[i].terms().iter().map(|&(column, _)| column)),
            "cells": touched[i],
            "rhs": rows[i].rhs(),
        })
    };
    let regions = boxes(puzzle);
    let cell = |(at, cell): (usize, Cell)| -> Result<Value> {
        let walls = [
            ("top", cell.row == 1 || regions[at] != regions[at - n]),
            ("left", cell.col == 1 || regions[at] != regions[at - 1]),
            (
                "falling",
                puzzle.cells_of(Unit::Diagonal(1)).contains(&cell),
            ),
            ("rising", puzzle.cells_of(Unit::Diagonal(2)).contains(&cell)),
        ];
        let walls = Vec::from_iter(walls.iter().filter(|wall| wall.1).map(|wall| wall.0));
        let columns = (1..=n).map(|digit| shape.index(cell.is(digit)));
        Ok(json!({
            "name": cell.to_string(),
            "walls": walls.join(" "),
            "clue": puzzle.clue(cell).unwrap_or(0),
            "columns": columns.collect::<Result<Vec<_>, _>>()?,
            "rows": Vec::from_iter((0..rows.len()).filter(|&i| touched[i].contains(&at))),
        }))
    };
    let cells = shape.cells().into_iter().enumerate().map(cell);
    let variables = (0..shape.variables()).map(|j| Ok(shape.choice(j)?.to_string()));
    Ok(json!({
        "size": n,
        "cells": cells.collect::<Result<Vec<_>>>()?,
        "variables": variables.collect::<Result<Vec<_>>>()?,
        "blocks": Vec::from_iter(blocks.iter().map(block)),
        "rows": Vec::from_iter((0..rows.len()).map(row)),
    }))
}
