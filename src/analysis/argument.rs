//! A certificate, read aloud.

use super::{Certificate, Claim};
use crate::words;

/// A proof of up to this many rows is given in full. Of a longer one, only the heaviest are.
const LISTED: usize = 36;
const HEAVIEST: usize = 6;
/// The most terms of zᵀx that are written out.
const WRITTEN: usize = 6;

impl Certificate {
    /// The proof in a few sentences: the rows to add, their sum, and what follows from it.
    pub fn argument(&self) -> String {
        let mut rows = self.rows();
        let all_equations = rows.iter().all(|(row, _)| row.is_equation());
        let noun = if all_equations { "equations" } else { "rows" };
        let (used, all) = (rows.len(), self.y().len());
        let mut lines = vec![format!(
            "Add up {used} of the {all} {noun}, with these weights:"
        )];
        rows.sort_by_key(|(_, weight)| std::cmp::Reverse(weight.unsigned_abs()));
        let rest = rows.split_off(if used > LISTED { HEAVIEST } else { used });
        rows.sort_by_key(|(_, weight)| std::cmp::Reverse(*weight));
        let signed = |weight: i64| format!("{weight:+}").replace('-', "−");
        let pad = rows.iter().map(|row| signed(row.1).chars().count()).max();
        let (pad, across) = (pad.unwrap_or(0), if rows.len() > 12 { 3 } else { 1 });
        for line in rows
            .chunk_by(|a, b| a.1 == b.1)
            .flat_map(|alike| alike.chunks(across))
        {
            let meanings: Vec<_> = line.iter().map(|(row, _)| row.meaning()).collect();
            lines.push(format!(
                "  {:>pad$} × {}",
                signed(line[0].1),
                meanings.join("; ")
            ));
        }
        if let Some((_, largest)) = rest.first() {
            let (more, size) = (rest.len(), largest.unsigned_abs());
            lines.push(format!("  and {more} more, with weights within ±{size}."));
        }

        let relation = if all_equations { '=' } else { '≤' };
        let sum = format!("{} {relation} {}", self.left_side(), self.total());
        lines.push(format!("The sum is {}.", sum.replace('-', "−")));
        lines.push(match (self.flaw(self.model()), self.claim()) {
            (Some(flaw), claim) => format!("That does not prove that {claim}: {flaw}."),
            (None, Claim::Empty) => "No term on the left can be negative, since x ≥ 0, yet the \
                                     right side is.\nSo no x fits, and P is empty."
                .into(),
            (None, Claim::OnlyOne(_)) => format!(
                "The left side holds all {} outside the solution, and no others,\neach with \
                 a positive weight.\nNone can be negative, so all are 0. That leaves the solution, \
                 and P is one point.",
                words::count(
                    self.z().iter().filter(|&&z| z > 0).count(),
                    "variable",
                    "variables"
                )
            ),
        });
        lines.join("\n")
    }

    /// The first terms of zᵀx.
    fn left_side(&self) -> String {
        let shape = self.model().puzzle().shape();
        let term = |(j, &z): (usize, &i128)| match z {
            0 => None,
            1 => Some(format!("x({})", shape.choice_at(j))),
            -1 => Some(format!("-x({})", shape.choice_at(j))),
            _ => Some(format!("{z}·x({})", shape.choice_at(j))),
        };
        let mut terms: Vec<_> = self.z().iter().enumerate().filter_map(term).collect();
        match terms.len() {
            0 => return "0".into(),
            1..=WRITTEN => {}
            count => {
                terms.truncate(WRITTEN / 2);
                terms.push(format!("({} more terms)", count - WRITTEN / 2));
            }
        }
        terms.join(" + ").replace("+ -", "- ")
    }
}
