//! "When could we deliver this?" An answer that is accepted becomes the order's due date.

use std::sync::Arc;

use jiff::civil::Date;

use crate::calendar::{DAY, date_time, elapsed};
use crate::jobs::review::RushJob;
use crate::jobs::schedule::{Offer, QuoteJob};
use crate::present::field::Field;
use crate::present::shown::Shown;
use crate::project::Project;
use crate::project::plan::Scenario;
use crate::search::Budget;
use crate::tables::shop::with_lots;
use crate::tables::{Kind, Names, Table, fold};
use crate::web::prelude::*;

/// Making room for an order is searched for this share of the page's search time.
const SHARE_OF_SEARCH: f64 = 1.0 / 3.0;
/// The columns in which an order's own row turns its quantity into time.
const PACES: [&str; 2] = ["piece_time", "rate"];

type Cells = Vec<(String, String)>;

/// What gives a new lot its time in this shop.
#[derive(PartialEq)]
struct Catalogue {
    /// The column of the lots table that `names` go in.
    column: &'static str,
    names: Vec<String>,
    /// Routes or curves turn a quantity into time.
    times_quantities: bool,
    /// Whether a time for the whole order is of any use.
    takes_time: bool,
    lots: Arc<Table>,
}

impl Catalogue {
    fn of(project: &Project, shown: &Shown) -> Self {
        let [lots, routes] =
            [Kind::Lots, Kind::Routes].map(|kind| project.tables.get(kind).cloned().unwrap_or_default());
        let models = |table: &Table| {
            table.cells("model").filter(|model| !model.trim().is_empty()).collect::<Names>().all().to_vec()
        };
        let routed = models(&routes);
        if !routed.is_empty() {
            let takes_time = lots.cells("time").any(|time| !time.is_empty());
            return Self { column: "model", names: routed, times_quantities: true, takes_time, lots };
        }
        let has_curves = project.tables.row_count(Kind::Curves) > 0 && !shown.families.is_empty();
        let times_quantities = has_curves || routes.cells("lot").any(str::is_empty);
        let (column, names) =
            if shown.families.is_empty() { ("model", models(&lots)) } else { ("family", shown.families.clone()) };
        Self { column, names, times_quantities, takes_time: true, lots }
    }

    /// Where orders have their minutes a piece or their rate on their own rows, that column, and what all the orders
    /// of this kind agree on.
    fn pace(&self, kind: usize) -> Option<(&'static str, Option<f64>)> {
        let name = self.names.get(kind).map(|name| fold(name));
        let of_kind = |key: &'static str| {
            let rows = self.lots.cells(self.column).zip(self.lots.cells(key)).filter(|(_, cell)| !cell.is_empty());
            let mut cells = rows.filter(|(own, _)| name.as_ref().is_none_or(|name| *name == fold(own)));
            let (_, first) = cells.next()?;
            Some((key, first.parse().ok().filter(|_| cells.all(|(_, other)| other == first))))
        };
        let is_used = |key: &&str| self.lots.cells(key).any(|cell| !cell.is_empty());
        PACES.into_iter().find_map(of_kind).or_else(|| Some((PACES.into_iter().find(is_used)?, None)))
    }
}

#[derive(Clone, Default, PartialEq)]
struct Order {
    name: String,
    /// An index into the catalogue's names.
    kind: usize,
    quantity: Option<f64>,
    minutes: Option<f64>,
    /// Its minutes a piece or its rate, once that has been typed or emptied.
    pace: Option<Option<f64>>,
    wanted: Option<Date>,
}

impl Order {
    fn pace(&self, catalogue: &Catalogue) -> Option<(&'static str, Option<f64>)> {
        catalogue.pace(self.kind).map(|(key, usual)| (key, self.pace.unwrap_or(usual)))
    }

    /// Its cells in the lots table, once there is enough to give it a time.
    fn cells(&self, shown: &Shown, catalogue: &Catalogue, now: f64) -> Option<Cells> {
        let (pace_key, pace) = self.pace(catalogue).unwrap_or_default();
        self.minutes.or(self.quantity.filter(|_| catalogue.times_quantities || pace.is_some()))?;
        let free = |name: &String| shown.lots.iter().all(|lot| lot.name != *name);
        let name = match self.name.trim() {
            "" => (1..).map(|number: usize| t_with("schedule-new-lot", &[("number", number.into())])).find(free)?,
            name => name.into(),
        };
        let kind = catalogue.names.get(self.kind).cloned();
        let of_its_model = |&lot: &usize| kind.as_deref().map(fold) == Some(fold(Field::Model.word(shown, lot)));
        let sibling = (0..shown.lots.len()).filter(|_| catalogue.column == "model").find(of_its_model);
        let release = shown.start.map_or_else(|| now.to_string(), |start| date_time(start, now).to_string());
        let cells = [
            ("lot", Some(name)),
            ("family", sibling.map(|lot| Field::Family.text(shown, lot)).filter(|family| !family.is_empty())),
            (catalogue.column, kind),
            ("quantity", self.quantity.map(|quantity| quantity.to_string())),
            ("time", self.minutes.map(|minutes| minutes.to_string())),
            (pace_key, pace.map(|pace| pace.to_string())),
            ("release", (now > 0.0).then_some(release)),
        ];
        Some(cells.into_iter().filter_map(|(key, text)| Some((key.into(), text?))).collect())
    }

    /// The end of the day on which it is wanted.
    fn wanted_by(&self, shown: &Shown) -> Option<f64> {
        Some(elapsed(shown.start?, self.wanted?.into()) + DAY)
    }
}

#[derive(Properties, PartialEq)]
pub struct DeliveryProps {
    pub shown: Shown,
}

#[function_component]
pub fn Delivery(DeliveryProps { shown }: &DeliveryProps) -> Html {
    let store = use_store();
    let job = use_job::<RushJob>();
    let order = use_state(Order::default);
    let catalogue = use_memo(shown.clone(), |shown| Catalogue::of(&store, shown));
    let is_refused = use_any_refused();
    let cells = order.cells(shown, &catalogue, *use_memo(shown.clone(), Shown::present)).filter(|_| !is_refused);
    use_effect_with((cells.clone(), order.wanted_by(shown), shown.clone()), {
        let (store, job) = (store.clone(), job.clone());
        move |(cells, wanted, shown)| match cells.clone() {
            None => job.clear(),
            Some(lot) => {
                let Scenario { tables, settings, commitments, .. } = store.scenario(String::new());
                let quote = QuoteJob {
                    tables,
                    settings,
                    commitments,
                    plan: Some(shown.plan()),
                    lot,
                    wanted: *wanted,
                    rush_plan: None,
                };
                let promise = wanted.map(|by| promise_cells(&store, shown, by)).unwrap_or_default();
                job.start(&RushJob { quote, promise, budget: Budget::seconds(store.plan.seconds * SHARE_OF_SEARCH) });
            }
        }
    });
    let offer = |id: &str, offer: &Offer| {
        let wanted = order.wanted_by(shown);
        let due = offer.due;
        let is_in_time = wanted.map(|wanted| due <= wanted + 0.5);
        let accept = {
            let (store, shown, order, offer) = (store.clone(), shown.clone(), order.setter(), offer.clone());
            let cells = cells.clone().unwrap_or_default();
            move |()| {
                order.set(Order::default());
                promise(&store, &shown, cells.clone(), &offer, due);
            }
        };
        let verdict =
            is_in_time.map(|is| if is { t("schedule-quote-wanted.met") } else { t("schedule-quote-wanted.missed") });
        let note: Vec<_> = verdict.into_iter().chain([offer.teams.join(" → ")]).collect();
        let title = if offer.is_replanned { t("schedule-quote-rush.replanned") } else { t(id) };
        let figure = Figure::new(title, shown.when(offer.completion)).note(note.join(" · "));
        html! {
            <div class="stack">
                <Figures figures={vec![figure.good_if(is_in_time == Some(true)).bad_if(is_in_time == Some(false))]} />
                <div class="row">
                    <Button label={t_with(&format!("{id}.accept"), &[("due", shown.due(due).into())])} disabled={!job.fresh} onclick={accept} />
                </div>
                {delays(shown, offer)}
            </div>
        }
    };
    let quote = job.report.as_ref().filter(|_| job.faults.is_empty());
    html! {
        <Card title={t("schedule-quote-title")}>
            {form(shown, &catalogue, &order)}
            <FaultList faults={job.faults.clone()} />
            if let Some(quote) = quote {
                <div class="columns">{offer("schedule-quote-gentle", &quote.gentle)}{offer("schedule-quote-rush", &quote.rush)}</div>
            } else {
                <p class="hint">{t("schedule-quote-title.about")}</p>
            }
        </Card>
    }
}

/// A promised lot weighs as much as all unpromised ones together, so that Solve keeps to its date.
fn promise_cells(store: &Store, shown: &Shown, due: f64) -> Cells {
    let others = shown.lots.iter().filter(|lot| !store.plan.promises.contains(&lot.name));
    let weight = others.map(|lot| lot.weight).sum::<f64>().ceil().max(1.0);
    vec![("due".into(), shown.dates.due_cell(due)), ("weight".into(), weight.to_string())]
}

fn promise(store: &Store, shown: &Shown, mut cells: Cells, offer: &Offer, due: f64) {
    cells.extend(promise_cells(store, shown, due));
    let plan = offer.plan.clone();
    store.edit(move |project| {
        project.plan.promises.extend(cells.iter().find(|(key, _)| key == "lot").map(|(_, name)| name.clone()));
        project.tables = with_lots(&project.tables).into_owned();
        project.tables.edit(Kind::Lots).push(cells.iter().map(|(key, text)| (key.as_str(), text.clone())));
        project.adopt(plan);
    });
}

fn form(shown: &Shown, catalogue: &Catalogue, order: &UseStateHandle<Order>) -> Html {
    let pace = order.pace(catalogue);
    let time_label = match pace {
        Some(_) => t("schedule-quote-time.besides"),
        None if catalogue.times_quantities => t("schedule-quote-time.instead"),
        None => t("schedule-quote-time"),
    };
    html! {
        <div class="controls">
            <TextField label={t("review-order")} value={order.name.clone()} onchange={field(order, |order, name| order.name = name)} />
            if !catalogue.names.is_empty() {
                <Select label={language().column_name(Kind::Lots, catalogue.column)} options={catalogue.names.clone()}
                    selected={order.kind} onselect={field(order, |order, at| (order.kind, order.pace) = (at, None))} />
            }
            <NumberField label={t("column-lots-quantity")} value={order.quantity} min=1.0 whole=true optional=true onchange={field(order, |order, value| order.quantity = value)} />
            if let Some((key, value)) = pace {
                <NumberField label={language().column_name(Kind::Lots, key)} {value} min=0.000001 optional=true onchange={field(order, |order, value| order.pace = Some(value))} />
            }
            if catalogue.takes_time {
                <NumberField label={time_label} value={order.minutes} min=0.01 optional=true onchange={field(order, |order, value| order.minutes = value)} />
            }
            if shown.start.is_some() {
                <DateField label={t("schedule-quote-wanted")} value={order.wanted} onchange={field(order, |order, date| order.wanted = date)} />
            }
        </div>
    }
}

fn field<T: 'static>(order: &UseStateHandle<Order>, set: fn(&mut Order, T)) -> Callback<T> {
    let order = order.clone();
    Callback::from(move |value| {
        let mut next = Order::clone(&order);
        set(&mut next, value);
        order.set(next);
    })
}

fn delays(shown: &Shown, offer: &Offer) -> Html {
    let shown = shown.clone();
    let delays = offer.delays.clone();
    let count = delays.len();
    let late = delays.iter().filter(|delay| delay.becomes_late).count();
    let summary = t_with("schedule-quote-delays", &[("count", count.into()), ("late", late.into())]);
    let row = move |at: usize| {
        let delay = &delays[at];
        let late = if delay.becomes_late { t("schedule-becomes-late") } else { String::new() };
        let lot = shown.lots.iter().position(|lot| lot.name == delay.lot);
        let was = lot.map_or(0.0, |lot| shown.lot_times[lot].completion);
        let worked = shown.dates.worked(was, was + delay.minutes);
        [delay.lot.clone(), late, shown.length(worked)].map(Html::from).to_vec()
    };
    let headers = vec![t("column-lots-lot"), t("gantt-due"), t("schedule-delay")];
    html! { if count > 0 { <Disclosure label={summary.clone()}><DataTable label={summary} {headers} {count} {row} words=2 /></Disclosure> } }
}
