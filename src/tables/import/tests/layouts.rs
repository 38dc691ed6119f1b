use super::*;

#[test]
fn a_break_cuts_a_shift_in_two() {
    let expected = "shifts: day,from,to / monday,08:00,12:00 / monday,13:00,17:00";
    for text in [
        "Day,Start,End,Lunch from,Lunch to\nMon,8:00,17:00,12:00,13:00",
        "Dia;Entrada;Saída almoço;Retorno almoço;Saída\nseg;8h;12h;13h;17h",
        "day,from,to,break\nMon,8:00,17:00,12:00 - 13:00",
        "day,from,to,break\nMon,8:00,17:00,60",
    ] {
        assert_eq!(clean(&read(text)), expected, "{text}");
    }
    let shifts = |row: &str| read(format!("day,from,to,break\n{row}"));
    assert_eq!(clean(&shifts("Sat,8:00,11:00,12:00-13:00")), "shifts: day,from,to / saturday,08:00,11:00");
    assert_eq!(
        clean(&shifts("Sun,22:00,6:00,2:00-2:30")),
        "shifts: day,from,to / sunday,22:00,02:00 / monday,02:30,06:00"
    );
    assert_eq!(said(&shifts("Mon,8:00,17:00,13:00-12:00").faults), "a.csv, row 2: import-bad-break");
}

#[test]
fn a_range_of_dates_is_a_row_for_each() {
    for range in ["2027-02-27 - 2027-03-01", "27/02/2027 a 01/03/2027", "27 Feb 2027 to 1 Mar 2027"] {
        let import = read(format!("day,from,to\n{range},,"));
        assert_eq!(clean(&import), "shifts: day,from,to / 2027-02-27,, / 2027-02-28,, / 2027-03-01,,", "{range}");
    }
    assert_eq!(asked(&read("day,from,to\n02/03/2027-05/03/2027,,")), "a.csv, row 2, column day: import-ask-order");
    assert_eq!(clean(&read("day,from,to\nMon & Wed,,")), "shifts: day,from,to / monday,, / wednesday,,");
}

#[test]
fn precedence_may_come_as_pairs_or_successors() {
    let expected = "tasks: task,time,after / A,4, / B,4,A / C,2,A;B";
    let with_pairs =
        |pairs: &str| import(&[file("a.csv", "task,time\nA,4\nB,4\nC,2"), file("b.csv", pairs)], &in_area(Area::Line));
    for pairs in
        ["predecessor,successor\nA,B\nA,C\nB,C", "task,predecessor\nB,A\nC,A\nC,B", "task,successors\nA,B;C\nB,C"]
    {
        assert_eq!(clean(&with_pairs(pairs)), expected, "{pairs}");
    }
    assert_eq!(clean(&read_with("task,time,successors\nA,4,B C\nB,4,C\nC,2,", &in_area(Area::Line))), expected);
    assert_eq!(said(&with_pairs("predecessor,successor\nA,Z").faults), "b.csv, row 2: import-graph-task");
}

#[test]
fn an_operation_bulletin_is_a_lines_tasks() {
    let import = read_with("Operation,Machine,SMV\nHem,Coverstitch,0.50", &in_area(Area::Line));
    assert_eq!(clean(&import), "tasks: task,time / Hem,0.5");
}

#[test]
fn a_total_is_left_out_and_counted_whatever_column_says_so() {
    let import = read_with("Description,task,time\nJoin,S1,0.5\nSet,S2,1\nTotal,All,1.5", &in_area(Area::Line));
    assert_eq!(clean(&import), "tasks: task,time / S1,0.5 / S2,1");
    let source = &import.tables.get(Kind::Tasks).unwrap().sources[0];
    assert_eq!((source.rows_left_out, &source.columns_left_out[..]), (1, &["Description".to_owned()][..]));
}

#[test]
fn one_curve_needs_no_team_or_family() {
    let import = read_with("Unit,Hours\n1,2\n2,1.5", &in_area(Area::Learning));
    assert_eq!(clean(&import), "observations: unit,time,team,family / 1,120,1,a / 2,90,1,a");
}
