//! The families' names, and the family of each model.

use crate::jobs::learning::FamiliesReport;
use crate::tables::learning::write_families;
use crate::tables::{Kind, Noun, fold};
use crate::web::prelude::*;

pub fn view(store: &Store, report: &Rc<FamiliesReport>) -> Html {
    let name_field = |(at, name): (usize, &String)| {
        let members = report.models.iter().filter(|model| model.family == Some(at)).count();
        let (store, report) = (store.clone(), report.clone());
        let onchange = move |new: String| rename(&store, &report.families, at, new.trim().into());
        html! { <TextField label={t_with("learning-family-of-size", &[("count", members.into())])} value={name.clone()} {onchange} /> }
    };
    let row = {
        let (store, report) = (store.clone(), report.clone());
        move |at: usize| {
            let model = &report.models[at];
            let families = &report.families;
            let options: Vec<_> = families.iter().cloned().chain([t("learning-no-family")]).collect();
            let onselect = store.editor({
                let report = report.clone();
                let index = model.index;
                move |project, to: usize| {
                    write_families(&mut project.tables, [(index, report.families.get(to).map_or("", String::as_str))]);
                }
            });
            let label = t_with("learning-family-of", &[("model", (&model.name).into())]);
            let nearest = model.nearest.map(|nearest| families[nearest].clone());
            let class = classes!((model.nearest != model.family).then_some("learning-warned"));
            vec![
                model.name.clone().into(),
                html! { <Select {label} {options} selected={model.family.unwrap_or(families.len())} {onselect} /> },
                html! { <span {class}>{for nearest}</span> },
            ]
        }
    };
    let headers = vec![t("learning-model"), t("learning-family"), t("learning-nearest")];
    html! {
        <Card title={t("learning-members")}>
            <div class="controls">{for report.families.iter().enumerate().map(name_field)}</div>
            <p class="hint">{t("learning-members.hint")}</p>
            <div class="learning-members">
                <DataTable label={t("learning-members")} {headers} words=3 count={report.models.len()} {row} />
            </div>
        </Card>
    }
}

fn rename(store: &Store, families: &[String], family: usize, new: String) {
    let is_taken = families.iter().enumerate().any(|(at, name)| at != family && fold(name) == fold(&new));
    if new.is_empty() || is_taken {
        return notify(Notice::error(t("learning-name-refused")));
    }
    let old = families[family].clone();
    store.edit(move |project| {
        let is_example = project.tables.get(Kind::Models).is_some_and(|models| models.example.is_some());
        project.rename(Noun::Style, &old, &new, is_example);
    });
}
