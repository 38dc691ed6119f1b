//! Loads each language's Fluent files, once.
//!
//! The page fetches the one language that it shows, and so has none built in. Every other program has them all.

use std::cell::OnceCell;

use fluent_bundle::{FluentBundle, FluentResource, FluentValue};

use super::Language;

type Bundle = FluentBundle<FluentResource>;

macro_rules! files {
    ($tag:literal) => {
        files!($tag: "shell", "cells", "data", "export", "schedule", "review", "shop", "calendar", "floor", "learning", "line", "plant", "methods")
    };
    ($tag:literal: $($name:literal),*) => {
        &[$(include_str!(concat!("../../static/i18n/", $tag, "/", $name, ".ftl"))),*]
    };
}

pub fn sources(language: Language) -> &'static [&'static str] {
    match language {
        Language::English => files!("en"),
        Language::Portuguese => files!("pt-BR"),
    }
}

thread_local!(static BUNDLES: [OnceCell<Bundle>; 2] = const { [OnceCell::new(), OnceCell::new()] });

/// In a browser, None until the language has been given its text.
pub fn with_bundle<T>(language: Language, read: impl FnOnce(&Bundle) -> Option<T>) -> Option<T> {
    if cfg!(not(target_arch = "wasm32")) && !language.is_loaded() {
        language.load_built_in();
    }
    BUNDLES.with(|bundles| read(bundles[language as usize].get()?))
}

impl Language {
    pub fn is_loaded(self) -> bool {
        BUNDLES.with(|bundles| bundles[self as usize].get().is_some())
    }

    /// `text` is all its files, one after another.
    pub fn load(self, text: String) {
        BUNDLES.with(|bundles| _ = bundles[self as usize].get_or_init(|| bundle(self, text)));
    }

    pub fn load_built_in(self) {
        self.load(sources(self).join("\n"));
    }
}

fn bundle(language: Language, text: String) -> Bundle {
    let mut bundle = Bundle::new(language.tag().parse().into_iter().collect());
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(match language {
        Language::English => |value, _| number(Language::English, value),
        Language::Portuguese => |value, _| number(Language::Portuguese, value),
    }));
    // The tests hold that every file parses; here, what does parse is still of use.
    bundle.add_resource_overriding(FluentResource::try_new(text).unwrap_or_else(|(part, _)| part));
    bundle
}

fn number(language: Language, value: &FluentValue) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(language.number_up_to(number.value, 2)),
        _ => None,
    }
}
