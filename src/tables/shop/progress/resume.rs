//! Cuts the shop down to what is left, and leaves each team as its work so far has left it.

use std::collections::BTreeMap;

use super::ROUNDING;
use super::doubts::{Doubt, Doubts};
use super::ledger::{Account, Ledger, Source};
use super::tally::{Tallies, Tally};
use crate::calendar::DAY;
use crate::shop::{LotId, Pace, Resumption, TaskId, TeamId};
use crate::sort::{Sorting, sortable};
use crate::tables::shop::NamedShop;
use crate::tables::shop::decisions::NamedPlan;

/// All of one team's work on one step.
#[derive(Clone, Copy)]
struct Spell {
    step: TaskId,
    team: TeamId,
    pieces: f64,
    from: f64,
    to: f64,
    /// Of spells that end together, the highest is the latest.
    order: usize,
    is_over: bool,
    part: Option<f64>,
    spent: f64,
    /// What the team had as it began.
    experience: f64,
}

impl NamedShop {
    pub(super) fn resume(&mut self, ledger: &Ledger, tallies: &Tallies, plan: Option<&NamedPlan>, doubts: &mut Doubts) {
        let mut spells = self.spells(ledger, tallies, doubts);
        spells.sort_on(|spell| (sortable(spell.to), !spell.is_over, spell.order));
        for spell in &mut spells {
            spell.experience = self.shop.add_practice(spell.team, spell.step, spell.pieces, [spell.from, spell.to]);
        }
        self.note_history(ledger, tallies, &spells);
        self.use_up_stock(ledger, tallies);
        self.shorten_waits(ledger, tallies);
        self.give_planned_parts(&mut spells, plan);

        let mut by_step: BTreeMap<TaskId, Vec<Spell>> = BTreeMap::new();
        spells
            .iter()
            .filter(|spell| !spell.is_over)
            .for_each(|spell| by_step.entry(spell.step).or_default().push(*spell));
        let is_fresh = tallies.is_empty() && ledger.teams_of.is_empty();
        for lot in self.shop.lots.keys().filter(|&lot| !is_fresh || self.lots.is_over[lot]).collect::<Vec<_>>() {
            let mut lost: BTreeMap<TaskId, f64> = BTreeMap::new();
            for step in self.steps_of(lot).collect::<Vec<_>>() {
                // Later steps do without the pieces that another lot makes up for.
                let lost_before = self.feeders(step).map(|feeder| lost[&feeder]).fold(0.0, f64::max);
                lost.insert(step, lost_before.max(self.short_at(step, tallies).min(ledger.made_up[lot])));
                let tally = tallies.get(&step).copied().unwrap_or_default();
                self.resume_step(step, tally, lost_before, by_step.get(&step).map_or(&[], Vec::as_slice), ledger);
            }
        }
        self.history.is_under_way = !is_fresh || self.lots.is_over.contains(&true);
        if !is_fresh {
            self.leave_teams_set_up(&spells);
        }
    }

    fn spells(&self, ledger: &Ledger, tallies: &Tallies, doubts: &mut Doubts) -> Vec<Spell> {
        let mut all = Vec::new();
        for (&step, account) in &ledger.accounts {
            let tally = tallies.get(&step).copied().unwrap_or_default();
            let is_over = tally.is_finished || self.lots.is_over[self.shop.tasks[step].lot];
            let mut spells = spells_in(step, account, tally);
            for spell in spells.iter().filter(|spell| !is_over && self.shop.tasks[step].mode(spell.team).is_none()) {
                let name = format!("{} ({})", self.lot_name(step), self.teams.names[spell.team]);
                doubts.add(Doubt::UnableTeam, &name, || account.place());
            }
            spells.retain(|spell| self.shop.tasks[step].mode(spell.team).is_some());
            // Pieces that name no team are those of the only team that can have made them.
            let is_begun = tally.made > 0.0 || account.spent > 0.0;
            let dates = || account.counts.iter().filter_map(|count| Some(count.when?.1.min(0.0)));
            let is_recent = !is_over || !account.counts.is_empty();
            if let Some(team) = self.only_team(step, ledger).filter(|_| spells.is_empty() && is_begun && is_recent) {
                let [from, to] = [f64::min, f64::max].map(|pick| dates().reduce(pick).unwrap_or(0.0));
                let order = account.counts.last().map_or(0, |count| count.order);
                spells.push(Spell { from, to, order, ..Spell::new(step, team) });
            }
            if let [only] = &mut spells[..] {
                only.pieces = tally.made;
            }
            all.extend(spells.into_iter().map(|spell| Spell { is_over: spell.is_over || is_over, ..spell }));
        }
        all
    }

    /// The team that the lot's row names, or else the only one that can do the step.
    fn only_team(&self, step: TaskId, ledger: &Ledger) -> Option<TeamId> {
        let task = &self.shop.tasks[step];
        let named = ledger.teams_of.get(&task.lot).and_then(|teams| self.able_among(step, teams));
        named.or(Some(task.modes[0].team).filter(|_| task.modes.len() == 1))
    }

    fn note_history(&mut self, ledger: &Ledger, tallies: &Tallies, spells: &[Spell]) {
        for spell in spells {
            let works: Vec<_> =
                ledger.accounts[&spell.step].works.iter().filter(|work| work.team == Some(spell.team)).collect();
            let made = tallies.get(&spell.step).map_or(0.0, |tally| tally.made);
            let untapped = (spell.pieces - works.iter().map(|work| work.pieces).sum::<f64>()).max(0.0);
            let experience = spell.experience
                + if works.iter().any(|work| work.pieces == 0.0 && work.is_finished) { 0.0 } else { untapped };
            self.history.stints.extend(self.stint(spell.step, spell.team, &works, made, experience));
        }
        let mut lots: Vec<LotId> = tallies.keys().map(|&step| self.shop.tasks[step].lot).collect();
        lots.dedup();
        self.history.shortfalls = lots.into_iter().filter_map(|lot| self.shortfall(lot, ledger, tallies)).collect();
        let counts = ledger.accounts.values().flat_map(|account| &account.counts);
        let sheets = counts.filter(|count| count.source != Source::Tablets).filter_map(|count| Some(count.when?.1));
        let totals = ledger.accounts.values().filter_map(|account| account.total).filter(|total| total.is_dated);
        self.history.told_until = sheets.chain(totals.map(|total| total.as_of)).reduce(f64::max);
    }

    /// Where the plan shared a step among teams, each that has begun keeps its part.
    fn give_planned_parts(&self, spells: &mut [Spell], plan: Option<&NamedPlan>) {
        if !self.shop.has_parts() || spells.is_empty() {
            return;
        }
        let parts: BTreeMap<_, _> = (self.find_all(self.visits(plan).into_iter()))
            .filter_map(|(visit, found)| Some((found?, visit.part? + visit.made.unwrap_or(0.0))))
            .collect();
        spells.iter_mut().for_each(|spell| spell.part = spell.part.or(parts.get(&(spell.step, spell.team)).copied()));
    }

    /// `spells` are those that go on, the latest last.
    fn resume_step(&mut self, step: TaskId, tally: Tally, lost: f64, spells: &[Spell], ledger: &Ledger) {
        let lot = self.shop.tasks[step].lot;
        let gone = tally.made + tally.forgone + lost;
        let left = self.shop.quantity(step) - gone;
        if tally.is_finished || left <= ROUNDING || self.lots.is_over[lot] {
            return self.shop.finish_step(step);
        }
        let told_spent = ledger.accounts.get(&step).map_or(0.0, |account| account.spent);
        let resumption = |spell: &Spell, part: Option<f64>| {
            let pace = self.shop.tasks[step].mode(spell.team).map(|mode| self.shop.standard(mode).pace);
            let is_timed = tally.made == 0.0 && pace == Some(Pace::Steady);
            let spent = if is_timed { spell.spent + told_spent } else { 0.0 };
            Resumption {
                team: Some(spell.team),
                part,
                made: spell.pieces,
                experience: spell.experience + spell.pieces,
                spent,
            }
        };
        let is_shared =
            self.shop.most_parts(step) > 1 && (spells.len() > 1 || spells.iter().any(|spell| spell.part.is_some()));
        let works: Vec<_> = match spells.last() {
            Some(_) if is_shared => {
                parts_left(spells, left).map(|(spell, part)| resumption(spell, Some(part))).collect()
            }
            Some(latest) => vec![resumption(latest, None)],
            None if (tally.made > 0.0 && tally.forgone == 0.0 && !self.has_finished_part(step, ledger))
                || told_spent > 0.0 =>
            {
                let spent = if tally.made == 0.0 { told_spent } else { 0.0 };
                vec![Resumption { made: tally.made, experience: tally.made, spent, ..Resumption::default() }]
            }
            None => Vec::new(),
        };
        if let Some(team) = ledger.teams_of.get(&lot).and(self.only_team(step, ledger)).filter(|_| spells.is_empty()) {
            self.shop.keep_to_team(step, team);
        }
        self.shop.resume_step(step, gone, &works);
        if tally.made > 0.0 {
            self.shop.feed_by_piece(step);
        }
    }

    fn has_finished_part(&self, step: TaskId, ledger: &Ledger) -> bool {
        ledger.accounts.get(&step).is_some_and(|account| account.works.iter().any(|work| work.is_finished))
    }

    /// Each team is set up for its latest step, and goes on with that at no second setup. `spells` has the latest last.
    fn leave_teams_set_up(&mut self, spells: &[Spell]) {
        let mut by_team: BTreeMap<TeamId, Vec<&Spell>> = BTreeMap::new();
        spells.iter().rev().for_each(|spell| by_team.entry(spell.team).or_default().push(spell));
        let mut rules = Vec::new();
        for (team, own) in by_team {
            let complexity = |spell: &Spell| self.shop.lot_of(spell.step).complexity;
            let run =
                own.iter().filter(|spell| spell.is_over).take_while(|spell| complexity(spell) == complexity(own[0]));
            let run = run.count() as u32;
            let task = self.shop.part_for(own[0].step, team);
            self.shop.set_last_lot(team, self.shop.tasks[task].lot, run);
            if self.shop.is_open(task) && self.shop.tasks[task].begun.is_some() {
                rules.extend(self.shop.spare_setup(task, team));
            }
        }
        self.shop.settle_progress(rules);
    }
}

impl Spell {
    fn new(step: TaskId, team: TeamId) -> Self {
        Self {
            step,
            team,
            pieces: 0.0,
            from: 0.0,
            to: f64::MIN,
            order: 0,
            is_over: false,
            part: None,
            spent: 0.0,
            experience: 0.0,
        }
    }
}

/// One for each team that is named.
fn spells_in(step: TaskId, account: &Account, tally: Tally) -> Vec<Spell> {
    let mut spells: BTreeMap<TeamId, Spell> = BTreeMap::new();
    for (count, team) in account.counts.iter().filter_map(|count| Some((count, count.team?))) {
        let spell = spells.entry(team).or_insert_with(|| Spell {
            pieces: account
                .counted(|other| if other.team == Some(team) { other.pieces } else { 0.0 })
                .clamp(0.0, tally.made),
            ..Spell::new(step, team)
        });
        let at = count.when.map_or(0.0, |(_, at)| at);
        let from = if count.source == Source::Tablets || count.when.is_none() { at } else { at - DAY };
        (spell.from, spell.to, spell.order) = (spell.from.min(from), spell.to.max(at.min(0.0)), count.order);
    }
    for (work, team) in account.works.iter().filter_map(|work| Some((work, work.team?))) {
        let spell = spells.entry(team).or_insert_with(|| Spell::new(step, team));
        let is_running = work.tapped.spells.last().is_some_and(|spell| spell.1.is_none());
        spell.pieces += if work.tapped.is_assumed { work.pieces } else { 0.0 };
        spell.spent += work.spent;
        spell.from = spell.from.min(work.from);
        spell.to = spell.to.max(if is_running { 0.0 } else { work.to });
        spell.is_over |= work.is_finished;
        spell.part = spell.part.or(work.tapped.part);
    }
    spells.into_values().collect()
}

/// What is left to each team of a shared step: the rest of the part that it was given, or else an even share of what
/// the others leave.
fn parts_left(spells: &[Spell], mut left: f64) -> impl Iterator<Item = (&Spell, f64)> {
    let (given, others): (Vec<&Spell>, Vec<&Spell>) = spells.iter().partition(|spell| spell.part.is_some());
    let mut sharers = others.len() as f64;
    given.into_iter().chain(others).filter_map(move |spell| {
        let wanted = spell.part.map_or((left / sharers).ceil(), |part| part - spell.pieces);
        sharers -= f64::from(spell.part.is_none());
        let pieces = wanted.min(left);
        left -= pieces.max(0.0);
        (pieces > ROUNDING).then_some((spell, pieces))
    })
}
