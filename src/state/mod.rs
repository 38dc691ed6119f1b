//! The page's state machines, as plain values that know nothing of the browser. The components feed them and draw.

pub mod arrival;
pub mod editing;
pub mod importing;
pub mod inquiry;
pub mod planning;
pub mod saving;
pub mod session;
mod succession;
#[cfg(test)]
mod tests;
