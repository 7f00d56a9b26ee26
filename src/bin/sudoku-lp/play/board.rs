//! The board as text, with walls between the boxes or a jigsaw's regions.

use sudoku_lp::internal::boxes;
use sudoku_lp::prelude::*;

use super::game::Game;

/// A junction, by the walls that leave it: 1 up, 2 down, 4 left, 8 right.
const JUNCTIONS: [char; 16] = [
    ' ', '│', '│', '│', '─', '┘', '┐', '┤', '─', '└', '┌', '├', '─', '┴', '┬', '┼',
];

// Terminal styles. The most important difference, a clash, also has a sign.
const CLUE: &str = "1";
const OWN: &str = "36";
const HINTED: &str = "33";
const CLASH: &str = "1;7;31";
const FAINT: &str = "2";

pub fn draw(game: &Game, colour: bool) -> String {
    let (grid, puzzle) = (game.grid(), game.grid().puzzle());
    let (shape, n) = (puzzle.shape(), puzzle.size());
    let paint = |style: &str, text: &str| match colour {
        true => format!("\x1b[{style}m{text}\x1b[0m"),
        false => text.to_owned(),
    };
    // Rows and columns 0 and N + 1 lie outside the grid.
    let region = |row, col| Some(boxes(puzzle)[shape.position(rc(row, col)).ok()?]);
    let right_of = |row, col| region(row, col) != region(row, col + 1);
    let below = |row, col| region(row, col) != region(row + 1, col);
    let has_wall: Vec<bool> = (0..=n)
        .map(|col| (1..=n).any(|row| right_of(row, col)))
        .collect();
    let pad = n.to_string().len();
    // One line: what stands in each column, and in each place that can hold a wall.
    let line = |label: &str, cell: &dyn Fn(usize) -> String, wall: &dyn Fn(usize) -> char| {
        let mut line = paint(FAINT, &format!("{label:>pad$} "));
        for (col, &has_wall) in has_wall.iter().enumerate() {
            line.extend((col > 0).then(|| cell(col)));
            line.extend(has_wall.then(|| wall(col)));
        }
        line.trim_end().to_owned() + "\n"
    };
    let clashing: Vec<Cell> = grid.clashes().iter().flat_map(|c| c.cells).collect();
    let cell = |cell: Cell| {
        let Some(digit) = grid.digit(cell) else {
            return paint(FAINT, &format!(" {:>pad$} ", "·"));
        };
        let (style, sign) = match () {
            () if clashing.contains(&cell) => (CLASH, '!'),
            () if puzzle.clue(cell).is_some() => (CLUE, ' '),
            () if game.was_hinted(cell.is(digit)) => (HINTED, ' '),
            () => (OWN, ' '),
        };
        paint(style, &format!(" {digit:>pad$}{sign}"))
    };

    let mut text = line("", &|col| paint(FAINT, &format!(" {col:>pad$} ")), &|_| ' ');
    for row in 0..=n {
        if row > 0 {
            let wall = |col| if right_of(row, col) { '│' } else { ' ' };
            text += &line(&row.to_string(), &|col| cell(rc(row, col)), &wall);
        }
        if (1..=n).any(|col| below(row, col)) {
            let floor = |col| if below(row, col) { "─" } else { " " }.repeat(pad + 2);
            let junction = |col| {
                let (up, down) = (right_of(row, col), right_of(row + 1, col));
                let arms = [up, down, below(row, col), below(row, col + 1)];
                JUNCTIONS[(0..4).map(|i| usize::from(arms[i]) << i).sum::<usize>()]
            };
            text += &line("", &floor, &junction);
        }
    }
    if colour {
        let key = [
            (CLUE, "clue"),
            (OWN, "yours"),
            (HINTED, "hinted"),
            (CLASH, "clash!"),
        ];
        let key = key.map(|(style, word)| paint(style, word)).join("  ");
        text += &format!("{:pad$}  {key}\n", "");
    }
    text
}
