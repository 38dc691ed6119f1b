//! Flexible job shops in the format of Brandimarte's benchmarks, as a table of routes.
//!
//! The first line has the numbers of jobs and machines. Then each job has its number of steps, and
//! each step a count and that many pairs of a machine and a time.

use super::Refusal;
use crate::tables::import::ImportCause;
use crate::tables::import::grid::{Grid, Value};
use crate::tables::import::limits::Room;
use crate::tables::import::spell::excerpt;

pub fn is_named(name: &str) -> bool {
    name.to_ascii_lowercase().ends_with(".fjs")
}

/// The words of a file, each with its line.
struct Words<I> {
    words: I,
    line: u32,
}

impl<'a, I: Iterator<Item = (u32, &'a str)>> Words<I> {
    fn next(&mut self, is_valid: impl Fn(f64) -> bool) -> Result<f64, Refusal> {
        let Some((line, word)) = self.words.next() else { return Err(self.refuse(ImportCause::JobsCut)) };
        self.line = line;
        let number = word.replace(',', ".").parse().ok().filter(|&number: &f64| number.is_finite() && is_valid(number));
        number.ok_or_else(|| self.refuse(ImportCause::JobsWord { text: excerpt(word) }))
    }

    fn count(&mut self) -> Result<u32, Refusal> {
        self.next(|number| number >= 1.0 && number.fract() == 0.0).map(|count| count as u32)
    }

    fn refuse(&self, cause: ImportCause) -> Refusal {
        Refusal(vec![(Some(self.line), cause)])
    }
}

/// Lots, steps and teams are named by their numbers.
pub fn read(text: &str, room: &mut Room) -> Result<Grid, Refusal> {
    let lines = (1..).zip(text.lines().map(|line| line.trim_matches(|c: char| c.is_whitespace() || c.is_control())));
    let lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with("```")).enumerate();
    // The first line may end in the mean number of machines for a step.
    let words = lines.flat_map(|(index, (number, line))| {
        line.split_whitespace().take(if index == 0 { 2 } else { usize::MAX }).map(move |word| (number, word))
    });
    let mut words = Words { words, line: 1 };
    let jobs = words.count()?;
    let machines = f64::from(words.count()?);
    let mut grid = Grid::default();
    for (column, key) in (0..).zip(["lot", "step", "team", "time"]) {
        grid.put(1, column, Value::Text(key), room)?;
    }
    let mut row = 1;
    for job in 1..=jobs {
        for step in 1..=words.count()? {
            for _ in 0..words.count()? {
                let machine = words.next(|machine| machine.fract() == 0.0 && (0.0..=machines).contains(&machine))?;
                let time = words.next(|time| time >= 0.0)?;
                row += 1;
                for (column, number) in (0..).zip([job.into(), step.into(), machine, time]) {
                    grid.put(row, column, Value::Number(number), room)?;
                }
            }
        }
    }
    match words.words.next() {
        Some((line, _)) => Err(Refusal(vec![(Some(line), ImportCause::JobsLeftOver { jobs })])),
        None => Ok(grid),
    }
}
