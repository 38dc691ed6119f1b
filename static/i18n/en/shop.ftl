### The shop's goals, methods and examples, and what can be wrong with its data.

shop-goal-makespan = Makespan
    .about = Finish the last lot as early as possible.
shop-goal-total-completion = Total completion time
    .about = Make the sum of all the lots' finishing times as small as possible.
shop-goal-mean-flow = Mean flow time
    .about = Keep lots in the shop, from release to finish, as briefly as possible.
shop-goal-weighted-tardiness = Weighted tardiness
    .about = Be late as little as possible, above all on lots of high weight.
shop-goal-late-lots = Late lots
    .about = Have as few lots late as possible, each counted by its weight; then be late as little as possible.

shop-method-best = Lotwise optimiser
    .about = Starts from the best rule, and improves on it for as long as you let it.
shop-method-h1 = H1
    .about = Lots on which the teams differ most go first, each to the team that ends up least loaded.
shop-method-h2 = H2
    .about = Lots on which the teams differ most go first, each to its fastest team while that has room.
shop-method-h3 = H3
    .about = Lots on which the teams differ least go first, each to the team that ends up least loaded.
shop-method-h4 = H4
    .about = Lots on which the teams differ least go first, each to its fastest team while that has room.
shop-method-atc = ATC
    .about = Favours short, important lots as their due date nears.
shop-method-atcs = ATCS
    .about = ATC that also favours short setups.
shop-method-atcsr = ATCSR
    .about = ATCS that may wait for a lot about to be released.
shop-method-matcsr = MATCSR
    .about = ATCSR that counts setup and waiting as part of the lot, for setups that wait for the lot.
shop-method-atcssr = ATCSSR
    .about = ATCSR for setups that can be done before the lot arrives.
shop-method-atctc = ATCTC
    .about = ATC that alternates complexities, unless a lot is running late.
shop-method-mm-ft1 = MM-FT1
    .about = Shortest lots first; later stages take them as they arrive.
shop-method-mm-ft2 = MM-FT2
    .about = Longest lots first; later stages take them as they arrive.
shop-method-mm-ft3 = MM-FT3
    .about = Shortest lots first, in the same order at every stage.
shop-method-mm-ft4 = MM-FT4
    .about = Longest lots first, in the same order at every stage.
shop-method-fifo = FIFO
    .about = The lot that arrived first.
shop-method-spt = SPT
    .about = The lot with the shortest time.
shop-method-lpt = LPT
    .about = The lot with the longest time.
shop-method-lso = LSO
    .about = The lot whose next operation is longest.
shop-method-lrm = LRM
    .about = The lot with the most work after this operation.
shop-method-mwkr = MWKR
    .about = The lot with the most work left, this operation included.
shop-method-swkr = SWKR
    .about = The lot with the least work left, this operation included.
shop-method-mopr = MOPR
    .about = The lot with the most operations left.
shop-method-edd = EDD
    .about = The lot that is due first.
shop-method-ms = MS
    .about = The lot with the least time to spare before it is due.
shop-method-wspt = WSPT
    .about = The lot with the most weight for each minute of work.

shop-term-priority = Weight per minute
shop-term-slack = Urgency
shop-term-setup = Setup
shop-term-release = Release
shop-term-complexity = Complexity
shop-term-arrival = Arrival (min)
shop-term-time = Time (min)
shop-term-next-time = Next operation (min)
shop-term-work-after = Later work (min)
shop-term-work-left = Work left (min)
shop-term-operations-left = Operations left
shop-term-due = Due (min)
shop-term-slack-minutes = Time to spare (min)

example-shoe-plant = Shoe plant
    .about = The 90 real lots, nine learning curves and published plan of Anzanello and Fogliatto (2011).
example-pharmaceutical-room = Pharmaceutical room
    .about = Generated: 30 lots with due dates and two complexities in one room, after Aydos and Anzanello (2016).
example-furniture-shop = Furniture shop
    .about = Generated: 36 lots through cutting, assembly and finishing, with learning curves, setups, releases and due dates.
example-order-book = Shoe factory order book
    .about = Generated: 60 orders of eight styles, with standard minutes a pair, seven teams with head counts, and a shift with lunch.
example-boot-plant = Boot plant with lasts and leather
    .about = Generated: 20 orders whose stitching may be split, with ramps, shared lasts, and leather and soles that have yet to arrive.
example-jeans-factory = Jeans factory under way
    .about = Generated: 120 orders, many of them part made, on four sewing lines and five outside workshops, with a laundry and cloth to come.

shop-no-lots = There are no lots to plan.
    .remedy = Load a table with a “lot” column, and one row for each lot.
shop-too-large = { $lots } lots on { $teams } teams are more than can be planned at once.
    .remedy = Plan a shorter period, or one part of the plant at a time.
shop-lot-twice = Lot “{ $lot }” is also in row { $row }.
    .remedy = Add the quantities up in one row, or give each row its own name.
shop-team-twice = Team “{ $team }” is listed twice.
    .remedy = Give each team its own name, or delete this row.
shop-contradicts = Row { $row } gives another time for the same thing.
    .remedy = Keep only the row that is right.
shop-date-needs-start = { $text } is a date, and the plan has no start date.
    .remedy = Set the start (--start on the command line), or write minutes from the start.
shop-unknown-lot = There is no lot “{ $lot }”.
    .remedy = Check the spelling against the lots table, or delete this row.
shop-unknown-team = There is no team “{ $team }”.
    .remedy = Check the spelling, or add the team to the teams table.
shop-unknown-stage = There is no stage “{ $stage }”.
    .remedy = Check the spelling, or give a team this stage in the teams table.
shop-unknown-family = No team can make lot “{ $lot }”: none has a curve for family “{ $family }”.
    .remedy = Check the spelling, add a curve for this family, or give the lot a time.
shop-unknown-model = No team can make lot “{ $lot }”: model “{ $model }” has no family.
    .remedy = Give the model a family in the models table, or fill in the lot's family.
shop-near-miss = “{ $name }” matches nothing, and is very like “{ $other }”.
    .remedy = If it is a slip, write “{ $other }”. If it is something else, give it a more different name or delete it.
shop-setups-left-out = { $count ->
        [one] No lot is of this family today, so its setups are not used: { $names }.
       *[other] No lot is of these families today, so their setups are not used: { $names }.
    }
    .remedy = Check the spelling if there are such orders.
shop-unknown-subject = “{ $name }” is neither a lot nor a family.
    .remedy = Check the spelling against the lots table, or delete this setup.
shop-not-in-stage = Team “{ $team }” does not work in stage “{ $stage }”.
    .remedy = Correct the team or the stage.
shop-team-without-stage = Team “{ $team }” has no stage.
    .remedy = List every team with its stage in the teams table.
shop-no-team = No team can make lot “{ $lot }”: it has no time, and no family with a curve.
    .remedy = Give it a time, a row in the times table, or a family and a quantity.
shop-no-quantity = Lot “{ $lot }” has no quantity, so its curve gives no time.
    .remedy = Fill in the quantity, or give the lot a time.
shop-too-long = Lot “{ $lot }” would take team “{ $team }” longer than any plan lasts.
    .remedy = Check the quantity, and the curve's units.
shop-pieces-need-quantity = Lot “{ $lot }” has no quantity, and its time or its batches go by the piece.
    .remedy = Fill in the quantity.
shop-piece-time-and-rate = This row has both minutes a piece and a rate.
    .remedy = Keep the one that you plan by, and clear the other.
shop-efficiency-too-high = An efficiency of { $percent }% is more than a team reaches.
    .remedy = Write it as a percentage or a fraction: 65% or 0.65.
shop-team-disagrees = Row { $row } gives team “{ $team }” another value here. With routes, a team in several stages is one team.
    .remedy = Give it one value, or give the teams different names.
shop-ramp-disagrees = Row { $row } gives another efficiency for the same day.
    .remedy = Keep only the row that is right.
shop-route-of-nothing = This step belongs to no model and no lot.
    .remedy = Fill in its model or its lot.
shop-model-without-route = Model “{ $model }” has no route, so lot “{ $lot }” and any others of that model cannot be planned.
    .remedy = Check the spelling, or add its steps to the routes table.
shop-lot-without-route = Lot “{ $lot }” has no route: it names no model, and has no steps of its own.
    .remedy = Fill in its model, or add its steps to the routes table.
shop-step-unnamed = This row names no step, and other rows of its route do.
    .remedy = Fill in the step.
shop-step-twice = Row { $row } already has step “{ $step }” in the same place.
    .remedy = If the route comes back here, give each visit its own step name and name the team or stage. Otherwise delete one row.
shop-step-disagrees = Row { $row } gives the same step another value here.
    .remedy = A step has one wait and one batch size, whichever team does it. Keep the one that is right.
shop-step-without-time = This step has no time, and none of its teams has a curve for lot “{ $lot }”.
    .remedy = Give it minutes a piece, a time for the lot or a rate. If the model skips the step, delete the row.
shop-no-team-for-step = No team can do this step: “{ $team }” is not in the teams table.
    .remedy = Check the spelling, or add the team to the teams table.
shop-unknown-step = The route has no step “{ $step }”.
    .remedy = Check the spelling against the route. Put semicolons between several steps.
shop-step-loop = This route could never start, because each of these steps waits for the next: { $steps }.
    .remedy = Take one of them out of the “after” column.
shop-lot-loop = These lots could never start, because each waits for the next: { $lots }.
    .remedy = Take one of them out of the “after” column.
shop-forbidden-changeover = Lot “{ $lot }” would follow “{ $after }” on team “{ $team }”, and the setups table forbids that changeover.
    .remedy = Choose another order, or solve with the optimiser for longer. If no order avoids it, replace the “x” with a time.
shop-forbidden-first = Lot “{ $lot }” would be the first on team “{ $team }”, and the setups table forbids that.
    .remedy = Choose another order, or solve with the optimiser for longer. If no order avoids it, replace the “x” with a time.
shop-needs-flow = “{ $name }” needs all lots to pass the stages in one order. Here routes differ, fork or come back, or lots wait for one another.
    .remedy = Choose the optimiser or a dispatching rule.
shop-needs-due-dates = “{ $name }” needs due dates, and no lot has one.
    .remedy = Add a “due” column to the lots, or choose another goal or method.
shop-needs-complexities = Saturation needs complexities, and no lot has one.
    .remedy = Add a “complexity” column to the lots.
shop-needs-one-stage = “{ $name }” plans one stage of teams, and this shop has several, or work that waits for other work.
    .remedy = Choose another method.
shop-needs-plan = There is no plan yet.
    .remedy = Solve first, or load a table with the columns “lot”, “team” and “position”.
shop-setting-not-positive = The setting “{ $name }” cannot be { $value }.
    .remedy = Give it a value above 0 and of a sensible size.
shop-setting-negative = The setting “{ $name }” cannot be { $value }.
    .remedy = Give it a value from 0 up and of a sensible size.
shop-pins-share-a-place = Lots “{ $lot }” and “{ $other }” are both pinned to position { $position } of team “{ $team }”.
    .remedy = Unpin or move one of them.
shop-pinned-twice = Lot “{ $lot }” is pinned twice at one step: to “{ $team }” and to “{ $other }”.
    .remedy = Keep one of the pins.
shop-pin-ineligible = Lot “{ $lot }” is pinned to team “{ $team }”, which cannot make it.
    .remedy = Unpin it, or give that team a time or curve for it.
shop-pin-unreachable = Lot “{ $lot }” is pinned so far down the queue of team “{ $team }” that too few lots can come before it.
    .remedy = Unpin it, or pin it to an earlier position.
shop-runs-impossible = No plan keeps to { $most } of one complexity in a row: too few other lots can go between { $lots }.
    .remedy = Allow more in a row, or use a penalty for repeats instead.
shop-check-failed = The plan failed Lotwise's own check ({ $detail }), so it is not shown.
    .remedy = This is a defect in Lotwise. Please report it with your tables, and try another method meanwhile.
shop-quote-taken = “{ $lot }” cannot be the name of a new lot.
    .remedy = Give it a name that no other lot has.

shop-shifts-need-start = Working hours need dates, and the plan has no start date.
    .remedy = Set the start (--start on the command line).
shop-team-in-two-stages = “{ $team }” is in more than one stage, and counts as a separate team in each.
    .remedy = If they are separate teams, all is well. For one team to serve two stages, describe the work in a routes table.
shop-teams-alike = “{ $team }” and “{ $other }” look alike, and are planned as two teams.
    .remedy = If they are one team, spell them the same. If they are two, list them in a teams table.
shop-teams-left-out =
    { $count ->
        [one] A team has times or curves but is not in the teams table, so it gets no lots: { $teams }.
       *[other] { $count } teams have times or curves but are not in the teams table, so they get no lots: { $teams }.
    }
    .remedy = If that is not meant, check the spelling or add a row to the teams table.
shop-stage-skipped =
    { $count ->
        [one] No team of stage “{ $stage }” has a time for lot { $lots }, so it skips that stage.
       *[other] No team of stage “{ $stage }” has a time for { $count } lots, so they skip that stage: { $lots }.
    }
    .remedy = If that is not meant, add the missing times or curves.
shop-teams-made = No team or stage has the name of these steps, so each gets a team of one person: { $steps } ({ $count } in all).
    .remedy = If your own teams do them, give those teams the step as their stage, or name the team in the routes table.
shop-routes-left-out = These lots have a route but are not in the lots table, so they are not planned: { $lots } ({ $count } in all).
    .remedy = If that is not meant, check the spelling or add them to the lots table.
shop-times-left-out = These lots follow a route, so their rows in the times table are not used: { $lots } ({ $count } in all).
    .remedy = Delete those rows, or put their times in the routes table.
shop-ramps-unused = The ramps are not used. A ramp holds only for work that is given in standard minutes a piece, by the team and family that it names.
    .remedy = Check those names, or give the work minutes a piece.
shop-resource-twice = { $resource } is already in row { $row }. Keep one row, with the whole count.
shop-bill-of-nothing = This row names no model and no lot, although others do. Say whose material it is.
shop-step-not-on-route = { $lot } has no step or stage “{ $step }”. Name one of its route's, or leave the cell empty for the first.
shop-unknown-resources = The plan sets no limit on { $names }, which the resources table lacks. Add { $count ->
        [one] it
       *[other] them
       } there with a count, or correct the spelling.
shop-none-of-resource = The count of { $resource } is 0, so no work that needs it is planned. Give it a count if there is one.
shop-supplies-unused = The supplies set no limit, because no model has a bill of materials. Add the materials table.
shop-lots-without-bill = No materials are listed for { $lots }, while some rows match no lot. Check the spelling of the models.
shop-split-needs-quantity = Not split, for want of a quantity: { $lots }. Give { $count ->
        [one] it its
       *[other] them their
       } number of pieces.
shop-min-split-too-large = Not split, because the smallest part is more than the quantity: { $lots }. To allow a split, make it half the quantity or less.
shop-lacks-material = { $lot } is left out: it lacks { $quantity } of { $material }. Add stock or a delivery under Supplies.
shop-lacks-in-all = Buy { $quantity } of { $material } to cover all the orders.
shop-lacks-resource = { $lot } is left out: it needs { $resource }, and there is none. Give that a count under Resources.
shop-lacks-lot = { $lot } is left out: it has to follow { $other }, which is left out too.
shop-more-left-out = { $count } more left out for such reasons: { $lots }.
shop-nothing-is-due = No lot has a due date, so just in time changes nothing. Add due dates to the lots.
shop-quote-uncovered = No date can be given for { $lot }: the materials and resources do not cover it beside the other orders.
shop-read-as-families = Every name in the setups is a family, so they are read as families, although lots have some of these names.
    .remedy = Rename the families if you meant the lots.
shop-pins-ignored = These pins name a lot or team that is gone, and are left out: { $lots } ({ $count } in all).
    .remedy = Remove the pins, or restore the lot or team.
shop-plan-dropped = The plan lists these lots twice, or with a team that cannot take them, or they no longer exist: { $lots } ({ $count } in all).
    .remedy = Those entries are left out. Check the names, or solve again.
shop-plan-added =
    { $count ->
        [one] Lot { $lots } had no place in the plan, and was added at the end.
       *[other] { $count } lots had no place in the plan, and were added at the end: { $lots }.
    }
    .remedy = Solve again to fit everything in well.
shop-runs-too-long =
    { $count ->
        [one] One lot goes beyond { $most } of one complexity in a row.
       *[other] { $count } lots go beyond { $most } of one complexity in a row.
    }
    .remedy = Solve with the optimiser, give it more time, or allow more in a row.
shop-deadlock = In this order the work could never start, because each of these waits for the next: { $steps }.
    .remedy = Keep each lot's steps in the order of its route, or solve again.
shop-count-of-unknown-lot = Work is counted for { $count ->
        [one] an order that is
       *[other] { $count } orders that are
    } not among the lots, and is left out: { $names }.
    .remedy = Correct the order’s number, or add the order.
shop-count-at-unknown-step = Work is counted at { $count ->
        [one] a step that is
       *[other] { $count } steps that are
    } not on the order’s route, and is left out: { $names }.
    .remedy = Name the step as the routes do.
shop-work-of-unknown-team = Work is given to { $count ->
        [one] a team that is
       *[other] { $count } teams that are
    } not in the shop: { $names }. Its pieces count, and any team may make the rest.
    .remedy = Name the team as the teams table does, or add it there.
shop-work-of-unable-team = { $count ->
        [one] A step was
       *[other] { $count } steps were
    } begun by a team that has no time for it: { $names }. Its pieces count, and another team makes the rest.
    .remedy = Add a row for that team to the route.
shop-count-to-come = Work on { $count ->
        [one] an order
       *[other] { $count } orders
    } is dated after the plan’s start, and is left out: { $names }.
    .remedy = Correct the date. Day and month may have changed places.
shop-count-without-quantity = Pieces are counted for { $count ->
        [one] an order that has
       *[other] { $count } orders that have
    } no quantity, so all of the step is planned: { $names }.
    .remedy = Give the order its quantity.
shop-made-too-many = { $count ->
        [one] A step has
       *[other] { $count } steps have
    } more pieces counted than the order has, which is taken as finished: { $names }.
    .remedy = Look for a count that was entered twice, or for the wrong order.
shop-later-step-ahead = { $count ->
        [one] A step has
       *[other] { $count } steps have
    } fewer pieces counted than a later one, and the later count is taken for both: { $names }.
    .remedy = Add the missing count, or correct the later one.
shop-unknown-status = { $count ->
        [one] A status is
       *[other] { $count } statuses are
    } not known, and taken as open: { $names }.
    .remedy = Write open, closed or cancelled.
