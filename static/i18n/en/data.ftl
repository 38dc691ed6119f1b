### Tables and their columns, importing files, and the grids.

## Names. Exported files carry them, so the importer must know each one.

table-lots = Lots
    .add = Add a lot
    .about = What is to be made. A lot takes its time from its model’s route, from its family’s curve, or from the time or minutes a piece given here or in Times. Columns of your own stay with it.
column-lots-lot = Lot
column-lots-family = Family
column-lots-quantity = Quantity
column-lots-model = Model
column-lots-time = Time
column-lots-due = Due
column-lots-release = Release
column-lots-weight = Weight
column-lots-complexity = Complexity
column-lots-piece-time = Minutes a piece
column-lots-rate = Pieces a minute
column-lots-customer = Customer
column-lots-rank = Rank (1 first)
column-lots-setup = Setup
column-lots-after = After
column-lots-split = Split among
column-lots-min-split = Smallest part

table-curves = Curves
    .add = Add a curve
    .about = How fast each team learns each family: k is its top rate in units a minute, p its earlier experience, and r the time to reach half of k. Other curves use U1, b and M.
column-curves-team = Team
column-curves-family = Family
column-curves-k = k
column-curves-p = p
column-curves-r = r
column-curves-curve = Curve
column-curves-u1 = U1
column-curves-b = b
column-curves-m = M
column-curves-uncertainty = Uncertainty

table-teams = Teams
    .add = Add a team
    .about = The teams, with the stage that each works in, its people and its efficiency, as in 65%. Without this table, the teams are those that the other tables name.
column-teams-team = Team
column-teams-stage = Stage
column-teams-people = People
column-teams-efficiency = Efficiency

table-times = Times
    .add = Add a time
    .about = A lot’s time on a team or at a stage. With no team, it holds for every team of the stage.
column-times-lot = Lot
column-times-time = Time
column-times-stage = Stage
column-times-family = Lot’s family
column-times-quantity = Lot’s quantity
column-times-due = Lot’s due date
column-times-release = Lot’s release
column-times-weight = Lot’s weight
column-times-rank = Lot’s rank (1 first)
column-times-customer = Lot’s customer
column-times-team = Team

table-routes = Routes
    .add = Add a step
    .about = A row for each step of a model, or of one lot, and each team or stage that can do it. Give the time for a lot, the standard minutes a piece, or a rate. Steps run in the order of their rows or numbers, unless “After steps” says otherwise, as in Upper;Sole.
column-routes-model = Model
column-routes-lot = Lot
column-routes-step = Step
column-routes-stage = Stage
column-routes-team = Team
column-routes-time = Time for a lot
column-routes-piece-time = Minutes a piece
column-routes-rate = Pieces a minute
column-routes-setup = Setup
column-routes-after = After steps
column-routes-wait = Wait after
column-routes-family = Lot’s family
column-routes-quantity = Lot’s quantity
column-routes-due = Lot’s due date
column-routes-release = Lot’s release
column-routes-weight = Lot’s weight
column-routes-rank = Lot’s rank (1 first)
column-routes-customer = Lot’s customer
column-routes-sequence = Order of the steps
column-routes-base-quantity = Pieces that the time is for
column-routes-batch = Transfer batch
column-routes-needs = Needs
column-routes-split = Split among
column-routes-min-split = Smallest part

table-ramps = Ramps
    .add = Add a day
    .about = Efficiency on the first, second and later days on a model, as in 40%. The last day holds from then on. With no team or family, a row is for all.
column-ramps-day = Day
column-ramps-efficiency = Efficiency
column-ramps-team = Team
column-ramps-family = Family

table-setups = Setups
    .add = Add a setup
    .about = The time to change from one lot or family to another. An empty “From” is for a team’s first lot. A time of x forbids the change.
column-setups-from = From
column-setups-to = To
column-setups-time = Time
column-setups-stage = Stage
column-setups-team = Team

table-shifts = Shifts
    .add = Add a shift
    .about = Working hours on a weekday, or on a date that overrides it. A day with no times is closed.
column-shifts-day = Day
column-shifts-from = From
column-shifts-to = To
column-shifts-break-from = Break from
column-shifts-break-to = Break to
column-shifts-break = Break
column-shifts-team = Team

table-downtime = Downtime
    .add = Add downtime or a holiday
    .about = Hours that are taken away on a date, such as for maintenance. With no times, the whole day.
column-downtime-day = Day
column-downtime-from = From
column-downtime-to = To
column-downtime-team = Team

table-overtime = Overtime
    .add = Add overtime
    .about = Hours that are added to a date’s shifts.
column-overtime-day = Day
column-overtime-from = From
column-overtime-to = To
column-overtime-team = Team

table-plan = Plan
    .add = Add to your own plan
    .about = Your own plan, to compare with ours. Pinned lots keep their team and position.
column-plan-lot = Lot
column-plan-team = Team
column-plan-position = Position
column-plan-stage = Stage
column-plan-pinned = Pinned
column-plan-step = Step
column-plan-quantity = Quantity
column-plan-pinned-to = Pinned to
column-plan-made = Made
column-plan-turn = Turn

table-resources = Resources
    .add = Add a resource
    .about = Lasts, moulds, a mechanic or a pool of operators, and how many there are. A step holds one from its start to its end if its route names it under “Needs”.
column-resources-resource = Resource
column-resources-count = Count

table-materials = Materials
    .add = Add to a bill of materials
    .about = What one piece of a model, or of one lot, takes. It is taken as the step starts: the one named, or else the first. Each material needs its stock or deliveries under Supplies.
column-materials-model = Model
column-materials-lot = Lot
column-materials-material = Material
column-materials-per-piece = Per piece
column-materials-step = Step

table-supplies = Supplies
    .add = Add stock or a delivery
    .about = With no date, it is in stock at the plan's start. With a date, it can be used from the start of that day.
column-supplies-material = Material
column-supplies-quantity = Quantity
column-supplies-date = Date

table-observations = Observations
    .add = Add an observation
    .about = Counts from the floor: at each minute, the units made since the row before, or the rate then. Or else the time that each unit took.
column-observations-team = Team
column-observations-family = Family
column-observations-minute = Minute
column-observations-units = Units
column-observations-rate = Rate
column-observations-run = Run
column-observations-unit = Unit
column-observations-time = Time

table-models = Models
    .add = Add a model
    .about = The models and their families. Any further imported columns are attributes to group them by.
column-models-model = Model
column-models-family = Family

table-tasks = Tasks
    .add = Add a task
    .about = The line’s tasks. “After” lists the tasks that must come first, as in 1;2.
column-tasks-task = Task
column-tasks-time = Time
column-tasks-after = After
column-tasks-before = Before
column-tasks-level = Level
column-tasks-side = Side
column-tasks-fixed = Fixed station
column-tasks-current = Current station

table-stations = Stations
    .add = Add a station
    .about = The stations in line order, with the most people that each can hold and its crew today.
column-stations-station = Station
column-stations-max-workers = Max workers
column-stations-level = Level
column-stations-side = Side
column-stations-workers = Workers

table-zoning = Zoning
    .add = Add a zoning rule
    .about = Where a task’s station must be in relation to another task’s.
column-zoning-task = Task
column-zoning-rule = Rule
column-zoning-other = Other task

table-output = Output
    .add = Add a period’s output
    .about = What the line made in each period, to forecast its efficiency.
column-output-period = Period
column-output-output = Output

table-jobs = Orders
    .add = Add an order
    .about = The lots to make, with the pieces sold, the customers waiting and the days until delivery.
column-jobs-lot = Lot
column-jobs-sold = Sold
column-jobs-quantity = Quantity
column-jobs-customers = Customers
column-jobs-delivery = Delivery (days)

table-job-tasks = Routings
    .add = Add a routing step
    .about = Each lot’s operations, with the machine type and the minutes a piece.
column-job-tasks-lot = Lot
column-job-tasks-resource = Machine type
column-job-tasks-time = Time
column-job-tasks-phase = Phase
column-job-tasks-operation = Operation

table-lines = Lines
    .add = Add a line
    .about = The in-house and outsourced lines, and their operators.
column-lines-line = Line
column-lines-operators = Operators
column-lines-in-house = In-house
column-lines-cost = Cost per minute
column-lines-efficiency = Efficiency

table-line-machines = Line machines
    .add = Add machines to a line
    .about = How many machines of each type each line has.
column-line-machines-line = Line
column-line-machines-resource = Machine type
column-line-machines-machines = Machines

table-machines = Machine types
    .add = Add a machine type
    .about = The names of the machine types.
column-machines-resource-id = Code
column-machines-resource = Machine type

table-operations = Operations
    .add = Add an operation
    .about = What each operation’s code stands for.
column-operations-operation = Operation
column-operations-description = Description

table-precedence = Precedence
    .add = Add a precedence
    .about = Which operation must end before another starts.
column-precedence-operation = Operation
column-precedence-predecessor = Predecessor

table-line-rules = Line rules
    .add = Add a line rule
    .about = Lots that must go to a line, or may not.
column-line-rules-lot = Lot
column-line-rules-line = Line
column-line-rules-rule = Rule

table-allocation = Allocation
    .add = Add to your own allocation
    .about = The plant’s own allocation of lots to lines, to compare with ours.
column-allocation-lot = Lot
column-allocation-line = Line
column-allocation-position = Position

## Files

import-cannot-open = The file cannot be opened: { $detail }.
    .remedy = Check its name, and that you may read it.
import-empty-file = The file is empty.
    .remedy = Save or export it again.
import-not-spreadsheet = This is not a spreadsheet in a format that can be read.
    .remedy = Open it in your spreadsheet program and save it as xlsx or CSV.
import-damaged = The workbook is damaged or incomplete ({ $detail }).
    .remedy = Open it in your spreadsheet program and save it again.
import-locked = The workbook is protected by a password.
    .remedy = Save a copy without the password.
import-too-large = The file has { $size } MB, and the limit is { $limit } MB.
    .remedy = Keep only the sheets and rows to be planned.
import-unpacks-too-large = The workbook unpacks to more than the limit of { $limit } MB.
    .remedy = Copy the rows to be planned into a new workbook.
import-too-many-rows = There are more rows than the limit of { $limit }.
    .remedy = Keep only the rows to be planned.
import-too-many-cells = There are more cells than the limit of { $limit }.
    .remedy = Keep only the rows and columns to be planned.
import-matrix-too-large = This matrix has more filled cells than the limit of { $limit }.
    .remedy = Give the times by family or model, or keep only the rows and columns of the lots to be planned.
import-too-many-sheets = There are more sheets than the limit of { $limit }.
    .remedy = Copy the sheets to be planned into a new workbook.
import-unknown-encoding = “{ $name }” is not a known encoding.
    .remedy = Use a name such as utf-8, windows-1252 or gbk.
import-guessed-encoding = The file’s encoding was guessed to be { $name }, which gives: { $words }.
    .remedy = If that looks wrong, choose another encoding (--encoding on the command line), or save the file as “CSV UTF-8”.
import-wrong-encoding = The text cannot be read as { $name }.
    .remedy = Choose another encoding, such as windows-1252 or utf-16le (--encoding on the command line), or save the file as “CSV UTF-8”.
import-open-quote = A quotation mark opens here and is never closed.
    .remedy = Close it, or remove it.
import-extra-cell = This row has more cells than the header; “{ $text }” is left over.
    .remedy = Put quotes around a number or name that contains the separator, or give the column a header.
import-spreadsheet-error = The cell holds the spreadsheet error { $text }.
    .remedy = Mend its formula, or type the value.
import-no-saved-value = The cell holds a formula whose value was never saved.
    .remedy = Open the workbook in your spreadsheet program and save it again.
import-uncalculated = This formula’s saved value is 0, and it seems never to have been worked out. The same may hold for others in its column.
    .remedy = Open the workbook in your spreadsheet program, recalculate it and save it again.
import-no-header = No table was recognised by its header, which reads: { $found }.
    .remedy = Head the columns with names such as { $expected }.
import-sheet-left-out = This sheet was left out: it is hidden, or has no known header.
import-other-sheet-left-out = This sheet was left out: it looks like another page’s table, and is not clear as it stands.
import-column-not-planned = The plan does not obey this column here. “split” and “min_split” belong in the lots or the routes, and “needs” in the routes.
import-and-more = { $more ->
        [0] {""}
       *[other] {" "}and { $more } more
    }
import-columns-left-out = { $count ->
        [one] This column is not used: { $names }.
       *[other] These columns are not used: { $names }{ import-and-more }.
    }
import-columns-kept = { $count ->
        [one] This column stays with the lots, and does not change the plan: { $names }.
       *[other] These columns stay with the lots, and do not change the plan: { $names }{ import-and-more }.
    }
import-hidden-rows-left-out = { $count ->
        [one] One hidden row was
       *[other] { $count } hidden rows were
    } left out.
import-guessed = This header is not a known one. Reading it as “{ $key }” is a guess.
    .remedy = If that is wrong, choose another column for it in the preview, or give --column.
import-read-as-percent = “{ $text }” was read as { $text }%, and so was every number above 2 in this column.
    .remedy = Write 65% or 0.65 to leave no doubt.
import-decimal-hours = This Protheus field was read as decimal hours, so 1.50 is 90 minutes.
    .remedy = If your system keeps hours and minutes, where 1.30 is 90 minutes, convert the column first.
import-priority-words = Priorities in words became weights: low 1, normal 2, high 3, urgent 4.
import-unlikely-year = The year { $year } is unlikely.
    .remedy = Check this date, and the others in its column.
import-one-curve = A column for the team or the family is missing, so all rows go under “{ $name }”.
import-sizes-added-up = There is no quantity, so the sizes were added up to give it: { $names }.
import-first-row-holds = An earlier row of this lot says “{ $text }”, which was kept.
    .remedy = Give all of a lot’s rows the same value, or list the lots in a table of their own.
import-filled-down = Steps that name no model or lot, from this row on, were given to the one above them.
import-second-routing = “{ $model }” has more than one routing, and Lotwise plans each model by one.
    .remedy = Keep only the rows of the routing that you use.
import-split-route = “{ $model }” and “{ $other }” are read as two models, each without the other’s steps.
    .remedy = If they are one model, spell it the same in every row.
import-bad-break = The break “{ $text }” cannot be placed within its shift.
    .remedy = Give its start and end, as in 12:00 and 13:00.
import-break-in-the-middle = Only the break’s length is given, so it was put in the middle of the shift.
    .remedy = To place it, write it as 12:00-13:00.
import-row-left-out = This row was taken for a total or a note, and left out: “{ $text }”.
import-other-problem = This is a table of { $table }, which this command does not use.
import-graph-line = “{ $text }” cannot be read here.
    .remedy = Write a time as a number, and an arc as two tasks with a comma between them.
import-graph-count = The file states { $stated } tasks, and gives times for { $found }.
    .remedy = Correct the number of tasks, or add the missing times.
import-graph-task = This arc names task { $task }, which has no time.
    .remedy = Correct the arc, or add the task.
import-jobs-word = “{ $text }” is not a count, a machine of this shop or a time, whichever belongs here.
    .remedy = Give each job its number of steps, and each step a count and that many pairs of a machine and a time.
import-jobs-cut = The file stops before its last job is complete.
    .remedy = Copy the whole file, or correct the number of jobs on its first line.
import-jobs-left-over = The file goes on after the { $jobs } jobs that it states.
    .remedy = Correct the number of jobs on its first line, or the counts in the lines above.
import-graph-cut = The file stops before its <end> line, so arcs may be missing.
    .remedy = Copy the whole file, or add that line.

## Questions. The page offers buttons, so only the command line shows these remedies.

import-ask-decimal = “{ $text }” is ambiguous: the point or comma may mark decimals or thousands.
    .remedy = Give --decimal-mark point or --decimal-mark comma.
import-ask-order = “{ $text }” is ambiguous: the day or the month may come first.
    .remedy = Give --date-order dmy or --date-order mdy, or write dates as 2027-04-03.
import-ask-serial = “{ $text }” is ambiguous: it may be minutes from the start, or a spreadsheet’s number for the date { $date }.
    .remedy = Give --serial-numbers dates or --serial-numbers minutes.
import-ask-clock = “{ $text }” is ambiguous: it may be hours and minutes, or minutes and seconds.
    .remedy = Name the unit in the header, as in time (h) or time (min).
import-ask-column = More than one column is headed “{ $label }”.
    .remedy = Rename or delete those that should not be read.
import-ask-across = The columns { $names } may hold times on teams, or times at stages.
    .remedy = Give --time-columns teams, stages or neither.
import-ask-steps = The columns { $names } look like each model’s steps. Are their times for one piece, or for a whole lot?
    .remedy = Give --times-for piece or --times-for lot, or --time-columns neither if they are no times.
import-ask-machines = Does each lot visit all of { $names }, or any one of them?
    .remedy = Give --time-columns stages for all, or --time-columns teams for any one.
import-ask-row-order = The rows of “{ $lot }” go through the stages in another order than those above. Is the order of a lot’s rows its route?
    .remedy = Give --row-order routes for each lot’s own order, or --row-order stages for one order of stages.
import-ask-shared-team = “{ $team }” works at more than one stage. Is it one team, which lots visit in the order of their own rows?
    .remedy = Give --row-order routes for one team, or --row-order stages for a separate team at each stage.
import-ask-hidden-rows = { $count ->
        [one] This row is hidden or filtered out. Should it be planned?
       *[other] { $count } rows are hidden or filtered out. Should they be planned?
    }
    .remedy = Give --hidden-rows keep or --hidden-rows skip.
import-ask-priority = Which end of “{ $label }” is urgent?
    .remedy = Give --column "{ $label }=rank" if 1 goes first, or --column "{ $label }=weight" if the highest number does.
import-ask-pace = If these times are for whole lots, { $pieces } pieces are made in { $minutes } min. Are they for one piece?
    .remedy = Give --times-for piece or --times-for lot.
import-ask-times-for = Is “{ $label }” the time for one piece, or for a whole lot of the model?
    .remedy = Give --times-for piece or --times-for lot.
import-ask-misfit = “{ $label }” was taken for the column “{ $key }”, but holds text such as “{ $text }”, which that column cannot hold.
    .remedy = If it means something else, give --column "{ $label }=" to plan without it.
import-ask-teams = Does “{ $label }” name the team that must make each lot?
    .remedy = It does not change the plan. Give --column "{ $label }=team" to use it.
import-ask-dates = The lots have no due dates, and “{ $label }” holds dates. What are they?
    .remedy = They do not change the plan. Give --column "{ $label }=due" or --column "{ $label }=release" to use them.
import-ask-durations = The lots have no times, and “{ $label }” seems to hold some. What are they?
    .remedy = They do not change the plan. Give --column "{ $label }=time" or --column "{ $label }=piece_time" to use them.
import-ask-rule = “{ $label }” states a rule that Lotwise does not plan, so a plan could break it. Plan without it?
    .remedy = Give --column "{ $label }=" to plan without it. A wait can be given in hours or days that pass by the clock.
import-ask-departments = The teams have no stages, and “{ $label }” puts them in groups. Are these the stages that lots pass through?
    .remedy = The column was left out. Give --column "{ $label }=stage" to use it.
import-ask-add-up = Lot “{ $lot }” is repeated, in rows { $rows }.{ $others ->
        [0] {""}
        [one] {" "}So is one other lot.
       *[other] {" "}So are { $others } other lots.
    }
    .remedy = Give --add-up to add such rows up into one lot, or give each its own name.
import-ask-count-once = Lot “{ $lot }” is repeated with the same amount, in rows { $rows }.{ $others ->
        [0] {""}
        [one] {" "}So is one other lot.
       *[other] {" "}So are { $others } other lots.
    } Is each row a part of the lot, or the whole lot again?
    .remedy = Give --add-up if the rows are parts, such as sizes, or --count-once if each is the whole lot.

## Cells with a few choices. The importer must know each of these words too.

flag-1 = Yes
flag-0 = No
choice-monday = Monday
choice-tuesday = Tuesday
choice-wednesday = Wednesday
choice-thursday = Thursday
choice-friday = Friday
choice-saturday = Saturday
choice-sunday = Sunday
choice--1 = Pit
choice-0 = Floor
choice-1 = Platform
choice-front = Front
choice-back = Back
choice-same = Same
choice-next = Next
choice-same-or-next = Same or next
choice-later = Later
choice-apart = Apart
choice-pin = Pin
choice-bar = Bar
choice-hyperbolic = Hyperbolic
choice-exponential = Exponential
choice-wright = Wright
choice-crawford = Crawford
choice-dejong = DeJong

## The data bar

data-title = Data
data-open-table = See and edit this table
data-fault-count = ⚠ { $count } to mend
data-drop-hint = Drop your spreadsheets anywhere, or
data-drop = Drop to import
data-pick = Import files…
data-paste = Paste
data-add = Add
data-examples = Examples
data-download = Download
data-template = A template to fill in (xlsx)
data-template-file = lotwise-template
data-inputs = These tables (xlsx)
data-inputs-file = { $project } - tables
data-example = Example: { $name }.
data-paste-title = Paste cells
data-paste-hint = Copy the rows from your spreadsheet, with their header, and paste them here.
data-paste-read = Continue
data-pasted-cells = Pasted cells
data-routes-template = Routes and ramps to fill in (xlsx)
data-routes-template-file = lotwise-routes-template
data-not-planned = The plan does not obey: { $names }. Import them again, with splits in the lots or the routes, and needs in the routes.

## A fresh order book

data-orders = Changes to the orders
data-orders-summary = Orders: { $new } new, { $gone } gone, { $changed } changed, { $same } as before.
data-orders-new = New ({ $count }):
data-orders-gone = Gone ({ $count }):
    .about = Their pins, plan rows and own times go with them. Their counts stay as history.
data-orders-changed = Changed ({ $count }):
data-orders-typed = Entered here, and not in the file ({ $count }):
data-orders-keep = Keep { $lot }
data-orders-drop-all = Drop them all
data-orders-changes = Changed orders
data-orders-order = Order
data-orders-field = Column
data-orders-was = Was
data-orders-now = Now

## Many rows with one cause, and plans that are hard to believe

data-likewise-in-rows = Likewise in { $count ->
        [one] one more row
       *[other] { $count } more rows
    }: { $rows }.
data-teams-without-work = { $count ->
        [one] No lot can go to team { $teams }.
       *[other] No lot can go to these { $count } teams: { $teams }.
    }
    .remedy = If that is not meant, check how the routes, times or curves spell teams and stages.
data-past-the-last-date = Lot “{ $lot }” ends after the year 9999, the last that can be written, so its dates are not real.
    .remedy = Check its quantity, its release and the unit of its times.
data-years-ahead = Lot “{ $lot }” ends { $years } years after the start.
    .remedy = Check the start, the quantities, the releases and the unit of the times.

## The preview

data-preview = Check and import
data-reading = Reading…
data-not-yet = Nothing can be imported until the points below are settled. Your project has not changed.
data-will-load = { $table }: { data-rows }.
data-will-replace = { $table }: { data-rows }, in place of your { $own }.
data-will-add = { $table }: { data-rows }, added to your { $own }.
data-to-mend = { $count ->
        [one] One thing
       *[other] { $count } things
    } to mend before this can be planned. Cancel keeps your current plan; you can also add a missing file, or import and mend in the grid.
data-no-times = These lots have no times yet: add a file of learning curves or of times, now or after importing.
data-example-lots = The lots are still the example’s: add your own, now or after importing.
data-choose-table = To match the columns yourself, choose what to read this as.
data-start-over = Undo my choices
data-pick-more = Add another file…
data-mode = What to do with your current rows
data-replace = Replace my rows
data-append = Add to my rows
data-import = Import
data-import-and-mend = Import and mend
data-imported = Imported { data-rows }.{ $gone ->
        [0] {""}
        [one] {" "}One order has gone, with its pins and plan rows.
       *[other] {" "}{ $gone } orders have gone, with their pins and plan rows.
    }
data-left-out = left out
data-leave-out = Leave out
data-read-as = Read as
data-header-row = Header row (0 for none)
data-remembered = Columns matched as you corrected them before.
data-first-rows = First rows
data-unit = in
data-units = s min h days weeks
data-role-unused = Not used
data-role-team = Time on this team
data-role-stage = Time at this stage
data-role-to = Setup to this
data-role-attribute = Attribute
data-question = Question
data-answer-decimals = Decimals: { $value }
data-answer-thousands = Thousands: { $value }
data-answer-day-first = Day first: { $value }
data-answer-month-first = Month first: { $value }
data-answer-dates = A date: { $value }
data-answer-minutes = Minutes from the start
data-answer-hours-minutes = Hours and minutes: { $value } min
data-answer-minutes-seconds = Minutes and seconds: { $value } min
data-answer-column = Use column { $value }
data-answer-teams = Teams: one of them makes the lot
data-answer-stages = Stages: the lot passes through each
data-answer-neither = Neither
data-answer-piece = For one piece: multiply by the quantity
data-answer-lot = For the whole lot, whatever its quantity
data-answer-own-routes = Yes: each lot follows its own rows
data-answer-one-order = No: all lots take the same stages in one order
data-answer-skip-hidden = No: only the rows that I see
data-answer-keep-hidden = Yes: all the rows
data-answer-use-rank = The lowest: 1 goes first
data-answer-use-weight = The highest: 1 goes last
data-answer-use-due = Due dates
data-answer-use-release = The earliest that work may start
data-answer-use-time = The time for the whole lot
data-answer-use-piece-time = The time for one piece
data-answer-use-stage = Yes: they are the stages
data-answer-use-team = Yes: each lot goes to that team
data-answer-no-use = Do not plan with this column
data-role-own = Keep with the row
data-encoding = Encoding
    .guess = Guess it
data-times-for = Times are for
data-for-lot = a whole lot
data-for-piece = one piece
data-answer-add-up = Add them up
data-answer-count-once = Count the lot once
data-answer-keep-rows = Keep the rows, to rename them

## Grids and forms

data-tables = Tables
data-rows = { $count ->
        [0] no rows
        [one] 1 row
       *[other] { $count } rows
    }
data-rows-shown = { $shown } of { data-rows }
data-row = Row
data-new-row = Type here to add a row
data-grid-hint = Type, or press a cell again, to edit it. You can copy and paste blocks of cells.
data-filter = Filter rows
data-only-faulty = Only rows to mend ({ $count })
data-sort = Sort by { $column }
data-delete-rows = { $count ->
        [one] Delete row
       *[other] Delete { $count } rows
    }
data-more = More
data-csv = Download this table (CSV)
data-clear = Delete all rows
data-add-another = Add, then another
data-added = { $count } added.
data-moment-example = 2027-03-01 17:00
data-needed = This is needed.
data-model-or-lot = A step needs a model or a lot.
data-was-left-out = Left out of “{ $source }”:{ $rows ->
        [0] {""}
        [one] {" "}1 row (a total, a note or hidden).
       *[other] {" "}{ $rows } rows (totals, notes or hidden).
    }{ $columns ->
        [0] {""}
        [one] {" "}1 column ({ $names }).
       *[other] {" "}{ $columns } columns ({ $names }).
    }{ $sheets ->
        [0] {""}
        [one] {" "}1 other sheet ({ $others }).
       *[other] {" "}{ $sheets } other sheets ({ $others }).
    }
data-name-taken = There is a “{ $name }” already.
    .remedy = Choose another name.

table-line-ramps = Line ramps
    .add = Add a day of a ramp
    .about = An operator's efficiency on the first, second and later days of one task, as in 40%. It replaces the line's efficiency. With no line, a row is for all.
column-line-ramps-day = Day
column-line-ramps-efficiency = Efficiency
column-line-ramps-team = Line

table-line-shifts = Line shifts
    .add = Add a shift
    .about = Working hours on a weekday, or on a date that overrides it. A day with no times is closed. With no line, a row is for the whole plant.
column-line-shifts-day = Day
column-line-shifts-from = From
column-line-shifts-to = To
column-line-shifts-break-from = Break from
column-line-shifts-break-to = Break to
column-line-shifts-break = Break
column-line-shifts-team = Line

# The words in the examples' tables.
example-word =
    .ankle = Ankle
    .ankle-boot = Ankle Boot
    .assembly = Assembly
    .assembly-north = Assembly North
    .assembly-south = Assembly South
    .ballerina = Ballerina
    .bench = Bench
    .black = Black
    .boot = Boot
    .booth = Booth
    .burgundy = Burgundy
    .cabinet = Cabinet
    .calf-leather = Calf leather
    .chair = Chair
    .chelsea-boot = Chelsea Boot
    .citrate = Citrate
    .colour = Colour
    .complex = Complex
    .customer = Customer
    .cutting = Cutting
    .dark-brown = Dark brown
    .dialysis = Dialysis
    .easy = Easy
    .embroidery = Embroidery
    .finishing = Finishing
    .flat = Flat
    .glucose = Glucose
    .hard = Hard
    .heavy-denim = Heavy denim
    .heavy-drill = Heavy drill
    .hiker = Hiker
    .last = Last
    .light-denim = Light denim
    .light-drill = Light drill
    .line = Line
    .loafer = Loafer
    .lockstitch = Lockstitch
    .medium = Medium
    .navy = Navy
    .outside-embroiderer = Outside embroiderer
    .outside-laundry = Outside laundry
    .overlock = Overlock
    .press = Press
    .pump = Pump
    .rider = Rider
    .room = Room
    .saline = Saline
    .sandal = Sandal
    .saw = Saw
    .sewing = Sewing
    .shelf = Shelf
    .simple = Simple
    .sneaker = Sneaker
    .soles = Soles
    .stitching = Stitching
    .stretch-denim = Stretch denim
    .suede = Suede
    .table = Table
    .tan = Tan
    .team = Team
    .twill = Twill
    .washer = Washer
    .washing = Washing
    .white = White
    .workshop = Workshop
    .agulha-larga = Needles, wide
    .agulhas = Needles
    .agulhas-estreitas = Needles, narrow
    .fios = Threads
    .blusa-parte = Blouse part
    .camisa-parte = Shirt part
    .jeans-parte = Jeans part
    .malha-parte = Knit part
    .saia-parte = Skirt part
    .passo = step
    .linha = Line
    .caseadeira = Buttonholer
    .chuliadeira = Serger
    .colarete = Binder
    .embutir-calca = Trouser feller
    .esteira = Conveyor
    .ferro-a-vapor = Steam iron
    .fitadeira-overlok = Taping overlock
    .galoneira = Coverstitch
    .maq-de-braco = Feed-off-the-arm
    .maq-de-passar-cois = Waistband machine
    .maq-de-pregar-botao = Button sewer
    .maq-ponto-corrente = Chainstitch
    .mosqueadeira = Tacker
    .plaina = Flatbed
    .pregar-braguilha = Fly setter
    .pregar-passante = Loop setter
    .prenca = Press
    .prespontadeira = Topstitcher
    .reta = Lockstitch
    .travete = Bartacker
column-lots-team = Team
column-lots-status = Status
column-lots-made = Made
column-lots-remaining = Remaining
column-lots-as-of = Counted at
column-lots-rest-of = Rest of
column-lots-closed-on = Closed on
column-lots-step = Step
column-lots-sequence = Sequence
column-lots-waiting = Waiting
column-routes-status = Status
column-routes-made = Made
column-routes-spent = Time spent
column-routes-as-of = Counted at
column-supplies-as-of = Counted at
table-progress = Progress
    .add = Enter counts
    .about = The pieces made at a step on a day. With 0 pieces, the team began it, or it was sent there, on that day.
column-progress-date = Date
column-progress-lot = Lot
column-progress-step = Step
column-progress-team = Team
column-progress-pieces = Pieces
column-progress-rejects = Rejects
data-counts = Type the pieces made, and press Enter for the next row. Rows with no pieces are passed over; 0 means begun, or sent out.
    .day = Made on
    .no-day = Choose today or an earlier day.
    .fault = Row { $row }: { $cause }
    .save = Save the counts
data-name-unknown = The tables have no “{ $name }”.
    .remedy = Choose a name from the list.
data-will-correct = { $count ->
        [0] { "" }
        [one] { " " }1 earlier row for the same day gives way.
       *[other] { " " }{ $count } earlier rows for the same days give way.
    }
import-ask-status = Is there still work to plan for an order whose status is “{ $text }”?
    .remedy = It is taken as open. Give --status "{ $text }=closed" or "{ $text }=open".
data-answer-open = Yes: it is open
data-answer-closed = No: leave it out of the plan
data-name-needed = “{ $name }” keeps its name, since other rows and the plan refer to it.
    .remedy = Type the new name over it, or delete the whole row.
data-entered = What you have entered
    .rows = { $table }: keep { $count ->
        [one] the row
       *[other] the { $count } rows
    } that you entered here
    .promise = Keep the promise of { $promised } for { $lot }. The file has { $filed }.
    .renamed = The file’s “{ $old }” is read as “{ $new }”, as you renamed it.
    .example = The example leaves, with what you changed in it or added for it.
