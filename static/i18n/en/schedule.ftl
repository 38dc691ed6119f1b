### The Schedule page.

schedule-goal = Goal
schedule-method = Method
schedule-start = Start
schedule-end = End
schedule-team = Team
schedule-position = Position
schedule-working = Planning…
schedule-improving = Looking for a better plan…
schedule-last-good = No new plan could be made, so the last good one is still shown.
schedule-interrupted = The search did not run to its end on this page. This is the best plan it had found; Solve goes on from it.

schedule-half-life = Half is forgotten in (days)
schedule-look-ahead = ATC rules
    .about = Larger values make a term count for less.
schedule-k1 = Slack, k1
schedule-k2 = Setup, k2
schedule-k3 = Release, k3
schedule-kc = Complexity, Kc
schedule-search-k = Search for the best k1 to k3
schedule-found-k = Found: { $k1 }; { $k2 }; { $k3 }
schedule-setups = Setups
    .about = Turn this off if a setup needs the lot's own material.
schedule-setups-ahead = A setup may run before its lot arrives
schedule-repeats = Runs of one complexity
    .about = Lots of one complexity in a row tire a team.
schedule-most-in-a-row = Most in a row
schedule-repeat-penalty = Cost of a repeat (min)
schedule-search = Search
    .about = The optimiser gives the best plans. The other methods are quick rules, to compare with.
schedule-ramps = Ramps
    .about = Left empty, a ramp's day is each team's longest usual day.
schedule-day-minutes = Working minutes in a ramp's day
schedule-just-in-time = Just in time
    .about = Work starts as late as it can, so that less waits in stock. An order that cannot keep the margin is not delayed.
    .on = Start work as late as it can be
    .margin = Ready before due (hours)

schedule-plus-penalty = and { $value } for repeats and moves
schedule-from-start = After { $value } of working time
schedule-last-finish = Last lot ends
schedule-late-lots = Late lots
schedule-of-lots = of { $count }
schedule-work-in-process = Lots in process
schedule-setup-time = Setup time
schedule-saturation = Saturation
schedule-repeat-count = { $count ->
        [one] 1 lot repeats a complexity
       *[other] { $count } lots repeat a complexity
       }
schedule-excess = { $count } beyond the most in a row
schedule-occupancy = Team occupancy
schedule-imbalance = Imbalance
schedule-against-loaded = Against the loaded plan
schedule-same = The same
schedule-less = { $share } less
schedule-more = { $share } more
schedule-it-has = It has { $value }

schedule-plan-title = { $lots ->
        [one] 1 lot
       *[other] { $lots } lots
       } on { $teams ->
        [one] 1 team
       *[other] { $teams } teams
       }
schedule-busy = { $share } busy
schedule-other-lots = Other lots
schedule-complexity = Complexity { $name }
schedule-now = Now
schedule-lot = Lot { $name }
schedule-pieces = { $count ->
        [one] 1 piece
       *[other] { $count } pieces
       }
schedule-part = { $count } of { $whole } pieces
schedule-holds = Uses { $names }
schedule-in-use = up to { $most } of { $count } in use
schedule-split = This step is split among { $count } teams.
    .sooner = The order is ready { $time } sooner than with { $team } alone.
    .later = The order is ready { $time } later than with { $team } alone.
    .same = The order is ready when it would be with { $team } alone.
    .others = { $count ->
        [0] No other order gains.
        [one] 1 other order is ready sooner.
       *[other] { $count } other orders are ready sooner.
       }
    .cost-both = The split costs the teams { $learning } of learning and { $setups } of setups.
    .cost-learning = The split costs the teams { $learning } of learning.
    .cost-setups = The split costs the teams { $setups } of setups.
    .cost-none = The split costs no learning and no setup.
    .pieces = Give pieces
    .with = to
    .split = Split
    .rejoin = Rejoin on { $team }
schedule-work-of = { $time } of work
schedule-setup-of = Setup of { $time }
schedule-due-at = Due { $when }
schedule-hand-hint = Choose a lot to see why it is there, or to pin it. Drag it to move it; with a finger, press first.
schedule-freeze = Freeze
schedule-freeze-next = Pin what starts in the next { $time }
schedule-unpin-all = Unpin all ({ $count })
schedule-pin = Pin
    .date = To its date and team
    .place = To its place in the queue
    .order = The whole order, to its dates and teams
schedule-unpin = Unpin
    .order = Unpin the whole order
schedule-date-kept = { $lot } stays pinned to { $when }, and does not start before then. Change that date, or unpin it, to let it follow its queue.
schedule-date-dropped = { $lot } is no longer pinned to { $when }, since its pieces are shared anew. Pin it again to keep that date.
schedule-not-moved = Not moved. { $why }
    .begun = This work has already begun.
    .busy = The plan is being brought up to date; try again in a moment.
    .team = { $team } cannot do this step. These can: { $able }.
    .part = { $team } already has a part of this step. Rejoin the parts to give it all.
    .resource = That row shows a resource. Drop the lot on a team's row.
schedule-earlier = Earlier
schedule-later = Later
schedule-why-late = Why is this lot late?
schedule-choice = Why { $method } gave it to { $team } at { $when }, out of { $count } waiting
schedule-index = Index (their product)

schedule-tabs = More about this plan
schedule-tab-orders = Orders
schedule-tab-load = Load
schedule-tab-materials = Materials
schedule-tab-remedies = What would help
schedule-tab-routes = Routes
schedule-tab-compare = Compare methods
schedule-tab-trade-off = Alternation
schedule-tab-calendar = Working time
schedule-tab-quote = Rush order
schedule-tab-scenarios = Scenarios
schedule-tab-risk = Risk

schedule-compare-title = Every method that fits this data
    .about = Choose a method to see its plan.
    .glossary = What each method does
    .refused = Methods that do not fit this data
schedule-against-this = Goal, against this plan
schedule-this-plan = { $name } (shown)
schedule-your-plan = Your plan
schedule-loaded-plan = Loaded plan
    .refused = The plan table cannot be followed.
schedule-use-best = Use the optimiser

schedule-none-late = Every order is on time.

schedule-trade-title = Tardiness against saturation
    .about = Saturation is how often a lot follows one of the same complexity. Lower left is better. Choose a point to take its plan.
schedule-trade-again = Search again

schedule-calendar-title = Shifts, holidays and overtime
    .about = Close a date, or add a shift to those that it has.
schedule-no-shifts = There are no shifts yet, so the teams work round the clock. Start from a usual week and adjust it, or import a shifts table.
schedule-usual-week = Work Monday to Friday, 07:30 to 17:18
schedule-edit-shifts = Edit the shifts
schedule-all-teams = All teams
schedule-day = Date
schedule-from = From
schedule-to = To
schedule-day-off = Close this day
schedule-day-shift = Add this shift
schedule-day-needed = Choose a date, and for a shift its two times.
schedule-pins-same = There is no other lot to pin in that time.
schedule-day-added = { $day } is now in the shifts table.
    .pinned = { $day } is closed, so the work pinned to that day slips: { $lots }.
schedule-days = Days off and extra shifts
    .hours = Hours that day
    .off = Day off
    .remove = Remove

schedule-quote-title = When could we deliver this?
    .about = Enter the new order. Nothing changes until you promise it; the promised date then becomes its due date.
schedule-quote-wanted = Date wanted
    .met = In time
    .missed = After the date wanted
schedule-quote-time = Time (min)
    .instead = Or a fixed time (min)
    .besides = Fixed time besides (min)
schedule-new-lot = New { $number }
schedule-quote-gentle = Delaying no other lot
    .accept = Promise it for { $due }
schedule-quote-rush = As a rush order
    .replanned = As a rush order, with the rest planned again
    .accept = Rush it, and promise it for { $due }
schedule-quote-delays = Delays { $count ->
        [one] 1 lot
       *[other] { $count } lots
       }; newly late: { $late }
schedule-becomes-late = Becomes late
schedule-delay = Delay

schedule-scenarios-about = Save the plan with its data, then try something: a Rush order, or a team off or a Saturday shift under Working time.
schedule-scenario = Scenario
schedule-scenario-name = Scenario { $number }
schedule-save-scenario = Save as a scenario
schedule-restore = Go back to it
schedule-current = Current plan
schedule-compare-this = Compare
schedule-compare-with = With
schedule-figures = Figures
schedule-figure = Figure
schedule-value = Value
schedule-change = Change
schedule-moved = Lots with a new place or finish: { $count }

schedule-export-xlsx = Plan as Excel (.xlsx)
schedule-export-csv = Plan as CSV
schedule-export-svg = Gantt as SVG
schedule-export-png = Gantt as PNG
schedule-sheet-plan = Plan
schedule-sheet-summary = Summary
schedule-bound = No plan can beat
schedule-proved = Proved
schedule-not-proved = Not proved
schedule-starts-at = Starts at
schedule-ends-at = Ends at
schedule-print-lists = Dispatch lists
schedule-print-gantt = Gantt chart
schedule-printed = { $project } · printed { $when }
schedule-made = Made
schedule-outdated = The data has changed, and your plan has been kept. Solve brings it up to date; pinned lots stay.
schedule-start-set = Your data has dates or shifts, so the plan begins now. Start can put that off.
schedule-experience = Experience
    .about = A team that has just made a model is not on day 1 of its ramp again. The published curves begin afresh with each lot.
schedule-carry-over = It carries over on
    .ramps = Ramps
    .all = Ramps and curves
    .nothing = Nothing
schedule-stability = Stability
    .about = Once a plan has been handed out, or a day has passed, its first days stay and the rest moves only for a gain.
schedule-frozen-days = Working days that stay
schedule-move-cost = A move must gain (min)
    .automatic = Automatic
schedule-begun = Under way, with { $count } made
schedule-tab-short = Short of pieces
schedule-today = Nothing has been reported since { $day } for { $count ->
        [one] one team, so the figures below are as if it had
       *[other] { $count } teams, so the figures below are as if they had
    } made nothing.
    .question = Did work go to plan?
    .on-plan = Yes, it went to plan
    .nothing = Nothing was made
    .behind = The floor has reported work since this plan was made. Solve takes it in.
schedule-better = There is a better plan: { $gain }; moves { $count ->
        [one] 1 step
       *[other] { $count } steps
    }.
    .late = { $count ->
        [one] 1 fewer order late
       *[other] { $count } fewer orders late
    }
    .goal = “{ $figure }” falls by { $share }
    .take = Take this plan
