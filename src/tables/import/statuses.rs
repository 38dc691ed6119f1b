//! Words in a status column that are not known.

use super::spell::excerpt;
use super::{Answer, Import, ImportCause, Options, Question, Role};
use crate::fault::Fault;
use crate::tables::status::Status;
use crate::tables::{Kind, Names, fold};

/// With more than these it is hardly a status, and the first few questions offer to leave the column alone.
const MOST_ASKED: usize = 12;

/// Writes the planner's answer in front of each such word, or asks for it. Until then the word is taken as open.
pub fn settle(import: &mut Import, options: &Options) {
    let parts = || import.parts.iter().enumerate().filter(|(_, part)| part.has("status"));
    let Some((index, part)) = parts().next() else { return };
    let habits = parts().filter_map(|(_, part)| options.habit(part)).flat_map(|habit| &habit.statuses);
    let answers: std::collections::BTreeMap<_, _> =
        habits.chain(&options.statuses).map(|(word, &is_over)| (fold(word), is_over)).collect();
    let mut asked = Names::default();
    for kind in [Kind::Lots, Kind::Routes] {
        let Some(table) = import.tables.get(kind).cloned() else { continue };
        for (row, word) in table.cells("status").enumerate().filter(|(_, word)| !word.is_empty()) {
            match answers.get(&fold(word)) {
                Some(&is_over) => {
                    import.tables.edit(kind).set(
                        row,
                        "status",
                        format!("{} ({word})", if is_over { "closed" } else { "open" }),
                    );
                }
                None if Status::of(word).is_some() || asked.find(word).is_some() || asked.all().len() >= MOST_ASKED => {
                }
                None => {
                    asked.add(word);
                    let no_use = if kind == Kind::Lots { Role::Attribute } else { Role::LeftOut };
                    let no_status = part.heading("status").map(|heading| Answer::Use(heading.column, no_use));
                    let answers =
                        [false, true].map(|is_over| Answer::Status(word.into(), is_over)).into_iter().chain(no_status);
                    import.questions.push(Question {
                        part: index,
                        fault: Fault::at(
                            table.place(kind, Some(row), Some("status")),
                            ImportCause::AskStatus { text: excerpt(word) },
                        ),
                        answers: answers.map(|answer| (answer, String::new())).collect(),
                        is_assumed: true,
                    });
                }
            }
        }
    }
}
