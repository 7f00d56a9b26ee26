use std::path::Path;

/// Each module, and the ones that it may use.
const MAY_USE: &[(&str, &[&str])] = &[
    ("files.rs", &[]),
    ("words.rs", &[]),
    ("grid", &[]),
    ("search", &["grid"]),
    ("model", &["grid"]),
    ("solve", &["grid", "search", "model"]),
    ("repair", &["grid", "search", "model", "solve"]),
    ("analysis", &["grid", "search", "model", "solve", "repair"]),
    (
        "figure",
        &["grid", "search", "model", "solve", "repair", "analysis"],
    ),
    (
        "lesson",
        &[
            "grid", "search", "model", "solve", "repair", "analysis", "figure",
        ],
    ),
];

/// The Rust code under a folder, without its comments.
fn code_in(path: &Path) -> String {
    if path.is_dir() {
        return path
            .read_dir()
            .unwrap()
            .map(|entry| code_in(&entry.unwrap().path()))
            .collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    text.lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect()
}

#[test]
fn modules_depend_in_one_direction() {
    for (module, allowed) in MAY_USE {
        let code = code_in(
            &Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("src")
                .join(module),
        );
        assert!(!code.contains("crate::prelude"), "{module}");
        assert!(!code.contains("crate::internal"), "{module}");
        for (other, _) in MAY_USE
            .iter()
            .filter(|(m, _)| m != module && !allowed.contains(m))
        {
            assert!(
                !code.contains(&format!("crate::{other}")),
                "{module} uses {other}"
            );
        }
    }
}
