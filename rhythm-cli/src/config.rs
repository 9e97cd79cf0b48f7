//! Reading a config as the options say, and picking one of its overlays.

use crate::args::{Assignment, LanguageArgs};
use crate::failure::{self, Failure};
use rhythm_inflater::{Diagnostics, Inflated, Inflater};
use rhythm_runtime::{Layer, Overlay};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

#[derive(Clone)]
pub(crate) struct Reader {
    pub(crate) inflater: Inflater,
    /// The unknown layer types of the config being read.
    skipped: Arc<Mutex<BTreeSet<String>>>,
}

impl Reader {
    pub(crate) fn new(args: &LanguageArgs) -> Result<Self, Failure> {
        let mut inflater = Inflater::new().with_magic_variables(args.magic_variables);
        for Assignment { name, value } in &args.variables {
            inflater = inflater.with_variable(name, value).map_err(|errors| bad_option("--var", &errors))?;
        }
        for Assignment { name, value } in &args.aliases {
            inflater = inflater.with_alias(name, value).map_err(|errors| bad_option("--alias", &errors))?;
        }
        let skipped = Arc::<Mutex<BTreeSet<String>>>::default();
        if args.skip_unknown_layers {
            let skipped = skipped.clone();
            inflater = inflater.with_fallback(move |line| {
                skipped.lock().unwrap_or_else(PoisonError::into_inner).insert(line.type_name().into());
                line.ignore_other_arguments();
                // Its children are checked but not drawn: only the app knows their bounds.
                if line.has_children() {
                    line.take_children();
                }
                Ok(Some(Box::new(Overlay::new(&[])) as Box<dyn Layer>))
            });
        }
        Ok(Self { inflater, skipped })
    }

    pub(crate) fn read(&self, file: &Path) -> Result<Vec<Overlay>, Failure> {
        self.accept(file, self.inflater.inflate_file(file))
    }

    /// Shows the warnings of an inflation, and names what it skipped.
    pub(crate) fn accept(
        &self,
        file: &Path,
        result: Result<Inflated<Vec<Overlay>>, Diagnostics>,
    ) -> Result<Vec<Overlay>, Failure> {
        for name in std::mem::take(&mut *self.skipped.lock().unwrap_or_else(PoisonError::into_inner)) {
            failure::warn(format_args!("{}: skipped the unknown layer `{name}`, and any layers in it", file.display()));
        }
        let inflated = result.map_err(Failure::Config)?;
        failure::show(&inflated.warnings);
        Ok(inflated.value)
    }
}

fn bad_option(option: &str, errors: &Diagnostics) -> Failure {
    let words = errors.iter().flat_map(|error| [Some(error.message()), error.help()]).flatten();
    Failure::Usage(format!("{option}: {}", words.collect::<Vec<_>>().join(": ")))
}

/// A title wins over an index that reads the same.
pub(crate) fn choose<'a>(overlays: &'a [Overlay], file: &Path, wanted: Option<&str>) -> Result<&'a Overlay, Failure> {
    let file = file.display();
    let first = overlays.first().ok_or_else(|| Failure::File(format!("`{file}` has no overlay")))?;
    let Some(wanted) = wanted else { return Ok(first) };
    Overlay::find(overlays, wanted).or_else(|| overlays.get(wanted.parse::<usize>().ok()?)).ok_or_else(|| {
        let entry =
            |(index, overlay): (usize, &Overlay)| format!("\n  {index}  {}", overlay.title().unwrap_or("(untitled)"));
        let choices: String = overlays.iter().enumerate().map(entry).collect();
        Failure::Usage(format!("`{file}` has no overlay `{wanted}`. It has:{choices}"))
    })
}
