//! The results workbook of Appendix C of Pulini (2018), with its sheet and column names.
//!
//! The thesis names two sheets `distribuicao`; the second is `linhas` here. Everything counts from 1.

use super::{LineReport, Member, Point, Report, TaskReport};
use crate::calendar::date_time;
use crate::project::plant::Method;
use crate::sort::Sorting;
use crate::tables::export::{Cell, Sheet};

pub fn sheets(report: &Report) -> Vec<Sheet> {
    [tasks, lines, machines, population, general, evolution, operators].map(|sheet| sheet(report)).into()
}

fn sheet(name: &str, header: &str, rows: impl IntoIterator<Item = Vec<Cell>>) -> Sheet {
    Sheet::new(name, header.split(','), rows)
}

/// The thesis's codes are whole numbers; any other code stays text.
fn code(text: &str) -> Cell {
    text.parse::<u32>().ok().filter(|number| number.to_string() == text).map_or(text.into(), Cell::from)
}

fn tasks(report: &Report) -> Sheet {
    let row = |line: &LineReport, task: &TaskReport| {
        let lot = &line.lots[task.lot];
        vec![
            (&line.line.name).into(),
            (&report.machines[task.machine]).into(),
            (task.operator + 1).into(),
            code(&report.operations[task.operation].code),
            (lot.number + 1).into(),
            (task.step + 1).into(),
            task.start.into(),
            task.end.into(),
            code(&lot.name),
            Cell::Empty,
            Cell::Empty,
            (task.end - task.start).into(),
            lot.quantity.into(),
            line.line.machines[task.machine].into(),
        ]
    };
    let header = "Linha,Recurso,Operador,IdOperacao,Job,Tarefa,Inicio,Fim,Ordem,Cor,Interno,Tempo,Qtde,QtdeRecurso";
    sheet("distribuicao", header, report.lines.iter().flat_map(|line| line.tasks.iter().map(|task| row(line, task))))
}

fn lines(report: &Report) -> Sheet {
    let mut rows = Vec::new();
    for (LineReport { line, .. }, number) in report.lines.iter().zip(1u32..) {
        for (machine, &count) in report.machines.iter().zip(&line.machines).filter(|(_, count)| **count > 0) {
            let name = (&line.name).into();
            let in_house = u32::from(line.in_house).into();
            rows.push(vec![name, line.operators.into(), in_house, number.into(), machine.into(), count.into()]);
        }
    }
    sheet("linhas", "Nome,Operadores,Interna,IdLinha,Recurso,Quantidade", rows)
}

fn machines(report: &Report) -> Sheet {
    let rows = report.machine_codes.iter().zip(&report.machines).map(|(id, name)| vec![code(id), name.into()]);
    sheet("Recursos", "idTipoRecurso,tipoRecurso", rows)
}

/// A method with no population has its one plan in its place.
fn members(report: &Report) -> Vec<Member> {
    if !report.history.population.is_empty() {
        return report.history.population.clone();
    }
    let lines = report.lines.iter().enumerate();
    let mut homes: Vec<_> =
        lines.flat_map(|(index, line)| line.lots.iter().map(move |lot| (lot.number, index))).collect();
    homes.sort_with(Ord::cmp);
    vec![Member {
        genes: homes.iter().map(|home| home.1).collect(),
        indicators: report.indicators,
        rank: 0,
        crowding: None,
    }]
}

fn population(report: &Report) -> Sheet {
    let row = |Member { genes, indicators, rank, crowding }: Member| {
        let genes: Vec<_> = genes.iter().map(|line| (line + 1).to_string()).collect();
        vec![
            indicators.makespan.into(),
            indicators.in_house.into(),
            (rank + 1).into(),
            crowding.into(),
            genes.join(";").into(),
        ]
    };
    sheet(
        "Populacao",
        "TempoTotal,OcupacaoInterna,Dominancia,Crowding,Cromossomo",
        members(report).into_iter().map(row),
    )
}

fn general(report: &Report) -> Sheet {
    let history = &report.history;
    let members = members(report);
    let winner = members.get(history.shown);
    let if_evolved = |number: usize| Cell::from((report.settings.method == Method::Nsga2).then_some(number));
    let row = vec![
        (history.shown + 1).into(),
        members.len().into(),
        if_evolved(history.points.len().saturating_sub(1)),
        if_evolved(1),
        if_evolved(1),
        (60.0 * report.indicators.makespan).into(),
        (60.0 * report.indicators.in_house).into(),
        (100.0 * report.indicators.occupancy).into(),
        winner.map(|winner| winner.rank + 1).into(),
        winner.and_then(|winner| winner.crowding).into(),
        Cell::Empty,
        history.ended.map(|ended| date_time(ended, -history.seconds / 60.0)).into(),
        history.ended.map(|ended| date_time(ended, 0.0)).into(),
        if_evolved(history.restarts),
    ];
    let header = "IndividuoVencedor,TamanhodaPopulacao,Geracoes,Metodo Cruzamento,Metodo Mutação,TempoTotal,\
        TempoTrabalhadoInterno,OcupacaoOperadores,Dominancia,Crowding,OcupacaoFabrica,Inicio,Fim,QtdeRecriaPop";
    sheet("geral", header, [row])
}

fn evolution(report: &Report) -> Sheet {
    let row = |(number, point): (usize, &Point)| {
        let figures = [point.makespan, 100.0 * point.occupancy, 60.0 * point.in_house, 1.0].map(Cell::from);
        [number.into()].into_iter().chain(figures).chain([point.crowding.into()]).collect()
    };
    let header = "Geracao,TempoTotal,OcupacaoOperadores,TempoTrabalhadoInterno,Dominancia,Crowding";
    sheet("evolucao", header, report.history.points.iter().enumerate().map(row))
}

fn operators(report: &Report) -> Sheet {
    let mut rows = Vec::new();
    for line in &report.lines {
        for (operator, machines) in line.holdings.iter().enumerate() {
            let percent = |machine| Cell::from(100.0 * line.worked(operator, machine) / report.indicators.makespan);
            let name = &line.line.name;
            let number = operator + 1;
            for &machine in machines {
                let held = (&report.machines[machine]).into();
                let both = format!("{name} - {number}").into();
                rows.push(vec![name.into(), number.into(), held, percent(None), percent(Some(machine)), both]);
            }
        }
    }
    sheet("operadoreslinhas", "Linha,Operador,Recurso,POperador,PRecurso,LinhaOperador", rows)
}
