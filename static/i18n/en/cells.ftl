### Places, units and dates, and what can be wrong with any cell.

place-sheet = sheet { $value }
place-row = row { $value }
place-column = column { $value }
unit-in-minutes = { $name } (min)
unit-minutes = { $value } min
unit-hours = { $value } h
unit-days = { $value } d
date-weekdays = Mon Tue Wed Thu Fri Sat Sun
date-months = Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
date-day = { $weekday } { $day } { $month }

cell-missing-column = This column is missing.
    .remedy = Add it, or give an existing column this header.
cell-empty = This cell is empty.
    .remedy = Fill it in, or delete the row.
cell-not-number = “{ $text }” is not a number.
    .remedy = Write digits only, such as 12.5.
cell-too-large = { $text } is too large.
    .remedy = Check the value and its unit.
cell-not-positive = { $text } is not positive.
    .remedy = Write a number above zero, or delete the row.
cell-negative = { $text } is negative.
    .remedy = Write zero or more.
cell-not-whole = { $text } is not a whole number from 0 up.
    .remedy = Write a count, such as 3.
cell-not-moment = “{ $text }” is neither a date nor a number of minutes.
    .remedy = Write a date such as 2027-03-01, or minutes from the start.
cell-not-choice = “{ $text }” is not known here.
    .remedy = Write one of: { $choices }.
typed-bare-number = “{ $text }” could be a day or a number of minutes, so it was not entered.
    .remedy = Write the whole date, such as 2027-03-15, or “{ $text } min” for minutes from the start.
typed-not-count = “{ $text }” is not a whole number, so it was not entered.
    .remedy = Write thousands as 1,200 or 1200.

job-unreadable = The solver could not read its request ({ $detail }).
    .remedy = Reload the page. Your project is kept.
job-crashed = The solver stopped unexpectedly, perhaps for lack of memory.
    .remedy = Your project and the best plan so far are kept. Try again, or with fewer rows.
