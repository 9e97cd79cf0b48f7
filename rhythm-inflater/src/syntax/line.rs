//! What one line says.

use super::number::respelled_length;
use super::scanner::{Reach, Scanner};
use super::{Declaration, Form, LayerLine, RawArgument, RawValue, is_blank, is_name_character, is_variable};
use crate::diagnostic::{Problem, Report};
use crate::source::Place;
use crate::suggest::{code, write};
use rhythm_runtime::text_file::UNREADABLE;

pub(crate) enum Line {
    Blank,
    Comment,
    /// The whole line, and the text after `#` if it is readable.
    Title(Place, Option<Place>),
    Variable(Declaration),
    Layer(LayerLine),
    /// Reported, and of no kind.
    Unreadable,
}

pub(crate) fn parse(line: &Place, report: &mut Report) -> Line {
    let mut scanner = Scanner::new(line);
    if !scanner.has_more() {
        return if scanner.rest().is_empty() { Line::Blank } else { Line::Comment };
    }
    let whole = { scanner }.trimmed_rest();
    if scanner.eat('#') {
        let title = scanner.trimmed_rest();
        let problem = unreadable_part(&title).map(|problem| report.add(problem));
        return Line::Title(whole, problem.is_none().then_some(title));
    }

    let mut parsed = Line::Unreadable;
    let result = parse_code(&mut scanner, &whole, &mut parsed);
    // A comment may hold any bytes, but where it starts is only certain if the line made sense.
    let code_length = match result {
        Ok(()) => scanner.position(),
        Err(_) => line.text().find("//").unwrap_or(line.text().len()),
    };
    if let Some(problem) = unreadable_part(&line.part(0..code_length)).or(result.err()) {
        report.add(problem);
        match &mut parsed {
            Line::Variable(declaration) => declaration.value = None,
            Line::Layer(layer) if layer.name.text().contains(UNREADABLE) => return Line::Unreadable,
            Line::Layer(layer) => {
                layer.is_broken = true;
                layer.arguments.retain(|argument| {
                    let last = argument.value.as_ref().map_or(&argument.name, |value| &value.place);
                    !argument.name.through(last).text().contains(UNREADABLE)
                });
            }
            _ => {}
        }
    }
    parsed
}

/// Reads `@name=value` as given by a macro option, the API or a command line, where `//` starts no comment.
pub(crate) fn parse_outside_variable(line: &Place) -> Result<Declaration, Problem> {
    let mut scanner = Scanner::new(line);
    let place = scanner.name();
    check_variable_name(&place)?;
    let has_value = scanner.eat('=') && scanner.has_more();
    let value = if !has_value {
        return Err(no_value(&place));
    } else if scanner.rest().starts_with(['"', '(', '@']) {
        scanner.value(Reach::RestOfLine)?
    } else {
        RawValue { place: scanner.trimmed_rest(), form: Form::Word }
    };
    Ok(Declaration { name: place.text().into(), place, value: Some(value) })
}

/// Leaves in `parsed` as much as it could read, so that a mistake here causes none further on.
fn parse_code(scanner: &mut Scanner<'_>, whole: &Place, parsed: &mut Line) -> Result<(), Problem> {
    let name = scanner.name();
    let text = name.text();
    if text.starts_with('@') {
        return parse_variable(scanner, whole, name, parsed);
    }
    if !text.starts_with(|first: char| first.is_alphabetic() || first == '_' || first == ':') {
        let help = if text.starts_with([';', '/', '*', '-', '<']) {
            "a comment starts with `//`"
        } else {
            "a line is a `# title`, an `@variable=value`, a layer such as `fill`, or a `// comment`"
        };
        return Err(Problem::error(whole, "expected a layer, a variable or a title").help(help));
    }
    if scanner.eat('=') {
        return Err(Problem::error(&name, "a line cannot start with an argument").help(format!(
            "keep a layer and its arguments on one line, or write {} to declare a variable",
            code(&format!("@{}", whole.text()))
        )));
    }
    let mut layer = LayerLine { name, arguments: Vec::new(), variables: Vec::new(), depth: 0, is_broken: false };
    let result = parse_arguments(scanner, &mut layer);
    *parsed = Line::Layer(layer);
    result
}

fn parse_variable(scanner: &mut Scanner<'_>, whole: &Place, place: Place, parsed: &mut Line) -> Result<(), Problem> {
    let mut declaration = Declaration { name: place.text().trim_end_matches(':').into(), place, value: None };
    let result = variable_value(scanner, whole, &declaration.place).map(|value| declaration.value = Some(value));
    *parsed = Line::Variable(declaration);
    result
}

fn variable_value(scanner: &mut Scanner<'_>, whole: &Place, name: &Place) -> Result<RawValue, Problem> {
    if !scanner.eat('=') {
        return Err(match whole.text().split_once(|character| character == ':' || is_blank(character)) {
            Some((name, value)) if is_variable(name) => missing_equals(whole, name, value),
            _ => no_value(name),
        });
    }
    check_variable_name(name)?;
    if !scanner.has_more() {
        return Err(no_value(name));
    }
    let value = scanner.value(Reach::RestOfLine)?;
    let text = value.place.text();
    if scanner.has_more() {
        Err(hash_comment(scanner))
    } else if !matches!(value.form, Form::Word) || !text.contains(is_blank) {
        Ok(value)
    } else if text.contains('=') && text.contains('@') {
        Err(Problem::error(&value.place, "two variables on one line").help("give each its own line"))
    } else if let Some(length) = respelled_length(text) {
        Err(Problem::error(&value.place, "a length has no space in it").help(write(text, &length)))
    } else {
        Ok(value)
    }
}

fn parse_arguments(scanner: &mut Scanner<'_>, layer: &mut LayerLine) -> Result<(), Problem> {
    while scanner.has_more() {
        if scanner.rest().starts_with('#') {
            return Err(hash_comment(scanner));
        }
        let start = scanner.position();
        let name = scanner.name();
        let is_variable = name.text().starts_with('@');
        if scanner.eat('=') {
            let value = argument_value(scanner, &name, start)?;
            if is_variable {
                check_variable_name(&name)?;
                layer.variables.push(Declaration { name: name.text().into(), place: name, value: Some(value) });
            } else {
                layer.arguments.push(RawArgument { name, value: Some(value) });
            }
        } else if let Some((key, value)) =
            name.text().split_once(':').filter(|(key, _)| key.starts_with(char::is_alphabetic))
        {
            let value =
                if value.is_empty() && scanner.has_more() { scanner.name().text().to_owned() } else { value.into() };
            return Err(missing_equals(&scanner.since(start), key, &value));
        } else if name.text().starts_with(char::is_alphabetic) {
            layer.arguments.push(RawArgument { name, value: None });
        } else {
            return Err(stray_value(&name, layer));
        }
    }
    Ok(())
}

fn argument_value(scanner: &mut Scanner<'_>, name: &Place, start: usize) -> Result<RawValue, Problem> {
    if name.text().is_empty() {
        return Err(Problem::error(&scanner.since(start), "expected an argument's name before `=`")
            .help("an argument is written `name=value`"));
    }
    let is_spaced = scanner.rest().starts_with(is_blank);
    if !scanner.has_more() || is_spaced && scanner.sees_argument() {
        return Err(no_value(name));
    }
    scanner.value(if name.text().eq_ignore_ascii_case("text") { Reach::Text } else { Reach::Argument })
}

fn stray_value(value: &Place, layer: &mut LayerLine) -> Problem {
    if let Some(flag) = layer.arguments.pop_if(|argument| argument.value.is_none()) {
        return missing_equals(&flag.name.through(value), flag.name.text(), value.text());
    }
    let follows_text = layer.arguments.last().is_some_and(|last| last.name.text().eq_ignore_ascii_case("text"));
    Problem::error(value, format!("expected an argument's name, found {}", code(value.text()))).help(if follows_text {
        "put text with spaces in quotes, as in `text=\"Hero image\"`"
    } else {
        "an argument is written `name=value`"
    })
}

fn check_variable_name(name: &Place) -> Result<(), Problem> {
    if is_variable(name.text()) {
        return Ok(());
    }
    let problem = Problem::error(name, format!("{} is not a valid variable name", code(name.text())))
        .label("expected letters, digits and `_` after `@`");
    let mended: String = name.text().chars().skip(1).map(|c| if is_name_character(c) { c } else { '_' }).collect();
    Err(problem
        .help(format!("name it like {}", code(&format!("@{}", if mended.is_empty() { "margin" } else { &mended })))))
}

fn no_value(name: &Place) -> Problem {
    Problem::error(name, format!("{} has no value", code(name.text()))).help("write one after `=`")
}

fn missing_equals(place: &Place, name: &str, value: &str) -> Problem {
    let value = value.trim_matches(|character| character == ':' || is_blank(character));
    Problem::error(place, format!("expected `=` after {}", code(name)))
        .help(write(place.text(), &format!("{name}={value}")))
}

fn hash_comment(scanner: &mut Scanner<'_>) -> Problem {
    Problem::error(&scanner.trimmed_rest(), "unexpected `#`")
        .help("a comment starts with `//`, and a colour follows `color=`")
}

fn unreadable_part(code: &Place) -> Option<Problem> {
    let index = code.text().find(UNREADABLE)?;
    let problem = Problem::error(&code.part(index..index + 1), format!("this is not valid {}", code.source.encoding));
    Some(problem.help("the file may be in Windows-1252 or another legacy encoding: save it as UTF-8"))
}
