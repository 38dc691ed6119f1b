//! What can be wrong with a shop, or worth a warning.

messages! {
    pub enum ShopCause {
        NoLots = "shop-no-lots",
        TooLarge { lots: usize, teams: usize } = "shop-too-large",
        LotTwice { lot: String, row: String } = "shop-lot-twice",
        TeamTwice { team: String } = "shop-team-twice",
        Contradicts { row: String } = "shop-contradicts",
        DateNeedsStart { text: String } = "shop-date-needs-start",
        UnknownLot { lot: String } = "shop-unknown-lot",
        UnknownTeam { team: String } = "shop-unknown-team",
        UnknownStage { stage: String } = "shop-unknown-stage",
        UnknownFamily { lot: String, family: String } = "shop-unknown-family",
        UnknownModel { lot: String, model: String } = "shop-unknown-model",
        NearMiss { name: String, other: String } = "shop-near-miss",
        SetupsLeftOut { count: usize, names: String } = "shop-setups-left-out",
        UnknownSubject { name: String } = "shop-unknown-subject",
        NotInStage { team: String, stage: String } = "shop-not-in-stage",
        TeamWithoutStage { team: String } = "shop-team-without-stage",
        NoTeam { lot: String } = "shop-no-team",
        NoQuantity { lot: String } = "shop-no-quantity",
        TooLong { lot: String, team: String } = "shop-too-long",
        PiecesNeedQuantity { lot: String } = "shop-pieces-need-quantity",
        PieceTimeAndRate = "shop-piece-time-and-rate",
        EfficiencyTooHigh { percent: f64 } = "shop-efficiency-too-high",
        TeamDisagrees { team: String, row: String } = "shop-team-disagrees",
        RampDisagrees { row: String } = "shop-ramp-disagrees",
        RouteOfNothing = "shop-route-of-nothing",
        ModelWithoutRoute { lot: String, model: String } = "shop-model-without-route",
        LotWithoutRoute { lot: String } = "shop-lot-without-route",
        StepUnnamed = "shop-step-unnamed",
        StepTwice { step: String, row: String } = "shop-step-twice",
        StepDisagrees { row: String } = "shop-step-disagrees",
        StepWithoutTime { lot: String } = "shop-step-without-time",
        NoTeamForStep { team: String } = "shop-no-team-for-step",
        UnknownStep { step: String } = "shop-unknown-step",
        StepLoop { steps: String } = "shop-step-loop",
        LotLoop { lots: String } = "shop-lot-loop",
        ResourceTwice { resource: String, row: String } = "shop-resource-twice",
        BillOfNothing = "shop-bill-of-nothing",
        StepNotOnRoute { step: String, lot: String } = "shop-step-not-on-route",
        ForbiddenChangeover { lot: String, after: String, team: String } = "shop-forbidden-changeover",
        ForbiddenFirst { lot: String, team: String } = "shop-forbidden-first",
        NeedsDueDates { name: &'static str } = "shop-needs-due-dates",
        NeedsComplexities = "shop-needs-complexities",
        NeedsOneStage { name: &'static str } = "shop-needs-one-stage",
        NeedsFlow { name: &'static str } = "shop-needs-flow",
        NeedsPlan = "shop-needs-plan",
        SettingNotPositive { name: &'static str, value: f64 } = "shop-setting-not-positive",
        SettingNegative { name: &'static str, value: f64 } = "shop-setting-negative",

        PinsShareAPlace { lot: String, other: String, team: String, position: usize } = "shop-pins-share-a-place",
        PinnedTwice { lot: String, team: String, other: String } = "shop-pinned-twice",
        PinIneligible { lot: String, team: String } = "shop-pin-ineligible",
        PinUnreachable { lot: String, team: String } = "shop-pin-unreachable",
        Deadlock { steps: String } = "shop-deadlock",
        RunsImpossible { most: u32, lots: String } = "shop-runs-impossible",
        CheckFailed { detail: String } = "shop-check-failed",
        QuoteTaken { lot: String } = "shop-quote-taken",
        QuoteUncovered { lot: String } = "shop-quote-uncovered",

        ShiftsNeedStart = "shop-shifts-need-start",
        TeamInTwoStages { team: String } = "shop-team-in-two-stages",
        TeamsAlike { team: String, other: String } = "shop-teams-alike",
        TeamsLeftOut { count: usize, teams: String } = "shop-teams-left-out",
        StageSkipped { count: usize, lots: String, stage: String } = "shop-stage-skipped",
        TeamsMade { count: usize, steps: String } = "shop-teams-made",
        RoutesLeftOut { count: usize, lots: String } = "shop-routes-left-out",
        TimesLeftOut { count: usize, lots: String } = "shop-times-left-out",
        RampsUnused = "shop-ramps-unused",
        UnknownResources { count: usize, names: String } = "shop-unknown-resources",
        NoneOfResource { resource: String } = "shop-none-of-resource",
        SuppliesUnused = "shop-supplies-unused",
        LotsWithoutBill { count: usize, lots: String } = "shop-lots-without-bill",
        SplitNeedsQuantity { count: usize, lots: String } = "shop-split-needs-quantity",
        MinSplitTooLarge { count: usize, lots: String } = "shop-min-split-too-large",
        LacksMaterial { lot: String, material: String, quantity: f64 } = "shop-lacks-material",
        LacksInAll { material: String, quantity: f64 } = "shop-lacks-in-all",
        LacksResource { lot: String, resource: String } = "shop-lacks-resource",
        LacksLot { lot: String, other: String } = "shop-lacks-lot",
        MoreLeftOut { count: usize, lots: String } = "shop-more-left-out",
        NothingIsDue = "shop-nothing-is-due",
        ReadAsFamilies = "shop-read-as-families",
        CountOfUnknownLot { count: usize, names: String } = "shop-count-of-unknown-lot",
        CountAtUnknownStep { count: usize, names: String } = "shop-count-at-unknown-step",
        WorkOfUnknownTeam { count: usize, names: String } = "shop-work-of-unknown-team",
        WorkOfUnableTeam { count: usize, names: String } = "shop-work-of-unable-team",
        CountToCome { count: usize, names: String } = "shop-count-to-come",
        CountWithoutQuantity { count: usize, names: String } = "shop-count-without-quantity",
        MadeTooMany { count: usize, names: String } = "shop-made-too-many",
        LaterStepAhead { count: usize, names: String } = "shop-later-step-ahead",
        UnknownStatus { count: usize, names: String } = "shop-unknown-status",
        PinsIgnored { count: usize, lots: String } = "shop-pins-ignored",
        PlanDropped { count: usize, lots: String } = "shop-plan-dropped",
        PlanAdded { count: usize, lots: String } = "shop-plan-added",
        RunsTooLong { count: usize, most: u32 } = "shop-runs-too-long",
    }
}

impl ShopCause {
    /// From a loop of lots, each with its step and team, and each waiting for the next.
    pub fn deadlock<'a>(cycle: impl IntoIterator<Item = [&'a str; 3]>) -> Self {
        let cycle: Vec<_> = cycle.into_iter().collect();
        let team = |at: usize| cycle[at % cycle.len()][2];
        // Those in the middle of one team's queue only pass the wait on.
        let is_corner = |&at: &usize| team(at + 1) != team(at) || team(at + cycle.len() - 1) != team(at);
        let mut corners: Vec<_> = (0..cycle.len()).filter(is_corner).collect();
        if corners.is_empty() {
            corners = vec![0, cycle.len() - 1];
        }
        corners.push(corners[0]);
        let label = |at: usize| match cycle[at] {
            [lot, step, team] if step.is_empty() || step == team => format!("{lot} ({team})"),
            [lot, step, team] => format!("{lot} ({step}, {team})"),
        };
        Self::Deadlock { steps: corners.into_iter().map(label).collect::<Vec<_>>().join(" → ") }
    }
}
