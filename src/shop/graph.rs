//! Orders and loops among things that wait for one another.

/// The nodes `0..count`, each after all that it waits for and otherwise in rising order.
///
/// If there is no such order, gives a loop: each of its nodes waits for the next, and the last for the first.
pub fn topological_order<I: Iterator<Item = usize>>(
    count: usize,
    waits_for: impl Fn(usize) -> I,
) -> Result<Vec<usize>, Vec<usize>> {
    #[derive(Clone, Copy, PartialEq)]
    enum Mark {
        New,
        OnPath,
        Ordered,
    }
    let mut marks = vec![Mark::New; count];
    let mut order = Vec::with_capacity(count);
    let mut path: Vec<(usize, I)> = Vec::new();
    for root in 0..count {
        if marks[root] == Mark::New {
            marks[root] = Mark::OnPath;
            path.push((root, waits_for(root)));
        }
        while let Some((node, rest)) = path.last_mut() {
            let Some(next) = rest.next() else {
                marks[*node] = Mark::Ordered;
                order.push(*node);
                path.pop();
                continue;
            };
            match marks[next] {
                Mark::Ordered => {}
                Mark::OnPath => return Err(path.iter().map(|step| step.0).skip_while(|&node| node != next).collect()),
                Mark::New => {
                    marks[next] = Mark::OnPath;
                    path.push((next, waits_for(next)));
                }
            }
        }
    }
    Ok(order)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_is_named_without_the_nodes_that_only_lead_to_it() {
        let order = |waits: &[&[usize]]| topological_order(waits.len(), |node| waits[node].iter().copied());
        assert_eq!(order(&[&[2], &[], &[1]]), Ok(vec![1, 2, 0]));
        assert_eq!(order(&[&[1], &[2], &[3], &[1]]), Err(vec![1, 2, 3]));
    }
}
