//! What the word in a status column means for planning.

use super::import::spell::{is_among, plain, squeeze};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Open,
    Closed,
    Cancelled,
}

/// Whole cells, with their words run together. Portuguese and Spanish words stand without their last `a` or `o`.
const WORDS: [(Status, &str); 3] = [
    (
        Status::Open,
        "open new draft planned firm firmplanned created proposed approved confirmed released scheduled submitted \
         notstarted started inprogress inprocess inproduction progress wip running active ready waiting pending \
         partial partiallycompleted waitingforcomponents waitingforanotherwo waitingforanotherworkorder \
         abert emabert nov planejad previst firme programad confirmad aprovad liberad pendente naoiniciad iniciad \
         emproduca emandament emprocess aproduzir aguardand parcial ativ abiert nuev planificad pendiente enproces \
         enproduccion encurs",
    ),
    (
        Status::Closed,
        "closed complete completed finished done delivered shipped ended toclose \
         encerrad fechad concluid finalizad terminad entregue faturad expedid produzid cerrad entregad completad",
    ),
    (Status::Cancelled, "cancelled canceled cancel void voided deleted cancelad excluid anulad"),
];

/// SAP lists all the codes that hold for an order.
const CODES: [(Status, &str); 3] =
    [(Status::Open, "crtd rel prel pcnf pdlv"), (Status::Closed, "teco clsd dlv cnf"), (Status::Cancelled, "dlfl dlt")];

impl Status {
    /// None for a word that is not known.
    pub fn of(text: &str) -> Option<Self> {
        // An import keeps a word that it has asked about in brackets, after the answer.
        let whole = squeeze(text.split('(').next()?);
        let stem = whole.strip_suffix(['a', 'o']).unwrap_or(&whole);
        let by_word = WORDS.iter().find(|(_, words)| is_among(&whole, words) || is_among(stem, words));
        let by_code = || CODES.iter().rfind(|(_, codes)| plain(text).split(' ').any(|code| is_among(code, codes)));
        by_word.or_else(by_code).map(|&(status, _)| status).filter(|_| !whole.is_empty())
    }

    pub fn is_over(text: &str) -> bool {
        !text.is_empty() && Self::of(text).is_some_and(|status| status != Self::Open)
    }
}

#[cfg(test)]
mod tests {
    use super::Status::{self, *};

    #[test]
    fn known_words_are_read_in_any_spelling_and_others_are_not_guessed() {
        let known = ["Em produção", "Not Started", "REL PCNF PDLV", "Encerrado", "REL TECO CNF", "CANCELADA"];
        assert_eq!(known.map(Status::of), [Open, Open, Open, Closed, Closed, Cancelled].map(Some));
        assert_eq!(["Not finished", "On hold", "Suspensa", "3", "?"].map(Status::of), [None; 5]);
    }
}
