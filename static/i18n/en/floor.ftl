### The Shop floor page.

floor-not-ours = This file holds neither a plan for a tablet nor a team’s progress.
    .remedy = Choose a file that was sent from the Shop floor page.
floor-newer = This file is from a newer Lotwise (format { $version }).
    .remedy = Go online, reload the page to update it, and open the file again.
floor-damaged = This file is damaged, and nothing was taken from it.
    .remedy = Send it again from the device that made it.

floor-waiting = Working out the plan…
floor-no-plan = There is no plan yet. Mend the data on the Schedule page, or open a plan that was sent to this tablet.
floor-view = View
    .tablet = Team tablet
    .progress = Progress and replanning

## The tablet

floor-team = Team
floor-tally = Finished: { $done } of { $count }
floor-lot = Lot { $lot }
floor-pieces = { $count ->
        [one] { $count } piece
       *[other] { $count } pieces
       }
floor-state =
    .waiting = Not started
    .running = Running
    .paused = Paused
floor-made = Made
floor-expected = Expected by now
floor-pace = On pace
    .ahead = { $count } ahead
    .behind = { $count } behind
floor-times = Planned end { $value }
    .worked = Worked { $value }
    .takes = Takes { $value }
    .ends = At the expected pace, ends { $value }
floor-closed = Outside working hours. The clock goes on at { $when }.
floor-count = Count pieces
floor-total = Enter total
    .title = Enter the total
    .field = Pieces made so far
    .doubt = This lot has { $quantity } pieces. Is { $total } right?
floor-save = Save
    .anyway = Save anyway
floor-start = Start
floor-pause = Pause
floor-resume = Resume
floor-finish = Finish
    .title = Finish this lot?
    .short = Only { $made } of its { $quantity } pieces are counted.
    .anyway = Finish anyway
floor-all-done = No lots left in this plan
floor-last = Lot { $lot }: { $what }, { $when }
    .undo = Undo last entry
floor-next = Next lots
    .more = Show more lots
    .begun = Begun, { $made } made
    .switch = Switch
    .switch-to = Switch to lot { $lot }
floor-entries = Entries and corrections
    .when = When
    .lot = Lot
    .planner = Planner
    .arrived = ✓ Has it
    .awaited = Not confirmed
floor-entry = Entry
    .start = started
    .pause = paused
    .finish = finished
    .count = { $count } counted
    .taken-off = { $count } taken off
floor-correct = Correct
    .title = Correct an entry of lot { $lot }
    .pieces = Pieces
    .before-start = A lot cannot be paused or finished before it was started.
    .below-nothing = The lot would have fewer than no pieces.
    .impossible = Choose a time that has passed, within the current period.
floor-restore = Restore
floor-source = This tablet works to the plan sent on { $when }.
    .leave = Use this device’s own plan
    .left = The plan that was sent is no longer in use. Its entries are kept.

## Files and links

floor-open-plan = Open a plan
floor-open-progress = Open progress files
floor-send-progress = { $count ->
        [0] Send progress
       *[other] Send progress ({ $count } new)
       }
floor-send-all = Send the whole plan
floor-send-file = File
floor-copy-link = Link
floor-all-teams = all teams
floor-file-plan = Plan { $team }
floor-file-progress = Progress { $team }
floor-plan-received = The plan has arrived.
floor-plan-outdated = This tablet already has a later plan, and keeps it.
floor-merged = { $file }: { $count ->
        [0] nothing new.
        [one] one new entry.
       *[other] { $count } new entries.
       }

## The planner's view

floor-teams = Teams
    .about = Send each tablet its plan, and take in the progress that comes back, by code or by file. Taking it in twice, or in any order, does no harm.
    .team = Team
    .lot = Current lot
    .pace = Pace
    .made = Made
    .expected = Expected
    .finished = Finished
    .heard = Last entry
    .plan = Send its plan
floor-refit = Refit the curves
    .nothing = Once a lot has ten worked minutes of counts, they can be used to refit its team’s curve.
    .tally = { $count ->
        [one] The counts give one reading.
       *[other] The counts give { $count } readings.
       }
    .about = They join the observations on the Learning curves page. You see the new curves before the plan uses them.
    .action = Refit
floor-offer = Curves from the counts
    .about = Each curve is fitted to all the observations of its team and family. Untick any that rests on too little.
    .curve = Team and family
    .findings = Remarks
    .readings = Readings
    .lot = A typical lot
    .before = Old curve
    .after = New curve
    .as-ramp = This goes by standard minutes: send the fit as a ramp.
    .keep = Keep the old curves
    .accept = Use the new curves
    .done = { $count ->
        [one] One curve was updated.
       *[other] { $count } curves were updated.
       }
floor-period = New period
    .about = When new lots take the names of old ones, set the earlier entries aside. They are kept, and count again if you empty the date.
    .since = Count entries from
    .now = Start a new period now
floor-silent = { $count ->
        [one] Nothing has been reported for one team
       *[other] Nothing has been reported for { $count } teams
       }
    .about = The plan had them at work. What should the new plan assume? A team’s own counts replace this once they arrive.
    .planned = Planned since
    .hours = { $hours } h of work
    .answer = Assume that it
    .on-plan = Worked to plan
    .idle = Made nothing
    .never = None
    .wait = Wait for their counts

## Codes

floor-show-code = Code
floor-show-progress = Show progress code
floor-scan-plan = Scan a plan
floor-scan-progress = Scan progress
floor-awaited = { $count ->
        [0] ✓ The planner has every entry.
        [one] One entry is not yet confirmed. The planner’s next plan confirms what has arrived.
       *[other] { $count } entries are not yet confirmed. The planner’s next plan confirms what has arrived.
       }
floor-code = Code
    .part = Code { $number } of { $count }
    .next = Next code
    .drawing = Drawing the code…
    .to-tablet = On the tablet, choose “Scan a plan” on the Shop floor page.
    .not-on-paper = This list has no code. Send the tablet its plan from the Shop floor page.
    .to-planner = On the planner’s device, choose “Scan progress”.
floor-code-too-long = This is too much for QR codes.
    .remedy = Send it as a file.
floor-code-not-ours = This code holds neither a plan nor progress from Lotwise.
    .remedy = Scan a code from the Shop floor page or from a printed list.
floor-code-damaged = This code is damaged, and nothing was taken from it.
    .remedy = Scan it again, or send a file.
floor-scan =
    .aim = Hold the code in front of the camera.
    .no-camera = There is no camera that this page may use. Allow it in the browser, or use a photo of the code.
    .photo = Use a photo
    .part = Read { $read } of { $count } codes. Show the others.
    .partial = Only { $read } of { $count } codes were read, so nothing was taken. Scan them all, or send a file.
    .no-picture = This file is not a picture that the browser can open.
    .no-code = No code could be read in this photo. Take it again, sharp and close, with all of the code in view.

## The team's view alone

floor-only = Keep in this team’s view
    .exit = Leave the team’s view
    .about = This shows the planner’s pages again, and lets the screen sleep. Every entry is kept.
    .stay = Stay
    .leave = Leave
    .may-sleep = This browser will not keep the screen on. Turn off sleep in the tablet’s settings.
floor-replan = Plan what is left
    .nothing = Once a team has started a lot, the rest can be planned around it.
    .tally = Steps finished: { $finished }. Under way: { $running }.
    .about = The new plan begins now. A step under way keeps its team and its experience.
    .outdated = The data has changed since this plan was made.
    .ends = All lots done
    .moved = Steps moved
    .of = Of { $count }, to another team or place
    .then = Send the tablets their plans again.
    .see = See the new plan
floor-short = Orders that will be short
    .about = These have rejects, or a step that was finished with pieces missing. Planning the rest adds those pieces as a new lot.
    .lot = Lot
    .step = Step
    .quantity = Wanted
    .missing = Missing
    .plan = Plan the rest
    .from-here = From this step
    .from-start = From the first step
    .name = { $lot } rest
    .done = Added lot { $lot }, quantity { $count }.

## Plans and progress that are in doubt

floor-foreign = Progress from another project
    .about = These entries were not made on a plan of this project. Lots of the same name here would be counted as made. Open the project that they belong to, and take them in there.
    .take = Take them in here
floor-beside = A plan for a tablet
    .at-desk = This is a plan for a team’s tablet. In this project, the Shop floor page would show it in the place of your own plan and its progress.
    .foreign = This plan is from another project. It opens separately, so that the counts do not mix. What is here stays as it is: send any entries that the planner does not have yet.
    .open = Open it separately
    .here = Make this project a tablet
    .name = Tablet
floor-astray = Is Lotwise on this device’s Home Screen?
    .about = A link opens in the browser, which does not share its counts with the installed app. If the team uses the app, copy the link, open the app, and paste it on the Shop floor page.
    .copy = Copy the link
    .here = The team works in this browser
    .paste = Paste a plan’s link
floor-clock = A tablet’s clock is wrong
    .ahead = The clock of { $teams } is ahead of this device’s. Its new entries ({ $count }) can be moved back to their true times. Set the tablet’s clock too.
    .behind = The clock of { $teams } is behind this device’s. Its new entries ({ $count }) can be moved on to their true times. Set the tablet’s clock too.
    .hours-ahead = Hours ahead
    .hours-behind = Hours behind
    .correct = Correct the times
    .keep = Keep the times
    .here = This tablet’s clock is at least { $time } behind the planner’s. Set it in the tablet’s settings. Every tap counts meanwhile.
floor-not-in-plan = The plan that was sent has no list for this tablet’s team. Ask the planner for the team’s plan, or leave the team’s view to choose another.
