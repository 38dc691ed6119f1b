//! The example fortnight, which is too large to build into the page.

use crate::fault::Faults;
use crate::jobs::files::ImportFiles;
use crate::project::Project;
use crate::tables::import::{File, Options};
use crate::tables::{Area, Kind, Tables, translated};
use crate::web::browser::host::fetch_asset;
use crate::web::prelude::*;

pub const KEY: &str = "garment-plant";
const FILE: &str = "FEV-1.xlsx";
const DAYS: f64 = 9.0;

async fn fetch() -> Result<Tables, Faults> {
    let files = vec![File { name: FILE.into(), bytes: fetch_asset(&format!("examples/{KEY}/{FILE}")).await?.into() }];
    let mut tables =
        ask(&ImportFiles { files, options: Options { area: Area::Plant, ..Options::default() } }).await?.tables;
    for &kind in Area::Plant.kinds() {
        if tables.get(kind).is_some() {
            tables.edit(kind).example = Some(KEY.into());
        }
    }
    Ok(translated(&tables, language()))
}

fn load(store: Store, asked: bool) {
    spawn_local(async move {
        let tables = match fetch().await {
            Ok(tables) => tables,
            Err(faults) => return faults.iter().map(Notice::fault).for_each(notify),
        };
        let change = move |project: &mut Project| {
            if asked {
                project.replace_tables(Area::Plant, &tables);
            } else if may_preview(project) {
                project.preview(Area::Plant, &tables);
            } else {
                // The planner has brought tables in the meantime.
                return;
            }
            project.plant.settings.horizon.days = DAYS;
        };
        if asked { store.edit(change) } else { store.cache(change) }
    });
}

/// Previews the example while the project has no plant. The callback loads it in place of one.
#[hook]
pub fn use_example() -> Callback<usize> {
    let store = use_store();
    use_effect_with((has_no_plant(&store), store.session.id.clone(), language()), {
        let store = store.clone();
        move |_| {
            if may_preview(&store) {
                load(store, false);
            }
        }
    });
    Callback::from(move |_| load(store.clone(), true))
}

fn may_preview(project: &Project) -> bool {
    has_no_plant(project) || project.is_previewed(Kind::Jobs)
}

pub fn has_no_plant(project: &Project) -> bool {
    Area::Plant.kinds().iter().all(|&kind| project.tables.get(kind).is_none())
}
