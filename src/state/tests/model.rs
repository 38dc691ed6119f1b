//! Random sequences of all that a planner does, in two tabs and with a tablet.
//!
//! The model knows each order by a mark in its `customer` cell, so that it does not rest on the names under test.

use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::floor::file::Parcel;
use crate::progress::exchange::{Doubt, doubt, take_in};
use crate::search::Rng;
use crate::shop::Goal;
use crate::tables::Noun;

const SEQUENCES: u64 = 2000;
const STEPS: usize = 25;
const WEEK: &str = "day,from,to\nmonday,08:00,17:00\ntuesday,08:00,17:00";

/// Something that the planner has entered.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Order(String),
    /// With its due date.
    Promise(String, String),
    Pin(String),
    DayOff(String),
    Scenario(String),
}

type Facts = BTreeSet<Fact>;

impl Fact {
    fn order(&self) -> Option<&String> {
        match self {
            Self::Order(mark) | Self::Promise(mark, _) | Self::Pin(mark) => Some(mark),
            Self::DayOff(_) | Self::Scenario(_) => None,
        }
    }
}

/// Each order's name and row, by its mark.
fn orders(project: &Project) -> BTreeMap<String, (String, usize)> {
    let lots = project.tables.get(Kind::Lots).cloned().unwrap_or_default();
    (0..lots.rows.len()).map(|row| (lots.cell(row, "customer").into(), (lots.cell(row, "lot").into(), row))).collect()
}

fn facts(project: &Project) -> Facts {
    let mut facts = Facts::new();
    let own_scenarios = project.plan.scenarios.iter().filter(|scenario| !scenario.tables.is_example(Area::Shop));
    facts.extend(own_scenarios.map(|scenario| Fact::Scenario(scenario.name.clone())));
    for (mark, (name, row)) in orders(project).into_iter().filter(|_| !project.tables.is_example(Area::Shop)) {
        let due = project.tables.get(Kind::Lots).unwrap().cell(row, "due");
        facts.extend(project.plan.promises.contains(&name).then(|| Fact::Promise(mark.clone(), due.into())));
        facts.extend(project.plan.commitments.pins.iter().any(|pin| pin.lot == name).then(|| Fact::Pin(mark.clone())));
        facts.insert(Fact::Order(mark));
    }
    let days = project.tables.get(Kind::Shifts).into_iter().flat_map(|shifts| shifts.cells("day"));
    facts.extend(
        days.filter(|day| day.starts_with("20") && !project.tables.is_example(Area::Shop))
            .map(|day| Fact::DayOff(day.into())),
    );
    facts
}

/// The same facts, and all that is about the orders among them.
fn with_dependants(lost: &Facts, all: &Facts) -> Facts {
    let depends = |fact: &&Fact| fact.order().is_some_and(|mark| lost.contains(&Fact::Order(mark.clone())));
    all.iter().filter(depends).chain(lost).cloned().collect()
}

struct World {
    rng: Rng,
    serial: usize,
    tabs: Tabs,
    /// For each tab, what each of its steps added, and what each of its undos did.
    added: [Vec<Facts>; 2],
    restored: [Vec<Facts>; 2],
    /// Names that a rename has set free.
    free: Vec<String>,
    tablet: Project,
    /// The marks of the orders in the tablet's plan, by their names there; and its counts that are yet to be sent.
    on_tablet: BTreeMap<String, String>,
    unsent: Vec<(String, i32)>,
    /// What the desk has been told of each order.
    pieces: BTreeMap<String, i32>,
}

impl World {
    fn fresh(&mut self, stem: &str) -> String {
        self.serial += 1;
        format!("{stem}{}", self.serial)
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.below(items.len())].clone()
    }

    /// Does one thing, and gives its name and the facts that it may take away.
    fn step(&mut self, tab: usize) -> (&'static str, Facts) {
        let project = self.tabs.0[tab].project().clone();
        let before = facts(&project);
        if project.tables.row_count(Kind::Lots) * project.tables.row_count(Kind::Teams) == 0 {
            return if self.rng.below(2) == 0 && !project.tables.has_own(Area::Shop) {
                self.tabs.load_example(tab);
                ("example", Facts::new())
            } else {
                self.import(tab, &before)
            };
        }
        let (mark, (name, row)) = self.pick(&Vec::from_iter(orders(&project)));
        let team = self.pick(&self.tabs.cells(Kind::Teams, "team"));
        let done = match self.rng.below(17) {
            0 | 1 => return self.import(tab, &before),
            2 => {
                let (mark, name) = (self.fresh("typed"), self.fresh("new"));
                let name =
                    self.free.pop().filter(|free| !self.tabs.cells(Kind::Lots, "lot").contains(free)).unwrap_or(name);
                let family = project.tables.get(Kind::Lots).unwrap().cell(row, "family");
                let cells = [
                    ("lot", &*name),
                    ("customer", &mark),
                    ("family", family),
                    ("quantity", "1000"),
                    ("piece_time", "1"),
                ];
                self.tabs.type_in(tab, Kind::Lots, &cells);
                "type an order"
            }
            3 if project.tables.row_count(Kind::Lots) > 2 && !project.tables.is_example(Area::Shop) => {
                self.tabs.table(tab, Kind::Lots, move |lots| drop(lots.rows.remove(row)));
                return ("delete", with_dependants(&[Fact::Order(mark)].into(), &before));
            }
            4 => {
                let new = self.fresh("renamed");
                self.tabs.type_over(tab, (Kind::Lots, "lot"), &name, &new);
                self.free.extend(Some(name).filter(|_| mark.starts_with("typed")));
                "rename an order"
            }
            5 => {
                let new = self.fresh(if team.starts_with("Ex") { "ExTeam" } else { "Team" });
                self.tabs.type_over(tab, (Kind::Teams, "team"), &team, &new);
                "rename a team"
            }
            6 if project.tables.get(Kind::Shifts).is_some() => {
                self.serial += 1;
                let day = format!("{}-04-01", 2027 + self.serial);
                self.tabs.type_in(tab, Kind::Shifts, &[("day", &day), ("team", &team)]);
                "day off"
            }
            7 if !project.plan.promises.contains(&name) => {
                self.tabs.edit(tab, move |project| {
                    project.tables.edit(Kind::Lots).set(row, "due", "2027-03-10");
                    project.plan.promises.push(name);
                });
                "promise"
            }
            8 if !before.contains(&Fact::Pin(mark.clone()))
                && project.plan.commitments.pins.iter().all(|pin| pin.lot != name) =>
            {
                let report = scored(&project);
                let pins = report.pins(|operation| report.lots[operation.lot].name == name);
                self.tabs.edit(tab, move |project| {
                    project.plan.commitments.pins.extend(pins);
                    project.adopt(report.plan());
                });
                "pin"
            }
            9 => {
                self.tabs.plan(tab);
                let name = self.fresh("scenario");
                self.tabs.edit(tab, move |project| project.save_scenario(name));
                "save a scenario"
            }
            10 if !project.plan.scenarios.is_empty() => {
                let scenario = self.pick(&project.plan.scenarios);
                self.tabs.edit(tab, move |project| project.restore(&scenario));
                let is_promised =
                    |mark: &String| before.iter().any(|fact| matches!(fact, Fact::Promise(own, _) if own == mark));
                let may_go = |fact: &&Fact| {
                    matches!(fact, Fact::Pin(_) | Fact::DayOff(_))
                        || matches!(fact, Fact::Order(mark) if !is_promised(mark))
                };
                return ("restore", before.iter().filter(may_go).cloned().collect());
            }
            11 | 12 if self.tabs.0[tab].history.can_undo() => return self.undo(tab, &before),
            13 if self.tabs.0[tab].history.can_redo() => {
                self.tabs.act(tab, Action::Redo);
                self.added[tab].push(&facts(self.tabs.project()) - &before);
                return ("redo", self.restored[tab].pop().unwrap());
            }
            14 => {
                let id = self.fresh("tap");
                self.tabs.count(tab, id, &name, 3);
                *self.pieces.entry(mark).or_default() += if project.tables.is_example(Area::Shop) { 0 } else { 3 };
                "count at the desk"
            }
            15 | 16 => self.exchange(tab),
            _ => {
                let goal = if project.schedule.goal == Goal::Makespan { Goal::MeanFlow } else { Goal::Makespan };
                self.tabs.edit(tab, move |project| project.schedule.goal = goal);
                "set the goal"
            }
        };
        (done, Facts::new())
    }

    /// The file has the names that it always had, a later date for every order, and not every order.
    fn import(&mut self, tab: usize, before: &Facts) -> (&'static str, Facts) {
        let listed: Vec<_> = (0..5).filter(|&order| order < 2 || self.rng.below(3) > 0).collect();
        let rows: String =
            listed.iter().map(|order| format!("\no{order},Boot,1000,1,filed{order},2027-04-01")).collect();
        let lots = format!("lot,family,quantity,piece_time,customer,due{rows}");
        self.tabs.import(tab, &[("lots", &lots), ("teams", "team,people\nRed,2\nBlue,3"), ("shifts", WEEK)]);
        let unlisted = (0..5).filter(|order| !listed.contains(order)).map(|order| Fact::Order(format!("filed{order}")));
        ("import", with_dependants(&unlisted.collect(), before))
    }

    fn undo(&mut self, tab: usize, before: &Facts) -> (&'static str, Facts) {
        let refusals = self.tabs.0[tab].history.refusals;
        self.tabs.act(tab, Action::Undo);
        if self.tabs.0[tab].history.refusals > refusals {
            return ("undo, refused", Facts::new());
        }
        self.restored[tab].push(&facts(self.tabs.project()) - before);
        ("undo", self.added[tab].pop().unwrap())
    }

    fn exchange(&mut self, tab: usize) -> &'static str {
        if self.tablet.floor.received.is_none() || self.rng.below(3) == 0 {
            let lists = self.tabs.plan(tab);
            let desk = self.tabs.project().clone();
            let plan = Parcel::plan(&lists, &lists.sheets, &desk.floor, NOW, self.rng.below(2) == 0);
            if doubt(&self.tablet, &plan, NOW) == Some(Doubt::OtherProject) {
                (self.tablet, self.unsent) = Default::default();
            }
            take_in(&mut self.tablet, &Parcel::read(&plan.write()).unwrap());
            let mark = |mark: String| if desk.tables.is_example(Area::Shop) { "Ex".into() } else { mark };
            let sheets = &plan.plan.as_ref().unwrap().sheets;
            let is_listed =
                |name: &String| sheets.iter().flat_map(|sheet| &sheet.tickets).any(|ticket| ticket.lot == *name);
            self.on_tablet = orders(&desk)
                .into_iter()
                .filter(|(_, (name, _))| is_listed(name))
                .map(|(own, (name, _))| (name, mark(own)))
                .collect();
        }
        if self.on_tablet.is_empty() {
            return "count on the tablet";
        }
        let (name, mark) = self.pick(&Vec::from_iter(self.on_tablet.clone()));
        let (post, taps) = counting(self.tablet.floor.received.as_ref().unwrap(), &name, 5);
        let id = self.fresh("tablet");
        tap(&mut self.tablet, &id, &post, taps, NOW);
        self.unsent.push((mark, 5));
        let news = Parcel::read(&Parcel::news(&self.tablet.floor, NOW).write()).unwrap();
        if self.rng.below(3) == 0 || doubt(self.tabs.0[tab].project(), &news, NOW).is_some() {
            return "count on the tablet";
        }
        self.tabs.act(tab, Action::Record(Box::new(move |project| _ = take_in(project, &news))));
        self.unsent.drain(..).for_each(|(mark, pieces)| *self.pieces.entry(mark).or_default() += pieces);
        "take in progress"
    }

    fn check(&self, story: &str) {
        let project = self.tabs.project();
        assert_eq!(project.without_previews(), self.tabs.0[1].project().without_previews(), "{story}");
        if project.tables.row_count(Kind::Lots) == 0 {
            return;
        }
        if !project.tables.is_example(Area::Shop) {
            let text = serde_json::to_string(&(&project.tables, &project.plan, &project.floor.log)).unwrap();
            assert!(!text.contains("Ex"), "{story}: an example is in {text}");
            let log = project.floor.log.named(&project.names);
            let works = floor::Work::all(&log.timeline(None), &Default::default());
            for (mark, (name, _)) in orders(project) {
                let made: f64 = works.iter().filter(|work| work.lot == name).map(floor::Work::pieces).sum();
                assert_eq!(made, f64::from(self.pieces.get(&mark).copied().unwrap_or(0)), "{story}: {mark}");
            }
        }
        let has = |noun: Noun, name: &str| project.tables.has_name(&noun.homes()[..1], name);
        let pins = &project.plan.commitments.pins;
        assert!(pins.iter().all(|pin| has(Noun::Lot, &pin.lot) && has(Noun::Team, &pin.team)), "{story}: {pins:?}");
        assert!(project.plan.promises.iter().all(|lot| has(Noun::Lot, lot)), "{story}");
        assert!(
            self.tabs.cells(Kind::Shifts, "team").iter().all(|team| team.is_empty() || has(Noun::Team, team)),
            "{story}"
        );
        assert_eq!(orders(project).len(), project.tables.row_count(Kind::Lots), "{story}: an order is there twice");
        assert_eq!(try_to_score(project).err(), None, "{story}");
    }
}

#[test]
fn nothing_entered_is_lost_no_example_mixes_in_and_every_reference_resolves() {
    let mut seen: BTreeMap<&str, usize> = BTreeMap::new();
    for seed in 0..SEQUENCES {
        let mut world = World {
            rng: Rng::new(seed),
            serial: 0,
            tabs: Tabs::new(),
            added: Default::default(),
            restored: Default::default(),
            free: Vec::new(),
            tablet: Project::default(),
            on_tablet: BTreeMap::new(),
            unsent: Vec::new(),
            pieces: BTreeMap::new(),
        };
        let mut story = format!("seed {seed}");
        for _ in 0..STEPS {
            let tab = usize::from(world.rng.below(3) == 0);
            let (before, edits) = (facts(world.tabs.project()), world.tabs.0[tab].edits);
            let (done, may_go) = world.step(tab);
            story += &format!(", {done} in tab {tab}");
            *seen.entry(done).or_default() += 1;
            let after = facts(world.tabs.project());
            assert_eq!(&(&before - &after) - &may_go, Facts::new(), "{story}");
            if world.tabs.0[tab].edits > edits && !matches!(done, "undo" | "undo, refused" | "redo") {
                world.added[tab].push(&after - &before);
                world.restored[tab].clear();
            }
            world.check(&story);
        }
    }
    assert!(
        seen.len() == 18 && seen["undo"] > 3 * seen["undo, refused"] && seen.values().all(|&times| times > 100),
        "{seen:?}"
    );
}
