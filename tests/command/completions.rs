//! `sudoku-lp completions`.

use std::process::Command;

#[test]
fn each_shell_is_offered_the_options_and_no_hidden_command() {
    for shell in ["bash", "zsh", "fish"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sudoku-lp"));
        let script = command
            .args(["completions", shell])
            .output()
            .unwrap()
            .stdout;
        let script = String::from_utf8(script).unwrap();
        assert!(
            script.contains("setup-only") && script.contains("reweight"),
            "{shell}"
        );
        assert!(!script.contains("prepare"), "{shell}");
    }
}
