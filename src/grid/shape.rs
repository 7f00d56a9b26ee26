//! The size of a grid and of its boxes, and the numbering of cells and variables.

use std::fmt;

use super::{Cell, Choice, rc};
use crate::{Error, Result};

/// An N×N grid with boxes h high and w wide, where N = h·w.
///
/// ```
/// use sudoku_lp::prelude::*;
/// let shape = Shape::of_size(6)?;
/// assert_eq!((shape.box_height(), shape.box_width()), (2, 3));
/// assert_eq!(shape.index(rc(1, 2).is(1))?, 6);
/// # Ok::<(), sudoku_lp::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    height: usize,
    width: usize,
}

impl Shape {
    /// The largest N.
    pub(crate) const MAX_SIZE: usize = 25;

    /// The shape whose boxes are `box_height` × `box_width`.
    pub fn new(box_height: usize, box_width: usize) -> Result<Self> {
        Self::check_size(box_height.saturating_mul(box_width))?;
        Ok(Self {
            height: box_height,
            width: box_width,
        })
    }

    /// The `n`×`n` shape whose boxes are as square as can be, and no higher than wide.
    pub fn of_size(n: usize) -> Result<Self> {
        Self::check_size(n)?;
        let height = (1..=n.isqrt()).rfind(|&h| n.is_multiple_of(h)).unwrap_or(1);
        Self::new(height, n / height)
    }

    /// The default shape that has this many variables.
    pub(crate) fn of_variables(count: usize) -> Option<Self> {
        let n = (2..=Self::MAX_SIZE).find(|n| n.pow(3) == count)?;
        Self::of_size(n).ok()
    }

    fn check_size(n: usize) -> Result<()> {
        let max = Self::MAX_SIZE;
        let message =
            || format!("a {n}×{n} grid is not supported: sizes run from 2×2 to {max}×{max}");
        match n {
            0 | 1 => Err(Error::input(message())),
            2..=Self::MAX_SIZE => Ok(()),
            _ => Err(Error::limit(message())),
        }
    }

    /// N: the number of rows, of columns and of digits.
    pub fn size(self) -> usize {
        self.height * self.width
    }

    /// The height h of a box.
    pub fn box_height(self) -> usize {
        self.height
    }

    /// The width w of a box.
    pub fn box_width(self) -> usize {
        self.width
    }

    /// N³: one variable for each cell and digit.
    pub fn variables(self) -> usize {
        self.size().pow(3)
    }

    /// All cells, in reading order.
    pub fn cells(self) -> Vec<Cell> {
        (0..self.size().pow(2)).map(|i| self.cell_at(i)).collect()
    }

    /// Where a cell comes in reading order, from 0.
    pub fn position(self, cell: Cell) -> Result<usize> {
        let n = self.size();
        if !(1..=n).contains(&cell.row) || !(1..=n).contains(&cell.col) {
            return Err(Error::input(format!(
                "there is no cell {cell}: rows and columns run from 1 to {n}"
            )));
        }
        Ok((cell.row - 1) * n + cell.col - 1)
    }

    /// Where a choice's variable stands in x: (r·N + c)·N + d, all counted from 0.
    pub fn index(self, choice: Choice) -> Result<usize> {
        let n = self.size();
        if !(1..=n).contains(&choice.digit) {
            return Err(Error::input(format!(
                "{choice} is no choice here: digits run from 1 to {n}"
            )));
        }
        Ok(self.position(choice.cell)? * n + choice.digit - 1)
    }

    /// The choice whose variable stands at `index` in x.
    pub fn choice(self, index: usize) -> Result<Choice> {
        let last = self.variables() - 1;
        if index > last {
            return Err(Error::input(format!(
                "there is no variable {index}: x runs from 0 to {last}"
            )));
        }
        Ok(self.choice_at(index))
    }

    pub(crate) fn cell_at(self, position: usize) -> Cell {
        rc(position / self.size() + 1, position % self.size() + 1)
    }

    pub(crate) fn choice_at(self, index: usize) -> Choice {
        self.cell_at(index / self.size())
            .is(index % self.size() + 1)
    }

    /// Refuses a vector, or the columns of a matrix, that is not one to a variable.
    pub(crate) fn check_variables(self, what: &str, found: usize) -> Result<()> {
        let (n, wanted) = (self.size(), self.variables());
        if found == wanted {
            return Ok(());
        }
        Err(Error::input(format!(
            "there are {found} {what}, and a {n}×{n} grid needs {wanted}: one for each cell and digit"
        )))
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let n = self.size();
        write!(f, "{n}×{n} with {}×{} boxes", self.height, self.width)
    }
}

debug_as_display!(Shape);
