//! Gathers the catalogues, and lists the English one's ids and arguments, so that the compiler can check
//! every use of a text. A flawed translation never stops the build: a test reports it, from the list made here.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const LOCALES: &str = "assets/locales";
const ENGLISH: &str = "en";

/// The names of each text's arguments, by its id.
type Signatures = BTreeMap<String, BTreeSet<String>>;

#[derive(Default)]
struct Catalogue {
    text: String,
    signatures: Signatures,
    flaws: Vec<String>,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={LOCALES}");
    let english = Catalogue::read(&Path::new(LOCALES).join(ENGLISH))?;
    if let Some(flaw) = english.flaws.first() {
        return Err(flaw.as_str().into());
    }

    let mut texts = Vec::new();
    let mut flaws = Vec::new();
    for folder in sorted_entries(Path::new(LOCALES))? {
        if !folder.is_dir() {
            continue;
        }
        let tag = folder.file_name().unwrap_or_default().display().to_string();
        let catalogue = Catalogue::read(&folder)?;
        flaws.extend(differences(
            &tag,
            &catalogue.signatures,
            &english.signatures,
        ));
        flaws.extend(catalogue.flaws);
        texts.push((tag, catalogue.text));
    }

    let rows: String = english
        .signatures
        .iter()
        .map(|(id, arguments)| format!("({id:?}, &{:?}),\n", Vec::from_iter(arguments)))
        .collect();
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("signatures.rs"), format!("&[\n{rows}]"))?;
    fs::write(out.join("catalogues.rs"), format!("&{texts:?}"))?;
    fs::write(out.join("translation-flaws.txt"), flaws.join("\n"))?;
    Ok(())
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}

fn differences(tag: &str, own: &Signatures, english: &Signatures) -> Vec<String> {
    let mut differences = Vec::new();
    for (id, wanted) in english {
        match own.get(id) {
            None => differences.push(format!("{tag}: {id} is missing")),
            Some(found) if found != wanted => {
                differences.push(format!("{tag}: {id} takes {wanted:?}, not {found:?}"));
            }
            Some(_) => {}
        }
    }
    for id in own.keys().filter(|id| !english.contains_key(*id)) {
        differences.push(format!("{tag}: {id} is not in the English catalogue"));
    }
    differences
}

impl Catalogue {
    fn read(folder: &Path) -> io::Result<Self> {
        let mut catalogue = Self::default();
        for path in sorted_entries(folder)? {
            if path.extension().is_none_or(|ending| ending != "ftl") {
                continue;
            }
            let bytes = fs::read(&path)?;
            let text = String::from_utf8_lossy(&bytes);
            let mut flaws = catalogue.add(text.trim_start_matches('\u{feff}'));
            if text.as_bytes() != bytes {
                flaws.push("it is not UTF-8".into());
            }
            for flaw in flaws {
                catalogue.flaws.push(format!("{}: {flaw}", path.display()));
            }
        }
        Ok(catalogue)
    }

    /// Returns what is wrong with the text.
    fn add(&mut self, text: &str) -> Vec<String> {
        self.text += text;
        self.text.push('\n');
        let mut flaws = Vec::new();
        let resource = fluent_syntax::parser::parse(text).unwrap_or_else(|(sound, errors)| {
            for error in errors {
                let before = text.bytes().take(error.pos.start);
                let line = before.filter(|&byte| byte == b'\n').count() + 1;
                flaws.push(format!("line {line}: {error}"));
            }
            sound
        });
        for entry in resource.body {
            let Entry::Message(message) = entry else {
                continue;
            };
            let id = message.id.name;
            let mut arguments = BTreeSet::new();
            match &message.value {
                Some(pattern) => add_arguments(pattern, &mut arguments),
                None => flaws.push(format!("{id} has no text")),
            }
            if self.signatures.insert(id.to_owned(), arguments).is_some() {
                flaws.push(format!("{id} is defined twice"));
            }
        }
        flaws
    }
}

fn add_arguments(pattern: &Pattern<&str>, arguments: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        let (Expression::Inline(inline)
        | Expression::Select {
            selector: inline, ..
        }) = expression;
        if let InlineExpression::VariableReference { id } = inline {
            arguments.insert(id.name.to_owned());
        }
        if let Expression::Select { variants, .. } = expression {
            for variant in variants {
                add_arguments(&variant.value, arguments);
            }
        }
    }
}
