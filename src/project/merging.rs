//! Takes one tab's step back, or makes it again, in a project that another tab has changed since.

use std::collections::{BTreeMap, BTreeSet};

use super::Project;
use crate::tables::import::topic;
use crate::tables::{Area, Identities, Identity, Kind, Noun, Table, Tables, fold};

/// A change, as what there was and what there is to be.
struct Step<'a, T> {
    from: &'a T,
    to: &'a T,
}

/// Makes the step's change to each of these fields, unless the other tab has changed that too.
macro_rules! fields {
    ($own:expr, $step:expr; $($($path:ident).+),+) => {
        $(if $own.$($path).+ == $step.from.$($path).+ { $own.$($path).+.clone_from(&$step.to.$($path).+) })+
    };
}

impl Project {
    /// This project, changed as `from` was changed into `to`. What it has that `from` has not is kept. None if that rests on
    /// what the change would take away, or would end up in an example.
    pub(super) fn changed_as(&self, from: &Self, to: &Self) -> Option<Self> {
        let crosses = |area: Area| {
            let [own, from_example, to_example] = [self, from, to].map(|project| project.tables.example(area));
            let is_touched = |project: &Self| project.tables.of(area) != from.tables.of(area) || area == Area::Shop;
            from_example != to_example && is_touched(self)
                || own != from_example && !from.is_free(area) && is_touched(to)
        };
        if Area::ALL.into_iter().any(crosses) {
            return None;
        }
        let names = self.names_changed_as(Step { from: &from.names, to: &to.names });
        let [theirs, from, to] = [self, from, to].map(|project| project.under(&names));
        let step = Step { from: &from, to: &to };
        let mut own = theirs.clone();
        fields!(own, step; name, learning, line.settings, line.kept, line.step, plant.settings, plant.start, plant.seconds,
            plant.seed, plant.kept, schedule.goal, schedule.method, schedule.look_ahead, schedule.setups_ahead,
            schedule.carry_over, schedule.half_life, schedule.most_in_a_row, schedule.repeat_penalty, schedule.start,
            schedule.origin, schedule.totals_as_of, schedule.day_minutes, schedule.just_in_time, plan.current, plan.seconds,
            plan.assumptions, plan.answered_until, plan.handed_out, plan.commitments.holds, plan.commitments.frozen_days,
            plan.commitments.move_cost, plan.commitments.tapped, plan.commitments.gone, plan.commitments.stock_book);
        change_list(&mut own.plan.commitments.pins, &from.plan.commitments.pins, &to.plan.commitments.pins);
        change_list(&mut own.plan.promises, &from.plan.promises, &to.plan.promises);
        change_list(&mut own.plan.scenarios, &from.plan.scenarios, &to.plan.scenarios);
        change_list(&mut own.line.shelved, &from.line.shelved, &to.line.shelved);
        for &kind in Kind::ALL {
            change_table(&mut own.tables, kind, Step { from: &from.tables, to: &to.tables });
        }
        if Noun::ALL
            .into_iter()
            .any(|noun| !own.unresolved(noun).is_subset(&(&theirs.unresolved(noun) | &to.unresolved(noun))))
        {
            return None;
        }
        own.forget_gone_lots(&theirs);
        Some(own)
    }

    /// The folded names that are referred to, and that no table gives to anything.
    fn unresolved(&self, noun: Noun) -> BTreeSet<String> {
        let mut names: BTreeSet<_> =
            self.tables.iter().flat_map(|(kind, table)| noun.named_in(kind, table, |_| true)).collect();
        let pins = self.plan.commitments.pins.iter();
        match noun {
            Noun::Lot => names.extend(pins.map(|pin| &pin.lot).chain(&self.plan.promises).map(|lot| fold(lot))),
            Noun::Team => names.extend(pins.map(|pin| fold(&pin.team))),
            _ => {}
        }
        for (table, key) in noun.homes().iter().filter_map(|&(kind, key)| Some((self.tables.get(kind)?, key))) {
            table.cells(key).for_each(|name| _ = names.remove(&fold(name)));
        }
        names
    }

    /// A name that the other tab has given to something else since cannot be taken back.
    fn names_changed_as(&self, Step { from, to }: Step<Identities>) -> Identities {
        let mut names = self.names.clone();
        for known in from.iter().chain(to.iter()) {
            let [old, new] = [from, to].map(|names| names.name(known.noun, &known.key));
            if old != new && names.name(known.noun, &known.key) == old && !self.tables.has_name(known.noun.homes(), new)
            {
                let filed = to.iter().find(|other| (other.noun, &other.key) == (known.noun, &known.key));
                let filed = filed.map(|other| other.filed.clone()).unwrap_or_default();
                names.set(Identity { name: new.into(), filed, ..known.clone() });
            }
        }
        names
    }

    /// With each thing called as those identities have it.
    fn under(&self, names: &Identities) -> Self {
        let mut project = self.clone();
        for is_example in [false, true].into_iter().filter(|_| self.names != *names) {
            let respell = |noun: Noun, name: &str| {
                self.names.translate(names, noun, name).filter(|_| self.tables.is_example(noun.area()) == is_example)
            };
            project.respell(&respell, is_example);
        }
        project.names = names.clone();
        project
    }
}

fn change_list<T: Clone + PartialEq>(own: &mut Vec<T>, from: &[T], to: &[T]) {
    if own == from {
        return *own = to.to_vec();
    }
    own.retain(|item| to.contains(item) || !from.contains(item));
    let added: Vec<_> = to.iter().filter(|item| !from.contains(item) && !own.contains(item)).cloned().collect();
    own.extend(added);
}

fn change_table(tables: &mut Tables, kind: Kind, step: Step<Tables>) {
    let [own, from, to] = [&*tables, step.from, step.to].map(|tables| tables.get(kind).cloned());
    if from == to {
        return;
    }
    if own == from {
        return match to {
            Some(to) => tables.insert(kind, to),
            None => tables.remove(kind),
        };
    }
    let [own, from, to] = [own, from, to].map(Option::unwrap_or_default);
    // An example's rows and the planner's own never share a table.
    if own.example == from.example && (own.example == to.example || to.rows.is_empty()) {
        tables.insert(kind, changed_rows(kind, &own, Step { from: &from, to: &to }));
        tables.drop_if_empty(kind);
    }
}

/// All that a row says.
fn content(table: &Table, row: usize) -> BTreeMap<&str, &str> {
    table.filled(row).collect()
}

/// For each of a table's rows, one of the other's that says the same, each used once.
fn matches(table: &Table, other: &Table) -> Vec<Option<usize>> {
    let mut rows: BTreeMap<_, Vec<_>> = BTreeMap::new();
    (0..other.rows.len()).rev().for_each(|row| rows.entry(content(other, row)).or_default().push(row));
    (0..table.rows.len()).map(|row| rows.get_mut(&content(table, row))?.pop()).collect()
}

fn unmatched(table: &Table, other: &Table) -> Vec<usize> {
    matches(table, other).into_iter().enumerate().filter(|(_, same)| same.is_none()).map(|(row, _)| row).collect()
}

fn changed_rows(kind: Kind, own: &Table, Step { from, to }: Step<Table>) -> Table {
    let mut table = own.clone();
    let by_topic = |table: &Table, rows: Vec<usize>| {
        let mut topics: BTreeMap<_, Vec<_>> = BTreeMap::new();
        rows.into_iter().rev().for_each(|row| topics.entry(topic(kind, table, row)).or_default().push(row));
        topics
    };
    let (mut added, mut theirs) = (by_topic(to, unmatched(to, from)), by_topic(own, unmatched(own, from)));
    let in_own = matches(from, own);
    let mut is_removed = vec![false; own.rows.len()];
    for old in unmatched(from, to) {
        let topic = topic(kind, from, old);
        let new = added.get_mut(&topic).and_then(Vec::pop);
        match (in_own[old].or_else(|| theirs.get_mut(&topic)?.pop()), new) {
            (Some(row), Some(new)) => {
                for key in from.columns.iter().chain(&to.columns) {
                    if own.cell(row, key) == from.cell(old, key) && own.cell(row, key) != to.cell(new, key) {
                        table.set(row, key, to.cell(new, key));
                    }
                }
                table.take_origin(row, to, new);
            }
            (Some(row), None) => is_removed[row] = in_own[old].is_some(),
            (None, _) => {}
        }
    }
    table.keep_rows(|_, row| !is_removed[row]);
    // One name is one row.
    let is_free = |topic: &Vec<String>| kind.name_column().is_none() || theirs.get(topic).is_none_or(Vec::is_empty);
    let rows: BTreeSet<_> =
        added.iter().filter(|(topic, _)| is_free(topic)).flat_map(|(_, rows)| rows).copied().collect();
    for row in rows.into_iter().filter(|&row| !to.rows[row].is_blank()) {
        table.copy_in(to, row);
        let place = row.min(table.rows.len() - 1);
        table.rows[place..].rotate_right(1);
    }
    table
}
