### A plan as its planner reads it: changes, orders, load, waits and remedies.

review-order = Order
review-changes = Against the plan before: { $parts }.
    .with-late = Orders late went from { $was } to { $is }: { $parts }.
    .none = Against the plan before, no order has a new date.
    .title = What changed
    .what = Change
    .was = Was ready
    .is = Now ready
review-became-late = Became late
    .count = { $count } became late
review-new-and-late = New and late
    .count = { $count } new and late
review-became-on-time = Now on time
    .count = { $count } now on time
review-later = Later
    .count = { $count } ready later
review-earlier = Earlier
    .count = { $count } ready earlier
review-new = New
    .count = { $count } new
review-gone =
    .count = { $count } gone
