//! A plan begins now. Its start moves on with the clock, and nothing else moves with it.

use std::sync::Arc;

use jiff::civil::DateTime;

use super::Project;
use super::plan::HandedOut;
use crate::calendar::minute_of;
use crate::report::{Outline, ScheduleReport};
use crate::tables::shop::decisions::When;

impl Project {
    /// Whether the plan has dates, and begins in the past.
    pub fn begins_before(&self, now: DateTime) -> bool {
        self.schedule.start.is_some_and(|start| start < minute_of(now))
    }

    /// A later start that the planner has chosen stays.
    pub fn begin_at(&mut self, now: DateTime) {
        if self.begins_before(now) {
            self.schedule.origin = self.schedule.origin.or(self.schedule.start);
            self.schedule.start = Some(minute_of(now));
        }
    }

    /// The planner's choice of a start, which is never in the past. With None the plan has no dates.
    pub fn choose_start(&mut self, start: Option<DateTime>, now: DateTime) {
        self.set_start(start.map(|start| start.max(minute_of(now))));
        if self.plan.current.as_ref().is_some_and(|saved| !saved.held) {
            self.plan.outdate();
        }
    }

    /// A pin keeps its date for as long as the plan has any.
    pub fn set_start(&mut self, start: Option<DateTime>) {
        let old = std::mem::replace(&mut self.schedule.start, start);
        for when in self.plan.commitments.pins.iter_mut().filter_map(|pin| pin.not_before.as_mut()) {
            *when = match (*when, start) {
                (When::At(_), Some(_)) => *when,
                _ => When::of(start, when.minute(old)),
            };
        }
        self.schedule.origin = self.schedule.origin.filter(|_| start.is_some());
    }

    /// From here on people work to this plan. It holds, and later ones are compared with it.
    pub fn hand_out(&mut self, report: &ScheduleReport, at: DateTime) {
        self.plan.handed_out = Some(Arc::new(HandedOut { at, outline: Outline::of(report) }));
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::datetime;

    use super::*;
    use crate::tables::shop::decisions::Pin;

    fn march(day: i8) -> DateTime {
        datetime(2027, 3, day, 8, 0, 0, 0)
    }

    #[test]
    fn a_pin_keeps_its_date_wherever_the_start_goes() {
        let mut project = Project::default();
        project.plan.commitments.pins.push(Pin { not_before: Some(When::Minute(2880.0)), ..Pin::default() });
        project.choose_start(Some(march(1)), march(1));
        project.begin_at(march(2));
        project.choose_start(Some(march(9)), march(2));
        assert_eq!(project.plan.commitments.pins[0].not_before, Some(When::At(march(3))));
    }

    #[test]
    fn a_plan_begins_now_unless_the_planner_has_chosen_later() {
        let mut project = Project::default();
        project.begin_at(march(1));
        assert_eq!(project.schedule.start, None);
        project.choose_start(Some(march(1)), march(2));
        project.begin_at(march(4));
        assert_eq!((project.schedule.start, project.schedule.origin), (Some(march(4)), Some(march(2))));
        project.choose_start(Some(march(8)), march(4));
        project.begin_at(march(5));
        assert_eq!(project.schedule.start, Some(march(8)));
    }
}
