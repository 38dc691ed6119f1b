//! Leaf components that every page shares. They take values and callbacks.

mod after_paint;
mod button;
mod data_table;
mod dialog;
mod faults;
mod fields;
mod figures;
mod gantt;
mod icon;
mod layout;
mod menu;
mod plot;
mod refusals;
mod solve;
mod width;

pub use after_paint::{AfterPaint, use_painted};
pub use button::{Button, IconButton, on_enter};
pub use data_table::{DataTable, TableBehind};
pub use dialog::Dialog;
pub use faults::FaultList;
pub use fields::{Check, DateField, DateTimeField, NumberField, SearchField, Select, TextField, read_number};
pub use figures::Figures;
pub use gantt::{GanttChart, Move};
pub use icon::Icon;
pub use layout::{Card, Disclosure, Tabs};
pub use menu::Menu;
pub use plot::PlotChart;
pub use refusals::{SubmitButton, use_any_refused};
pub use solve::{SecondsField, SolveButton};
pub use width::use_width;
