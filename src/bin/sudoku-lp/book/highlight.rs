//! Colouring Rust.

use sudoku_lp::internal::escape;

const KEYWORDS: &[&str] = &[
    "as", "break", "const", "continue", "dyn", "else", "enum", "false", "fn", "for", "if", "impl",
    "in", "let", "loop", "match", "mod", "move", "mut", "pub", "ref", "return", "self", "static",
    "struct", "trait", "true", "type", "use", "where", "while",
];

/// A block of Rust, in which a notebook's `:dep` lines may stand too.
pub fn rust(code: &str) -> String {
    let code = code.trim_end();
    let mut html = String::new();
    let mut at = 0;
    while at < code.len() {
        let (class, length) = token(&code[..at], &code[at..]);
        let text = escape(&code[at..at + length]);
        match class {
            "" => html += &text,
            _ => html += &format!(r#"<span class="{class}">{text}</span>"#),
        }
        at += length;
    }
    format!("<pre class=\"code\"><code>{html}</code></pre>\n")
}

/// The class and the length in bytes of the token that starts `rest`.
fn token(before: &str, rest: &str) -> (&'static str, usize) {
    let word = |text: &str| {
        let end = text.find(|c: char| !c.is_alphanumeric() && c != '_');
        end.unwrap_or(text.len())
    };
    let through = |from: usize, end: &str| {
        let found = rest[from..].find(end);
        found.map_or(rest.len(), |at| from + at + end.len())
    };
    let line = || rest.find('\n').unwrap_or(rest.len());
    let starts_line = before.is_empty() || before.ends_with('\n');
    match rest.as_bytes() {
        [b'/', b'/', ..] => ("comment", line()),
        [b'/', b'*', ..] => ("comment", through(2, "*/")),
        [b':', b'a'..=b'z', ..] if starts_line => ("comment", line()),
        [b'r', b'"', ..] => ("string", through(2, "\"")),
        [b'r', b'#', b'"', ..] => ("string", through(3, "\"#")),
        [b'"', ..] => ("string", quoted(rest, '"')),
        // Any other apostrophe starts a lifetime or a label.
        [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => ("string", quoted(rest, '\'')),
        [b'0'..=b'9', ..] => match &rest.as_bytes()[word(rest)..] {
            [b'.', b'0'..=b'9', ..] => ("number", word(rest) + 1 + word(&rest[word(rest) + 1..])),
            _ => ("number", word(rest)),
        },
        _ => match rest.split_at(word(rest)) {
            ("", _) => ("", rest.ceil_char_boundary(1)),
            (name, _) if KEYWORDS.contains(&name) => ("keyword", name.len()),
            (name, _) if name.starts_with(char::is_uppercase) => ("type", name.len()),
            (name, after) if ["(", "!(", "!["].iter().any(|s| after.starts_with(s)) => {
                ("call", name.len())
            }
            (name, _) => ("", name.len()),
        },
    }
}

fn quoted(rest: &str, quote: char) -> usize {
    let mut escaped = false;
    for (at, c) in rest.char_indices().skip(1) {
        if c == quote && !escaped {
            return at + 1;
        }
        escaped = c == '\\' && !escaped;
    }
    rest.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_comments_and_ranges_end_where_rust_ends_them() {
        let html = rust(r#"let s = f("a\"//", '"', 1..2.5); // <b>"#);
        for span in [
            r#""keyword">let<"#,
            r#""call">f<"#,
            r#""string">&quot;a\&quot;//&quot;<"#,
            r#""string">'&quot;'<"#,
            r#""number">1</span>..<span class="number">2.5<"#,
            r#""comment">// &lt;b&gt;<"#,
        ] {
            assert!(html.contains(span), "{span} in {html}");
        }
    }

    #[test]
    fn any_text_keeps_all_its_characters() {
        let alphabet: Vec<char> = "ar#\"'\\/*<&1.:(!½⊗é \n".chars().collect();
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let code: String = (0..12).filter_map(|_| rng.choice(&alphabet)).collect();
            let html = rust(&code);
            let between_tags = html.trim_end().split(['<', '>']).step_by(2);
            assert_eq!(between_tags.collect::<String>(), escape(code.trim_end()));
        }
    }
}
