//! Grids' and forms' changes to a table, each as one undo step.

use crate::state::editing;
use crate::tables::{Kind, Table};
use crate::web::browser::time::now;
use crate::web::prelude::*;

pub fn edit_table(store: &Store, kind: Kind, change: impl FnOnce(&mut Table) + 'static) {
    store.edit(move |project| {
        if let Err(fault) = editing::edit_table(project, kind, change, now()) {
            // A reducer must not set off a render.
            spawn_local(async move { notify(Notice::info(language().fault(&fault))) });
        }
    });
}
