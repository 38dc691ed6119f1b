//! Shows why a dispatching rule took a lot when it did.

use serde::{Deserialize, Serialize};

use super::solve::{best_of_rule, check_method};
use crate::fault::{Fault, Faults};
use crate::jobs::{Job, Link};
use crate::search::{Budget, Clock};
use crate::shop::{Decision, TaskId, Term, explain};
use crate::tables::Tables;
use crate::tables::shop::decisions::{Commitments, ScheduleSettings};
use crate::tables::shop::{ShopCause, read_shop};

/// The rule is the settings' method.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ExplainJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    pub lot: String,
}

/// One choice for each step of the lot that the rule placed; none for other kinds of method.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub choices: Vec<Choice>,
}

/// Lots, tasks and teams are indices, as in the schedule's report.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub task: usize,
    pub team: usize,
    pub time: f64,
    /// How many lots the team chose from.
    pub waiting: usize,
    /// The chosen lot, and then its nearest rivals.
    pub candidates: Vec<Candidate>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub task: usize,
    pub lot: usize,
    /// An ATC rule's index, which is the product of its terms, or what a simple rule sorts by.
    pub index: f64,
    /// Each named by the translation `shop-term-{key}`. A simple rule has one.
    pub terms: Vec<(String, f64)>,
}

impl Job for ExplainJob {
    const NAME: &'static str = "schedule-explain";
    type Report = Explanation;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let named = read_shop(&self.tables, &self.settings, &self.commitments, None)?;
        let shop = &named.shop;
        let method = self.settings.method;
        let unknown = || Fault::new(ShopCause::UnknownLot { lot: self.lot.clone() });
        let lot = named.lots.find(&self.lot).ok_or_else(unknown)?;
        check_method(&self.tables, shop, method)?;
        if !method.is_dispatching() {
            return Ok(Explanation::default());
        }
        let mut look_ahead = self.settings.look_ahead;
        if look_ahead.search {
            look_ahead = best_of_rule(shop, method, look_ahead, &Budget::default(), &Clock::start()).1;
        }
        let candidate = |(task, index, terms): (TaskId, f64, Vec<Term>)| Candidate {
            task: task.index(),
            lot: shop.tasks[task].lot.index(),
            index,
            terms: terms.into_iter().map(|(key, value)| (key.into(), value)).collect(),
        };
        let choice = |Decision { team, time, waiting, ranking }| Choice {
            task: ranking.first().map_or(0, |chosen| chosen.0.index()),
            team: team.index(),
            time,
            waiting,
            candidates: ranking.into_iter().map(candidate).collect(),
        };
        Ok(Explanation { choices: explain(&shop.plain(), method, look_ahead, lot).into_iter().map(choice).collect() })
    }
}
