//! Lotwise plans work done by people who get faster as they repeat it.
//!
//! The stable interfaces are the `lotwise` command line with its JSON, and the tables it reads.
//! This library only holds the entry points of the package's binaries.

// Each binary uses a part of the crate. Only the native build with every feature sees all the
// callers, so that is where unused code is reported.
#![cfg_attr(not(all(feature = "web", not(target_arch = "wasm32"))), allow(dead_code, unused_imports, unused_macros))]

#[macro_use]
mod fault;

mod calendar;
mod chart;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod fingerprint;
mod floor;
mod i18n;
mod jobs;
mod learning;
mod line;
mod link;
mod plant;
mod present;
mod progress;
mod project;
mod report;
mod review;
mod search;
mod shop;
mod sort;
mod state;
mod studies;
mod tables;
#[cfg(feature = "web")]
mod web;
#[cfg(feature = "worker")]
mod worker;

/// Quicker and smaller than WebAssembly's default allocator.
#[cfg(all(feature = "worker", target_arch = "wasm32"))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[cfg(not(target_arch = "wasm32"))]
pub use cli::command_line;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use web::start_page;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::{start_general_worker, start_schedule_worker};
