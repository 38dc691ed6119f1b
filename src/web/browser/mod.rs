//! The browser's own services, each behind a few plain functions.

pub mod camera;
pub mod files;
pub mod host;
pub mod paint;
pub mod preferences;
pub mod print;
pub mod resize;
pub mod time;
