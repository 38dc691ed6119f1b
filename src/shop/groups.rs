//! Groups of teams that share work, and whether lots flow through them in one order.

use super::{ByTask, ByTeam, Shop, Task, TaskId, Team, TeamId, TeamState, topological_order};
use crate::sort::Sorting;

/// All the teams of a task are in one group.
#[derive(Clone, Debug, Default)]
pub struct Groups {
    pub members: Vec<Vec<TeamId>>,
    pub of_team: ByTeam<usize>,
    /// Whether every route is a chain through the groups in their order, and no lot waits for another.
    pub is_flow: bool,
}

impl Groups {
    /// The stages, if lots flow through those; or else the smallest groups there can be, in the order of any flow.
    pub fn new(tasks: &ByTask<Task>, teams: &ByTeam<Team>) -> Self {
        let stages = Self::numbered(tasks, teams.iter().map(|team| team.stage).collect());
        if stages.is_flow {
            return stages;
        }
        let smallest = Self::numbered(tasks, connected_teams(tasks, teams.len()));
        let group_of = |task: &Task| smallest.of_team[task.modes[0].team];
        let mut upstream = vec![Vec::new(); smallest.members.len()];
        for task in tasks {
            upstream[group_of(task)].extend(task.after.iter().map(|&before| group_of(&tasks[before])));
        }
        let Ok(order) = topological_order(upstream.len(), |group| upstream[group].iter().copied()) else {
            return smallest;
        };
        let mut ranks = vec![0; order.len()];
        order.iter().enumerate().for_each(|(rank, &group)| ranks[group] = rank);
        Self::numbered(tasks, smallest.of_team.iter().map(|&group| ranks[group]).collect())
    }

    /// One group for each distinct label, in rising order.
    fn numbered(tasks: &ByTask<Task>, labels: ByTeam<usize>) -> Self {
        let mut teams: Vec<_> = labels.keys().collect();
        teams.sort_on(|&team| labels[team]);
        let members: Vec<_> = teams.chunk_by(|&a, &b| labels[a] == labels[b]).map(<[TeamId]>::to_vec).collect();
        let mut of_team = labels;
        for (group, members) in members.iter().enumerate() {
            members.iter().for_each(|&team| of_team[team] = group);
        }
        let group_of = |task: &Task| of_team[task.modes[0].team];
        let flows_on = |(id, task): (TaskId, &Task)| {
            let is_used = |&other: &TaskId| !tasks[other].is_spare();
            let previous = (0..id.index()).rev().map(TaskId::from).find(is_used);
            let previous = previous.filter(|&other| tasks[other].lot == task.lot);
            task.modes.iter().all(|mode| of_team[mode.team] == group_of(task))
                && task.after.iter().copied().filter(is_used).eq(previous)
                && previous.is_none_or(|previous| group_of(&tasks[previous]) < group_of(task))
        };
        let is_flow = tasks.iter_enumerated().filter(|(_, task)| !task.is_spare()).all(flows_on);
        Self { members, of_team, is_flow }
    }
}

/// For each team, the first of those that it is connected with through shared tasks.
fn connected_teams(tasks: &ByTask<Task>, count: usize) -> ByTeam<usize> {
    fn root(parents: &mut [usize], mut team: usize) -> usize {
        while parents[team] != team {
            parents[team] = parents[parents[team]];
            team = parents[team];
        }
        team
    }
    let mut parents: Vec<_> = (0..count).collect();
    for pair in tasks.iter().flat_map(|task| task.modes.windows(2)) {
        let [a, b] = [pair[0], pair[1]].map(|mode| root(&mut parents, mode.team.index()));
        parents[a.max(b)] = a.min(b);
    }
    (0..count).map(|team| root(&mut parents, team)).collect()
}

impl Shop {
    #[inline]
    pub(super) fn group_of(&self, task: TaskId) -> usize {
        self.groups.of_team[self.tasks[task].modes[0].team]
    }

    /// The open tasks of each group.
    pub(super) fn tasks_by_group(&self) -> Vec<Vec<TaskId>> {
        let mut groups = vec![Vec::new(); self.groups.members.len()];
        self.open_tasks().for_each(|task| groups[self.group_of(task)].push(task));
        groups
    }

    /// In a flow shop, a group's work is known before it starts, so plans are made group by group. This is the
    /// team's turn in that; elsewhere all teams share one.
    #[inline]
    pub(super) fn turn_of(&self, team: TeamId) -> usize {
        if self.groups.is_flow { self.groups.of_team[team] } else { 0 }
    }

    /// Whether every lot is one task, for one group of teams.
    pub fn is_one_stage(&self) -> bool {
        self.groups.is_flow && self.groups.members.len() == 1
    }

    /// Whether two teams could trade queues without changing a plan's value.
    pub(super) fn are_twins(&self, a: TeamId, b: TeamId) -> bool {
        let terms = |task: &Task, team: TeamId| {
            let mode = task.mode(team)?;
            let standard = self.standard(mode);
            Some((mode.minutes, standard.setup, self.setups.sheet(mode), standard.pace))
        };
        let is_tied = |task: TaskId| self.choice(task, a).is_some() != self.choice(task, b).is_some();
        self.teams[a].calendar == self.teams[b].calendar
            && [a, b].iter().all(|&team| self.pins[team].is_empty() && self.states[team] == TeamState::new(team))
            && !self.minds_moves()
            && self.tasks.iter_enumerated().all(|(id, task)| terms(task, a) == terms(task, b) && !is_tied(id))
    }
}
