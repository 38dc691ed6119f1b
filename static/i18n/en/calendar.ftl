### What can be wrong with the shifts table.

calendar-not-day = “{ $text }” is neither a weekday nor a date.
    .remedy = Write a weekday such as Monday, or a date such as 2027-03-01.
calendar-not-date = Downtime and overtime need a date, and this is a weekday.
    .remedy = Write a date such as 2027-03-01. Put what happens every week in the shifts table.
calendar-not-time = “{ $text }” is not a time of day.
    .remedy = Write a time from 00:00 to 24:00.
calendar-half-shift = This shift has only one of its two times.
    .remedy = Fill in both, or leave both empty to close the day.
calendar-no-length = This shift starts and ends at { $time }.
    .remedy = For a whole day write 00:00 to 24:00. To close the day, leave both times empty.
calendar-unknown-team = There is no team “{ $team }”.
    .remedy = Check its spelling, or leave the cell empty for the whole plant.
calendar-overlap = The shift { $shift } overlaps the shift { $other } in row { $row }.
    .remedy = Shorten one of them, or join them in one row.
calendar-closed-and-open = This row closes a day that has a shift in row { $row }.
    .remedy = Delete one of the two rows.
calendar-no-working-time = The calendar has no working time on any day of the week.
    .remedy = Add a shift on a weekday, such as Monday from 07:00 to 17:00. Dates are exceptions to that week.
calendar-team-never-works = Team { $team } has no working time on any day of the week.
    .remedy = Give it a shift on a weekday, or delete its rows so that it follows the plant.
