//! Steps that a plan may divide. Each spare is a node too, which is *idle* while it has no pieces: in no queue and with no
//! links, but with a rank near its lead's.

use super::{Graph, Handover, Link, NONE, Node, Times, node_of, task_of};
use crate::shop::{ByTask, Mode, Plan, Share, Shop, TaskId, TeamId};

/// Empty if the shop has no step to divide.
#[derive(Default)]
pub struct Parts {
    leads: Vec<TaskId>,
    /// For each lead and each spare that it may use: the lead, and the lead's modes for its own pieces.
    lead_of: ByTask<Option<TaskId>>,
    modes: ByTask<Vec<Mode>>,
    /// For each node, the links and the followers that it has when no part is idle.
    pub links: Vec<Vec<Link>>,
    pub followers: Vec<Vec<u32>>,
    /// The lead that the edit under way deals out anew, and its parts' pieces before.
    edited: Option<TaskId>,
    old_pieces: Vec<f64>,
}

impl Parts {
    pub fn new(shop: &Shop) -> Self {
        let leads: Vec<_> = shop.divisible_tasks().collect();
        let count = if leads.is_empty() { 0 } else { shop.tasks.len() };
        let mut lead_of: ByTask<_> = vec![None; count].into();
        for &lead in &leads {
            shop.parts_from(lead).take(shop.most_parts(lead)).for_each(|part| lead_of[part] = Some(lead));
        }
        Self { leads, lead_of, modes: vec![Vec::new(); count].into(), ..Self::default() }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.leads.is_empty()
    }

    /// None if the task's step cannot be divided.
    #[inline(always)]
    pub fn lead_of(&self, task: TaskId) -> Option<TaskId> {
        *self.lead_of.get(task)?
    }

    /// The task whose modes, release and claims this one has.
    pub fn model_for(&self, task: TaskId) -> TaskId {
        self.lead_of(task).unwrap_or(task)
    }

    /// The open tasks, and the spares that may become so.
    pub fn timed_tasks<'s>(&'s self, shop: &'s Shop) -> impl Iterator<Item = TaskId> + 's {
        shop.tasks.keys().filter(|&task| shop.is_open(self.model_for(task)))
    }

    /// The lead and its spares, the idle ones last.
    fn all_from(&self, lead: TaskId) -> impl Iterator<Item = TaskId> + Clone + use<> {
        let count = self.lead_of.raw[lead.index()..].iter().take_while(|&&own| own == Some(lead)).count();
        (lead.index()..lead.index() + count).map(TaskId::from)
    }
}

impl Graph<'_> {
    /// Whether the task is in a queue.
    #[inline]
    pub fn holds(&self, task: TaskId) -> bool {
        self.is_timed(task) && !self.node(task).is_idle
    }

    /// The modes that the task may choose from, for the pieces that it has.
    #[inline(always)]
    pub fn choices(&self, task: TaskId) -> &[Mode] {
        if self.parts.lead_of(task).is_some() { &self.parts.modes[task] } else { self.shop.choices(task) }
    }

    #[inline(always)]
    pub(super) fn mode_on(&self, task: TaskId, team: TeamId) -> Option<&Mode> {
        match self.parts.lead_of(task) {
            Some(_) => self.parts.modes[task].iter().find(|mode| mode.team == team),
            None => self.shop.tasks[task].mode(team),
        }
    }

    /// Whether the task may go to another team. None makes two parts of one step.
    #[inline(always)]
    pub fn may_go_to(&self, task: TaskId, team: TeamId) -> bool {
        let Some(lead) = self.parts.lead_of(task) else { return self.shop.choice(task, team).is_some() };
        self.shop.choice(lead, team).is_some() && self.shares(lead).all(|share| share.team != team)
    }

    /// Those of the lead and of each spare that is not idle.
    pub fn shares(&self, lead: TaskId) -> impl Iterator<Item = Share> {
        let share = |part| Share { team: self.node(part).mode.team, pieces: self.pieces(part) };
        self.parts.all_from(lead).take_while(|&part| !self.node(part).is_idle).map(share)
    }

    #[inline]
    pub fn pieces(&self, task: TaskId) -> f64 {
        self.handovers[node_of(task) as usize].pieces
    }

    /// Begins an edit by giving a lead and its spares these pieces, in order. Its splices must add the parts that were idle,
    /// and take out those that now are. If there is to be no such edit after all, `undo_shares` must follow.
    pub fn share_out(&mut self, lead: TaskId, pieces: &[f64]) {
        let mut old_pieces = std::mem::take(&mut self.parts.old_pieces);
        old_pieces.clear();
        old_pieces.extend(self.shares(lead).map(|share| share.pieces));
        for part in self.parts.all_from(lead).take(pieces.len()).skip(old_pieces.len()) {
            self.wake(part, lead);
        }
        self.parts.old_pieces = old_pieces;
        self.parts.edited = Some(lead);
        self.set_pieces(lead, pieces);
    }

    #[inline]
    pub fn undo_shares(&mut self) {
        if let Some(lead) = self.parts.edited.take() {
            let old_pieces = std::mem::take(&mut self.parts.old_pieces);
            self.set_pieces(lead, &old_pieces);
            self.parts.old_pieces = old_pieces;
        }
    }

    #[inline]
    pub(super) fn keep_shares(&mut self) {
        self.parts.edited = None;
    }

    /// Whether the edit under way gives the task's step other shares.
    #[inline(always)]
    pub(super) fn is_shared_anew(&self, task: TaskId) -> bool {
        self.parts.edited.is_some() && self.parts.edited == self.parts.lead_of(task)
    }

    /// The nodes of that step.
    pub(super) fn nodes_shared_anew(&self) -> impl Iterator<Item = u32> + use<> {
        self.parts.edited.map(|lead| self.parts.all_from(lead)).into_iter().flatten().map(node_of)
    }

    /// The node's lead if it is idle, or else itself.
    #[inline]
    pub(super) fn stand_in(&self, index: u32) -> u32 {
        if self.nodes[index as usize].is_idle { node_of(self.parts.model_for(task_of(index))) } else { index }
    }

    /// Before the plan's tasks are seated.
    pub(super) fn load_shares(&mut self, plan: &Plan) {
        for at in 0..self.parts.leads.len() {
            let lead = self.parts.leads[at];
            let divided = plan.divisions.get(&lead).map(|shares| shares.iter().map(|share| share.pieces).collect());
            self.set_pieces(lead, &divided.unwrap_or_else(|| vec![self.shop.quantity(lead)]));
            self.parts.all_from(lead).for_each(|part| self.unseat_if_idle(part));
        }
    }

    pub(super) fn copy_shares_to(&self, plan: &mut Plan) {
        let divided = self.parts.leads.iter().filter(|&&lead| !self.nodes[node_of(lead) as usize + 1].is_idle);
        plan.divisions = divided.map(|&lead| (lead, self.shares(lead).collect())).collect();
    }

    #[inline]
    pub(super) fn unseat_if_idle(&mut self, task: TaskId) {
        let node = &mut self.nodes[node_of(task) as usize];
        if node.is_idle {
            (node.ahead, node.behind) = (NONE, NONE);
        }
    }

    /// For the screen, a part that was idle has taken no time, at its lead's start, and has held nothing up.
    fn wake(&mut self, part: TaskId, lead: TaskId) {
        let own = self.node(lead).times;
        let node = &mut self.nodes[node_of(part) as usize];
        *node = Node { times: Times { end: own.start(), minutes: 0.0, ..own }, setup: 0.0, slope: 0.0, ..*node };
    }

    fn set_pieces(&mut self, lead: TaskId, pieces: &[f64]) {
        let shop = self.shop;
        let mut has_other_parts = false;
        for (at, part) in self.parts.all_from(lead).enumerate() {
            let index = node_of(part);
            let pieces = pieces.get(at).copied().unwrap_or(0.0);
            let is_idle = pieces == 0.0;
            let was_idle = std::mem::replace(&mut self.nodes[index as usize].is_idle, is_idle);
            has_other_parts |= was_idle != is_idle;
            let is_whole = pieces == shop.quantity(lead);
            let own_mode = |mode: &Mode| if is_whole { *mode } else { shop.mode_for(lead, mode, pieces) };
            self.parts.modes[part].clear();
            self.parts.modes[part].extend(shop.choices(lead).iter().filter(|_| !is_idle).map(own_mode));
            self.handovers[index as usize] = Handover::of(shop, lead, pieces);
            self.stock.set_pieces(index, pieces);
            self.set_mode(index, self.nodes[index as usize].mode.team);
            self.effort += 20;
        }
        if has_other_parts {
            self.link_anew(lead);
        }
    }

    /// The step's nodes, and those before and after it.
    fn link_anew(&mut self, lead: TaskId) {
        let own = node_of(lead) as usize;
        self.parts.all_from(lead).for_each(|part| self.link_to_busy(node_of(part)));
        (0..self.parts.links[own].len()).for_each(|at| self.link_to_busy(self.parts.links[own][at].from));
        (0..self.parts.followers[own].len()).for_each(|at| self.link_to_busy(self.parts.followers[own][at]));
    }

    /// Keeps those of the node's links and followers that have no idle end.
    fn link_to_busy(&mut self, index: u32) {
        let own = index as usize;
        let are_busy = |other: u32| !self.nodes[own].is_idle && !self.nodes[other as usize].is_idle;
        self.links[own].clear();
        self.links[own].extend(self.parts.links[own].iter().filter(|link| are_busy(link.from)));
        self.followers[own].clear();
        self.followers[own].extend(self.parts.followers[own].iter().filter(|&&follower| are_busy(follower)));
        self.note_links(index);
        self.effort += 5;
    }
}
