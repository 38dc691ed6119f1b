//! What is wrong with the input, and where, in a form that can be translated.

use serde::{Deserialize, Serialize};

/// A value that a message quotes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Arg {
    /// Written as the reader's language writes numbers; it can select a plural.
    Number(f64),
    Text(String),
}

impl From<f64> for Arg {
    fn from(value: f64) -> Self {
        // JSON has no infinity, and messages travel between workers as JSON.
        if value.is_finite() { Self::Number(value) } else { Self::Text("∞".into()) }
    }
}

impl From<usize> for Arg {
    fn from(value: usize) -> Self {
        Self::Number(value as f64)
    }
}

impl From<u32> for Arg {
    fn from(value: u32) -> Self {
        Self::Number(value.into())
    }
}

impl From<String> for Arg {
    fn from(value: String) -> Self {
        Self::Text(value)
    }
}

impl From<&String> for Arg {
    fn from(value: &String) -> Self {
        Self::Text(value.clone())
    }
}

impl From<&str> for Arg {
    fn from(value: &str) -> Self {
        Self::Text(value.into())
    }
}

/// An entry of the translation files, with its arguments. A fault's entry has a `.remedy`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub id: String,
    pub args: Vec<(String, Arg)>,
}

/// Declares an enum of causes or findings, each tied to its entry in the translation files.
///
/// A variant reads `UnknownFamily { family: String } = "shop-unknown-family"`; its fields become
/// the message's arguments.
macro_rules! messages {
    ($(#[$meta:meta])* $vis:vis enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident $({ $($field:ident: $type:ty),* $(,)? })? = $id:literal),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        $vis enum $name {
            $($(#[$variant_meta])* $variant $({ $($field: $type),* })?),*
        }

        impl From<$name> for $crate::fault::Message {
            fn from(cause: $name) -> Self {
                match cause {
                    $($name::$variant $({ $($field),* })? => Self {
                        id: $id.into(),
                        args: vec![$($((stringify!($field).into(), $field.into())),*)?],
                    }),*
                }
            }
        }
    };
}

// Below the macro, which it uses.
mod gather;

pub(crate) use gather::{Gathered, gather};

/// Where a fault is. Every part is optional: a wrong setting has no place at all.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Place {
    /// The key of the project's table.
    pub table: Option<String>,
    /// The row's index in that table, from 0.
    pub index: Option<usize>,
    pub column: Option<String>,
    pub file: Option<String>,
    pub sheet: Option<String>,
    /// The row as the spreadsheet numbers it.
    pub row: Option<u32>,
}

/// One thing for the planner to mend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub place: Box<Place>,
    pub message: Message,
    /// The input is well formed, and no plan can satisfy it.
    pub infeasible: bool,
}

/// All the faults found, so that they can be mended in one go.
pub type Faults = Vec<Fault>;

impl Fault {
    pub fn at(place: Place, cause: impl Into<Message>) -> Self {
        Self { place: Box::new(place), message: cause.into(), infeasible: false }
    }

    /// A fault in the settings, or in the data as a whole.
    pub fn new(cause: impl Into<Message>) -> Self {
        Self::at(Place::default(), cause)
    }

    /// Whether a cell is wrong by itself, whatever the other cells hold.
    pub(crate) fn is_of_a_cell(&self) -> bool {
        self.message.id.starts_with("cell-")
    }

    /// Whether this only finds a cell wrong in a row where the workbook is known to lack a value.
    pub(crate) fn follows_from(&self, lost_cells: &[Fault]) -> bool {
        let here = &self.place;
        let is_here =
            |lost: &Fault| lost.place.row == here.row && lost.place.file == here.file && lost.place.sheet == here.sheet;
        self.is_of_a_cell() && lost_cells.iter().any(is_here)
    }

    pub fn infeasible(self) -> Self {
        Self { infeasible: true, ..self }
    }
}

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Self {
        vec![fault]
    }
}
