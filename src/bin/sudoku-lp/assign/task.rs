//! One student's puzzles, and the answers to the questions about them.
//!
//! Every answer is a fact about a feasible set or an optimal value, so any solver gives it.

use anyhow::{Context, Result, bail};
use fastrand::Rng;
use sudoku_lp::internal::files::fingerprint;
use sudoku_lp::prelude::*;

/// How many open puzzles are tried, and how many objectives on each, for a vertex in halves.
const PUZZLES: usize = 200;
const OBJECTIVES: usize = 6;

/// The row of each solution that is asked for.
const ROW: usize = 5;

/// The code exercises, in the order of [`Task::answers`].
pub const QUESTIONS: [&str; 8] = [
    "1.1 dimension of Ax = b",
    "1.2 row 5",
    "1.3 least overlap",
    "2.1 cells that look solved",
    "2.3 feasible digits",
    "2.4 optimum after the cut",
    "2.6 row 5",
    "2.7 least overlap",
];

pub struct Task {
    /// P is one point, though singles do not finish it.
    pub settled: Puzzle,
    /// A vertex in halves of a puzzle whose P is larger.
    pub vertex: Relaxation,
    /// A split cell of the vertex, for feedback.
    pub cell: Cell,
    /// An odd cycle that cuts the vertex off.
    pub cycle: OddCycle,
}

impl Task {
    pub fn new(seed: u64, identity: &str) -> Result<Self> {
        let seed = fingerprint(format!("{seed}\n{identity}").as_bytes());
        let mut rng = Rng::with_seed(u64::from_str_radix(&seed, 16)?);
        let mut generator = Generator::new(&Puzzle::empty(Shape::of_size(9)?), rng.u64(..));
        let settled = generator.puzzle_of(Kind::Lp)?;
        for _ in 0..PUZZLES {
            let open = generator.puzzle_of(Kind::Open)?;
            for _ in 0..OBJECTIVES {
                let vertex = some_vertex(&open, &mut rng)?;
                let (split, cycles) = (vertex.split_cells(), odd_cycles(&vertex));
                let is_halved = |&cell: &Cell| {
                    let weights = vertex.weights(cell);
                    weights.iter().all(|(_, w)| (w - 0.5).abs() < TOLERANCE)
                };
                let shortest = cycles.into_iter().min_by_key(|c| (c.limit(), c.choices()));
                if let Some(cycle) = shortest.filter(|_| split.iter().all(is_halved)) {
                    let cell = split[rng.u32(..u32::try_from(split.len())?) as usize];
                    return Ok(Self {
                        settled,
                        vertex,
                        cell,
                        cycle,
                    });
                }
            }
        }
        bail!("no puzzle with a vertex in halves was found. Try another --seed.")
    }

    /// The answers to [`QUESTIONS`], as the notebook prints them.
    pub fn answers(&self) -> Result<[String; 8]> {
        let (first, second) = (Model::new(&self.settled), Model::new(self.vertex.puzzle()));
        let optimum = |model: Model| -> Result<String> {
            Ok(format!("{:.4}", model.presolve().solve()?.objective()?))
        };
        let overlap =
            |model: &Model| optimum(model.with_objective(&solution(model.puzzle())?.encode())?);
        let row = |model: &Model| -> Result<String> {
            let grid = solution(model.puzzle())?;
            Ok(format!("{:?}", &grid.digits()[9 * (ROW - 1)..][..9]))
        };
        let looks_solved = |&cell: &Cell| {
            let digits = self
                .vertex
                .weights(cell)
                .into_iter()
                .map(|(digit, _)| digit);
            digits.sum::<usize>().is_multiple_of(2)
        };
        let mut feasible = Vec::new();
        for digit in 1..=9 {
            let fixed = second.fixing(self.cell.is(digit), true)?;
            feasible.extend(
                (fixed.presolve().solve()?.status() != Status::Infeasible).then_some(digit),
            );
        }
        let pinned = second.favouring(&self.vertex.x()?)?;
        Ok([
            (729 - first.rank()?).to_string(),
            row(&first)?,
            overlap(&first)?,
            self.vertex
                .split_cells()
                .into_iter()
                .filter(looks_solved)
                .count()
                .to_string(),
            format!("{feasible:?}"),
            optimum(pinned.with_cut(&self.cycle)?)?,
            row(&second)?,
            overlap(&second)?,
        ])
    }
}

fn solution(puzzle: &Puzzle) -> Result<Grid> {
    solutions(puzzle, 1)?
        .pop()
        .context("a generated puzzle has no solution")
}

/// The optimum of random costs that lean away from the solution. Such costs have no ties, so the
/// vertex depends on the seed and not on the solver.
fn some_vertex(puzzle: &Puzzle, rng: &mut Rng) -> Result<Relaxation> {
    let costs = solution(puzzle)?
        .encode()
        .mapv(|own| 0.2 * own + f64::from(rng.u32(..)) / f64::from(u32::MAX));
    Ok(Model::new(puzzle)
        .with_objective(&costs)?
        .presolve()
        .solve()?)
}
