//! The page that shows each figure in a folder with its caption.

use std::collections::BTreeMap;
use std::path::Path;

use sudoku_lp::internal::markdown;

pub const FILE: &str = "index.md";

const HEAD: &str = "# Figures and tables\n\nWritten by `sudoku-lp figures`.\n";
const HEADING: &str = "\n## ";

/// Each name's section. It starts from the folder's page, so `--only` loses no caption.
pub struct Index(BTreeMap<String, String>);

impl Index {
    pub fn read(folder: &Path) -> Self {
        let page = std::fs::read_to_string(folder.join(FILE)).unwrap_or_default();
        let sections = page.split(HEADING).skip(1);
        let sections = sections.filter_map(|section| section.split_once("\n\n"));
        Self(
            sections
                .map(|(name, body)| (name.into(), body.into()))
                .collect(),
        )
    }

    pub fn made(&mut self, name: &str, files: &[&str], caption: &str) {
        let image = files
            .iter()
            .find(|file| file.ends_with(".svg") || file.ends_with(".png"));
        let image = image.map_or(String::new(), |file| format!("![{name}]({file})\n\n"));
        let links: Vec<_> = files
            .iter()
            .map(|file| format!("[{file}]({file})"))
            .collect();
        let body = format!("{image}{}\n\n{}\n", escape(caption), links.join(", "));
        self.0.insert(name.into(), body);
    }

    pub fn skipped(&mut self, name: &str, reason: &str) {
        let body = format!("Skipped: {}.\n", escape(reason.trim_end_matches('.')));
        self.0.insert(name.into(), body);
    }

    /// The page, with the names in `order` first.
    pub fn text(&self, order: &[&str]) -> String {
        let mut sections: Vec<_> = self.0.iter().collect();
        let place = |name: &str| order.iter().position(|&known| known == name);
        sections.sort_by_key(|(name, _)| place(name).unwrap_or(order.len()));
        let section = |(name, body)| format!("{HEADING}{name}\n\n{body}");
        HEAD.to_owned() + &sections.into_iter().map(section).collect::<String>()
    }
}

/// A caption holds the title from the user's file, which must not become Markdown.
fn escape(text: &str) -> String {
    let text = markdown(text.trim_start());
    let guard = if text.starts_with(['#', '-', '+', '=']) {
        "\\"
    } else {
        ""
    };
    format!("{guard}{text}")
}
