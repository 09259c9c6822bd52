//! Lists the English catalogue's ids and arguments, so that the compiler can check every use of a text.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

const CATALOGUE: &str = "assets/locales/en";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={CATALOGUE}");
    let mut paths = Vec::new();
    for entry in fs::read_dir(CATALOGUE)? {
        paths.push(entry?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "ftl"));
    paths.sort();

    let mut catalogue = String::new();
    let mut signatures = BTreeMap::new();
    for path in paths {
        let text = fs::read_to_string(&path)?;
        add_signatures(&text, &mut signatures)
            .map_err(|cause| format!("{}: {cause}", path.display()))?;
        catalogue += &text;
        catalogue.push('\n');
    }

    let rows: String = signatures
        .iter()
        .map(|(id, arguments)| format!("({id:?}, &{:?}),\n", Vec::from_iter(arguments)))
        .collect();
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("signatures.rs"), format!("&[\n{rows}]"))?;
    fs::write(out.join("en.ftl"), catalogue)?;
    Ok(())
}

fn add_signatures(
    text: &str,
    signatures: &mut BTreeMap<String, BTreeSet<String>>,
) -> Result<(), String> {
    let resource = fluent_syntax::parser::parse(text).map_err(|(_, errors)| {
        let line = text[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })?;
    for entry in resource.body {
        let Entry::Message(message) = entry else {
            continue;
        };
        let id = message.id.name;
        let pattern = message.value.ok_or(format!("{id} has no text"))?;
        let mut arguments = BTreeSet::new();
        add_arguments(&pattern, &mut arguments);
        if signatures.insert(id.to_owned(), arguments).is_some() {
            return Err(format!("{id} is defined twice"));
        }
    }
    Ok(())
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
