//! Names the lots behind a limit on runs that cannot be kept.

use std::collections::BTreeMap;

use crate::shop::{LotId, Plan, Shop};

/// The lots of a complexity that a group has too many of, for its teams and other lots to part them.
pub fn outnumbering_lots(shop: &Shop) -> Option<Vec<LotId>> {
    let most = u64::from(shop.objective.most_in_a_row.filter(|_| shop.divisible_tasks().next().is_none())?);
    shop.tasks_by_group().iter().zip(&shop.groups.members).find_map(|(tasks, teams)| {
        let mut classes: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &task in tasks {
            classes.entry(shop.lot_of(task).complexity).or_default().push(shop.tasks[task].lot);
        }
        classes.remove(&None);
        let places = tasks.len() + teams.len();
        classes.into_values().find(|lots| lots.len() as u64 > most * (places - lots.len()) as u64)
    })
}

/// The longest run of one complexity in a plan.
pub fn longest_run(shop: &Shop, plan: &Plan) -> Vec<LotId> {
    let repeats = |a: &LotId, b: &LotId| shop.lots[*a].complexity.is_some_and(|a| Some(a) == shop.lots[*b].complexity);
    let longest = plan.queues.iter().filter_map(|queue| {
        let lots: Vec<_> = queue.iter().map(|&task| shop.tasks[task].lot).collect();
        lots.chunk_by(repeats).max_by_key(|run| run.len()).map(<[LotId]>::to_vec)
    });
    longest.max_by_key(Vec::len).unwrap_or_default()
}
