### Learning curves.

example-shoe-counts = Shoe plant counts (generated)
    .about = Generated counts, every 10 minutes, around the nine curves that Anzanello and Fogliatto (2011) published. The 21 models are generated too.
learning-family-name = Family { $number }
learning-about = { $team }, { $family }: { $finding }

## What can be wrong with a curve

learning-parameter-not-positive = A curve needs { $name } above zero, and here it is { $value }.
    .remedy = Correct it, or fit the curve from counts.
learning-parameter-negative = A curve cannot have a negative { $name }, and here it is { $value }.
    .remedy = Write zero or more.
learning-parameter-out-of-range = A curve needs { $name } between { $low } and { $high }, and here it is { $value }.
    .remedy = Correct it, or fit the curve from counts.
learning-no-start = With p = { $p } and r = { $r } the curve has no starting rate.
    .remedy = Make p + r greater than zero.
learning-curve-twice = { $team } already has a curve for { $family }, in row { $row }.
    .remedy = Keep one of the two rows.
learning-uncertainty-unreadable = This is not the uncertainty of a fit of this curve.
    .remedy = Empty the cell, or send the fitted curves again.
learning-no-such-parameter = This curve has no parameter { $name }.
    .remedy = Hold one of: { $names }.

## What can be wrong with observations and models

learning-no-observations = There are no observations to fit.
    .remedy = Add rows with a team, a family, a minute and the units made since the previous row.
learning-no-value = This row has no units, rate or time.
    .remedy = Give the units or the rate at a minute, or the time of a unit. Write 0 if nothing was made.
learning-unit-below-one = Units are numbered from 1, and here it is { $value }.
    .remedy = Write 1 for the first unit made.
learning-minute-twice = This run already has a count at minute { $minute }, in row { $row }.
    .remedy = If these are different runs, name them in a run column. Otherwise keep one row.
learning-units-in-no-time = Units cannot have been made by minute 0.
    .remedy = Give each count the minute at which its interval ends.
learning-model-twice = Model { $model } is already in row { $row }.
    .remedy = Keep one of the two rows.
learning-attribute-unused = The column “{ $name }” is left out of the grouping.
    .remedy = To use it, fill it with numbers or with a few words that repeat.
learning-attribute-gaps = { $count ->
        [one] One model has
       *[other] { $count } models have
       } no “{ $name }”, so the average stands in for it.
    .remedy = Fill in the empty cells for a surer grouping.
learning-no-grouping = These models cannot be grouped into { $count } families.
    .remedy = Ask for at least 2; their attributes allow at most { $most }.

## Findings about a fit

learning-too-few = Too few points to fit: { $points }, where this curve needs { $needed }.
    .remedy = Take more counts, or hold a parameter fixed.
learning-no-output = Nothing was made in any interval, so there is no curve.
    .remedy = Check the counts.
learning-no-curve = No curve of this kind comes near the data.
    .remedy = Check the units of the data and any fixed values.
learning-few = Only { $points } points, so the curve is rough.
    .remedy = Take at least ten counts before relying on it.
learning-no-learning = The data shows no learning: a steady rate explains it as well.
    .remedy = The schedule will get the average rate. Count from the first minutes of a new model to see learning.
learning-falling = The team gets slower, not faster.
    .remedy = The schedule will get the average rate. Look for fatigue, stoppages or missing parts.
learning-outliers = { $count ->
        [one] One point is far from the curve: row { $rows }.
       *[other] { $count } points are far from the curve: rows { $rows }.
       }
    .remedy = They are kept in the fit. Check for a stoppage or a typing slip.
learning-no-plateau = The team had not levelled off: the data ends at { $percent }% of the curve's top rate.
    .remedy = Times for lots longer than the data are a guess. Count for longer, or hold the top rate fixed.
learning-undetermined = The data does not tell the parameters apart, so they have no standard errors.
    .remedy = Count more often at the start, or hold a parameter fixed.
learning-held-badly = With the fixed values, the curve fits worse than a steady rate.
    .remedy = Check those values, or free them.
learning-runs-pooled = A run does not settle a curve by itself, so the runs were pooled instead of averaged.
    .remedy = To average them, count each run for longer.
learning-poor-average = The average of the runs' parameters fits clearly worse than one curve through all runs.
    .remedy = Pool the runs instead.
learning-sorted = The counts were not in order of time, and were sorted.
    .remedy = If they come from several runs, name each in a run column.
learning-left-out = Rows left out because they measure something else than the rest: { $count }.
    .remedy = For one team and family, use only counts, only rates or only times.

## The page

learning-tabs = View
learning-tab-fits = Fits
learning-tab-compare = Compare teams
learning-tab-families = Families
learning-fitting = Fitting…
learning-curve = Curve
learning-curve-hyperbolic = Hyperbolic
learning-curve-exponential = Exponential
learning-curve-wright = Wright (cumulative mean)
learning-curve-crawford = Crawford (unit)
learning-curve-dejong = DeJong
learning-curve-best = Best for each, by AICc
learning-runs = Repeated runs
learning-runs-average = Average their parameters
learning-runs-pool = Pool their points
learning-send = Send curves to the schedule
learning-placed = { $count ->
        [one] One model was
       *[other] { $count } models were
       } given a family.
learning-sent-unused = { $count ->
        [one] One curve is
       *[other] { $count } curves are
       } stored, but work that has standard minutes or a time of its own does not use a curve. For that work, choose a fit and use “Send as a ramp”.
learning-sent = { $count ->
        [one] One curve is
       *[other] { $count } curves are
       } now in the schedule.
learning-open-schedule = Open the schedule
learning-advanced-held = Advanced (fixed: { $values })
learning-hold-hint = Write a value to hold a parameter fixed for every team and family. Leave it empty to fit it.
learning-free = fitted
learning-parameter-k = k: top rate (pieces/min)
learning-parameter-p = p: earlier practice (min)
learning-parameter-r = r: learning time (min)
learning-parameter-u1 = u1: first piece (min)
learning-parameter-b = b: learning exponent
learning-parameter-m = m: share that never shrinks

learning-fitted = Fitted curves
learning-team-family = Team and family
learning-parameters = Parameters ± standard error
learning-findings = Warnings
learning-warnings = { $count ->
        [0] None
        [one] 1 warning
       *[other] { $count } warnings
       }
learning-per-hour = { $value } pieces/h
learning-interval = 90% interval: { $low } to { $high }
learning-first-rate = Starting rate
learning-top-rate = Top rate
learning-no-top-rate = This curve shows no plateau
learning-explained = Fit (R²)
learning-points-in-runs = { $points } points in { $runs ->
        [one] one run
       *[other] { $runs } runs
       }
learning-plot-fit = Observations and the fitted curve
learning-axis-minute = Minutes on the model
learning-axis-rate = Pieces an hour
learning-axis-unit = Piece number
learning-axis-time = Minutes a piece
learning-axis-residual = Off the curve by
learning-band = 90% confidence band
learning-fitted-curve = Fitted curve
learning-observed = Observed
learning-run = Run { $number }
learning-outlier = Outlier
learning-residuals = Residuals
    .hint = A good fit leaves an even scatter around zero, with no arch or slope.
learning-ranking = Which curve suits { $name }?
    .hint = AICc weighs closeness against the number of parameters, over all runs together; lower is better. Choose a curve to use it for every team.
learning-support = Verdict
learning-behind = Above the best
learning-support-best = Best
learning-support-equal = As good
learning-support-weaker = Weaker
learning-support-poor = Much weaker
learning-support-unknown = Too few points

learning-source = Curves
learning-source-fitted = As fitted here
learning-source-schedule = As in the schedule
learning-family = Family
learning-team = Team
learning-pieces = Pieces
learning-no-curves = There are no curves to compare yet.
learning-how-long = How long for { $pieces ->
        [one] one piece
       *[other] { $pieces } pieces
       }?
    .hint = Working time from a fresh start on the model. Choose a team to shade its lot: the area under its curve is the quantity.
learning-time = Time
learning-minutes = Minutes
learning-range = 90% interval (min)
learning-slower = Against the fastest
learning-fastest = Fastest
learning-teams-on = Teams on { $family }
learning-lot-area = { $pieces } pieces on { $team }: { $time }

learning-no-models = To find families, load a models table: a model column, and a column for each attribute, such as the number of parts.
learning-all-alike = The models have no attribute that tells them apart, so they cannot be grouped. Add a column of attributes to the models table.
learning-count = Number of families
learning-count-suggested = { $count } (suggested)
learning-group = Group into { $count } families
learning-unplaced = { $count ->
        [one] One model has
       *[other] { $count } models have
       } no family yet.
learning-place = Place in the nearest family
learning-map = Map of the models
    .hint = Models that lie close are alike in: { $attributes }.
learning-axis-first = Main difference
learning-axis-second = Second difference
learning-silhouette = How many families?
    .hint = The higher the silhouette, the more distinct the families. Under 0.25 there is hardly any structure.
learning-axis-silhouette = Silhouette
learning-no-family = No family
learning-members = Families and their models
    .hint = A new name applies to the counts, curves and lots too. To place a new model, add its row to the models table.
learning-family-of-size = Name ({ $count ->
        [one] 1 model
       *[other] { $count } models
       })
learning-family-of = Family of { $model }
learning-model = Model
learning-nearest = Nearest family
learning-name-refused = The name was not changed: each family needs a name of its own.

## The plan's risk

learning-risk-waiting = The simulation runs once the plan is ready…
learning-risk-none = No lot in this plan has a curve with a known uncertainty, so there is nothing to simulate.
    .link = Fit curves from counts and send them to the schedule.
learning-risk-planned = Planned finish
learning-risk-p50 = P50: an even chance
    .note = { $after } after the planned finish
learning-risk-p90 = P90: nine times in ten
    .note = { $after } after the planned finish
learning-risk-about = This plan was re-timed under { $draws } draws of the fitted curves, which give the times of { $uncertain } of its { $all } operations. It covers doubt about the curves, not absences or breakdowns.
learning-risk-lots = Finishes of each lot
learning-risk-lot = Lot
learning-risk-margin = Margin for P90
learning-risk-late = Chance of being late

## A fit as a ramp

learning-ramp = Efficiency against standard minutes
    .about = Give the standard minutes of this work to see the curve as a ramp. Sent to the schedule, it times other styles by their own standard minutes.
    .piece-time = Standard minutes a piece
    .people = People in the team
    .day = Minutes in a day
    .efficiency = Efficiency (%)
    .axis = Day on the style
    .days = Day by day: { $values }. The last holds from then on.
    .unlikely = That is over twice the standard, so it cannot be sent. Check the standard minutes and the number of people.
    .scope = Use it for
    .all-teams = All teams
    .all-styles = every style
    .send = Send as a ramp
    .example = These counts are an example's, so they cannot time your own orders. Import your counts to send a ramp.
    .sent = The schedule has a new ramp for { $scope }.
