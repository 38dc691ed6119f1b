//! What planners call each table and column, as [`super::label::Label`] spells it. An earlier
//! word wins over a later one, and a column's own key over all.

use crate::tables::Kind::{self, *};

pub fn of_table(kind: Kind) -> &'static str {
    match kind {
        Lots => "lot lotes lote orders pedidos ordens carteira ordenes orderbook",
        Curves => "curve curvas curva",
        Teams => "team equipes equipe equipos",
        Routes => "roteiros route roteiro rutas ruta",
        Ramps => "rampas ramp rampa rampup",
        Times => "tempos tiempos minutes minutos durations",
        Setups => "setup changeovers preparacao preparacoes trocas",
        Shifts => "shift turnos calendar calendario horarios",
        Downtime => {
            "paradas parada holidays holiday feriados feriado festivos maintenance manutencao manutencoes mantenimiento shutdowns shutdown daysoff folgas ferias"
        }
        Overtime => "horasextras horaextra horasextra extrashifts turnosextras",
        Plan => "plano schedule sequence sequencia programacao",
        Observations => "observacoes counts contagens medicoes apontamentos",
        Models => "modelos products produtos",
        Tasks => "tarefas tareas",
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
        LineRamps => "ramps rampas ramp rampa rampup rampaslinhas",
        LineShifts => "shifts shift turnos calendar calendario horarios turnoslinhas",
        Progress => "apontamento apontamentos andamento progresso avance bookings confirmations",
        Resources => "recursos tools tooling ferramentas lasts formas moulds molds moldes",
        Materials => "materiais materiales bom consumos consumption",
        Supplies => "suprimentos stock estoque inventory deliveries purchases compras suministros",
    }
}

pub fn of_column(kind: Kind, key: &str) -> &'static str {
    match (kind, key) {
        (Resources, "resource") => "recurso tool ferramenta last forma mould mold molde",
        (Resources, "count") => "quantidade quantity qty qtd qtde cantidad units unidades available disponivel",
        (Materials | Supplies, "material") => "insumo materiaprima rawmaterial component componente",
        (Materials, "per_piece") => {
            "porpeca consumo consumption usage qtyper quantityper perunit porunidade perpair porpar consumoporpeca"
        }
        (Materials, "step") => "operacao operation operacion stage etapa",
        (Supplies, "date") => "data arrives chegada arrival arrivaldate datachegada deliverydate dataentrega eta fecha",
        (Downtime | Overtime, "day") => "data date fecha dia dates datas",
        (Plan, "turn") => "vez",
        (Plan, "pinned_to") => "fixadopara",
        (Progress, "pieces") => {
            "pecas output outputqty produced producedqty qtyproduced made producao produzido produzidas qtdproduzida \
             qtdeproduzida quantidadeproduzida pecasproduzidas piecesmade apontado qtdapontada produccion pcs pairs pares \
             piezas units unidades count quantity quantidade qty qtd qtde cantidad"
        }
        (Progress, "date") => "data day dia fecha productiondate dataproducao dataapontamento postingdate datahora",
        (Progress, "step") | (Lots, "step") => {
            "operacao operation operacion fase phase etapa stage setor sector process processo proceso section secao department"
        }
        (Progress, "team") => {
            "equipe line linha linhafaccao faccao celula cell crew turma workcenter workcentre centrotrabalho machine \
             maquina recurso equipo linea modulo"
        }
        (_, "rejects") => {
            "refugo rejected rejectqty scrap scrapqty defects defective seconds 2aqualidade segundaqualidade segunda \
             rejeitadas defeitos perdas rechazos"
        }
        (_, "status") => {
            "situacao orderstatus systemstatus wostatus operationstatus statusop situacaoop state estado situacion estatus"
        }
        (_, "made") => {
            "feitas produced producedqty qtyproduced producedquantity quantityproduced manufacturedqty qtydone doneqty \
             quantitydone completedqty qtycompleted completedquantity quantitycompleted finishedqty qtyfinished madeqty \
             qtymade piecesmade outputqty qtyoutput deliveredquantity deliveredqty qtydelivered confirmedquantity \
             confirmedyield produzido produzida produzidas qtdproduzida qtdeproduzida quantidadeproduzida qtdentregue \
             qtdeentregue qtdproduzid quantidadeentregue cantidadproducida producido c2quje wemng lmnga"
        }
        (_, "remaining") => {
            "restantes remainingqty qtyremaining remainingquantity quantityremaining openqty openquantity balanceqty \
             pendingqty outstandingqty qtyleft piecesleft restante qtdrestante qtderestante saldo saldoproduzir \
             saldoaproduzir qtdsaldo qtdpendente qtdependente quantidadependente cantidadpendiente"
        }
        (_, "spent") => {
            "trabalhado timespent realduration actualduration actualtime duracaoreal temporeal duracionreal"
        }
        (_, "as_of") => "contado countedat as",
        (_, "rest_of") => "resto rest",
        (_, "closed_on") => {
            "encerrado closedat closedate actualfinishdate actualenddate dataencerramento dtencerramento datarealfim c2datrf"
        }
        (_, "waiting") => "pecasparadas wip wipqty wipquantity qtywip qtdemprocesso",
        (Lots, "sequence") => "sequencia opseq operationsequence seq",
        (_, "needs") => "usa recursosusados ferramentas",
        (_, "split") => "dividir splitamong dividirentre",
        (_, "min_split") => "menorparte smallestpart",
        (Routes, "step") => {
            "operacao operation operations operacion passo paso operationname operationactivity activity atividade \
             actividad task tarefa tarea g2operac vornr operationdescription descricaooperacao operationshorttext \
             process processo proceso station stationid estacao estacion sequence sequencia secuencia seq opseq \
             operationsequence operationsoperation"
        }
        (Routes, "stage") => {
            "etapa estagio fase phase sector setor department departamento dept section secao seccion workstationtype \
             machinetype tipomaquina"
        }
        (Plan, "step") => "operacao operation operacion",
        (Routes, "sequence") => "sequencia secuencia seq sequenceid opseq operationsequence stepno opno idx",
        (Routes, "base_quantity") => "quantidadebase baseqty lotepadrao g2lotepad bmsch cantidadbase",
        (Routes, "batch") => "lotetransferencia transferbatch transferlot bundle bundlesize sendaheadquantity",
        (_, "wait") => "espera waitafter esperadepois waittime waitingtime tempoespera tiempoespera posttime",
        (_, "setup") => {
            "preparacao setuptime temposetup tempopreparacao changeover changeovertime preparacion tiempopreparacion \
             g2setup"
        }
        (_, "piece_time") => {
            "tempopeca minutesapiece smv sam standardminutes stdminutes stdmin standardminutevalue \
             standardallowedminutes minutospadrao minutosestandar unittime tempounitario tiempounitario durationper \
             standardtime stdtime tempopadrao tiempoestandar g2tempad cycletime tempociclo tiempociclo"
        }
        (Lots | Routes, "rate") => {
            "ritmo piecesaminute productionrate runrate taxaproducao unitsperminute unitsperhour unitsmin unitsh \
             pcsmin pcsh pcshr pcsperhour piecesperhour piecesperminute pairsperhour pecasporminuto pecasporhora \
             pecasmin pecashora pecash paresporhora pareshora piezasporhora piezashora unidadesporhora \
             cadenciamaquina cadencia"
        }
        (_, "customer") => "cliente client buyer soldtoparty comprador",
        (Lots | Times | Routes, "rank") => "ranking priorityrank",
        (Lots, "after") => "apos afterlots apososlotes predecessors predecessor predecessores predecessoras dependson",
        (Routes, "after") => {
            "apos aftersteps aposasoperacoes predecessors predecessor predecessoras predecessora precedentes precedente \
             precededby dependson predecesoras"
        }
        (_, "before") => "antes successors successor sucessoras sucessora sucessor sucesoras sucesora succ followers",
        (_, "people") => {
            "pessoas headcount operators operadores workers staff manpower employees funcionarios colaboradores \
             costureiras sewer sewers efetivo personas operarios teamsize crewsize"
        }
        (_, "break_from") => {
            "iniciointervalo breakstart lunchfrom lunchstart almocoinicio inicioalmoco saidaalmoco intervaloinicio \
             saidaintervalo iniciopausa pausainicio inicioalmuerzo iniciodescanso"
        }
        (_, "break_to") => {
            "fimintervalo breakend breakuntil lunchto lunchend lunchuntil almocofim fimalmoco almocoate voltaalmoco \
             retornoalmoco intervalofim intervaloate retornointervalo fimpausa pausafim finalmuerzo findescanso"
        }
        (_, "break") => "intervalo lunch lunchbreak almoco pausa almuerzo descanso",
        (Ramps, "family") => "familia model modelo style product produto",
        (_, "lot") => {
            "lote idordemproducao lots lotes lotid idlote batch job jobid op ordemproducao productionorder workorder \
             ordemfabricacao of wo order ordem pedido manufacturingorder mo prodorder orden ordenproduccion \
             ordenfabricacion ordentrabajo salesorder pedidovenda so po aufnr c2num productionid id"
        }
        (_, "family") => "familia families productfamily familiaproduto familiaprodutos modelfamily familiamodelo",
        (_, "quantity") => {
            "quantidade qtdeoriginal qty qtd qtde quant qte qt lotsize batchsize tamanholote orderquantity orderqty \
             quantidadepecas qtdpecas qtdepecas quantidadepares units unidades pieces pecas pcs pairs pares amount volume \
             cantidad cant piezas totalquantity totalqty targetquantity targetqty totalorderquantity plannedquantity \
             plannedqty quantitytoproduce qtytoproduce productqty qtytomanufacture quantidadeproduzir qtdproduzir \
             quantidadeaproduzir quantidadeplanejada quantidadepedida cantidadaproducir gamng c2quant \
             qtdteorica quantidadeteorica"
        }
        (Routes, "model") => {
            "modelo product produto style referencia reference ref sku item artigo article producto estilo articulo \
             itemtomanufacture productionitem part partno material matnr g2produto billmaterial billmaterials \
             listamateriais listamateriales bom routing roteiro ruta variant variante"
        }
        (_, "model") => {
            "modelo product produto style referencia reference ref sku item artigo article producto estilo articulo \
             itemtomanufacture productionitem part partno material matnr c2produto g2produto variant variante"
        }
        (Setups, "time") => {
            "tempo setup setuptime temposetup changeover changeovertime tempotroca preparacao tempopreparacao duration duracao minutes minutos hours horas"
        }
        (Observations, "time") => {
            "tempo unittime tempounidade tempopeca cycletime tempociclo tiempo hours horas manhours laborhours labourhours seconds segundos"
        }
        (JobTasks, "time") => "tempo timeperpiece tempoporpeca tempopadrao standardtime sam smv minutes minutos",
        (Tasks, "time") => {
            "tempo tasktime tempotarefa processingtime tempoprocessamento processtime tempoprocesso duration duracao \
             runtime productiontime tempoproducao totaltime tempototal lottime tempolote minutes minutos hours horas \
             seconds segundos smv sam standardtime stdtime standardminutes tempopadrao operationtime tiempo duracion \
             tiempoestandar"
        }
        (_, "time") => {
            "tempo processingtime tempoprocessamento processtime tempoprocesso tasktime tempotarefa lottime tempolote \
             duration duracao runtime productiontime tempoproducao totaltime tempototal minutes minutos hours horas \
             seconds segundos timeforalot tempoporlote totalproductiontime operationtime tempooperacao expectedduration \
             durationexpected defaultduration manualduration duracaoesperada workhours tiempo duracion tiempoproceso \
             tiempoprocesamiento tiempoproduccion duracionesperada timecyclemanual timecycle machinetime \
             tempomaquina tiempomaquina labortime labourtime machinehours horasmaquina \
             operationsduration operationsmanualduration proctime plannedtime plannedhours plannedminutes \
             plannedduration estimatedtime estimatedhours estimatedminutes estimatedduration tempoplanejado \
             horasplanejadas tempoprevisto horasprevistas tempoestimado horasestimadas tiempoestimado"
        }
        (_, "due") => {
            "entrega duedate dataentrega prazo prazoentrega deadline duetime dueby deliverydate delivery dtentrega \
             datalimite datadevida vencimento datavencimento shipdate finishby needby needdate requireddate requiredby \
             requesteddeliverydate expecteddeliverydate promiseddate promisedate datedeadline datedue exfactory \
             exfactorydate shipmentdate basicfinishdate basicfinish basicfindate gltrp c2datprf dataprometida \
             previsaoentrega fechaentrega fechalimite fechavencimiento plazo daysuntildue diasateprazo databasefim"
        }
        (_, "release") => {
            "liberacao releasedate dataliberacao releasetime released dtliberacao ready readydate readytime \
             earlieststart available availablefrom disponivel disponibilidade arrival chegada datachegada \
             notbefore earlieststartdate fechaliberacion liberacion"
        }
        (_, "weight") => "peso priorityweight importance importancia priority prioridade penalty penalidade prioridad",
        (_, "complexity") => "complexidade difficulty dificuldade",
        (_, "team") => {
            "equipe teams equipes crew turma cell celula machine maquina workcenter line linha group grupo workcentre \
             centrotrabalho centrotrabajo equipo linea modulo arbpl g2recurso workstation postotrabalho puestotrabajo \
             resource recurso operationsworkcenter"
        }
        (_, "stage") => {
            "etapa estagio fase phase step sector setor process processo department departamento dept section secao seccion proceso"
        }
        (Setups, "from") => {
            "de fromto depara fromlot fromfamily previous anterior loteanterior familiaanterior origem fromproduct frommodel fromstyle fromitem fromsetup desde"
        }
        (Setups, "to") => {
            "para tolot tofamily next seguinte proximo loteseguinte familiaseguinte destino toproduct tomodel tostyle toitem tosetup hasta"
        }
        (_, "from") => "de das inicio start starttime begin entrada horainicio opens desde",
        (_, "to") => "ate as fim end endtime until finish termino saida horafim para closes hasta fin salida",
        (_, "day") => "dia weekday dayweek diasemana date data days dias fecha",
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
        (_, "task") => {
            "tarefa tasks tarefas taskid activity atividade operation operacao element elemento id tarea operacion \
             actividad operationdescription descricaooperacao workelement"
        }
        (_, "after") => {
            "apos depois predecessors predecessor predecessoras predecessora predecessores precedentes precedente \
             precedence precedencia precedencias immediatepredecessors precededby dependson depende antecessoras pred preds \
             immediatepredecessor precedingtasks predecesoras predecesora predecesores"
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
        (_, "efficiency") => {
            "eficiencia eff efic timeefficiency rendimento efficiencypct efficiencypercent rendimiento"
        }
        (_, "machines") => "qtde maquinas quantidade qtd quantity qty count",
        _ => "",
    }
}
