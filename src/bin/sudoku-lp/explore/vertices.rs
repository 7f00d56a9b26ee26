//! The vertices of P and the edges between them.

use std::f64::consts::TAU;

use anyhow::Result;
use serde_json::{Value, json};
use sudoku_lp::analysis::{Polytope, Vertex};
use sudoku_lp::internal;
use sudoku_lp::prelude::*;

use super::points::Points;
use super::repairs::Start;

/// More vertices than this do not fit on a ring, and are reached by the slider and the edges.
const DRAWN: usize = 40;
/// More than this would make the page slow to write and to load.
const LISTED: usize = 600;

const P: &str = "P is the set of all x ≥ 0 with Ax = b.";

pub fn data(
    polytope: &sudoku_lp::Result<Polytope>,
    start: &Start,
    points: &mut Points,
) -> Result<Value> {
    let none = |why: &str| Ok(json!({ "about": format!("{P} {why}"), "vertices": [], "first": 0 }));
    let polytope = match polytope {
        Ok(polytope) => polytope,
        Err(error) => {
            // The error's second sentence is advice for a notebook.
            let why = error.to_string();
            let why = why.split(". ").next().unwrap_or_default();
            return none(&format!("Its vertices are not shown here, because {why}."));
        }
    };
    let (vertices, count) = (polytope.vertices(), polytope.vertices().len());
    let census = polytope.to_string();
    let census = census.lines().next().unwrap_or_default();
    let about = match count {
        0 => return none("It is empty, so the puzzle has no solution."),
        1 => format!("{P} Here it is a single point, so every solver returns the same answer."),
        2..=DRAWN => format!(
            "{P} {census} The simplex method ends at one of them. Squares are solutions and \
             circles are fractional. The ring shows which vertices an edge joins, not P’s shape."
        ),
        _ if count <= LISTED => {
            format!("{P} {census} They are too many to draw, but not to visit.")
        }
        _ => return none(&format!("{census} They are too many to visit.")),
    };
    let mut neighbours = vec![Vec::new(); count];
    for &(a, b) in polytope.edges() {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let vertex = |(k, vertex): (usize, &Vertex)| {
        let (sin, cos) = (TAU * k as f64 / count as f64).sin_cos();
        let at = [sin, -cos].map(|length| (length * 1000.0).round() / 1000.0);
        let what = match vertex.is_whole() {
            true => "a solution".to_owned(),
            false => format!("in {}", vertex.kind()),
        };
        let edges = internal::count(neighbours[k].len(), "edge", "edges");
        Ok(json!({
            "says": format!("Vertex {k} is {what}, and has {edges}"),
            "point": points.answer(&vertex.relaxation()?),
            "whole": vertex.is_whole(),
            "at": if (2..=DRAWN).contains(&count) { &at[..] } else { &[] },
            "neighbours": neighbours[k],
        }))
    };
    let list = vertices.iter().enumerate().map(vertex);
    let list = list.collect::<Result<Vec<_>>>()?;
    Ok(json!({ "about": about, "vertices": list, "first": start.vertex.unwrap_or(0) }))
}

/// Which vertex an LP's answer is.
pub fn find(polytope: &Polytope, answer: &Relaxation) -> Option<usize> {
    let x = answer.x().ok()?;
    let same = |vertex: &Vertex| (vertex.x() - &x).iter().all(|gap| gap.abs() <= TOLERANCE);
    polytope.vertices().iter().position(same)
}
