//! A vertex of P, in exact fractions.

use std::fmt;

use num_integer::Integer;

use crate::grid::{Cell, Choice, Grid};
use crate::model::Model;
use crate::solve::Relaxation;
use crate::words;
use crate::{Result, Vector};

/// An exact weight, in lowest terms. It prints as `2/3`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Fraction {
    /// The number above the line.
    pub numerator: u64,
    /// The number below it.
    pub denominator: u64,
}

/// A corner of P: a point that is no mixture of two others.
#[derive(Clone)]
pub struct Vertex {
    pub(super) model: Model,
    /// The variables that are positive, in order, each with its value times `denominator`.
    pub(super) numerators: Vec<(usize, u64)>,
    pub(super) denominator: u64,
}

impl Vertex {
    /// The vector x, rounded to floating point.
    pub fn x(&self) -> Vector {
        let mut x = Vector::zeros(self.model.puzzle().shape().variables());
        for &(j, numerator) in &self.numerators {
            x[j] = numerator as f64 / self.denominator as f64;
        }
        x
    }

    /// The variables that are positive, in index order, with their exact values.
    pub fn fractions(&self) -> Vec<(Choice, Fraction)> {
        let exact = |&(j, numerator): &(usize, u64)| {
            let common = numerator.gcd(&self.denominator);
            let fraction = Fraction {
                numerator: numerator / common,
                denominator: self.denominator / common,
            };
            (self.model.puzzle().shape().choice_at(j), fraction)
        };
        self.numerators.iter().map(exact).collect()
    }

    /// The least common denominator: 1 if the vertex is whole, 2 if it is in halves.
    pub fn denominator(&self) -> u64 {
        self.denominator
    }

    /// Whether every variable is a whole number.
    pub fn is_whole(&self) -> bool {
        self.denominator == 1
    }

    /// The solution that this vertex is, if it is one. A whole vertex is not if it breaks a rule
    /// that its model leaves out.
    pub fn solution(&self) -> Option<Grid> {
        let grid = Grid::decode(self.model.puzzle(), &self.x()).ok();
        grid.filter(|grid| self.is_whole() && grid.is_solution())
    }

    /// A word for the vertex: "solution", "whole" (yet no solution), "halves", "thirds" and so on.
    pub fn kind(&self) -> String {
        const PARTS: [&str; 11] = [
            "halves",
            "thirds",
            "quarters",
            "fifths",
            "sixths",
            "sevenths",
            "eighths",
            "ninths",
            "tenths",
            "elevenths",
            "twelfths",
        ];
        match self.denominator {
            1 if self.solution().is_some() => "solution".into(),
            1 => "whole".into(),
            d @ 2..=12 => PARTS[d as usize - 2].into(),
            d => format!("parts of 1/{d}"),
        }
    }

    /// The vertex as a relaxation, to draw or to repair.
    pub fn relaxation(&self) -> Result<Relaxation> {
        self.model.at(&self.x())
    }

    /// The cells that hold a fraction.
    pub fn split_cells(&self) -> Vec<Cell> {
        let parts = self.fractions().into_iter();
        let parts = parts.filter(|(_, fraction)| fraction.denominator > 1);
        let mut cells: Vec<_> = parts.map(|(choice, _)| choice.cell).collect();
        cells.dedup();
        cells
    }
}

/// Vertices are equal when they are the same point, whatever their models.
impl PartialEq for Vertex {
    fn eq(&self, other: &Self) -> bool {
        (self.denominator, &self.numerators) == (other.denominator, &other.numerators)
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => f.pad(&self.numerator.to_string()),
            _ => f.pad(&format!("{}/{}", self.numerator, self.denominator)),
        }
    }
}

impl fmt::Display for Vertex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.is_whole(), self.solution()) {
            (_, Some(_)) => f.pad("a solution"),
            (true, None) => f.pad("whole, but no solution"),
            (false, None) => {
                let cells = words::count(self.split_cells().len(), "cell", "cells");
                f.pad(&format!("{} in {cells}", self.kind()))
            }
        }
    }
}

debug_as_display!(Fraction, Vertex);
