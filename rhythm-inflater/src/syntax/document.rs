//! Lines to overlays. A misplaced line is reported, then put where it does most good, to spare follow-on errors.

use super::indent::Indentation;
use super::line::{self, Line};
use super::{Block, Declaration, Document, Global, IMPORT, LayerLine, RawValue, is_name_character};
use crate::diagnostic::{Problem, Report};
use crate::limits;
use crate::source::{Place, Source};
use std::rc::Rc;

pub(crate) fn parse(source: &Rc<Source>, report: &mut Report) -> Document {
    let mut parser = Parser { report, document: Document::default(), open: None, layers: 0 };
    for place in source.lines() {
        if parser.report.has_stopped() {
            break;
        }
        match line::parse(&place, parser.report) {
            Line::Blank => parser.close_block(),
            Line::Comment => {}
            Line::Unreadable => parser.document.has_unreadable_line = true,
            Line::Title(whole, title) => parser.add_title(&whole, title),
            Line::Variable(declaration) => parser.add_variable(declaration),
            Line::Layer(line) if line.is(IMPORT) => parser.add_import(line),
            Line::Layer(line) => parser.add_layer(&place, line),
        }
    }
    parser.close_block();
    parser.document
}

struct Parser<'a> {
    report: &'a mut Report,
    document: Document,
    open: Option<OpenBlock>,
    layers: usize,
}

struct OpenBlock {
    block: Block,
    indentation: Indentation,
    /// A misplaced title probably began another overlay, whose variables are then in their place.
    follows_misplaced_title: bool,
}

impl Parser<'_> {
    fn is_among_globals(&self) -> bool {
        self.open.is_none() && self.document.blocks.is_empty()
    }

    fn open_block(&mut self, first_line: &Place) -> &mut OpenBlock {
        self.open.get_or_insert_with(|| OpenBlock {
            block: Block { first_line: first_line.clone(), title: None, locals: Vec::new(), layers: Vec::new() },
            indentation: Indentation::default(),
            follows_misplaced_title: false,
        })
    }

    fn close_block(&mut self) {
        let Some(OpenBlock { block, follows_misplaced_title, .. }) = self.open.take() else { return };
        if block.title.is_some() || !block.layers.is_empty() || follows_misplaced_title {
            return self.document.blocks.push(block);
        }
        self.report.add(Problem::error(&block.first_line, "these variables belong to no overlay").help(
            "move them above the first overlay to make them global, or remove the blank line before their layers",
        ));
        self.document.globals.extend(block.locals.into_iter().map(Global::Variable));
    }

    fn add_title(&mut self, whole: &Place, title: Option<Place>) {
        self.document.has_unreadable_line |= title.is_none();
        let Some(open) = &mut self.open else {
            self.open_block(whole).block.title = Some(title.unwrap_or_else(|| whole.part(0..0)));
            return;
        };
        let (message, label, help) = if !open.block.layers.is_empty() {
            (
                "a title cannot follow layers",
                "the overlay starts here",
                "put a blank line above it to start a new overlay",
            )
        } else if open.block.title.is_some() {
            ("an overlay has only one title", "its first title", "put a blank line above it to start a new overlay")
        } else {
            ("a title cannot follow variables", "the overlay starts here", "move the title above the variables")
        };
        open.follows_misplaced_title = true;
        self.document.has_unreadable_line = true;
        self.report.add(
            Problem::error(whole, message)
                .related(&open.block.first_line, label)
                .help(format!("{help}; a comment starts with `//`")),
        );
    }

    fn add_variable(&mut self, declaration: Declaration) {
        self.note_references(declaration.value.as_ref());
        if self.is_among_globals() {
            return self.document.globals.push(Global::Variable(declaration));
        }
        let open = self.open_block(&declaration.place);
        let problem = open.block.layers.first().filter(|_| !open.follows_misplaced_title).map(|first| {
            Problem::error(&declaration.place, "a variable cannot follow a layer")
                .related(&first.name, "the overlay's first layer")
                .help("move it above the overlay's layers")
        });
        open.block.locals.push(declaration);
        if let Some(problem) = problem {
            self.report.add(problem);
        }
    }

    fn add_import(&mut self, line: LayerLine) {
        if !self.is_among_globals() {
            self.report.add(
                Problem::error(&line.name, "`import` belongs among the global variables")
                    .help("move it above the first overlay"),
            );
        }
        self.note_line_references(&line);
        self.document.globals.push(Global::Import(line));
    }

    fn add_layer(&mut self, whole: &Place, mut line: LayerLine) {
        self.layers += 1;
        if self.layers > limits::LAYERS {
            self.report.stop(limits::too_many_layers(&line.name));
        }
        self.note_line_references(&line);
        let open = self.open_block(&line.name);
        let (depth, problem) = open.indentation.add_line(whole.part(0..line.name.text_before().len()));
        line.depth = depth;
        open.follows_misplaced_title = false;
        open.block.layers.push(line);
        if let Some(problem) = problem {
            self.report.add(problem);
        }
    }

    fn note_line_references(&mut self, line: &LayerLine) {
        line.arguments.iter().for_each(|argument| self.note_references(argument.value.as_ref()));
        line.variables.iter().for_each(|variable| self.note_references(variable.value.as_ref()));
    }

    fn note_references(&mut self, value: Option<&RawValue>) {
        if let Some(RawValue { place, .. }) = value.filter(|it| it.may_refer()) {
            for after_at in place.text().split('@').skip(1) {
                let name = after_at.split(|character| !is_name_character(character)).next().unwrap_or_default();
                self.document.references.insert(format!("@{name}"));
            }
        }
    }
}
