### Line balance.

## What is wrong with the tables or the goal.

line-no-tasks = There are no tasks.
    .remedy = Give a table with the columns task and time.
line-no-work = Every task takes no time.
    .remedy = Fill in the times, in minutes.
line-no-stations = There are no stations to rebalance.
    .remedy = Fill in the stations table, or design the line from nothing.
line-too-many = This table has more than { $most } rows.
    .remedy = Join small tasks, or balance the line in parts.
line-repeated = “{ $name }” is already in row { $row }.
    .remedy = Give each row its own name.
line-unknown-task = There is no task “{ $task }”.
    .remedy = Check the spelling, and separate several tasks with semicolons.
line-unknown-station = There is no station “{ $station }”.
    .remedy = Use a name from the stations table, or leave the cell empty.
line-not-station-number = “{ $text }” is not a station’s number.
    .remedy = Without a stations table, stations are numbered from 1 to { $most }.
line-self-zoning = This rule ties a task to itself.
    .remedy = Name another task, or delete the row.
line-loop = These tasks wait for each other in a loop: { $tasks }.
    .remedy = Remove one of these precedences.
line-no-crew = The largest crew is 0.
    .remedy = Allow at least one person, or set no limit.
line-few-periods = A forecast needs the output of at least { $least } periods.
    .remedy = Fill in the output table, or give the efficiency yourself.
line-bad-forecast = The forecast’s settings are out of range.
    .remedy = Give a nominal output above 0, and a smoothing constant above 0 and at most 1.
line-bad-cycle = The cycle time is out of range.
    .remedy = Give it in minutes, above 0.
line-bad-rate = The rate is out of range.
    .remedy = Give a rate above 0.
line-bad-efficiency = An efficiency of { $value } means { $share }%.
    .remedy = It must be above 0 and at most 200%; 85% is a share of 0.85. If it is a forecast, check the nominal output.
line-bad-stations = The number of stations is out of range.
    .remedy = Give a whole number from 1 to { $most }.
line-bad-range = The range ends before it starts.
    .remedy = Give the smaller value first.
line-bad-crew-loss = The efficiency lost with each extra person is out of range.
    .remedy = Give a share under 100%, such as 2%.
line-bad-facilitator = The facilitator’s time is out of range.
    .remedy = Give a share of one person’s time, from 0 to 100%.
line-too-fast = This pace would take at least { $people } people.
    .remedy = Check the units of the rate and of the tasks’ times.
line-goal-needs-classic = This goal is for lines with one person to a station.
    .remedy = For work groups give a rate or one cycle time; or leave out the stations table.
line-method-needs-classic = This method is for lines with one person to a station.
    .remedy = Use the method “best”, or leave out the stations table.
line-method-ignores-rules = This method cannot keep fixed tasks, or zoning rules other than “apart”.
    .remedy = Use the method “best”, which keeps them all.
line-no-goal = No goal is given.
    .remedy = Add --cycle, --stations or --rate.
line-two-ranges = A range cannot be combined with another goal.
    .remedy = Give a range to --cycle or to --stations, and leave out the other.
line-limit-with-stations = --max-workers is for a design from nothing.
    .remedy = Leave out the stations table, or the option.

## Why there is no balance, and what a balance breaks.

line-too-long = Task { $task } takes { $time } min, longer than the cycle of { $cycle } min.
    .remedy = Split the task, lengthen the cycle, or staff the line with work groups.
line-conflict = { $count ->
        [one] No balance exists, because of the rule below.
       *[other] No balance exists: the { $count } rules below cannot all hold.
       }
    .remedy = At least one has to give.
line-crowded = No balance exists: the rules leave { $tasks } tasks, with { $work } min of work, no place but { $count ->
        [1] station { $stations }, whose largest crew does
       *[other] stations { $stations }, whose largest crews do
       } only { $capacity } min in a cycle.
    .remedy = Allow larger crews there, or let some of those tasks be done elsewhere.
line-no-room = No balance exists: the work does not fit these stations at this pace.
    .remedy = Allow more stations or people, or slow the line.
line-slower-cycle = With every rule kept, the line can run at a cycle of { $cycle } min.
    .remedy = Ask for that cycle if no rule can give.
line-slower-rate = With every rule kept, the line can make { $hourly } units an hour.
    .remedy = Ask for that rate if no rule can give.
line-out-of-time = The time ran out before a balance was found. One may still exist.
    .remedy = Allow the search more time.
line-method-failed = This method found no balance. One may still exist.
    .remedy = Use the method “best”.
line-unsound = The balance found did not pass its final check, and is withheld.
    .remedy = This is a defect in Lotwise; please report it with your tables.
line-enough = { $enough ->
        [1] That alone makes the line feasible.
       *[0] Other rules may have to give too.
       }
line-rule-after = Task { $task } must come after task { $other }.
    .remedy = Remove this precedence. { line-enough }
line-rule-level = Task { $task } must be done { $level ->
        [0] in a pit
        [2] on a platform
       *[1] at floor level
       }.
    .remedy = Let it be done at any level. { line-enough }
line-rule-side = Task { $task } must be done at the product’s { $side ->
        [1] back
       *[0] front
       }.
    .remedy = Let it be done on either side. { line-enough }
line-rule-fixed = Task { $task } is fixed to station { $station }.
    .remedy = Let it move. { line-enough }
line-rule-zoning = Task { $task } must be { $rule ->
        [same] at the same station as
        [next] at the station right after
        [same-or-next] at the same station as, or right after,
        [later] at a later station than
       *[apart] at a different station from
       } task { $other }.
    .remedy = Delete this zoning rule. { line-enough }
line-rule-crew = Station { $station } holds at most { line-limit-people }.
    .remedy = Allow a larger crew. { line-enough }
line-limit-people = { $limit ->
        [1] 1 person
       *[other] { $limit } people
       }
line-mixed-levels = Tasks { $task } and { $other } need different floor levels, and share a station.
line-mixed-sides = Tasks { $task } and { $other } need different sides of the product, and share a station.
line-overload = Station { $station } cannot keep up with the cycle.
line-stale = The kept balance does not belong to these tables.
    .remedy = Press Solve.

## The page.

example-three-stations = Three stations
    .about = The worked example and output series of Fernandes and Dalalio. The limit of 4 people to a station is ours.
example-hundred-tasks = A hundred tasks
    .about = Generated: 100 tasks at 10 stations, with floor levels, sides, zoning rules and 16 periods of output.
line-layout = Line
line-layout-rebalance = Work groups: rebalance
line-layout-redesign = Work groups: redesign stations
    .about = The stations keep their order and sides. Crew limits are dropped, and each station’s level is a result.
line-layout-design = Work groups: design from nothing
line-layout-classic = One person to a station
line-stations-aside = The stations table is set aside, and with it the fixed and current stations. Tasks of different levels or sides do not share a station.
line-suggested = The goal’s numbers are only a starting point, taken from your tables. Type your own.
line-goal = Goal
line-goal-rate = Fewest people for a rate
line-goal-cycle = Fewest people for a cycle time
line-goal-stations = Shortest cycle for the stations
line-goal-station-range = Best efficiency, range of stations
line-goal-cycle-range = Best efficiency, range of cycles
line-goal-fit = Does it fit stations and cycle?
line-rate = Units an hour
line-efficiency = Efficiency (%)
line-source = Efficiency from
line-source-given = My own figure
line-source-learning = Learning curve
line-source-smoothing = Smoothed trend
line-cycle-field = Cycle time (min)
line-shortest-cycle = Shortest cycle (min)
line-longest-cycle = Longest cycle (min)
line-least-stations = Fewest stations
line-most-stations = Most stations
line-max-workers = Largest crew
line-no-limit = No limit
line-crew-loss = Efficiency lost per extra person (%)
    .about = Large crews get in each other’s way. At 2%, a crew of four works at 94% of the efficiency of one person alone.
line-facilitator-time = Facilitator’s time (% of a person)
    .about = Each group needs a facilitator. A group with this much idle time supplies its own; the others get one more person.
line-working = Balancing the line…
line-stopped = The search was stopped before it had a balance for these data. Press Solve to try again.
line-surveying = Still working…
line-last-good = The balance below is the last good one, from before this change.

line-workers = People
line-people = { $count ->
        [1] 1 person
       *[other] { $count } people
       }
line-stations = Stations
line-station-named = Station { $name }
line-today = Today { $value }
line-facilitators = { $count ->
        [0] No facilitator to add
        [1] Plus 1 facilitator
       *[other] Plus { $count } facilitators
       }
line-cycle = Cycle
line-hourly = { $value } an hour
line-line-efficiency = Line efficiency
line-idle-note = Idle { $value } on each unit
line-smoothness = Smoothness index
    .note = 0 is perfectly even
line-moves = Tasks moved
    .fewest = Proved fewest for these people
    .found = Fewest found; not proved
    .none = Every task stays where it is.
line-fits = Does it fit?
    .yes = Yes
line-slowest = Slowest station { $value }
line-rules-broken = Rules broken
    .note = This balance is not feasible

line-loads = Station loads
    .about = Each station’s tasks, stacked against the cycle time. The Stations tab has the same as a table.
line-time-axis = Minutes a unit
line-new-station = New
line-drag-hint = Drag a task to another station, or choose it here, to see what that would break.
    .moved = An arrow marks a task that has changed station.
line-pick-task = Task to move
line-pick-station = To station
line-would-break = { $name } (breaks a rule)
line-breaks-nothing = Breaks no new rule.
line-moved-from = moved from station { $name }
line-edited = This is your own choice of balance, and it keeps every rule.
    .broken = Your balance breaks these rules.
    .back = Back to the best found

line-tabs = More about the balance
line-tab-stations = Stations
line-tab-graph = Precedence graph
    .about = Arrows lead from a task to those that wait for it. Under each name are its station and its minutes.
line-tab-moves = Before and after
line-tab-trade = People or moves
    .about = With more people, fewer tasks need to move. Choose a point to see its balance.
line-tab-methods = Compare methods
    .about = Choose a method to see its balance. Only Best evens out the loads, and only Best searches for a proof.
line-tab-rate = People and rate
    .about = The fewest people that a quick search found, from half to one and a half times the rate asked for. The steps end early where it found no faster balance.
line-tab-forecast = Efficiency forecast
    .about = Take the learning curve while many of the crew are new, and otherwise the smoothed trend. After a large change of staff, keep only the periods since.
line-tasks = Tasks
line-traits = Level and side
line-facilitator = Facilitator
line-facilitator-added = One more person
line-facilitator-own = From the group
line-facilitators-added = Facilitators to add
line-work = Work
line-time = Time a unit
line-idle = Idle
line-from = From station
line-to = To station
line-adopt = Make this today’s line
line-no-today = To compare with today, give every task its current station and every station its workers.
line-balance = Balance
line-before = Today
line-after = New
line-crews = Crews
line-slowest-station = Slowest station
line-most-hourly = Most units an hour
line-asked = Asked for
line-proved = proved
line-not-proved = not proved
line-best-found = best found
line-method = Method
line-method-best = Best
line-method-rpw = Ranked positional weight (RPW)
line-method-largest-candidate = Largest candidate
line-method-kilbridge-wester = Kilbridge and Wester
line-method-hoffmann = Hoffmann
line-method-comsoal = COMSOAL
line-method-none = Found none
line-methods-unfit = The textbook methods cannot keep fixed tasks, or zoning rules other than “apart”, so they are left out.
line-nominal = Nominal output a period
line-alpha = Smoothing constant
line-forecast-use = Balance with
line-no-output = Add an output table, with the columns period and output, to forecast the next period’s efficiency.
line-observed = Observed
line-next-period = Next period
line-next-output = { $value } units next period

line-export-xlsx = Workbook (xlsx)
line-export-csv = Tasks (CSV)
line-print = Print station sheets
line-summary = Summary
line-figure = Figure
line-value = Value
line-comes-from = Comes from station
line-leaving = No longer done here

line-task-label = { $count ->
        [one] { $name }: { $time }
       *[other] { $name }: { $time }, shared by { $count }
    }
    .numbered = Task { $name }

line-of-step = Line of the step
    .none = A line of no step
    .hint = The step is one task so far. Paste or import its operations, with their minutes, to balance them.
    .open = Balance a step as a line:
line-tab-route = Use in the schedule
line-to-route = Set the step and the team
    .change = The step will take { $minutes } a piece, instead of { $was }. { $team } will have { $people }, facilitators included, instead of { $had }.
    .efficiency = Also set the team's efficiency to { $share }, at which it makes just what this line does
    .done = { $step } now has this line's minutes, and its team this line's people.
    .example = This line is an example, so it cannot set a step of your own routes. Import your tasks first.
    .broken = This balance overloads a station or breaks a rule, so the line would not make its rate. Mend it, or press Solve.
    .no-routes = The schedule has no routes yet. Import or add them on the Schedule page, and this line can then set the minutes of one of their steps.
    .faulty = Mend the schedule's tables first.
