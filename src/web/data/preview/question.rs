//! What a file leaves open, with a button for each answer.

use jiff::civil::DateTime;

use crate::tables::import::spell::{Order, Unit};
use crate::tables::import::{Answer, Options, Question, Repeats, Role, TimesFor};
use crate::web::prelude::*;

pub fn view(question: &Question, options: &Rc<Options>, choose: &Callback<Options>) -> Html {
    let button = |(answer, reading): &(Answer, String)| {
        let options = options.clone();
        let part = question.part;
        let chosen = answer.clone();
        let onclick = choose.reform(move |()| {
            let mut options = Options::clone(&options);
            options.answer(part, chosen.clone());
            options
        });
        html! { <Button label={label(answer, reading, question)} {onclick} /> }
    };
    html! {
        <div class="callout question stack" role="group" aria-label={t("data-question")}>
            <p><strong>{language().place(&question.fault.place)}</strong>{": "}{language().message(&question.fault.message)}</p>
            <div class="row">{for question.answers.iter().map(button)}</div>
        </div>
    }
}

fn label(answer: &Answer, reading: &str, question: &Question) -> String {
    let size = |reading: &str| reading.parse().map_or(0.0, f64::abs);
    let value = match reading.parse::<DateTime>() {
        Ok(date) => format!("{} {}", language().day(date), date.year()),
        Err(_) => reading.replace('.', &language().decimal_mark().to_string()),
    };
    let args = [("value", value.into())];
    match answer {
        Answer::Decimal(_) if question.answers.iter().any(|other| size(&other.1) > size(reading)) => {
            t_with("data-answer-decimals", &args)
        }
        Answer::Decimal(_) => t_with("data-answer-thousands", &args),
        Answer::Order(Order::DayFirst) => t_with("data-answer-day-first", &args),
        Answer::Order(Order::MonthFirst) => t_with("data-answer-month-first", &args),
        Answer::Serials(true) => t_with("data-answer-dates", &args),
        Answer::Serials(false) => t("data-answer-minutes"),
        Answer::Unit(_, Unit::Hours) => t_with("data-answer-hours-minutes", &args),
        Answer::Unit(..) => t_with("data-answer-minutes-seconds", &args),
        Answer::Role(..) => t_with("data-answer-column", &args),
        Answer::Across(Role::Team) => t("data-answer-teams"),
        Answer::Across(Role::Stage) => t("data-answer-stages"),
        Answer::Across(_) => t("data-answer-neither"),
        Answer::TimesFor(TimesFor::Piece) => t("data-answer-piece"),
        Answer::TimesFor(TimesFor::Lot) => t("data-answer-lot"),
        Answer::RowsAreRoutes(true) => t("data-answer-own-routes"),
        Answer::RowsAreRoutes(false) => t("data-answer-one-order"),
        Answer::SkipHiddenRows(true) => t("data-answer-skip-hidden"),
        Answer::SkipHiddenRows(false) => t("data-answer-keep-hidden"),
        Answer::Use(_, Role::Field(key)) => t(&format!("data-answer-use-{}", key.replace('_', "-"))),
        Answer::Use(..) => t("data-answer-no-use"),
        Answer::Status(_, false) => t("data-answer-open"),
        Answer::Status(_, true) => t("data-answer-closed"),
        Answer::Repeats(Repeats::AddUp) => t("data-answer-add-up"),
        Answer::Repeats(Repeats::CountOnce) => t("data-answer-count-once"),
        Answer::Repeats(Repeats::Keep) => t("data-answer-keep-rows"),
    }
}
