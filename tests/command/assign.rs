//! Assignments as files. `tests/python/test_assign.py` runs them and checks their answers.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

fn run(out: &Path, roster: &str, seed: &str) -> Output {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, roster).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_sudoku-lp"));
    command.arg("assign").arg(file.path()).arg("--out").arg(out);
    command.args(["--seed", seed]).output().unwrap()
}

/// The rows of the table, without its header.
fn assign(out: &Path, roster: &str, seed: &str) -> Vec<Vec<String>> {
    let output = run(out, roster, seed);
    assert!(output.status.success(), "{output:?}");
    let table = csv::Reader::from_path(out.join("key/answers.csv")).unwrap();
    let row = |row: csv::Result<csv::StringRecord>| row.unwrap().iter().map(String::from).collect();
    table.into_records().map(row).collect()
}

fn notebook(out: &Path, row: &[String]) -> PathBuf {
    out.join("students").join(&row[0]).join("assignment.ipynb")
}

#[test]
fn an_assignment_follows_the_seed_and_the_id_alone() {
    let root = tempfile::tempdir().unwrap();
    let out = |name: &str| root.path().join(name);
    let both = assign(&out("a"), "id,name\n7,Student A\n8,Student A\n", "1");
    let alone = assign(&out("b"), "Name;ID\nStudent A;8\n", "1");
    assert_ne!(both[0][11..], both[1][11..]);
    assert!(both.contains(&alone[0]));
    let text = |folder: &str| fs::read(notebook(&out(folder), &alone[0])).unwrap();
    assert_eq!(text("a"), text("b"));
    assert_eq!(
        assign(&out("c"), "id,name\n8,Student Z\n", "1")[0][2..],
        alone[0][2..]
    );
    assert_ne!(
        assign(&out("d"), "id,name\n8,Student A\n", "2")[0][11..],
        alone[0][11..]
    );
}

#[test]
fn namesakes_without_ids_get_different_puzzles() {
    let out = tempfile::tempdir().unwrap();
    let rows = assign(out.path(), "Student A\nStudent A\n", "0");
    assert!(rows[0][0] != rows[1][0] && rows[0][11] != rows[1][11] && rows[0][12] != rows[1][12]);
}

#[test]
fn names_stay_text_and_a_student_folder_holds_no_answer() {
    let root = tempfile::tempdir().unwrap();
    let out = root.path().join("out");
    let rows = assign(
        &out,
        "=Élève ../../\"A\" <b>$x$</b> @RING@ BEGIN SOLUTION\n",
        "0",
    );
    assert_eq!(fs::read_dir(root.path()).unwrap().count(), 1);
    assert!(rows[0][0].starts_with("eleve-a-b-x-b-ring-begin-solution-"));
    assert!(rows[0][1].starts_with("'=Élève ../../\"A\" <b>"));

    let path = notebook(&out, &rows[0]);
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("Élève") && !text.contains("<b>") && !text.contains("BEGIN SOLUTION"));
    assert!(path.with_file_name("sudoku-lp-library/Cargo.toml").exists());
    let cells = serde_json::from_str::<Value>(&text).unwrap()["cells"].take();
    let graded = cells
        .as_array()
        .unwrap()
        .iter()
        .filter(|c| c["metadata"]["nbgrader"]["solution"] == true);
    let blank: Vec<_> = graded
        .map(|cell| cell["source"].to_string().contains(" HERE"))
        .collect();
    assert_eq!(blank, [true; 11]);
    let key = fs::read_to_string(out.join(format!("key/{}.ipynb", rows[0][0]))).unwrap();
    assert!(!key.contains(" HERE\\n") && key.contains("model.rank()?\\n"));
}

#[test]
fn a_second_run_keeps_edits_and_the_key_that_answers_them() {
    let out = tempfile::tempdir().unwrap();
    let out = out.path();
    let first = assign(out, "Student A\n", "1");
    let key = out.join(format!("key/{}.ipynb", first[0][0]));
    let worked = fs::read(&key).unwrap();
    fs::write(notebook(out, &first[0]), "my work").unwrap();
    assert_eq!(assign(out, "Student A\n", "2"), first);
    assert_eq!(fs::read(notebook(out, &first[0])).unwrap(), b"my work");
    assert_eq!(fs::read(&key).unwrap(), worked);

    let with_latecomer = assign(out, "Student B\n", "1");
    assert_eq!((with_latecomer.len(), &with_latecomer[0]), (2, &first[0]));
    fs::write(out.join("key/answers.csv"), "marks\n9\n").unwrap();
    assert_eq!(assign(out, "Student B\n", "1"), [["9"]]);
}

#[test]
fn a_bad_roster_writes_nothing() {
    let root = tempfile::tempdir().unwrap();
    let output = run(
        &root.path().join("out"),
        "id,name\n1,Student A\n1,Student B\n",
        "0",
    );
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(fs::read_dir(root.path()).unwrap().count(), 0);
}

#[test]
fn the_answers_to_work_that_was_handed_out_are_never_lost() {
    let out = tempfile::tempdir().unwrap();
    let out = out.path();
    let first = assign(out, "Student A\n", "1");
    fs::remove_dir_all(out.join("students")).unwrap();
    assert_eq!(assign(out, "Student B\n", "1")[0], first[0]);

    let table = fs::read(out.join("key/answers.csv")).unwrap();
    let spare = out.join("key/answers-earlier-1.csv");
    assert!(run(out, "Student B\n", "1").stderr.is_empty() && !spare.exists());
    let messages = String::from_utf8(run(out, "Student A\n", "2").stderr).unwrap();
    assert!(messages.contains("answers-earlier-1.csv"), "{messages}");
    assert_eq!(fs::read(spare).unwrap(), table);
}
