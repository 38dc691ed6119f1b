//! The ways to make a plan.

use serde::{Deserialize, Serialize};

use super::Shop;

macro_rules! methods {
    ($($(#[$meta:meta])* $method:ident = $key:literal;)*) => {
        /// Its name on the page is the translation `shop-method-{key}`, with an `.about`.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Method {
            $($(#[$meta])* #[serde(rename = $key)] $method),*
        }

        impl Method {
            pub const ALL: &[Method] = &[$(Method::$method),*];

            pub fn key(self) -> &'static str {
                match self { $(Method::$method => $key),* }
            }
        }
    };
}

methods! {
    #[default]
    Best = "best";
    H1 = "h1";
    H2 = "h2";
    H3 = "h3";
    H4 = "h4";
    Atc = "atc";
    Atcs = "atcs";
    Atcsr = "atcsr";
    Matcsr = "matcsr";
    Atcssr = "atcssr";
    Atctc = "atctc";
    MmFt1 = "mm-ft1";
    MmFt2 = "mm-ft2";
    MmFt3 = "mm-ft3";
    MmFt4 = "mm-ft4";
    Fifo = "fifo";
    Spt = "spt";
    Lpt = "lpt";
    Lso = "lso";
    Lrm = "lrm";
    Mwkr = "mwkr";
    Swkr = "swkr";
    Mopr = "mopr";
    Edd = "edd";
    Ms = "ms";
    Wspt = "wspt";
}

impl Method {
    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|method| method.key() == key)
    }

    /// H1 to H4.
    pub fn is_allocation(self) -> bool {
        matches!(self, Self::H1 | Self::H2 | Self::H3 | Self::H4)
    }

    /// MM-FT1 to MM-FT4.
    pub fn is_flow(self) -> bool {
        matches!(self, Self::MmFt1 | Self::MmFt2 | Self::MmFt3 | Self::MmFt4)
    }

    /// Whether it is one of the ATC rules, which take look-ahead parameters.
    pub fn is_atc(self) -> bool {
        matches!(self, Self::Atc | Self::Atcs | Self::Atcsr | Self::Matcsr | Self::Atcssr | Self::Atctc)
    }

    /// Whether a free team takes the lot with the best index, so that each choice can be explained.
    pub fn is_dispatching(self) -> bool {
        self != Self::Best && !self.is_allocation() && !self.is_flow()
    }

    pub fn needs_due_dates(self) -> bool {
        self.is_atc() || matches!(self, Self::Edd | Self::Ms)
    }

    /// What the shop lacks for the method to plan it at all.
    pub fn unmet(self, shop: &Shop) -> Option<Unmet> {
        if self.is_allocation() && !shop.is_one_stage() {
            Some(Unmet::OneStage)
        } else if self.is_flow() && !shop.groups.is_flow {
            Some(Unmet::Flow)
        } else if self.needs_due_dates() && !shop.has_due_dates() {
            Some(Unmet::DueDates)
        } else {
            None
        }
    }

    pub fn applies(self, shop: &Shop) -> bool {
        self.unmet(shop).is_none()
    }

    /// Whether the shop has what the method is about, so that it is more than a copy of another.
    pub fn suits(self, shop: &Shop) -> bool {
        let has_its_data = match self {
            Self::H1 | Self::H2 | Self::H3 | Self::H4 => shop.teams.len() > 1,
            Self::Atcs => shop.has_setups(),
            Self::Atcsr | Self::Matcsr | Self::Atcssr => shop.has_setups() || shop.has_releases(),
            Self::Atctc => shop.has_complexities(),
            Self::MmFt1 | Self::MmFt2 | Self::MmFt3 | Self::MmFt4 => !shop.is_one_stage(),
            Self::Lso | Self::Lrm | Self::Mwkr | Self::Swkr | Self::Mopr => !shop.is_one_stage(),
            Self::Wspt => shop.lots.raw.windows(2).any(|pair| pair[0].weight != pair[1].weight),
            Self::Best | Self::Atc | Self::Fifo | Self::Spt | Self::Lpt | Self::Edd | Self::Ms => true,
        };
        has_its_data && self.applies(shop)
    }
}

/// What a method needs of a shop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmet {
    OneStage,
    /// All lots pass the stages in one order, with no fork, and none waits for another.
    Flow,
    DueDates,
}

/// The scales of the ATC rules' terms.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LookAhead {
    /// Slack, in mean processing times.
    pub k1: f64,
    /// Setup, in mean setup times.
    pub k2: f64,
    /// Release, in mean processing times.
    pub k3: f64,
    /// ATCTC's complexity constant.
    pub kc: f64,
    /// Try a grid of `k1`, `k2` and `k3` as well, and keep the best plan.
    pub search: bool,
}

impl Default for LookAhead {
    fn default() -> Self {
        Self { k1: 1.0, k2: 1.0, k3: 1.0, kc: 2.0, search: false }
    }
}
