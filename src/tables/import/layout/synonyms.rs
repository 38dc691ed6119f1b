//! What planners call each table and column, as [`super::label::Label`] spells it. An earlier
//! word wins over a later one, and a column's own key over all.

use crate::tables::Kind::{self, *};

pub fn of_table(kind: Kind) -> &'static str {
    match kind {
        Lots => "lot lotes lote orders pedidos ordens carteira",
        Curves => "curve curvas curva",
        Teams => "team equipes equipe",
        Routes => "roteiros",
        Ramps => "rampas",
        Times => "tempos minutes minutos durations",
        Setups => "setup changeovers preparacao preparacoes trocas",
        Shifts => "shift turnos calendar calendario horarios",
        Plan => "plano schedule sequence sequencia programacao",
        Observations => "observacoes counts contagens medicoes apontamentos",
        Models => "modelos products produtos",
        Tasks => "tarefas",
        Stations => "estacoes postos",
        Zoning => "zoneamento",
        Output => "producao",
        Jobs => "orders ordens ordensproducao plantlots",
        JobTasks => "tarefasjobs routings roteiros",
        Lines => "linhas",
        LineMachines => "recursoslinhas maquinaslinhas",
        Machines => "recursos maquinas machinetypes tiposmaquina",
        Operations => "operacoes",
        Precedence => "operacoesprecede precedencia precedencias",
        LineRules => "regras regraslinha",
        Allocation => "alocacao",
    }
}

pub fn of_column(kind: Kind, key: &str) -> &'static str {
    match (kind, key) {
        (_, "lot") => {
            "lote idordemproducao lots lotes lotid idlote batch job jobid op ordemproducao productionorder workorder \
             ordemfabricacao of wo order ordem pedido id"
        }
        (_, "family") => "familia families productfamily familiaproduto familiaprodutos modelfamily familiamodelo",
        (_, "quantity") => {
            "quantidade qtdeoriginal qty qtd qtde quant qte qt lotsize batchsize tamanholote orderquantity orderqty \
             quantidadepecas qtdpecas qtdepecas quantidadepares units unidades pieces pecas pcs pairs pares amount volume"
        }
        (_, "model") => "modelo product produto style referencia reference ref sku item artigo article",
        (Setups, "time") => {
            "tempo setup setuptime temposetup changeover changeovertime tempotroca preparacao tempopreparacao duration duracao minutes minutos hours horas"
        }
        (Observations, "time") => "tempo unittime tempounidade tempopeca cycletime tempociclo",
        (JobTasks, "time") => "tempo timeperpiece tempoporpeca tempopadrao standardtime sam smv minutes minutos",
        (_, "time") => {
            "tempo processingtime tempoprocessamento processtime tempoprocesso tasktime tempotarefa lottime tempolote \
             duration duracao runtime productiontime tempoproducao totaltime tempototal minutes minutos hours horas \
             seconds segundos"
        }
        (_, "due") => {
            "entrega duedate dataentrega prazo prazoentrega deadline duetime dueby deliverydate delivery dtentrega \
             datalimite datadevida vencimento datavencimento shipdate"
        }
        (_, "release") => {
            "liberacao releasedate dataliberacao releasetime released dtliberacao ready readydate readytime \
             earlieststart available availablefrom disponivel disponibilidade arrival chegada datachegada"
        }
        (_, "weight") => "peso priorityweight importance importancia priority prioridade penalty penalidade",
        (_, "complexity") => "complexidade difficulty dificuldade",
        (_, "team") => "equipe teams equipes crew turma cell celula machine maquina workcenter line linha group grupo",
        (_, "stage") => "etapa estagio fase phase step sector setor process processo",
        (Setups, "from") => "de fromto depara fromlot fromfamily previous anterior loteanterior familiaanterior origem",
        (Setups, "to") => "para tolot tofamily next seguinte proximo loteseguinte familiaseguinte destino",
        (_, "from") => "de das inicio start starttime begin entrada horainicio opens",
        (_, "to") => "ate as fim end endtime until finish termino saida horafim para closes",
        (_, "day") => "dia weekday dayweek diasemana date data",
        (_, "position") => "posicao pos sequence sequencia seq order ordem rank",
        (_, "pinned") => "fixado fixo pin fixed locked travado",
        (_, "curve") => "curva curvetype tipocurva curvemodel modelocurva",
        (_, "uncertainty") => "incerteza",
        (_, "minute") => "minuto minutes minutos min elapsed elapsedtime tempodecorrido",
        (_, "units") => {
            "unidades unitsmade pieces pecas pairs pares count contagem quantity quantidade qty qtd qtde produced output producao"
        }
        (_, "rate") => {
            "ritmo taxa taxaproducao productionrate speed velocidade performance desempenho unitsperminute unitsperhour \
             unitsmin unitsh pcsmin pcsh pecasporminuto pecasporhora pecasmin pecashora pecash"
        }
        (_, "run") => "rodada replication replicacao repeticao corrida trial ensaio",
        (_, "unit") => "unidade piece peca repetition",
        (Zoning, "task") => "tarefa taska task1 tarefaa tarefa1",
        (_, "task") => "tarefa tasks tarefas taskid activity atividade operation operacao element elemento id",
        (_, "after") => {
            "apos depois predecessors predecessor predecessoras predecessora predecessores precedentes precedente \
             precedence precedencia precedencias immediatepredecessors precededby dependson depende antecessoras pred preds"
        }
        (_, "level") => "nivel floorlevel",
        (_, "side") => "lado",
        (_, "fixed") => "fixa fixo fixedstation estacaofixa postofixo",
        (_, "current") => "atual currentstation estacaoatual postoatual",
        (_, "station") => "estacao posto workstation postotrabalho estacaotrabalho",
        (_, "max_workers") => {
            "maxoperadores maximooperadores maximumworkers maxoperators maxtrabalhadores maximotrabalhadores \
             maxpessoas maximopessoas operadoresmax workersmax maxcrew max maximo capacity capacidade"
        }
        (_, "workers") => "operadores trabalhadores pessoas operators people crew currentworkers operadoresatuais",
        (_, "rule") => "regra relation relacao constraint restricao",
        (_, "other") => "outra othertask outratarefa outro taskb task2 tarefab tarefa2",
        (_, "period") => "periodo month mes week semana day dia",
        (_, "output") => "producao production produced produzido saida",
        (_, "sold") => "venda vendas vendido vendidas vendidos sales",
        (_, "customers") => "clientes cientes clients",
        (_, "delivery") => "entrega deliverydays diasentrega diasparaentrega prazo due",
        (_, "resource") => "tiporecurso recurso machinetype tipomaquina machine maquina resourcetype",
        (_, "resource_id") => {
            "idtiporecurso idrecurso codigorecurso machineid machinecode codigomaquina code codigo id"
        }
        (_, "phase") => "idordemfase fase",
        (_, "operation") => "idoperacao operationid codigooperacao operacao",
        (_, "description") => "descricao descricaooperacao name nome operacao",
        (_, "predecessor") => "idoperacaoprecedente operacaoprecedente precedente predecessora after apos",
        (_, "line") => "linha grupo linhaproducao productionline group",
        (_, "operators") => "qtdeoperadores operadores qtdoperadores workers",
        (_, "in_house") => "interno interna internal house",
        (_, "cost") => "custo costperminute custoporminuto custominuto",
        (_, "efficiency") => "eficiencia",
        (_, "machines") => "qtde maquinas quantidade qtd quantity qty count",
        _ => "",
    }
}
