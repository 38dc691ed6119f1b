### The plant.

## Faults and warnings.

plant-fault-days = The horizon must be above 0 and at most { $most } working days.
    .remedy = Write the working days of the period, such as 10.
plant-fault-day-minutes = A working day must have from 1 to 1,440 minutes.
    .remedy = Write the minutes worked in a day, such as 528.
plant-fault-evolution = The population must have from 2 to { $population } individuals, for at most { $generations } generations.
    .remedy = The thesis uses 100 individuals and 500 generations.
plant-fault-no-rows = This table is missing or has no rows.
    .remedy = Load a file that has it, or fill it in.
plant-fault-repeated = “{ $name }” is already on row { $row }.
    .remedy = Keep one row, or give each its own name.
plant-fault-too-many = This column has more than { $most } different names.
    .remedy = Check that it is the right column, or plan a part of the plant at a time.
plant-fault-too-many-tasks = Lot { $lot } has more than { $most } tasks.
    .remedy = Check the lot column, or split the lot.
plant-fault-too-many-operators = A line can have at most { $most } operators.
    .remedy = Check the number, or split the line.
plant-fault-efficiency = { $text } is not an efficiency between 0.01 and 3.
    .remedy = Write 0.85 for 85%, or leave it empty for 100%.
plant-fault-unknown-lot = Lot “{ $name }” is not in the table of lots.
    .remedy = Correct the code, or add the lot there.
plant-fault-unknown-line = Line “{ $name }” is not in the table of lines.
    .remedy = Correct the name, or add the line there.
plant-fault-unknown-machine = Machine type “{ $name }” is not in the table of machine types.
    .remedy = Correct the name, or add the type there.
plant-fault-unknown-operation = Operation “{ $name }” is not in the table of operations.
    .remedy = Correct the code, or add the operation there.
plant-fault-loop = This row is part of a precedence loop: { $operations }.
    .remedy = Delete or correct one row of the loop.
plant-fault-rules-conflict = This rule for lot { $lot } conflicts with the one on row { $row }.
    .remedy = Pin a lot to one line only, and do not bar it from that line.
plant-fault-not-allocated = Lot { $lot } has no line in the plant's own plan, so that plan cannot be scored.
    .remedy = Add a row for the lot.
plant-fault-allocated-unequipped = Lot { $lot } needs { $machines }, which { $line } lacks or has nobody to work, so the plant's own plan cannot be scored.
    .remedy = Give the lot another line, or add the machines to this one.
plant-fault-stale-plan = That plan no longer matches the tables.
    .remedy = Solve again.
plant-fault-broken-plan = The plan failed its final check ({ $detail }).
    .remedy = This is a defect in Lotwise. Try another seed, and please report it with your data.
plant-warning-no-precedence = No precedence is given, so a lot's tasks may run in any order, or all at once.
    .remedy = List each operation's predecessors if their order matters.
plant-warning-repeated-operation = Lot { $lot } already has operation { $operation } on row { $row }. Both are planned.
    .remedy = Delete one row if it is a mistake.
plant-warning-late = Lot { $lot } ends { $minutes } min past the horizon on { $line }.
    .remedy = Add days or lines, or free the lot from its rules.
plant-left-out-no-work = Lot { $lot } is left out: it has no tasks, no time or no pieces.
    .remedy = Give it tasks and a quantity, or delete it.
plant-left-out-unequipped = Lot { $lot } is left out: no line is equipped for it. The nearest one lacks { $machines }.
    .remedy = Add the machines to a line that has operators, or change the lot's tasks.
plant-left-out-pinned = Lot { $lot } is left out: it is pinned to { $line }, which lacks { $machines } or has nobody to work there.
    .remedy = Remove the pin, or equip that line.
plant-left-out-barred = Lot { $lot } is left out: it is barred from every line that is equipped for it.
    .remedy = Remove one of its bars.
plant-left-out-too-long = Lot { $lot } is left out: its critical path takes { $path } min, and the horizon has { $horizon } min.
    .remedy = Split it into smaller lots, or add days.
plant-fault-cannot-write = The file could not be written ({ $detail }).
    .remedy = Check that its folder exists, and that it is not open elsewhere.

## The page.

example-garment-plant = Garment plant fortnight (generated)
    .about = Orders and routings are generated. The lines' operators, the in-house machines and the fortnight's totals are those of Pulini (2018).
plant-days = Working days
plant-day-minutes = Minutes a day
plant-start = Start
plant-method = Method
    .best = Optimiser
    .nsga2 = NSGA-II (Pulini)
    .own = Score the plant's own plan
plant-aim = After most work in-house
    .delivery = Best delivery
    .cost = Least cost
plant-sequencing = Order of lots
    .atc-bs = ATC-BS
    .atc = Plain ATC
plant-population = Individuals
plant-generations = Generations
plant-seed = Seed
plant-about-best = The optimiser wants, in order: nothing past the horizon, most work in-house, and the goal below. It chooses who holds each machine and the order of tasks.
plant-about-nsga2 = The thesis's method evolves the choice of lines, orders lots by a rule and hands out machines by quota. Its pick goes by occupancy first, so it may end past the horizon.
plant-about-own = Takes each lot's line and position from the Allocation table, and places the tasks by the thesis's rules.
plant-about-dates = “Day 2 +1:05” is 1 h 5 min into the second working day. With a start, times show as dates. They follow the line shifts, or the schedule's shifts, or else Monday to Friday from the start's time of day.
plant-working = Planning…
plant-last-good = The last good plan is still shown.
plant-outdated = This plan was made before the latest changes. Solve again to take them in.
plant-no-dates = Dates cannot be shown.

plant-in-house = Work in-house
    .of-demand = { $share } of all the work
    .of-capacity = { $share } of capacity
    .axis = Work in-house (min)
plant-outsourced = Outsourced
plant-last-finish = Last finish
    .planned = Of the lots that can be made
    .note = { $late ->
        [0] All inside the horizon
        [1] 1 lot past the horizon
       *[other] { $late } lots past the horizon
       }
plant-occupancy = Occupancy
    .note = Of in-house operators
    .axis = Occupancy (%)
plant-delivery = Delivery index
    .note = { $share } of its upper bound
plant-cost = Cost
    .outside = { $value } to subcontractors
    .saving = Saves { $value } on the plant's own plan
    .dearer = { $value } more than the plant's own plan
plant-bottleneck = Bottleneck machine
    .note = In-house, busy { $share }
plant-gap-late = Known only inside the horizon
plant-gap-none = No plan keeps more in-house

plant-plan = Lines, operators and tasks
    .hint = A line works on several lots at once; each lot's bar ends where the lot is finished. Choose a line's name to see its operators and tasks, or a lot to keep it on its line or off it.
plant-day-time = Day { $day } +{ $time }
plant-horizon = Horizon
plant-row-in-house = In-house, { $load }
plant-row-outsourced = Outsourced, { $load }
plant-operator = Operator { $number }
    .header = Operator
plant-operator-of = Operator { $number }, { $line }
plant-lot = Lot { $lot }
plant-lot-pieces = Lot { $lot }, { $pieces } { $pieces ->
        [1] piece
       *[other] pieces
       }
plant-pin = Pin to { $line }
plant-bar = Bar from { $line }
plant-free = Clear its rules

plant-convergence = Search progress
    .generations = Generation { $done } of { $all }, { $seconds } s; restarts: { $restarts }
plant-generation = Generation
plant-seconds = Search time (s)
plant-bound = Most possible
plant-front = Pareto front
    .inside = Inside the horizon
    .past = Past the horizon
    .member = (plan { $number }, ends { $end })
    .hint = Choose a point to open that plan.
    .running = Plans open once the search ends or is stopped.
    .other = Showing plan { $number }.
    .back = Back to the thesis's pick

plant-details = Details
plant-tab-loads = Line loads
plant-tab-crews = Operators and machines
plant-tab-lots = Lots
plant-tab-indicators = Indicators
plant-loads-hint = The solid bar is the load, the pale bar reaches the line's last finish, and the mark is the horizon. Lines with no lots: { $unused }.
plant-against-horizon = Against the horizon
plant-where = Where
    .in-house = In-house
    .outsourced = Outsourced
plant-load = Load
plant-pieces = Pieces
plant-minutes = Minutes
plant-machines = Machines
plant-tasks = Tasks
plant-description = Description
plant-starts = Starts
plant-ends = Ends
plant-ends-late = { $end } (late)
plant-holds = Machines held
plant-busiest = Busiest machine types in-house
plant-crew-of = Who holds what on { $line }
plant-machines-of = Machine types on { $line }, the bottleneck first
plant-measure = Indicator
    .idle = Idle time in-house
    .distance = In-house lines' distance from the horizon
    .overrun = Last finish past the horizon
    .late = Lots past the horizon
    .delivery = Delivery index (higher is better)
    .shipment = Shipment: days that unsold pieces wait (lower is better)
    .customers = Customers served early (higher is better)
    .paid = Paid to subcontractors
plant-baseline = This plan
    .atc-bs = Same lines, ATC-BS order
    .atc = Same lines, plain ATC order
    .own = The plant's own plan
    .own-atc = The plant's lines, plain ATC order
    .hint = To see the saving on the plant's own plan, load a table with the columns Lot, Line and Position.

plant-operators-lists = In-house operators' lists
plant-subcontractors-lists = Subcontractors' lists
plant-allocation-sheet = Each lot's line
plant-appendix = Results workbook (Appendix C)
plant-print-line = Print its operators' lists
plant-export-line = Export its operators' lists
plant-no-lists = This plan gives those lines no work, so there is no list.
plant-printed = { $project }, printed { $when }
plant-done = Done

plant-shifts-need-start = The lines' own shifts are not used, because the plan has no start date.
    .remedy = Set a start.
plant-to-floor = Send to the shop floor
    .done = { $count } operators' lists are now on the Shop floor page.
    .open = Open
    .source = The floor works to the Plant page's lists.
    .leave = Work to the schedule again
plant-left-out-lots = Lots that cannot be made
plant-gap-left-out = Not known while lots are left out
