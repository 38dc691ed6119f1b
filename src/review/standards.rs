//! The routes' steps and their standard minutes, which a balanced line can set.

use std::collections::{BTreeSet, HashMap};

use crate::project::line::RouteStep;
use crate::report::{Operation, ScheduleReport};
use crate::sort::Sorting;
use crate::tables::shop::owners;
use crate::tables::{Kind, Table, Tables, fold};

/// One step of one route.
#[derive(Clone, Debug, PartialEq)]
pub struct Standard {
    pub step: RouteStep,
    /// An operation of the plan that follows it.
    pub operation: usize,
    /// In the routes table.
    rows: Vec<usize>,
}

/// What a balanced line says of a step and its team.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Staffing {
    pub piece_time: f64,
    pub people: u32,
    /// With None, the team keeps its own.
    pub efficiency: Option<f64>,
}

/// Those that some of the plan's operations follow, in the order of the table.
pub fn standards(report: &ScheduleReport, tables: &Tables, operations: Vec<usize>) -> Vec<Standard> {
    let Some(routes) = tables.get(Kind::Routes) else { return Vec::new() };
    let mut rows: HashMap<_, Vec<usize>> = HashMap::new();
    for row in 0..routes.rows.len() {
        let text = |key: &str| Some(routes.cell(row, key).trim()).filter(|text| !text.is_empty());
        let owner = owners::named(text("lot"), text("model")).unwrap_or(owners::EVERY_LOT.into());
        rows.entry([&owner, routes.cell(row, "step")].map(fold)).or_default().push(row);
    }
    let mut seen = BTreeSet::new();
    let standard = |index: usize| {
        let operation = &report.operations[index];
        let own = rows_of(report, operation, &rows).filter(|own| seen.insert(own[0]))?;
        let model = ["lot", "model"].into_iter().map(|key| routes.cell(own[0], key)).find(|name| !name.is_empty());
        let step = RouteStep { model: model.unwrap_or_default().into(), step: report.step_label(operation).into() };
        Some(Standard { step, operation: index, rows: own.clone() })
    };
    let mut found: Vec<_> = operations.into_iter().filter_map(standard).collect();
    found.sort_on(|standard| standard.rows[0]);
    found
}

/// From the rows by owner and step.
fn rows_of<'a>(
    report: &ScheduleReport,
    operation: &Operation,
    rows: &'a HashMap<[String; 2], Vec<usize>>,
) -> Option<&'a Vec<usize>> {
    let lot = &report.lots[operation.lot];
    let family = lot.family.map(|family| report.families[family].as_str());
    let mut owners = owners::of_lot(&lot.name, lot.model.as_deref(), family);
    owners.find_map(|owner| rows.get(&[&owner, report.step_of(operation)].map(fold)))
}

impl Standard {
    /// Those that name the team; or else its stage; or else no team.
    fn rows_for(&self, routes: &Table, report: &ScheduleReport, team: usize) -> Vec<usize> {
        let team = &report.teams[team];
        let having = |key: &str, name: &str| -> Vec<usize> {
            let is_its = |row: usize| key == "team" || routes.cell(row, "team").is_empty();
            let rows = self.rows.iter().copied();
            rows.filter(|&row| is_its(row) && fold(routes.cell(row, key)) == fold(name)).collect()
        };
        let choices = [having("team", &team.name), having("stage", &report.stages[team.stage]), having("team", "")];
        choices.into_iter().find(|rows| !rows.is_empty()).unwrap_or_default()
    }

    /// One person's minutes for a piece: as the route has them, or else as planned. None for a lot with no quantity.
    pub fn piece_time(&self, report: &ScheduleReport, tables: &Tables) -> Option<f64> {
        let operation = &report.operations[self.operation];
        let routes = tables.get(Kind::Routes)?;
        let row = *self.rows_for(routes, report, operation.team).first()?;
        let planned = || Some(operation.worked * report.teams[operation.team].people / report.pieces(operation)?);
        routes.cell(row, "piece_time").parse().ok().or_else(planned).filter(|&minutes| minutes > 0.0)
    }

    /// Writes the step's minutes, in the place of a rate or of a time for the whole lot, and the team's head count.
    pub fn staff(&self, report: &ScheduleReport, team: usize, staffing: Staffing, tables: &mut Tables) {
        let routes = tables.edit(Kind::Routes);
        for row in self.rows_for(routes, report, team) {
            let was_by_piece = ["piece_time", "rate"].iter().any(|key| !routes.cell(row, key).is_empty());
            let replaced = if was_by_piece { "rate" } else { "time" };
            if !routes.cell(row, replaced).is_empty() {
                routes.set(row, replaced, "");
            }
            routes.set(row, "piece_time", spelled(staffing.piece_time));
        }

        let teams = tables.edit(Kind::Teams);
        if teams.rows.is_empty() {
            list_teams(report, teams);
        }
        let name = fold(&report.teams[team].name);
        if !teams.cells("team").any(|other| fold(other) == name) {
            teams.push([("team", report.teams[team].name.clone())]);
        }
        let rows: Vec<_> = (0..teams.rows.len()).filter(|&row| fold(teams.cell(row, "team")) == name).collect();
        for row in rows {
            teams.set(row, "people", staffing.people.to_string());
            staffing.efficiency.inspect(|&efficiency| teams.set(row, "efficiency", spelled(efficiency)));
        }
    }
}

/// All of them, since a team that is not listed gets no lots.
fn list_teams(report: &ScheduleReport, teams: &mut Table) {
    let own_stages = report.teams.iter().enumerate().map(|(team, info)| (team, info.stage));
    let worked_in = report.operations.iter().map(|operation| (operation.team, operation.stage));
    for (team, stage) in own_stages.chain(worked_in).collect::<BTreeSet<_>>() {
        teams.push([("team", report.teams[team].name.clone()), ("stage", report.stages[stage].clone())]);
    }
}

fn spelled(value: f64) -> String {
    ((value * 1e6).round() / 1e6).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::run;
    use crate::jobs::schedule::SolveJob;
    use crate::project::Project;
    use crate::search::Budget;
    use crate::tables::{Area, clean_csv};

    fn plan(tables: &Tables) -> ScheduleReport {
        run(&SolveJob { tables: tables.of(Area::Shop), budget: Budget::iterations(2), ..SolveJob::default() }).unwrap()
    }

    /// With no teams table, each step has a team of one. Cutting takes 50 minutes, and stitching 400.
    fn shop() -> Tables {
        let lots = (Kind::Lots, "lot,model,quantity\nA,Boot,100");
        let routes = (Kind::Routes, "model,step,time,piece_time\nBoot,Cut,50,\nBoot,Stitch,,4");
        [lots, routes].into_iter().map(|(kind, text)| (kind, clean_csv(kind, text))).collect()
    }

    #[test]
    fn a_balanced_line_sets_its_steps_minutes_and_its_teams_people() {
        for (index, efficiency, makespan) in [(0, None, 100.0 + 400.0), (1, Some(0.5), 50.0 + 200.0)] {
            let mut tables = shop();
            let report = plan(&tables);
            let standard = &standards(&report, &tables, vec![0, 1])[index];
            let team = report.operations[standard.operation].team;
            standard.staff(&report, team, Staffing { piece_time: 6.0, people: 6, efficiency }, &mut tables);
            assert_eq!(plan(&tables).metrics.makespan, makespan);
        }
    }

    #[test]
    fn each_step_opens_as_a_line_of_its_own_and_none_is_lost() {
        let mut project = Project { tables: shop(), ..Project::default() };
        project.tables.insert(Kind::Tasks, clean_csv(Kind::Tasks, "task,time\nOld,9"));
        let report = plan(&project.tables);
        let steps = standards(&report, &project.tables, vec![0, 1]);
        let mut open = |index: usize| {
            let piece_time = steps[index].piece_time(&report, &project.tables).unwrap();
            project.open_step_as_line(steps[index].step.clone(), piece_time, 2.0);
            let task = Vec::from_iter(project.tables.get(Kind::Tasks).unwrap().rows[0].cells.iter()).join(" ");
            project.tables.edit(Kind::Tasks).set(0, "task", "Edited");
            (task, project.line.settings.units_an_hour.unwrap())
        };
        let expected = [("Cut 0.5", 240.0), ("Stitch 4", 30.0), ("Edited 0.5", 240.0)];
        assert_eq!([0, 1, 0].map(&mut open), expected.map(|(task, rate)| (task.into(), rate)));
        project.open_shelved_line(0);
        assert_eq!((project.tables.get(Kind::Tasks).unwrap().cell(0, "task"), project.line.shelved.len()), ("Old", 2));
    }
}
