//! One line to one layer, by whatever makes its type.

use super::arguments::Arguments;
use super::factory::{Factory, FactoryError, LayerRequest};
use super::magic::magic_prefix;
use super::registry::{LayerType, Maker, key};
use super::scope::Scope;
use super::settings::Settings;
use super::{declared, deferred};
use crate::diagnostic::{Problem, Report};
use crate::limits;
use crate::planned::Body;
use crate::source::Place;
use crate::suggest::{choose, code, list};
use crate::syntax::{IMPORT, INCLUDE, LayerLine};
use std::collections::HashSet;
use std::sync::Arc;

/// What looking at a magic variable costs, in bytes of text.
const MAGIC_VARIABLE_COST: usize = 32;

pub(super) struct Made {
    /// `None` after an error.
    pub(super) body: Option<Body>,
    pub(super) type_name: Arc<str>,
    /// Whether it gets the lines indented under it. A type that is not known does, so that they draw no warning.
    pub(super) is_group: bool,
    pub(super) is_known_group: bool,
    /// How often it draws its children.
    pub(super) repeats: u32,
}

impl Made {
    fn of_unknown_kind(type_name: Arc<str>, body: Option<Body>) -> Self {
        Self { body, type_name, is_group: true, is_known_group: false, repeats: 1 }
    }
}

pub(super) struct LayerMaker<'a> {
    pub(super) settings: &'a Settings,
    pub(super) report: &'a mut Report,
    pub(super) is_filtered: bool,
}

/// What a line has around it.
pub(super) struct Surroundings<'a> {
    pub(super) scope: &'a Scope,
    /// The variables that its file uses by name.
    pub(super) references: &'a HashSet<String>,
    pub(super) first_child: Option<&'a LayerLine>,
    pub(super) parent: Option<&'a str>,
    /// The `include` line, for a line of a preset.
    pub(super) stand_in: Option<&'a Place>,
}

impl LayerMaker<'_> {
    pub(super) fn make(&mut self, line: &LayerLine, around: &Surroundings<'_>) -> Made {
        let written = line.name.text();
        let found =
            self.settings.registry.find(written).or_else(|| {
                Some(LayerType { name: key(written), maker: Maker::Factory(self.settings.fallback.clone()?) })
            });
        let Some(LayerType { name, maker }) = found else {
            self.report.add(self.unknown_layer(line));
            return Made::of_unknown_kind(written.into(), None);
        };
        if self.is_filtered && !self.allows(&name) {
            // However many of a preset's layers are refused, including it is one mistake.
            self.report.add(self.not_allowed(line, &name).caused_by(around.stand_in.unwrap_or(&line.name)));
            return Made::of_unknown_kind(name, None);
        }

        let is_list = |name: &str| matches!(&maker, Maker::Declared(it) if declared::takes_list(it, name));
        let mut arguments = Arguments::with_lists(line, is_list, around.scope, self.report);
        if let Some(variable) = line.variables.first() {
            self.report.add(
                Problem::error(&variable.place, "only `include` takes variables on its line")
                    .help("an argument has no `@`, and a variable is declared above the overlay's layers"),
            );
            arguments.is_incomplete = true;
        }
        if self.settings.has_magic_variables {
            let mut prefixes = vec![magic_prefix(written), magic_prefix(&name)];
            prefixes.dedup();
            let count: usize = prefixes.iter().map(|prefix| arguments.add_magic(prefix, around.scope)).sum();
            self.report.spend(count * MAGIC_VARIABLE_COST, &line.name);
        } else {
            arguments.unused_magic = Some(around.scope);
        }

        match maker {
            Maker::Declared(declared) => {
                let layer = declared::bind(declared, arguments, around.scope, around.references, self.report);
                let (is_group, repeats) = (declared.schema.is_group, layer.as_ref().map_or(1, declared::repeats));
                Made { body: layer.map(Body::Declared), type_name: name, is_group, is_known_group: is_group, repeats }
            }
            Maker::Factory(factory) => self.ask_factory(&factory, name, &arguments, around),
            Maker::Deferred if arguments.given.len() > limits::CUSTOM_ARGUMENTS => {
                let message = "too many arguments: the limit is 100 for a custom layer, counting magic variables";
                self.report.add(Problem::error(&line.name, message));
                Made::of_unknown_kind(name, None)
            }
            Maker::Deferred => Made::of_unknown_kind(name, Some(deferred::defer(arguments, around.first_child))),
        }
    }

    fn ask_factory(
        &mut self,
        factory: &Factory,
        type_name: Arc<str>,
        arguments: &Arguments<'_>,
        around: &Surroundings<'_>,
    ) -> Made {
        let (parent, has_children, answer) = (around.parent, around.first_child.is_some(), Default::default());
        let mut request = LayerRequest { arguments, type_name: &type_name, parent, has_children, answer };
        let result = factory(&mut request);
        let mut answer = request.answer;
        let layer = match result {
            Ok(Some(layer)) => Some(layer),
            Ok(None) => {
                answer.problems = vec![self.unknown_layer(arguments.line)];
                None
            }
            Err(FactoryError(message)) => {
                let is_explained = !answer.problems.is_empty() || self.report.error_count() > 0;
                let message = message.or((!is_explained).then(|| FactoryError(None).to_string()));
                answer.problems.extend(message.map(|message| Problem::error(&arguments.line.name, message)));
                None
            }
        };
        for problem in answer.problems {
            self.report.add(problem);
        }
        let Some(layer) = layer else { return Made::of_unknown_kind(type_name, None) };
        if !answer.takes_anything {
            let known: Vec<_> = answer.asked_for.iter().map(|name| (name.as_str(), None)).collect();
            arguments.report_unknown(&known, self.report);
        }
        let is_group = answer.is_group;
        Made { body: Some(Body::Made(layer)), type_name, is_group, is_known_group: is_group, repeats: 1 }
    }

    fn allows(&self, type_name: &str) -> bool {
        self.settings.filter.as_ref().is_none_or(|allows| allows(type_name))
    }

    fn not_allowed(&self, line: &LayerLine, type_name: &str) -> Problem {
        let registry = &self.settings.registry;
        let allowed = list(registry.names().filter(|name| registry.find(name).is_some_and(|it| self.allows(&it.name))));
        let problem = Problem::error(&line.name, format!("the layer {} is not allowed here", code(type_name)));
        if allowed.is_empty() { problem } else { problem.help(format!("this app allows {allowed}")) }
    }

    fn unknown_layer(&self, line: &LayerLine) -> Problem {
        let name = line.name.text();
        let names = self.settings.registry.names();
        let help = if line.is("guide") {
            "since Rhythm 0.9.6, `guide` is called `keyline`, and its `gravity` is called `from`".into()
        } else if name.contains("::") {
            "a Rust path is names joined by `::`, and at run time its type must be registered with the inflater".into()
        } else if let Some(keyword) = crate::suggest::nearest(name, [IMPORT, INCLUDE]) {
            crate::suggest::did_you_mean(name, keyword)
        } else {
            choose(name, "layers", names)
        };
        Problem::error(&line.name, format!("unknown layer {}", code(name))).help(help)
    }
}
