//! The LP's answer, read as a grid of whole and split cells.

use std::fmt;

use super::optimum::no_point;
use super::{Deadline, Solver, fraction};
use crate::grid::{Cell, Grid, Puzzle};
use crate::model::{Form, Model};
use crate::{Matrix, Result, TOLERANCE, Vector};

/// What kind of answer an LP gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Every variable is 0 or 1.
    Whole,
    /// Some variable is neither.
    Fractional,
    /// No x satisfies the rows.
    Infeasible,
}

/// A model with a point x, or with the news that it has none.
///
/// ```
/// use sudoku_lp::prelude::*;
/// let halves = sprengers_vertex()?;
/// assert_eq!(halves.split_cells().len(), 22);
/// assert_eq!(halves.weights(rc(1, 2)), [(1, 0.5), (6, 0.5)]);
/// # Ok::<(), sudoku_lp::Error>(())
/// ```
#[derive(Clone)]
pub struct Relaxation {
    model: Model,
    /// The nonzero entries in order. A trace keeps thousands of these, so x is not kept whole.
    point: Option<Vec<(usize, f64)>>,
}

fn is_near(value: f64, target: f64) -> bool {
    (value - target).abs() <= TOLERANCE
}

impl Model {
    /// Solves the LP as it is written, by the simplex method.
    pub fn solve(&self) -> Result<Relaxation> {
        self.solve_with(Solver::Simplex)
    }

    /// Solves the LP as it is written, with the solver of your choice.
    pub fn solve_with(&self, solver: Solver) -> Result<Relaxation> {
        self.solve_by(solver, Deadline::default())
    }

    pub(crate) fn solve_by(&self, solver: Solver, deadline: Deadline) -> Result<Relaxation> {
        let optimum = self.form(Form::Standard).solve_by(solver, deadline)?;
        Ok(Relaxation::found(self, optimum.best.map(|(x, _)| x)))
    }

    /// Solves the model in one of the papers' forms, and keeps the x of the answer.
    pub fn solve_form(&self, form: Form) -> Result<Relaxation> {
        let best = self.form(form).solve()?.best;
        Ok(Relaxation::found(self, best.map(|(x, _)| x)))
    }

    /// Reads any `x` as an answer to this model, whether or not it satisfies the rows.
    pub fn at(&self, x: &Vector) -> Result<Relaxation> {
        self.check_vector("x", x)?;
        let entries = x.iter().copied().enumerate().filter(|&(_, v)| v != 0.0);
        Ok(Relaxation {
            model: self.clone(),
            point: Some(entries.collect()),
        })
    }
}

impl Relaxation {
    /// A solver's answer, cleared of its noise around 0 and 1. Variables after x are dropped.
    pub(crate) fn found(model: &Model, x: Option<Vec<f64>>) -> Self {
        let clean = |x: Vec<f64>| {
            let entries = x.into_iter().take(model.variables()).enumerate();
            let nonzero = entries.filter(|&(_, v)| !is_near(v, 0.0));
            nonzero
                .map(|(j, v)| (j, if is_near(v, 1.0) { 1.0 } else { v }))
                .collect()
        };
        Self {
            model: model.clone(),
            point: x.map(clean),
        }
    }

    /// The model that was solved.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The model's puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        self.model.puzzle()
    }

    /// Whole, fractional or infeasible.
    pub fn status(&self) -> Status {
        match self.point {
            None => Status::Infeasible,
            Some(_) if self.fractional().next().is_some() => Status::Fractional,
            Some(_) => Status::Whole,
        }
    }

    /// The point. It is an error if the LP is infeasible.
    pub fn x(&self) -> Result<Vector> {
        let mut x = Vector::zeros(self.model.variables());
        for &(index, value) in self.point.as_ref().ok_or_else(no_point)? {
            x[index] = value;
        }
        Ok(x)
    }

    /// The nonzero entries of x, in order.
    pub(crate) fn entries(&self) -> &[(usize, f64)] {
        self.point.as_deref().unwrap_or_default()
    }

    /// The entries of x that are neither 0 nor 1, in order.
    pub(crate) fn fractional(&self) -> impl Iterator<Item = (usize, f64)> {
        let entries = self.entries().iter().copied();
        entries.filter(|&(_, v)| !is_near(v, 0.0) && !is_near(v, 1.0))
    }

    /// The digits that have weight in `cell`, in order, each with its weight.
    pub fn weights(&self, cell: Cell) -> Vec<(usize, f64)> {
        let (n, entries) = (self.puzzle().size(), self.entries());
        let Ok(position) = self.puzzle().shape().position(cell) else {
            return Vec::new();
        };
        let start = entries.partition_point(|&(j, _)| j / n < position);
        let own = entries[start..]
            .iter()
            .take_while(|&&(j, _)| j / n == position);
        let felt = own.filter(|&&(_, v)| !is_near(v, 0.0));
        felt.map(|&(j, v)| (j % n + 1, v)).collect()
    }

    /// The cells that hold all of one digit and none of any other.
    pub fn whole_cells(&self) -> Vec<Cell> {
        self.grid().choices().iter().map(|c| c.cell).collect()
    }

    /// The cells with a weight that is neither 0 nor 1.
    pub fn split_cells(&self) -> Vec<Cell> {
        let shape = self.puzzle().shape();
        let mut cells: Vec<_> = self
            .fractional()
            .map(|(j, _)| shape.choice_at(j).cell)
            .collect();
        cells.dedup();
        cells
    }

    /// The whole cells, with every other cell blank.
    pub fn grid(&self) -> Grid {
        let n = self.puzzle().size();
        let mut digits = vec![0; n * n];
        for cell in self.entries().chunk_by(|a, b| a.0 / n == b.0 / n) {
            let mut felt = cell.iter().filter(|&&(_, v)| !is_near(v, 0.0));
            if let (Some(&(j, weight)), None) = (felt.next(), felt.next())
                && is_near(weight, 1.0)
            {
                digits[j / n] = (j % n + 1) as u8;
            }
        }
        Grid::trusted(self.puzzle(), digits)
    }

    /// The grid, if it is whole and checks against all the puzzle's rules and clues.
    pub fn solution(&self) -> Option<Grid> {
        Some(self.grid()).filter(Grid::is_solution)
    }

    /// The most by which any row misses its right-hand side.
    pub fn residual(&self) -> Result<f64> {
        let x = self.x()?;
        let misses = self.model.iter_rows().map(|row| {
            let sum = row.terms().iter().map(|&(j, value)| value * x[j]).sum();
            row.constraint.miss(sum)
        });
        Ok(misses.fold(0.0, f64::max))
    }

    /// The value cᵀx.
    pub fn objective(&self) -> Result<f64> {
        Ok(self.model.c().dot(&self.x()?))
    }

    /// Sprenger's decimal grid: in each cell, the sum of digit × weight.
    pub fn decimal(&self) -> Result<Matrix> {
        let n = self.puzzle().size();
        let mut grid = Matrix::zeros((n, n));
        for &(j, weight) in self.point.as_ref().ok_or_else(no_point)? {
            grid[[j / n / n, j / n % n]] += (j % n + 1) as f64 * weight;
        }
        Ok(grid)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl fmt::Display for Relaxation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.point.is_none() {
            return f.write_str("infeasible: no x satisfies the rows");
        }
        let (grid, split) = (self.grid(), self.split_cells());
        let mark = |cell: Cell| match grid.digit(cell) {
            Some(digit) => digit.to_string(),
            None => "*".to_string(),
        };
        let cells = self.puzzle().shape().cells();
        let marks: Vec<_> = cells.iter().copied().map(mark).collect();
        f.write_str(&self.puzzle().frame(&marks))?;
        if !split.is_empty() {
            write!(f, "\n\n{} cells (*) are split:", split.len())?;
        }
        for cell in cells.into_iter().filter(|&cell| grid.digit(cell).is_none()) {
            let part = |&(digit, weight): &(usize, f64)| format!("{} of {digit}", fraction(weight));
            let parts: Vec<_> = self.weights(cell).iter().map(part).collect();
            let text = if parts.is_empty() {
                "empty".into()
            } else {
                parts.join(", ")
            };
            write!(f, "\n{cell}  {text}")?;
        }
        Ok(())
    }
}

debug_as_display!(Relaxation);
