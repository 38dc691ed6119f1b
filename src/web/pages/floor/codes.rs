//! Parcels as QR codes, on the screen and on paper.

use gloo::timers::callback::Interval;

use crate::fault::{Fault, Faults};
use crate::floor::file::Parcel;
use crate::floor::frames;
use crate::jobs::codes::{Code, DrawCodes};
use crate::progress::exchange::lists;
use crate::project::Project;
use crate::report::ScheduleReport;

use crate::web::browser::time::now;
use crate::web::prelude::*;

/// Long enough for an old tablet to read a frame.
const FRAME_MILLISECONDS: u32 = 600;
/// The white modules that a reader needs around a code.
const MARGIN: usize = 4;
/// Two rows across a sheet.
const MOST_ON_PAPER: usize = 8;

async fn draw(parcel: &Parcel) -> Result<Vec<Code>, Faults> {
    ask(&DrawCodes { frames: frames::cut(parcel)? }).await
}

fn part(index: usize, count: usize) -> String {
    t_with("floor-code.part", &[("number", (index + 1).into()), ("count", count.into())])
}

fn picture(code: &Code, label: String) -> Html {
    let side = code.side + 2 * MARGIN;
    html! {
        <svg class="floor-code" role="img" aria-label={label} viewBox={format!("0 0 {side} {side}")} shape-rendering="crispEdges">
            <rect width="100%" height="100%" fill="#fff" />
            <path transform={format!("translate({MARGIN} {MARGIN})")} d={code.path.clone()} fill="#000" />
        </svg>
    }
}

/// Each team's plan, for its printed list.
pub async fn paper_codes(project: &Project, report: &ScheduleReport) -> Vec<Html> {
    let mut blocks = Vec::new();
    let lists = lists(project, report);
    for sheet in lists.sheets.chunks(1) {
        let frames = frames::cut(&Parcel::plan(&lists, sheet, &project.floor, now(), true));
        let codes = match frames.ok().filter(|frames| frames.len() <= MOST_ON_PAPER) {
            Some(frames) => ask(&DrawCodes { frames }).await.unwrap_or_default(),
            None => Vec::new(),
        };
        let pictures = codes.iter().enumerate().map(|(index, code)| picture(code, part(index, codes.len())));
        let hint = if codes.is_empty() { t("floor-code.not-on-paper") } else { t("floor-code.to-tablet") };
        blocks.push(html! { <div class="floor-paper"><p>{hint}</p>{for pictures}</div> });
    }
    blocks
}

#[derive(Clone, PartialEq)]
pub struct Showing {
    pub title: String,
    /// What the other device has to do.
    pub hint: String,
    pub parcel: Rc<Parcel>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub showing: Showing,
    pub onclose: Callback<()>,
}

/// Plays the frames in turn, until someone turns them by hand to take photos.
#[function_component]
pub fn CodeDialog(Props { showing, onclose }: &Props) -> Html {
    let drawn = use_state(|| None::<Result<Vec<Code>, Rc<Vec<Fault>>>>);
    let turns = use_mut_ref(|| 0);
    let playing = use_state_eq(|| true);
    let redraw = use_force_update();
    use_effect_with(showing.parcel.clone(), {
        let drawn = drawn.setter();
        move |parcel| {
            let parcel = parcel.clone();
            spawn_local(async move { drawn.set(Some(draw(&parcel).await.map_err(Rc::new))) });
        }
    });
    let turn = Callback::from({
        let turns = turns.clone();
        move |()| {
            *turns.borrow_mut() += 1;
            redraw.force_update();
        }
    });
    use_effect_with(*playing, {
        let turn = turn.clone();
        move |&playing| {
            let ticker = playing.then(|| Interval::new(FRAME_MILLISECONDS, move || turn.emit(())));
            move || drop(ticker)
        }
    });
    let by_hand = turn.reform(move |()| playing.set(false));
    let body = match &*drawn {
        None => html! { <p class="hint" role="status">{t("floor-code.drawing")}</p> },
        Some(Err(faults)) => html! { <FaultList {faults} /> },
        Some(Ok(codes)) => {
            let index = *turns.borrow() % codes.len().max(1);
            html! {
                <>
                    {codes.get(index).map(|code| picture(code, part(index, codes.len())))}
                    if codes.len() > 1 {
                        <div class="row">
                            <p>{part(index, codes.len())}</p>
                            <Button class="push" repeats=true label={t("floor-code.next")} onclick={by_hand} />
                        </div>
                    }
                </>
            }
        }
    };
    html! { <Dialog title={showing.title.clone()} {onclose}><p class="hint">{&showing.hint}</p>{body}</Dialog> }
}
