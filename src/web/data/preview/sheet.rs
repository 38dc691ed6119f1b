//! One sheet of an import: its kind of table, its columns' roles, and its first rows as understood.

use crate::tables::Kind;
use crate::tables::grid::Field;
use crate::tables::import::spell::Unit;
use crate::tables::import::{Answer, Answers, Heading, Import, Options, Part, Role, TimesFor};
use crate::tables::schema::made_at;
use crate::web::prelude::*;

const MOST_COLUMNS: usize = 100;
/// With more sheets than this, only those that need a look start unfolded.
const FEW_SHEETS: usize = 3;

struct Sheet<'a> {
    part: &'a Part,
    index: usize,
    /// Those whose pieces a column may count.
    steps: &'a [String],
    options: &'a Rc<Options>,
    choose: &'a Callback<Options>,
}

pub fn view(import: &Import, index: usize, options: &Rc<Options>, choose: &Callback<Options>) -> Html {
    let part = &import.parts[index];
    let steps = options.known.steps_with(&import.tables);
    let sheet = Sheet { part, index, steps: &steps, options, choose };
    let is_faulty = import
        .faults
        .iter()
        .any(|fault| fault.place.file.as_ref() == Some(&part.source.file) && fault.place.sheet == part.source.sheet);
    let open =
        is_faulty || options.sheets.contains_key(&index) || (part.kind.is_some() && import.parts.len() <= FEW_SHEETS);
    let outcome = match part.kind {
        Some(kind) => {
            format!("{} · {}", language().table_name(kind), t_with("data-rows", &[("count", part.rows.into())]))
        }
        None => t("data-left-out"),
    };
    let headings = &part.headings[..part.headings.len().min(MOST_COLUMNS)];
    let samples = headings.iter().map(|heading| heading.samples.len()).max().unwrap_or(0);
    let fields: Vec<_> = headings.iter().map(|heading| sheet.field(heading)).collect();
    let row = |at: usize| {
        let cell = |(heading, field): (&Heading, &Option<Field>)| {
            let text = heading.samples.get(at).map_or("", String::as_str);
            match field {
                Some(field) => {
                    let is_converted =
                        heading.unit.is_some_and(|unit| unit != Unit::Minutes) && field.label.ends_with("(min)");
                    let unit = if is_converted && text.parse::<f64>().is_ok() { " min" } else { "" };
                    html! { <td>{field.show(text, language())}{unit}</td> }
                }
                None => html! { <td class="unused">{text}</td> },
            }
        };
        html! { <tr>{for headings.iter().zip(&fields).map(cell)}</tr> }
    };
    html! {
        <details class="import-sheet" {open}>
            <summary><strong>{language().place(&part.place(None))}</strong>{" → "}{outcome}</summary>
            <div class="stack">
                <div class="controls">
                    {sheet.kind_select()}
                    <NumberField label={t("data-header-row")} value={Some(f64::from(part.header))} whole=true
                        onchange={sheet.change(|answers, row: Option<f64>| *answers = Answers { header: row.map(|row| row as u32), kind: answers.kind, ..Answers::default() })} />
                    if part.kind.is_none() { <p class="hint">{t("data-choose-table")}</p> }
                    if part.is_matrix() && part.kind != Some(Kind::Setups) { {sheet.times_for_select()} }
                    if part.remembered { <p class="hint">{t("data-remembered")}</p> }
                </div>
                <div class="table-scroll" tabindex="0" role="group" aria-label={t("data-first-rows")}>
                    <table class="table">
                        <thead><tr>{for headings.iter().map(|heading| sheet.heading(heading))}</tr></thead>
                        <tbody>{for (0..samples).map(row)}</tbody>
                    </table>
                </div>
            </div>
        </details>
    }
}

impl Sheet<'_> {
    fn choose<T: 'static>(&self, change: impl Fn(&mut Options, T) + 'static) -> Callback<T> {
        let options = self.options.clone();
        self.choose.reform(move |value| {
            let mut options = Options::clone(&options);
            change(&mut options, value);
            options
        })
    }

    fn change<T: 'static>(&self, change: impl Fn(&mut Answers, T) + 'static) -> Callback<T> {
        let index = self.index;
        self.choose(move |options, value| change(options.sheets.entry(index).or_default(), value))
    }

    fn kind_select(&self) -> Html {
        let here = self.options.area.kinds();
        let others = Kind::ALL.iter().filter(|kind| !here.contains(kind));
        let kinds: Vec<_> = std::iter::once(None).chain(here.iter().chain(others).copied().map(Some)).collect();
        let options: Vec<_> = kinds
            .iter()
            .map(|kind| kind.map_or_else(|| t("data-leave-out"), |kind| language().table_name(kind)))
            .collect();
        let selected = kinds.iter().position(|&kind| kind == self.part.kind).unwrap_or(0);
        let onselect = self.change(move |answers, at: usize| {
            *answers = Answers { kind: kinds[at], leave_out: at == 0, header: answers.header, ..Answers::default() };
        });
        html! { <Select label={t("data-read-as")} {options} {selected} {onselect} /> }
    }

    fn times_for_select(&self) -> Html {
        let choices = [TimesFor::Lot, TimesFor::Piece];
        let options = vec![t("data-for-lot"), t("data-for-piece")];
        let selected = usize::from(self.part.times_for == Some(TimesFor::Piece));
        let onselect = self.change(move |answers, at: usize| answers.times_for = Some(choices[at]));
        html! { <Select label={t("data-times-for")} {options} {selected} {onselect} /> }
    }

    fn field(&self, heading: &Heading) -> Option<Field> {
        match &heading.role {
            Role::LeftOut => None,
            Role::Field(key) => Some(Field::new(self.part.kind?, key, language())),
            Role::Attribute => Some(Field::new(self.part.kind?, "", language())),
            _ => Some(Field::new(Kind::Times, "time", language())),
        }
    }

    fn heading(&self, heading: &Heading) -> Html {
        let Some(kind) = self.part.kind else { return html! { <th scope="col">{heading.name()}</th> } };
        let special: &[Role] = match kind {
            Kind::Lots | Kind::Routes => &[Role::Attribute, Role::Team, Role::Stage],
            Kind::Times => &[Role::Team, Role::Stage],
            Kind::Setups => &[Role::To],
            Kind::Models => &[Role::Attribute],
            _ => &[],
        };
        let keys = kind.readable_columns().map(|column| Role::field(column.key));
        let steps = self.steps.iter().filter(|_| kind == Kind::Lots).map(|step| Role::Field(made_at(step)));
        let mut roles: Vec<_> =
            std::iter::once(Role::LeftOut).chain(keys).chain(steps).chain(special.iter().cloned()).collect();
        roles.extend(Some(heading.role.clone()).filter(|own| !roles.contains(own)));
        let options: Vec<_> = roles.iter().map(|role| role_name(kind, role)).collect();
        let selected = roles.iter().position(|role| *role == heading.role).unwrap_or(0);
        let index = self.index;
        let column = heading.column;
        let onselect =
            self.choose(move |options, at: usize| options.answer(index, Answer::Role(column, roles[at].clone())));
        let has_unit = heading.role.across().is_some() || heading.role.key().is_some_and(|key| kind.is_in_minutes(key));
        html! {
            <th scope="col" class={(heading.role == Role::LeftOut).then_some("unused")}>
                <Select label={heading.name()} {options} {selected} {onselect} />
                if has_unit { {self.unit_select(heading)} }
            </th>
        }
    }

    /// The columns of a matrix share one unit.
    fn unit_select(&self, heading: &Heading) -> Html {
        let alike = self.part.headings.iter().filter(|other| other.role == heading.role);
        let columns: Vec<_> = alike.map(|other| other.column).collect();
        let options: Vec<_> = t("data-units").split(' ').map(String::from).collect();
        let selected = heading.unit.unwrap_or(Unit::Minutes) as usize;
        let onselect = self.change(move |answers, at: usize| {
            answers.units.extend(columns.iter().map(|&column| (column, Unit::ALL[at])))
        });
        html! { <Select label={t("data-unit")} {options} {selected} {onselect} /> }
    }
}

fn role_name(kind: Kind, role: &Role) -> String {
    match role {
        Role::LeftOut => t("data-role-unused"),
        Role::Field(key) => language().column_name(kind, key),
        Role::Team => t("data-role-team"),
        Role::Stage => t("data-role-stage"),
        Role::To => t("data-role-to"),
        Role::Attribute if kind == Kind::Models => t("data-role-attribute"),
        Role::Attribute => t("data-role-own"),
    }
}
