//! Proofs from duality: that P is one point, or that it is empty.

use std::fmt;

use super::check::{add_up, verify};
use crate::grid::Grid;
use crate::model::{Model, Row};
use crate::{Error, Result, Vector};

/// What a certificate sets out to prove.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// P holds this grid and nothing else: z is 0 on its variables and positive on all others.
    OnlyOne(Grid),
    /// P is empty: z ≥ 0, yet bᵀy < 0.
    Empty,
}

/// A whole weight yᵢ for each row of a model. The rows, so weighted, add up to zᵀx = bᵀy, where
/// z = Aᵀy, and that one equation proves the claim.
///
/// ```
/// use sudoku_lp::prelude::*;
/// let model = Model::new(&Puzzle::named("shidoku")?);
/// let proof = model.certificate()?.expect("P is one point");
/// assert!(proof.check(&model));
/// assert!(!proof.with_weight(0, 99)?.check(&model));
/// # Ok::<(), sudoku_lp::Error>(())
/// ```
#[derive(Clone)]
pub struct Certificate {
    model: Model,
    claim: Claim,
    y: Vec<i64>,
    z: Vec<i128>,
    total: i128,
}

impl Certificate {
    /// Weights of your own, one for each row of `model`. They need not prove the claim: that is
    /// for [`Certificate::check`] to say.
    pub fn new(model: &Model, claim: Claim, y: &[i64]) -> Result<Self> {
        let puzzle = model.puzzle();
        if let Claim::OnlyOne(grid) = &claim {
            let variables = grid.puzzle().shape().variables();
            (puzzle.shape()).check_variables("variables in the claim's grid", variables)?;
        }
        let sums = add_up(&model.rows(), y, puzzle.shape().variables());
        let (z, total) = sums.map_err(Error::input)?;
        Ok(Self {
            model: model.clone(),
            claim,
            y: y.to_vec(),
            z,
            total,
        })
    }

    /// The same certificate with another weight on one row, counted from 0.
    pub fn with_weight(&self, row: usize, weight: i64) -> Result<Self> {
        self.model.row(row)?;
        let mut y = self.y.clone();
        y[row] = weight;
        Self::new(&self.model, self.claim.clone(), &y)
    }

    /// Whether the weights prove the claim about `model`. The check adds integers and uses no
    /// solver.
    pub fn check(&self, model: &Model) -> bool {
        self.flaw(model).is_none()
    }

    /// The first reason why [`Certificate::check`] fails, if it does.
    pub fn flaw(&self, model: &Model) -> Option<String> {
        verify(model, &self.claim, &self.y).err()
    }

    /// What the certificate sets out to prove.
    pub fn claim(&self) -> &Claim {
        &self.claim
    }

    /// The model whose rows are weighted.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The weights, one for each row.
    pub fn y(&self) -> &[i64] {
        &self.y
    }

    /// The weights as a vector of floats, to multiply by `a.t()`.
    pub fn weights(&self) -> Vector {
        self.y.iter().map(|&weight| weight as f64).collect()
    }

    /// z = Aᵀy, one entry for each variable.
    pub(crate) fn z(&self) -> &[i128] {
        &self.z
    }

    /// bᵀy, the right-hand side of the sum.
    pub fn total(&self) -> i128 {
        self.total
    }

    /// The rows whose weight is not 0, each with its weight.
    pub fn rows(&self) -> Vec<(Row, i64)> {
        let rows = self.model.rows();
        let weighted = rows.iter().zip(&self.y).filter(|(_, y)| **y != 0);
        weighted.map(|(row, &y)| (row.clone(), y)).collect()
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::OnlyOne(_) => "P is one point",
            Self::Empty => "P is empty",
        })
    }
}

impl fmt::Display for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.argument())
    }
}

debug_as_display!(Claim, Certificate);
