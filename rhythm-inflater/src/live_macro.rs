//! What `live_overlays!` expands to in a debug build.

#[cfg(not(feature = "live-reload"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __follow {
    ($($call:tt)*) => {
        ::core::compile_error!(
            "`live_overlays!` needs the feature `live-reload`: run `cargo add rhythm-inflater --features live-reload`"
        )
    };
}

#[cfg(feature = "live-reload")]
#[doc(hidden)]
#[macro_export]
macro_rules! __follow {
    ($group:expr, $inflater:expr, { $($field:tt)* }) => {
        $crate::compiler::LiveCall { $($field)* }.follow($inflater, $group)
    };
}

#[cfg(feature = "live-reload")]
pub use call::LiveCall;

#[cfg(feature = "live-reload")]
mod call {
    use crate::diagnostic::Diagnostics;
    use crate::inflater::Inflater;
    use crate::live::update;
    use rhythm_runtime::OverlayGroup;
    use std::path::Path;

    /// The macro's path and options, which it has checked.
    pub struct LiveCall {
        pub base: &'static str,
        pub path: &'static str,
        pub has_magic_variables: bool,
        pub variables: &'static [(&'static str, &'static str)],
        pub aliases: &'static [(&'static str, &'static str)],
        pub allowed: Option<&'static [&'static str]>,
    }

    impl LiveCall {
        /// `inflater` knows the app's own layers. On another machine the group keeps its compiled overlays.
        pub fn follow(&self, inflater: Inflater, group: &OverlayGroup) {
            if !Path::new(self.base).join(self.path).is_file() {
                return;
            }
            let inflater = match self.configure(inflater) {
                Ok(inflater) => inflater,
                Err(errors) => return update(group, Err(errors)),
            };
            let upgrade = group.downgrade();
            let on_result = move |result| upgrade().map_or((), |group| update(&group, result));
            match inflater.watch_in(self.base.into(), Path::new(self.path), on_result) {
                Ok(watch) => group.keep(watch),
                Err(error) => group.set_problem(Some(&format!("cannot follow `{}`: {error}", self.path))),
            }
        }

        fn configure(&self, inflater: Inflater) -> Result<Inflater, Diagnostics> {
            let mut inflater = inflater.with_magic_variables(self.has_magic_variables);
            inflater = self.variables.iter().try_fold(inflater, |it, (name, value)| it.with_variable(name, value))?;
            inflater = self.aliases.iter().try_fold(inflater, |it, (name, target)| it.with_alias(name, target))?;
            let Some(names) = self.allowed else { return Ok(inflater) };
            let allowed: Vec<_> =
                names.iter().filter_map(|name| inflater.find_type(name).ok()).map(|it| it.name).collect();
            Ok(inflater.with_filter(move |name| allowed.iter().any(|allowed| **allowed == *name)))
        }
    }
}
