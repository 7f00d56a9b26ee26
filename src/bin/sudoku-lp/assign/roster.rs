//! The students on a roster: a list of names, or a table from a course system or a spreadsheet.

use std::collections::HashMap;
use std::io::Read;

use anyhow::{Result, bail, ensure};
use sudoku_lp::internal::Lines;
use sudoku_lp::internal::files::fingerprint;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const MOST_LINES: usize = 10_000;
const LONGEST_NAME: usize = 200;
/// How far down a header is looked for, under titles and empty rows.
const HEADER_WITHIN: usize = 12;

// Headings, in lower case and without accents or spaces. Of the IDs, the earliest here wins.
const IDS: &str = "studentid studentnumber studentno sid idnumber sisuserid orgdefinedid \
    matrikelnummer matriculationnumber numeroetudiant id userid identifier username netid login \
    sisloginid email emailaddress studentemail mail";
const FULL: &str = "name names fullname studentname student students displayname sortablename \
    nom nombre naam";
const FIRST: &str = "firstname first givenname givennames forename vorname prenom voornaam";
const LAST: &str = "lastname last surname familyname nachname apellido apellidos achternaam";

#[derive(Debug)]
pub struct Student {
    pub name: String,
    pub id: Option<String>,
    /// What makes this student this one: their ID, or else their name.
    pub identity: String,
}

impl Student {
    /// A file name that is safe on every system, and that no other student's affects.
    pub fn folder(&self) -> String {
        let letters = unaccented(&self.name);
        let words = letters.split(|c: char| !c.is_alphanumeric());
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let stem: String = words.join("-").chars().take(40).collect();
        let stem = if stem.is_empty() {
            "student"
        } else {
            stem.trim_end_matches('-')
        };
        let hash = fingerprint(self.identity.as_bytes());
        format!("{stem}-{}", &hash[8..])
    }
}

/// A line's number, a name and an ID.
type Entry = (usize, String, Option<String>);

/// The students in order, and remarks for the instructor.
pub fn read(source: impl Read) -> Result<(Vec<Student>, Vec<String>)> {
    let (mut lines, mut remarks) = (Vec::new(), Vec::new());
    for line in Lines::new(source) {
        let line = line?;
        let is_text = line.complete && !line.text.contains('\0');
        ensure!(
            is_text,
            "line {} is no line of a roster. Save it as CSV or text.",
            line.number
        );
        ensure!(
            line.number <= MOST_LINES,
            "a roster has at most {MOST_LINES} lines"
        );
        if line.guessed && remarks.is_empty() {
            remarks.push(format!(
                "line {} is not UTF-8, and was read as Windows-1252: {:?}. \
                 If that looks wrong, save the roster as UTF-8.",
                line.number, line.text
            ));
        }
        lines.push(line.text);
    }
    let header = (0..lines.len().min(HEADER_WITHIN))
        .flat_map(|at| [b'\t', b';', b','].map(|separator| Header::of(&lines, at, separator)))
        .flatten()
        .min_by_key(|header| std::cmp::Reverse(header.known));
    if let Some(header) = &header
        && lines[..header.line].concat().contains(char::is_alphabetic)
    {
        remarks.push(format!(
            "line {} was taken for the header, so no student is read above it.",
            header.line + 1
        ));
    }
    let entries = match header {
        Some(header) if header.width > 1 => header.entries(&lines)?,
        Some(header) => list(&lines, header.line + 1, &mut remarks),
        None => list(&lines, 0, &mut remarks),
    };
    Ok((students(entries, &mut remarks)?, remarks))
}

fn students(entries: Vec<Entry>, remarks: &mut Vec<String>) -> Result<Vec<Student>> {
    let folded = |text: &str| text.nfkc().collect::<String>().to_lowercase();
    let (mut students, mut seen) = (Vec::new(), HashMap::<_, Vec<(usize, String)>>::new());
    for (line, name, id) in entries {
        let length = name
            .chars()
            .chain(id.iter().flat_map(|id| id.chars()))
            .count();
        ensure!(
            length <= LONGEST_NAME,
            "line {line}: this is too long for a name and an ID"
        );
        let mut identity = match &id {
            Some(id) => format!("id {}", folded(id)),
            None => format!("name {}", folded(&name)),
        };
        let earlier = seen.entry(identity.clone()).or_default();
        match (earlier.first(), &id) {
            (None, _) => {}
            (Some((first, other)), Some(_)) if *other == folded(&name) => {
                remarks.push(format!("line {line} repeats the student of line {first}."));
                continue;
            }
            (Some((first, _)), Some(id)) => {
                bail!("lines {first} and {line} give the ID {id:?} to two names. Correct one.")
            }
            (Some((first, _)), None) => {
                remarks.push(format!(
                    "lines {first} and {line} are namesakes, told apart only by their order. \
                     An ID column would be safer."
                ));
                identity += &format!("\n{}", earlier.len() + 1);
            }
        }
        earlier.push((line, folded(&name)));
        students.push(Student { name, id, identity });
    }
    ensure!(
        !students.is_empty(),
        "there is no student here. Write one name a line."
    );
    Ok(students)
}

/// The columns that a header names.
struct Header {
    /// Counted from 0.
    line: usize,
    separator: u8,
    width: usize,
    known: usize,
    names: Vec<usize>,
    ids: Vec<usize>,
}

impl Header {
    fn of(lines: &[String], line: usize, separator: u8) -> Option<Self> {
        let key = |field: &String| unaccented(field).replace(|c: char| !c.is_alphanumeric(), "");
        let keys: Vec<_> = fields(&lines[line], separator).iter().map(key).collect();
        let find = |headings: &str| -> Vec<usize> {
            let column = |heading| keys.iter().position(|key| key == heading);
            headings.split_whitespace().filter_map(column).collect()
        };
        let [ids, full, first, last] = [IDS, FULL, FIRST, LAST].map(find);
        let known = ids.len() + full.len() + first.len() + last.len();
        // Beside a first name, "Name" is the last, and the other way round.
        let names = match (first.first(), last.first(), full.first()) {
            (Some(a), Some(b), _) | (Some(a), None, Some(b)) | (None, Some(b), Some(a)) => {
                vec![*a, *b]
            }
            (a, b, c) => a.or(b).or(c).into_iter().copied().collect(),
        };
        // "Student, Test" is a name.
        let like_name = keys.len() == 2 && known == 1 && lines[line].contains(", ") && line > 0;
        // So is Sid, unless numbers stand under him.
        let below = lines[line + 1..]
            .iter()
            .find(|text| !text.trim().is_empty());
        let below = fields(below.map_or("", String::as_str), separator);
        let numbered = |i: usize| below.get(i).is_some_and(|id| id.contains(char::is_numeric));
        let is_sid = known == 1 && ids.iter().any(|&i| keys[i] == "sid" && !numbered(i));
        (known > 0 && !like_name && !is_sid).then_some(Self {
            line,
            separator,
            width: keys.len(),
            known,
            names,
            ids,
        })
    }

    fn entries(&self, lines: &[String]) -> Result<Vec<Entry>> {
        let (mut entries, mut rest) = (Vec::new(), (1..).zip(lines).skip(self.line + 1));
        while let Some((line, text)) = rest.next() {
            let mut text = text.clone();
            while is_unclosed(&text, self.separator) {
                match rest.next().filter(|_| text.len() < 1 << 14) {
                    Some((_, more)) => text = format!("{text}\n{more}"),
                    None => bail!("line {line}: a quote opens here and is never closed"),
                }
            }
            let fields = fields(&text, self.separator);
            ensure!(
                fields.iter().skip(self.width).all(String::is_empty),
                "line {line} has {} fields and the header has {}. \
                 Put a name that holds a comma between double quotes.",
                fields.len(),
                self.width
            );
            let filled = |&i: &usize| fields.get(i).filter(|field| !field.is_empty()).cloned();
            let name = self
                .names
                .iter()
                .filter_map(filled)
                .collect::<Vec<_>>()
                .join(" ");
            // A spreadsheet may have made 1024 into 1024.0.
            let id = self
                .ids
                .iter()
                .find_map(filled)
                .map(|id| id.trim_end_matches(".0").to_owned());
            match id {
                // Canvas puts this row under its header.
                None if name.is_empty() || name.eq_ignore_ascii_case("points possible") => {}
                Some(id) if name.is_empty() => entries.push((line, id.clone(), Some(id))),
                id => entries.push((line, name, id)),
            }
        }
        Ok(entries)
    }
}

/// With no header each line is a name, commas and all, but for a field that is plainly an ID.
fn list(lines: &[String], start: usize, remarks: &mut Vec<String>) -> Vec<Entry> {
    let is_id = |field: &String| {
        let is_address = field.find('@').is_some_and(|at| at > 0);
        !field.contains(' ') && (is_address || field.matches(char::is_numeric).count() >= 4)
    };
    let entry = |(line, text): (usize, &String)| {
        let splits = [b',', b';', b'\t'].map(|separator| fields(text, separator));
        let mut fields = splits.into_iter().max_by_key(Vec::len)?;
        fields.retain(|field| !field.is_empty());
        let id = fields
            .iter()
            .find(|field| is_id(field))
            .cloned()
            .filter(|_| fields.len() > 1);
        let bare = text.trim().trim_end_matches([',', ';']);
        let name = if id.is_some() || bare.starts_with('"') && bare.ends_with('"') {
            fields.retain(|field| id.is_none() || !is_id(field));
            fields.join(", ")
        } else {
            tidy(bare)
        };
        let name = Some(name).filter(|name| !name.is_empty()).or(id.clone())?;
        Some((line, name, id))
    };
    let mut entries: Vec<_> = (1..).zip(lines).skip(start).filter_map(entry).collect();
    if let [(line, _, None), rest @ ..] = &entries[..]
        && rest.len() > 1
        && rest.iter().all(|(_, _, id)| id.is_some())
    {
        remarks.push(format!(
            "line {line} alone has no ID, so it was taken for a header."
        ));
        entries.remove(0);
    }
    entries
}

fn reader(text: &str, separator: u8) -> csv::StringRecordsIntoIter<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(false)
        .flexible(true)
        .delimiter(separator);
    builder.from_reader(text.as_bytes()).into_records()
}

fn fields(text: &str, separator: u8) -> Vec<String> {
    let record = reader(text, separator).flatten().next().unwrap_or_default();
    record.iter().map(tidy).collect()
}

/// Whether the text ends inside quotes, so that a further line would join it.
fn is_unclosed(text: &str, separator: u8) -> bool {
    text.contains('"') && reader(&format!("{text}\nx"), separator).count() == 1
}

/// One line of visible text, with single spaces.
fn tidy(text: &str) -> String {
    let is_hidden = |c: &char| matches!(c, '\u{200b}' | '\u{feff}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let text: String = text.nfc().filter(|c| !is_hidden(c)).collect();
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

fn unaccented(text: &str) -> String {
    let letters = text.nfkd().filter(|&c| !is_combining_mark(c));
    letters.nfc().collect::<String>().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(roster: impl AsRef<[u8]>) -> Vec<String> {
        let (students, _) = read(roster.as_ref()).unwrap();
        let show = |s: Student| format!("{}/{}", s.name, s.id.unwrap_or_default());
        students.into_iter().map(show).collect()
    }

    #[test]
    fn course_systems_and_spreadsheets_are_understood() {
        for roster in [
            "id,name\n1001,Student A\n1002,Student B",
            "Week 3;;\n;;\nSURNAME;First name;ID number\nA;Student;1001.0\n;;\nB;Student;1002\n",
            "\"Last Name\"\t\"First Name\"\tUsername\tStudent ID\nA\tStudent\ta\t1001\nB\tStudent\tb\t1002",
            "Student,ID,Section\n  Points Possible,,\nStudent A,1001,\"x\ny\"\nStudent B,1002,x",
            "sep=;\nName;Vorname;Matrikelnummer\nA;Student;1001\nB;Student;1002",
            "1001,Student A\n\n1002,Student\u{a0}B\n",
            "Wer,Nummer\nStudent A,1001\nStudent B,1002",
            "name,id\nStudent A,1001\nStudent B,1002\nstudent a,1001",
        ] {
            assert_eq!(
                names(roster),
                ["Student A/1001", "Student B/1002"],
                "{roster}"
            );
        }
    }

    #[test]
    fn in_a_list_each_line_is_one_name() {
        let list =
            "Name\nA, Student\n\"B, Student\"\n\"Student C\nStudent \"D\"\n=1+1\nStudent, Test";
        let expected = [
            "A, Student/",
            "B, Student/",
            "\"Student C/",
            "Student \"D\"/",
            "=1+1/",
            "Student, Test/",
        ];
        assert_eq!(names(list), expected);
    }

    #[test]
    fn no_student_is_lost_in_silence_to_a_name_that_is_also_a_heading() {
        for (roster, students) in [
            ("Student A\nSid\nStudent B", 3),
            ("Sid\nStudent B", 2),
            ("A, Sid\nB, Student", 2),
            ("Sid,1001\nStudent B,1002", 2),
            ("SID\n1001\n1002", 2),
        ] {
            assert_eq!(names(roster).len(), students, "{roster}");
        }
        let (_, remarks) = read("Week 3\nName\nStudent B".as_bytes()).unwrap();
        assert!(remarks[0].starts_with("line 2 was taken for the header"));
    }

    #[test]
    fn a_student_is_the_same_in_every_encoding() {
        let utf16 = "\u{feff}Élève A\r\n"
            .encode_utf16()
            .flat_map(u16::to_le_bytes);
        let forms = [
            b"\xc9l\xe8ve A".to_vec(),
            utf16.collect(),
            "E\u{301}le\u{300}ve  a ".into(),
        ];
        for (i, form) in forms.iter().enumerate() {
            let (students, remarks) = read(&form[..]).unwrap();
            assert_eq!(remarks.concat().contains("Windows-1252"), i == 0);
            assert_eq!(students[0].identity, "name élève a");
            assert!(students[0].folder().starts_with("eleve-a-"));
        }
    }

    #[test]
    fn a_doubtful_roster_is_refused_by_line() {
        for (roster, words) in [
            ("id,name\n1,Student A\n1,Student B", "lines 2 and 3"),
            ("id,name\n1,A, Student", "line 2 has 3 fields"),
            ("id,name\n1,\"Student A\n2,Student B", "line 2: a quote"),
            ("id,name\n", "no student"),
            ("", "no student"),
        ] {
            let error = read(roster.as_bytes()).unwrap_err().to_string();
            assert!(error.contains(words), "{roster}: {error}");
        }
    }
}
