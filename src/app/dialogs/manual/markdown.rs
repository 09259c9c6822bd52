//! Reads as much of Markdown as the manual uses.

#[derive(Debug, PartialEq)]
pub enum Block {
    /// With its level, from 1.
    Heading(usize, String),
    Paragraph(Vec<Span>),
    /// With its bullet or its number.
    Item(String, Vec<Span>),
    Code(String),
    /// The first row has the headings.
    Table(Vec<Vec<Vec<Span>>>),
}

#[derive(Debug, PartialEq)]
pub enum Span {
    Plain(String),
    Bold(String),
    Code(String),
    Link { text: String, target: String },
}

/// Pictures are left out.
pub fn blocks(text: &str) -> Vec<Block> {
    let lines: Vec<&str> = text.lines().collect();
    let mut blocks = Vec::new();
    for lines in lines.split(|line| line.trim().is_empty()) {
        let Some(first) = lines.first() else { continue };
        if first.starts_with('#') {
            let title = first.trim_start_matches('#');
            blocks.push(Block::Heading(
                first.len() - title.len(),
                title.trim().into(),
            ));
        } else if first.starts_with("    ") {
            let code: Vec<_> = lines.iter().map(|line| line.trim_start()).collect();
            blocks.push(Block::Code(code.join("\n")));
        } else if first.starts_with('|') {
            let rows = lines.iter().filter(|line| !line.starts_with("| ---"));
            blocks.push(Block::Table(rows.map(|row| cells(row)).collect()));
        } else if !first.starts_with("![") {
            let paragraphs = lines.chunk_by(|_, next| item(next).is_none());
            blocks.extend(paragraphs.map(paragraph));
        }
    }
    blocks
}

fn cells(row: &str) -> Vec<Vec<Span>> {
    let inside = row.trim().trim_matches('|');
    inside.split(" | ").map(|cell| spans(cell.trim())).collect()
}

/// The mark and the text of a line that starts an item of a list.
fn item(line: &str) -> Option<(&str, &str)> {
    let (mark, text) = line.split_once(' ')?;
    let number = mark.strip_suffix('.').map(str::parse::<u8>);
    match (mark, number) {
        ("-", _) => Some(("•", text)),
        (_, Some(Ok(_))) => Some((mark, text)),
        _ => None,
    }
}

fn paragraph(lines: &[&str]) -> Block {
    let lines: Vec<_> = lines.iter().map(|line| line.trim()).collect();
    let text = lines.join(" ");
    match item(&text) {
        Some((mark, text)) => Block::Item(mark.into(), spans(text)),
        None => Block::Paragraph(spans(&text)),
    }
}

fn spans(mut text: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    while let Some(letter) = text.chars().next() {
        if let Some((span, rest)) = marked(text) {
            spans.push(span);
            text = rest;
            continue;
        }
        match spans.last_mut() {
            Some(Span::Plain(plain)) => plain.push(letter),
            _ => spans.push(Span::Plain(letter.into())),
        }
        text = &text[letter.len_utf8()..];
    }
    spans
}

/// The span that a text starts with, unless that is plain, and what follows it.
fn marked(text: &str) -> Option<(Span, &str)> {
    if let Some(rest) = text.strip_prefix("**") {
        let (bold, rest) = rest.split_once("**")?;
        return Some((Span::Bold(bold.into()), rest));
    }
    if let Some(rest) = text.strip_prefix('`') {
        let (code, rest) = rest.split_once('`')?;
        return Some((Span::Code(code.into()), rest));
    }
    let (text, rest) = text.strip_prefix('[')?.split_once(']')?;
    let (target, rest) = rest.strip_prefix('(')?.split_once(')')?;
    let link = Span::Link {
        text: text.replace('`', ""),
        target: target.into(),
    };
    Some((link, rest))
}

/// What a link calls a heading.
pub fn anchor(heading: &str) -> String {
    let is_kept = |letter: &char| letter.is_alphanumeric() || [' ', '-'].contains(letter);
    let kept: String = heading.chars().filter(is_kept).collect();
    kept.to_lowercase().replace(' ', "-")
}
