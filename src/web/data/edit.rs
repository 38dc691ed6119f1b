//! The one way in which grids and forms change a table.

use crate::progress::catch_up::catch_up;
use crate::tables::import::{date_edits, expand_days};
use crate::tables::{Kind, Table};
use crate::web::browser::time::now;
use crate::web::prelude::*;

/// One undo step. A table that the planner has changed is no longer an example, and one with no
/// rows left is gone, unless the problem cannot do without it.
pub fn edit_table(store: &Store, kind: Kind, change: impl FnOnce(&mut Table) + 'static) {
    store.edit(move |project| {
        let before = project.tables.get(kind).cloned().unwrap_or_default();
        let mut table = Table::clone(&before);
        change(&mut table);
        expand_days(kind, &mut table);
        date_edits(kind, &before, &mut table, now());
        if table.rows.is_empty() && !kind.is_first() {
            project.tables.remove(kind);
        } else if table != *before {
            project.tables.insert(kind, Table { example: None, ..table });
        }
        // Counts are of work done by now.
        if kind == Kind::Progress {
            catch_up(project, now());
        }
    });
}
