//! The project file: one versioned JSON object, which is also what the browser stores.

use serde::{Deserialize, Serialize};

use super::Project;
use super::migration::{OldProject, OldTablet, migrate_floor, migrate_tables};
use crate::fault::Fault;

const FORMAT: &str = "lotwise-project";
/// Raise this with any change to what is stored, migrate the older versions in [`read`], and
/// freeze a sample in `tests/projects`. An older release then refuses the file instead of
/// dropping what it does not know.
pub const VERSION: u32 = 5;

messages! {
    pub enum FileCause {
        NotAProject = "project-not-a-project",
        Newer { version: u32, known: u32 } = "project-newer",
        Damaged { line: usize, column: usize } = "project-damaged",
    }
}

impl From<FileCause> for Fault {
    fn from(cause: FileCause) -> Self {
        Self::new(cause)
    }
}

#[derive(Serialize)]
struct File<'a> {
    format: &'a str,
    version: u32,
    project: &'a Project,
}

#[derive(Deserialize)]
struct Header {
    #[serde(default)]
    format: String,
    #[serde(default)]
    version: u32,
}

#[derive(Deserialize)]
struct Body<P> {
    project: P,
}

pub fn write(project: &Project) -> String {
    // Every map in a project has text keys, which is all that serialising can fail on.
    serde_json::to_string(&File { format: FORMAT, version: VERSION, project: &project.without_previews() })
        .unwrap_or_default()
}

pub fn read(text: &str) -> Result<Project, FileCause> {
    let text = text.trim_start_matches('\u{feff}');
    let damaged = |error: serde_json::Error| {
        if text.contains(FORMAT) {
            FileCause::Damaged { line: error.line(), column: error.column() }
        } else {
            FileCause::NotAProject
        }
    };
    let header: Header = serde_json::from_str(text).map_err(damaged)?;
    match header.version {
        _ if header.format != FORMAT => Err(FileCause::NotAProject),
        version if version > VERSION => Err(FileCause::Newer { version, known: VERSION }),
        version => {
            let mut project = serde_json::from_str::<Body<Project>>(text).map_err(damaged)?.project;
            if version < 4 {
                serde_json::from_str::<Body<OldProject>>(text).map_err(damaged)?.project.migrate(&mut project);
            }
            if version < 5 {
                migrate_tables(&mut project);
                let confirmed = project.floor.received.as_ref().map(|_| serde_json::from_str::<Body<OldTablet>>(text));
                migrate_floor(&mut project, confirmed.transpose().map_err(damaged)?.map(|body| body.project));
            }
            Ok(project)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use serde_json::Value;

    use super::*;
    use crate::calendar::elapsed;
    use crate::jobs::run;
    use crate::jobs::schedule::ScoreJob;
    use crate::project::plan::{PlanState, Scenario};
    use crate::tables::shop::decisions::{CarryOver, ScheduleSettings, When};
    use crate::tables::{Kind, Table};

    fn project(name: &str, cells: Vec<String>) -> Project {
        let tables = [(Kind::Lots, Table::new(&["lot", "time"], [cells]))].into_iter().collect();
        Project { name: name.into(), tables, ..Project::default() }
    }

    /// Opens a sample, and checks that saving it loses nothing but what a migration rewrites.
    /// Each was downloaded from the release that wrote its version. None may ever be edited.
    fn frozen_sample(version: u32) -> Project {
        let path = format!("{}/tests/projects/version-{version}.lotwise.json", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(path).unwrap();
        let project = read(&text).unwrap();
        let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
        assert_eq!(json(&text)["version"], version);
        let mut lost = Vec::new();
        find_lost(&json(&text)["project"], &json(&write(&project))["project"], "", &mut lost);
        lost.retain(|key| version == VERSION || !MIGRATED.contains(&key.as_str()));
        assert_eq!(lost, [""; 0]);
        assert_eq!(read(&write(&project)).as_ref(), Ok(&project));
        project
    }

    /// The keys whose values a migration puts in another form. The tests of each version check their meaning.
    const MIGRATED: [&str; 11] = [
        "acknowledged",
        "move_cost",
        "carry_over",
        "start",
        "now",
        "finished",
        "running",
        "not_before",
        "basis",
        "bound",
        "least_gain",
    ];

    /// The keys of the old value under which the new one has something else.
    fn find_lost(old: &Value, new: &Value, key: &str, lost: &mut Vec<String>) {
        match (old, new) {
            (Value::Object(old), Value::Object(_)) => {
                old.iter().for_each(|(key, old)| find_lost(old, &new[key], key, lost))
            }
            (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
                old.iter().zip(new).for_each(|(old, new)| find_lost(old, new, key, lost));
            }
            _ if old != new => lost.push(key.into()),
            _ => {}
        }
    }

    /// When each lot ends in the stored plan, in minutes from the start that it was stored with.
    fn ends(project: &Project) -> Vec<f64> {
        assert_eq!(project.plan.current.as_ref().unwrap().basis, project.basis(), "the plan is still up to date");
        ends_under(project, project.schedule.clone())
    }

    fn ends_under(project: &Project, settings: ScheduleSettings) -> Vec<f64> {
        let Scenario { tables, commitments, plan, .. } = project.scenario(String::new());
        let passed = settings.origin.zip(settings.start).map_or(0.0, |(origin, start)| elapsed(origin, start));
        let report = run(&ScoreJob { tables, settings, commitments, plan: Some(plan.plan.clone()) }).unwrap();
        let is_planned = |(lot, step): &(&str, &str)| {
            report
                .operations
                .iter()
                .any(|operation| report.lots[operation.lot].name == *lot && report.step_of(operation) == *step)
        };
        for (stored, found) in plan.plan.queues.iter().zip(report.plan().queues) {
            let left = stored.visits().map(|visit| (visit.lot, visit.step)).filter(is_planned);
            assert!(left.eq(found.visits().map(|visit| (visit.lot, visit.step))));
        }
        report.lot_times.iter().map(|times| times.completion + passed).collect()
    }

    #[test]
    fn the_frozen_sample_of_version_1_opens_whole() {
        let project = frozen_sample(1);
        assert_eq!(project.tables.get(Kind::Lots).unwrap().cell(2, "family"), "Sandália");
        assert_eq!((project.plan.commitments.pins.len(), project.plan.scenarios.len()), (1, 1));
        assert_eq!(project.floor.log.latest().count(), 3);
        assert!(project.line.kept.is_some());
        // That release proved this makespan optimal.
        let proved = project.plan.current.as_ref().unwrap().bound.as_ref().unwrap().0;
        assert!((ends(&project).into_iter().fold(0.0, f64::max) - proved).abs() < 1e-6);
    }

    #[test]
    fn the_frozen_sample_of_version_2_opens_whole() {
        let project = frozen_sample(2);
        let at = |hour: i8| project.schedule.origin.unwrap().date().at(hour, 0, 0, 0);
        assert_eq!((project.schedule.origin, project.schedule.start), (Some(at(8)), Some(at(10))));
        assert_eq!(project.plan.commitments.pins[0].not_before, Some(When::At(at(13))));
        // Its replan had set a cost of moves by itself, as a plan that holds now does.
        assert_eq!(project.plan.commitments.move_cost, 0.0);
        assert_eq!((project.plan.assumptions.len(), project.plan.scenarios.len()), (1, 1));
        assert!(
            project.floor.received.is_some() == project.floor.awaited().is_empty() && !project.floor.log.is_empty()
        );
        // The first lot's stitching now starts its ramp from the second's pieces.
        assert_eq!(ends(&project), [670.0, 330.0]);
        let afresh = ScheduleSettings { carry_over: CarryOver::Nothing, ..project.schedule.clone() };
        assert_eq!(ends_under(&project, afresh), [750.0, 330.0]);
    }

    #[test]
    fn the_frozen_sample_of_version_3_opens_whole() {
        let project = frozen_sample(3);
        assert_eq!((project.plan.commitments.pins[0].part, project.schedule.just_in_time), (Some(50.0), Some(1440.0)));
        assert_eq!((project.line.shelved.len(), project.tables.row_count(Kind::LineRamps)), (1, 2));
        assert_eq!(project.plant.kept.as_ref().unwrap().inputs, project.plant_basis());
        assert_eq!(project.floor.from_plant.as_ref().unwrap().sheets[0].tickets[0].minutes, 840.0);
        assert_eq!(ends(&project), [310.0, 600.0]);
    }

    #[test]
    fn the_frozen_sample_of_version_4_opens_whole() {
        let project = frozen_sample(4);
        let PlanState { commitments, handed_out, assumptions, .. } = &project.plan;
        assert_eq!((project.tables.row_count(Kind::Progress), handed_out.is_some(), assumptions.len()), (1, true, 1));
        assert_eq!(commitments.pins[0].not_before, Some(When::At(jiff::civil::datetime(2027, 3, 4, 9, 0, 0, 0))));
        assert_eq!(commitments.tapped.iter().filter(|work| !work.is_assumed).count(), 1);
        // The pinned lot is stitched from Thursday 09:00 for two hours, and the other after it.
        assert_eq!(ends(&project), [4380.0 + 120.0 + 2000.0, 4380.0 + 120.0]);
    }

    #[test]
    fn the_frozen_sample_of_version_5_opens_whole() {
        let mut project = frozen_sample(5);
        assert_eq!(project.names.name(crate::tables::Noun::Team, "Red"), "Ruby");
        assert_eq!(project.plan.promises, ["New 1"]);
        assert_eq!(project.plan.commitments.stock_book.draws[1].used, 60.0);
        // The archived lot is over. The others have 210, 15 and 120 minutes left, and the team stops for an hour.
        assert_eq!(ends(&project).into_iter().filter(|&end| end > 0.0).collect::<Vec<_>>(), [270.0, 405.0, 285.0]);
        assert_eq!(project.floor.log.len(), 2);
        project.floor.recall(["Old"]);
        assert_eq!(project.floor.log.len(), 2 + 1002);
    }

    #[test]
    fn a_newer_file_is_refused_whatever_it_holds() {
        let text = r#"{"format":"lotwise-project","version":99,"project":[1]}"#;
        assert_eq!(read(text), Err(FileCause::Newer { version: 99, known: VERSION }));
    }

    #[test]
    fn other_files_are_told_from_damaged_ones() {
        assert_eq!(read(r#"{"a":1}"#), Err(FileCause::NotAProject));
        assert_eq!(read("lot,time"), Err(FileCause::NotAProject));
        assert!(matches!(read(&write(&Project::default())[..60]), Err(FileCause::Damaged { line: 1, .. })));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn any_text_survives_the_file(name in any::<String>(), cells in any::<Vec<String>>()) {
            let project = project(&name, cells);
            prop_assert_eq!(read(&write(&project)), Ok(project));
        }

        #[test]
        fn a_changed_byte_is_refused_or_gives_a_project_that_saves(at in any::<prop::sample::Index>(), byte: u8) {
            let mut bytes = write(&project("Shoes", vec!["A".into(), "5".into()])).into_bytes();
            *at.get_mut(&mut bytes) = byte;
            if let Ok(opened) = read(&String::from_utf8_lossy(&bytes)) {
                prop_assert_eq!(read(&write(&opened)), Ok(opened));
            }
        }
    }
}
