//! Loads each language's Fluent files, once.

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

pub fn with_bundle<T>(language: Language, read: impl FnOnce(&Bundle) -> T) -> T {
    thread_local!(static BUNDLES: [OnceCell<Bundle>; 2] = const { [OnceCell::new(), OnceCell::new()] });
    BUNDLES.with(|bundles| read(bundles[language as usize].get_or_init(|| load(language))))
}

fn load(language: Language) -> Bundle {
    let mut bundle = Bundle::new(language.tag().parse().into_iter().collect());
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(match language {
        Language::English => |value, _| number(Language::English, value),
        Language::Portuguese => |value, _| number(Language::Portuguese, value),
    }));
    for &source in sources(language) {
        // The tests hold that every file parses; here, what does parse is still of use.
        bundle.add_resource_overriding(FluentResource::try_new(source.into()).unwrap_or_else(|(part, _)| part));
    }
    bundle
}

fn number(language: Language, value: &FluentValue) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(language.number_up_to(number.value, 2)),
        _ => None,
    }
}
