//! Awkward text and numbers give a sound figure or a clear error.

use sudoku_lp::prelude::*;

use super::{assert_sound, pattern, says};

const NUMBERS: [f64; 16] = [
    0.0,
    1.0,
    -1.0,
    2.0,
    0.5,
    3.0,
    1.0 + 1e-12,
    1.000_001,
    1e-9,
    -7e11,
    1e-320,
    1e99,
    f64::MAX,
    f64::MIN,
    f64::INFINITY,
    f64::NAN,
];

#[test]
fn a_users_text_stays_text() {
    let markup = "<script>&amp;\"']]>";
    let long = "word ".repeat(10_000) + &"W".repeat(10_000);
    for text in [
        markup,
        "a\0b\u{1b}[0m\u{ffff}\u{202e}",
        "\nEVCXR_END_CONTENT\n",
        "A_<A_xA_y A_",
        "数独",
        &long,
        &long[50_000..],
    ] {
        let figures = [
            pattern(4).puzzle().with_title(text).figure(),
            draw::beside(&[spy(&eye(2)).titled(text)]),
            Plot::new(text, text, text)
                .line(text, &[1.0], &[1.0])
                .bars(text, &[1.0], &[1.0])
                .figure(),
            draw::bars(text, text, &[(text, 1.0)]).unwrap(),
            draw::histogram(text, text, &[1.0]).unwrap(),
        ];
        for figure in figures {
            assert_sound(&figure);
            assert!(text != markup || says(&figure, markup));
            let output = format!("{}{figure}", figure.svg(Style::Screen));
            assert!(output.lines().all(|line| !line.starts_with("EVCXR_")));
            assert!(output.chars().all(|c| c == '\n' || !c.is_control()));
        }
    }
}

#[test]
fn no_numbers_make_a_picture_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let kinds = rng.u32(3..=NUMBERS.len() as u32);
        let v: Vec<f64> = (0..8).map(|_| NUMBERS[rng.u32(..kinds) as usize]).collect();
        let (xs, ys) = v[..rng.u32(..=8) as usize]
            .split_at_checked(3)
            .unwrap_or_default();
        let plot = Plot::new("", "", "").line("a", xs, ys).bars("b", ys, xs);
        let bars = [("a", v[0]), ("b", v[1])];
        let (a, program) = (
            array![[v[0], v[1]], [v[2], v[3]]],
            Program::maximize(&array![v[4], v[5]]),
        );
        let figures = [
            Ok(spy(&a)),
            Ok(plot.figure()),
            Ok(plot.log_y().figure()),
            draw::bars("", "", &bars),
            draw::histogram("", "", xs),
            draw::touching_balls([v[0], v[1]], v[2]),
            Ok(program.bounds(v[6], v[7]).figure()),
            program.at_most(&a, &array![v[6], v[7]]).map(|p| p.figure()),
            program.equal(&a, &array![v[6], v[7]]).map(|p| p.figure()),
            Model::new(pattern(2).puzzle())
                .at(&Vector::from(v.clone()))
                .map(|r| r.figure()),
        ];
        figures.iter().flatten().for_each(assert_sound);
    }
}

#[test]
fn empty_and_huge_things_are_drawn_within_the_limits() {
    let noise = |(r, c): (usize, usize)| ((r * 31 + c * c * 17) % 23) as f64 - 11.0;
    for size in [
        (0, 0),
        (0, 64),
        (1 << 20, 0),
        (1, 30_000),
        (30_000, 1),
        (200, 200),
        (80, 80),
    ] {
        assert_sound(&spy(&Matrix::from_shape_fn(size, noise)));
    }
    let xs = Vector::from_shape_fn(10_000, |i| i as f64);
    let ys = xs.mapv(|x| x * x % 1009.0);
    assert_sound(
        &Plot::new("", "", "")
            .line("a", &xs, &ys)
            .points("b", &ys, &xs)
            .figure(),
    );
    assert_sound(&draw::histogram("", "", &ys).unwrap());
    assert_sound(&draw::beside(&[]));
    assert_sound(&draw::beside(&vec![pattern(4).figure(); 100]));
    let model = Model::new(pattern(4).puzzle());
    let bare = model
        .blocks()
        .into_iter()
        .fold(model, |model, block| model.without(block));
    [
        bare.figure(),
        bare.presolve().figure(),
        Program::minimize(&array![]).figure(),
    ]
    .iter()
    .for_each(assert_sound);
}

#[test]
fn a_wrong_argument_is_named() {
    let grid = pattern(4);
    let (model, short) = (Model::new(grid.puzzle()), Vector::zeros(5));
    let errors = [
        (draw::unit(&grid, Unit::Diagonal(1)), "no diagonal 1"),
        (draw::marked(&grid, &[rc(0, 1)]), "no cell r0c1"),
        (draw::one_hot(&grid, rc(5, 1)), "no cell r5c1"),
        (draw::block(&model, Block::Cut), "no rows in A_cut"),
        (draw::equation(&model, 999), "999"),
        (draw::row(grid.puzzle(), &short), "needs 64"),
        (draw::sums(&model, &short), "needs 64"),
        (draw::touching_balls([0.0, 0.0], 1.0), "a must not be 0"),
        (draw::histogram("", "", &[1.0, f64::NAN]), "value 1"),
    ];
    for (result, words) in errors {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
