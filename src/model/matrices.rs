//! The dense matrices that a learner builds with.

use ndarray::Axis;

use crate::{Error, Matrix, Result};

/// The most entries in a dense matrix made from a sparse one: 160 MB.
const MAX_DENSE: usize = 20_000_000;

/// The most entries that a learner may ask for: 2 GB, which holds the identity of a 25×25 grid.
const MAX_BUILT: usize = 250_000_000;

/// One wrong factor can ask for terabytes, and the failed allocation would end the notebook's
/// kernel. These functions return no `Result`, so that they nest as the formulas do.
fn built(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> f64) -> Matrix {
    if rows.max(1).saturating_mul(columns.max(1)) > MAX_BUILT {
        eprintln!(
            "A {rows}×{columns} matrix is too large to build, so you get an empty one. Check the \
             sizes of the factors."
        );
        return Matrix::zeros((0, 0));
    }
    Matrix::from_shape_fn((rows, columns), |(i, j)| entry(i, j))
}

/// The `n`×`n` identity, I. It has the same limit as [`kron`].
pub fn eye(n: usize) -> Matrix {
    built(n, n, |i, j| f64::from(i == j))
}

/// One row of `n` ones, 1ᵀ. It has the same limit as [`kron`].
pub fn ones(n: usize) -> Matrix {
    built(1, n, |_, _| 1.0)
}

/// The Kronecker product a ⊗ b: a copy of `b` for each entry of `a`, scaled by that entry.
///
/// Past 250 million entries it says so on standard error, and gives a 0×0 matrix.
///
/// ```
/// use sudoku_lp::prelude::*;
/// assert_eq!(kron(&ones(2), &eye(2)), array![[1., 0., 1., 0.], [0., 1., 0., 1.]]);
/// ```
pub fn kron(a: &Matrix, b: &Matrix) -> Matrix {
    let (height, width) = b.dim();
    built(a.nrows() * height, a.ncols() * width, |i, j| {
        // Adding 0 turns −0 into 0, which would otherwise be printed.
        a[[i / height, j / width]] * b[[i % height, j % width]] + 0.0
    })
}

/// The matrices one below another.
pub fn stack(parts: &[&Matrix]) -> Result<Matrix> {
    let views: Vec<_> = parts.iter().map(|part| part.view()).collect();
    ndarray::concatenate(Axis(0), &views).map_err(|_| {
        let widths: Vec<_> = parts.iter().map(|part| part.ncols()).collect();
        Error::input(format!(
            "stack needs one or more matrices of the same width, and the widths are {widths:?}"
        ))
    })
}

/// The dense matrix of sparse rows, each a list of columns and values.
pub(crate) fn dense<'a>(
    rows: impl Iterator<Item = &'a [(usize, f64)]>,
    columns: usize,
) -> Result<Matrix> {
    let rows: Vec<_> = rows.collect();
    if rows.len() * columns > MAX_DENSE {
        return Err(Error::limit(format!(
            "a dense {}×{columns} matrix is past the limit of {MAX_DENSE} entries. Take one block, \
             or the sparse rows.",
            rows.len()
        )));
    }
    let mut matrix = Matrix::zeros((rows.len(), columns));
    for (i, terms) in rows.into_iter().enumerate() {
        terms.iter().for_each(|&(j, value)| matrix[[i, j]] = value);
    }
    Ok(matrix)
}
