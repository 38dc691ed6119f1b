//! What the routings of TOTVS Protheus (table SG2) mean, under their field codes or their titles.

use std::collections::HashMap;

use crate::fault::Fault;
use crate::tables::Kind;
use crate::tables::import::grid::Grid;
use crate::tables::import::spell::{self, Unit, excerpt, is_among, squeeze};
use crate::tables::import::{Heading, ImportCause, Part};

// Each field's code, and its title.
const ROUTING: &str = "g2codigo codigo";
const RESOURCE: &str = "g2recurso recurso";
const OPERATION: &str = "g2operac operacao";
const BASE_QUANTITY: &str = "g2lotepad lotepadrao";
const TIME: &str = "g2tempad tempopadrao";
const SETUP: &str = "g2setup setup";
const OPERATION_TYPE: &str = "g2tpoper tipooper tipooperac tipooperacao";

fn is(heading: &Heading, field: &str) -> bool {
    is_among(&squeeze(&heading.label), field)
}

/// Any one title could be a plant's own, so it takes them all.
fn is_routing(part: &Part) -> bool {
    let has = |field: &str| part.headings.iter().any(|heading| is(heading, field));
    let has_code = part.headings.iter().any(|heading| squeeze(&heading.label).starts_with("g2"));
    has_code || [ROUTING, RESOURCE, OPERATION, BASE_QUANTITY, TIME].into_iter().all(has)
}

/// Whether Protheus keeps the column in hours, and its header names no unit.
pub fn is_in_hours(part: &Part, heading: &Heading) -> bool {
    (is(heading, TIME) || is(heading, SETUP)) && is_routing(part)
}

pub fn read_hours(part: &mut Part) {
    for at in 0..part.headings.len() {
        if is_in_hours(part, &part.headings[at]) {
            part.headings[at].unit = Some(Unit::Hours);
        }
    }
}

/// Whether the column has a type of operation other than 1, whose time does not grow with the quantity.
pub fn has_other_types(grid: &Grid, part: &Part, heading: &Heading) -> bool {
    let mut types = grid.lines_below(part.header).map(|line| spell::text(line.get(heading.column)));
    is(heading, OPERATION_TYPE) && is_routing(part) && types.any(|kind| !kind.is_empty() && !kind.starts_with('1'))
}

/// A product's second routing would be taken for other ways of doing the steps of its first.
pub fn second_routing(grid: &Grid, part: &Part) -> Option<Fault> {
    let code = part.open_headings().find(|heading| is(heading, ROUTING))?;
    let model = part.heading("model").filter(|_| part.kind == Some(Kind::Routes) && is_routing(part))?;
    let mut firsts = HashMap::new();
    grid.lines_below(part.header).find_map(|line| {
        let (name, own) = (spell::text(line.get(model.column)), line.get(code.column));
        let is_second = !name.is_empty() && *firsts.entry(name.clone()).or_insert(own) != own;
        let cause = is_second.then(|| ImportCause::SecondRouting { model: excerpt(&name) })?;
        Some(Fault::at(part.cell_place(line.number(), code), cause))
    })
}
