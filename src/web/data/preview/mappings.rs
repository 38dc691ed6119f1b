//! Column mappings that the planner has corrected, and answers that hold for the next file too, kept on this device.

use crate::tables::import::{Habit, Import, Mapping, Options};
use crate::web::browser::preferences;

const KEY: &str = "mappings";
const HABITS_KEY: &str = "habits";
const MOST: usize = 50;

/// The latest first.
pub fn recall() -> Vec<Mapping> {
    preferences::get(KEY).and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
}

pub fn habits() -> Vec<Habit> {
    preferences::get(HABITS_KEY).and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
}

/// How numbers and dates are written is not kept: the next file may come from someone else.
pub fn remember(import: &Import, options: &Options) {
    let corrected = options.sheets.iter().filter(|(_, answers)| {
        answers.kind.is_some()
            || answers.across.is_some()
            || answers.times_for.is_some()
            || answers.rows_are_routes.is_some()
            || !answers.roles.is_empty()
            || !answers.units.is_empty()
    });
    let mut mappings = recall();
    for mapping in corrected.filter_map(|(&index, _)| import.parts.get(index)?.mapping()) {
        mappings.retain(|old| old.signature != mapping.signature);
        mappings.insert(0, mapping);
    }
    mappings.truncate(MOST);
    let mut habits = habits();
    for habit in import.parts.iter().enumerate().filter_map(|(index, part)| options.habit_after(index, part)) {
        habits.retain(|old| old.signature != habit.signature);
        habits.insert(0, habit);
    }
    habits.truncate(MOST);
    preferences::set(HABITS_KEY, &serde_json::to_string(&habits).unwrap_or_default());
    preferences::set(KEY, &serde_json::to_string(&mappings).unwrap_or_default());
}
