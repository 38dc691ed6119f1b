//! Whose rows of a route or a bill hold for a lot. An owner is a name that tells lots from models.

/// The owner of the rows that name no lot or model.
pub const EVERY_LOT: &str = "all";

/// Whose a row is, from its cells. Its lot goes before its model.
pub fn named(lot: Option<&str>, model: Option<&str>) -> Option<String> {
    lot.map(|lot| format!("lot {lot}")).or_else(|| Some(format!("model {}", model?)))
}

/// The nearest first: the lot itself, its model, its family, and every lot.
pub fn of_lot(lot: &str, model: Option<&str>, family: Option<&str>) -> impl Iterator<Item = String> + use<> {
    [named(Some(lot), None), named(None, model), named(None, family), Some(EVERY_LOT.into())].into_iter().flatten()
}
