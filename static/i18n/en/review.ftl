### A plan as its planner reads it: changes, orders, load, waits and remedies.

review-order = Order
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

review-goal-makespan = Finish soonest
    .figure = Last lot ends
review-goal-total-completion = Finish each lot early
    .figure = Sum of finishing times
review-goal-mean-flow = Least time in the shop
    .figure = Mean time in the shop
review-goal-weighted-tardiness = Meet due dates
    .figure = Weighted time late
review-goal-late-lots = Fewest orders late
    .figure = Orders late, by weight

review-orders-late = Orders late
review-sure-late = With these hours, people and pins, at least { $count ->
        [one] 1 order is
       *[other] { $count } orders are
       } late whatever the plan.
    .at-least = of { $count }; { $least } or more whatever the plan
    .no-fewer = of { $count }; no plan has fewer
    .alone = { $count ->
        [one] 1 would be late even if it went first at every step.
       *[other] { $count } would be late even if they went first at every step.
       }
    .overload = At { $teams }, { $needed } h of work is due by { $due }, and there is time for { $open } h.
review-days-late = Working days late
review-time-late = Time late
review-worst = Worst: { $lot }, { $margin }
review-bottleneck = Bottleneck
    .busy = Busy for { $share } of its open time
    .short = { $hours } h short by { $day }
review-more = and { $count } more
review-promised = promised
review-promise-broken = Promise broken: { $lot } was promised for { $due }, and this plan has it ready on { $when }. Undo, or see What would help.
review-pin-missed = { $lot } is pinned to { $pinned } at { $team }, and cannot start before { $when }. Move the work ahead of it, or unpin it.
review-pin-closed = { $lot } is pinned to { $pinned }, when { $team } does not work, so it slips to { $when }. Open that day, or pin it to another.

review-find = Find an order
review-rows = Rows
review-colour = Colour
review-label = Label
review-closed-time = Closed time
review-on-time = On time
review-late-order = Late order
review-no-day-to-spare = No day to spare

review-orders = { $count ->
        [one] 1 order
       *[other] { $count } orders
       }
review-filter = Filter
review-only-late = Only late
review-export-list = Export this list
review-ready = Ready
review-margin = Late or to spare
    .days = Working days late (− to spare)
    .minutes = Minutes late (− to spare)
    .late = { $time } late
    .spare = { $time } to spare
    .on-the-day = On the day
    .whole-days = { $count ->
        [one] 1 day
       *[other] { $count } days
       }
review-progress = Progress
    .none = Not started
    .begun = Under way at { $team }
    .pieces = { $made } of { $quantity } at { $team }
    .step = Done at { $team }
    .short = { $count } short

review-step = Step
review-steps = Its steps
review-waited = Waited
review-behind = Behind
review-work = Work
review-wait-after = then rests { $time }
review-why =
    .overdue = It was due before this plan begins.
    .release = It cannot start before { $when }.
    .after = It has to follow { $lot }, which is ready on { $when }.
    .step = It is held up at { $step }: { $time } in the queue of { $team }, behind { $what }.
    .queue = It waits { $time } at { $team }, behind { $what }.
    .work = Even with no queue, these teams could not do its steps in time.
    .resource = It waits { $time } at { $team } for { $what }, which other teams are using.
    .delivery = It waits { $time } at { $team } for material: { $what }.
review-delivery = { $material }, arriving { $when }

review-load = Hours needed against hours open
    .about-due = Each step counts in the last period that still meets its order's due date, and overdue work in the first. Where hours are short, work must be done earlier or be late. Hours are a team's, not a person's.
    .about-planned = Each step counts where the plan has it, with its setup. Hours are a team's, not a person's.
    .by-due-date = By due date
    .planned = As planned
    .stages = Stages
    .teams = Teams
    .days = Days
    .weeks = Weeks
    .day = Day
    .week-of = Week of
    .hours = { $needed } of { $open } h
    .short = { $hours } h short
    .cut = The plan goes on beyond the last row.

review-route = The route of { $name }
    .of = Route of
    .about = Each step, with the teams that can do it. Times are those of { $lot } in this plan. Routes are changed in their table, at the top of the page.
    .wait = rests { $time }
    .batch = in { $count }s

review-remedies = What would help
    .about = Each was tried by the solver on its own. Those that save most orders for their cost come first.
    .trying = Trying overtime, other head counts and other due dates…
    .none = None of the remedies tried saves an order by itself. Load shows where hours are short, and Working time adds shifts.
    .what = Remedy
    .cost = Cost
    .saves = Saves
    .left = Still late
    .saved = { $count ->
        [one] 1 order
       *[other] { $count } orders
       }
    .saved-others = { $count ->
        [one] 1 other order
       *[other] { $count } other orders
       }
    .apply = Apply
    .applied = Applied: { $what }.
    .undo = Take it back
review-replan = Plan again for the due dates
    .cost = Nothing
review-overtime =
    .saturday = Saturday morning at { $team } ({ $first }, { $from }–{ $to })
    .evenings = { $time } more a day at { $team } ({ $first } to { $last }, until { $to })
    .stage = all of { $stage }
    .everyone = every team
    .cost = { $hours } person-hours
review-move-people = Move { $count ->
        [one] 1 person
       *[other] { $count } people
       } from { $from } to { $to }
    .cost = For the whole plan, if they can do that work
review-move-date = Move the due date of { $lot } from { $was } to { $is }
    .cost = Its customer waits { $time }
review-one-more = One more { $name } ({ $count } in all)
    .cost = Bought or borrowed for the whole plan
review-sooner-delivery = Have { $material } delivered on { $is } instead of { $was }
    .cost = Its supplier comes { $time } sooner

review-shortages = Shortages
    .about = Orders that lack something to buy are left out of the plan. A delivery is listed if it comes too late for an order's due date.
    .none = Nothing is short: the stock and the deliveries cover every order in time.
    .what = What to do
    .orders = For orders
    .quantity = How much
    .by = Needed by
    .buy = Buy
    .hurry = Bring forward the delivery of { $when }
review-stock = Projected stock
    .of = The projected stock of { $material }
    .quantity = In stock
    .days = Days from { $start }
    .minutes = Minutes from the start
review-changes = { $against }: { $parts }.
    .with-late = { $against }, orders late went from { $was } to { $is }: { $parts }.
    .none = { $against }, no order has a new date.
    .before = Against the plan before
    .handed-out = Against the plan of { $day }
    .title = What changed
    .what = Change
    .was = Was ready
    .is = Now ready
review-finished =
    .count = { $count } finished or closed
review-left-out = Cannot be made
    .count = { $count } cannot be made
    .of-lots = of { $count }; { $out } cannot be made
    .others-on-time = The orders that can be made are on time
