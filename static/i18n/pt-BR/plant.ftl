### A fábrica.

## Erros e avisos.

plant-fault-days = O horizonte deve ser maior que 0 e ter no máximo { $most } dias úteis.
    .remedy = Informe os dias úteis do período, por exemplo 10.
plant-fault-day-minutes = Um dia de trabalho deve ter de 1 a 1.440 minutos.
    .remedy = Informe os minutos trabalhados por dia, por exemplo 528.
plant-fault-evolution = A população deve ter de 2 a { $population } indivíduos, por no máximo { $generations } gerações.
    .remedy = A tese usa 100 indivíduos e 500 gerações.
plant-fault-no-rows = Esta tabela não existe ou está vazia.
    .remedy = Carregue um arquivo que a contenha, ou preencha-a.
plant-fault-repeated = “{ $name }” já está na linha { $row } da tabela.
    .remedy = Mantenha só um registro, ou dê um nome diferente a cada um.
plant-fault-too-many = Esta coluna tem mais de { $most } nomes diferentes.
    .remedy = Confira se é a coluna certa, ou planeje uma parte da fábrica por vez.
plant-fault-too-many-tasks = O lote { $lot } tem mais de { $most } tarefas.
    .remedy = Confira a coluna do lote, ou divida o lote.
plant-fault-too-many-operators = Uma linha de produção pode ter no máximo { $most } operadores.
    .remedy = Confira o número, ou divida a linha.
plant-fault-efficiency = { $text } não é uma eficiência entre 0,01 e 3.
    .remedy = Escreva 0,85 para 85%, ou deixe em branco para 100%.
plant-fault-unknown-lot = O lote “{ $name }” não está na tabela de lotes.
    .remedy = Corrija o código, ou cadastre o lote.
plant-fault-unknown-line = A linha “{ $name }” não está na tabela de linhas de produção.
    .remedy = Corrija o nome, ou cadastre a linha.
plant-fault-unknown-machine = O tipo de máquina “{ $name }” não está na tabela de tipos de máquina.
    .remedy = Corrija o nome, ou cadastre o tipo.
plant-fault-unknown-operation = A operação “{ $name }” não está na tabela de operações.
    .remedy = Corrija o código, ou cadastre a operação.
plant-fault-loop = Este registro faz parte de um ciclo de precedências: { $operations }.
    .remedy = Exclua ou corrija um dos registros do ciclo.
plant-fault-rules-conflict = Esta regra do lote { $lot } conflita com a da linha { $row } da tabela.
    .remedy = Fixe o lote em uma só linha de produção, e não o proíba nela.
plant-fault-not-allocated = O lote { $lot } não tem linha no plano da fábrica, que por isso não pode ser avaliado.
    .remedy = Inclua um registro para o lote.
plant-fault-allocated-unequipped = O lote { $lot } precisa de { $machines }, que { $line } não tem ou não tem quem opere; por isso o plano da fábrica não pode ser avaliado.
    .remedy = Passe o lote para outra linha, ou inclua as máquinas nesta.
plant-fault-stale-plan = Esse plano não corresponde mais às tabelas.
    .remedy = Resolva de novo.
plant-fault-broken-plan = O plano não passou na verificação final ({ $detail }).
    .remedy = É um defeito do Lotwise. Tente outra semente e, por favor, relate o caso com os seus dados.
plant-warning-no-precedence = Não há precedências, então as tarefas de um lote podem ser feitas em qualquer ordem, ou todas ao mesmo tempo.
    .remedy = Liste as precedentes de cada operação, se a ordem importa.
plant-warning-repeated-operation = O lote { $lot } já tem a operação { $operation } na linha { $row } da tabela. As duas entram no plano.
    .remedy = Exclua um dos registros, se for um engano.
plant-warning-late = O lote { $lot } termina { $minutes } min depois do horizonte em { $line }.
    .remedy = Acrescente dias ou linhas de produção, ou libere o lote das suas regras.
plant-left-out-no-work = O lote { $lot } ficou fora do plano: não tem tarefas, tempo ou peças.
    .remedy = Informe as tarefas e a quantidade, ou exclua o lote.
plant-left-out-unequipped = O lote { $lot } ficou fora do plano: nenhuma linha está equipada para ele. Na mais completa, falta { $machines }.
    .remedy = Inclua as máquinas em uma linha com operadores, ou altere as tarefas do lote.
plant-left-out-pinned = O lote { $lot } ficou fora do plano: está fixado em { $line }, onde falta { $machines } ou não há operadores.
    .remedy = Desafixe o lote, ou equipe essa linha.
plant-left-out-barred = O lote { $lot } ficou fora do plano: está proibido em todas as linhas equipadas para ele.
    .remedy = Remova uma das proibições.
plant-left-out-too-long = O lote { $lot } ficou fora do plano: o caminho crítico leva { $path } min, e o horizonte tem { $horizon } min.
    .remedy = Divida-o em lotes menores, ou acrescente dias.
plant-fault-cannot-write = Não foi possível gravar o arquivo ({ $detail }).
    .remedy = Confira se a pasta existe e se o arquivo não está aberto em outro programa.

## A página.

example-garment-plant = Quinzena de uma confecção (dados gerados)
    .about = As ordens e os roteiros foram gerados. Os operadores das linhas, as máquinas internas e os totais da quinzena são os de Pulini (2018).
plant-days = Dias úteis
plant-day-minutes = Minutos por dia
plant-start = Início
plant-method = Método
    .best = Otimizador
    .nsga2 = NSGA-II (Pulini)
    .own = Avaliar o plano da fábrica
plant-aim = Depois do máximo de trabalho interno
    .delivery = Melhor entrega
    .cost = Menor custo
plant-sequencing = Ordem dos lotes
    .atc-bs = ATC-BS
    .atc = ATC simples
plant-population = Indivíduos
plant-generations = Gerações
plant-seed = Semente
plant-about-best = O otimizador busca, nesta ordem: nada depois do horizonte, o máximo de trabalho interno e o objetivo abaixo. Ele escolhe quem fica com cada máquina e a ordem das tarefas.
plant-about-nsga2 = O método da tese evolui a escolha das linhas, ordena os lotes por uma regra e distribui as máquinas por cotas. A escolha final prioriza a ocupação, e por isso pode passar do horizonte.
plant-about-own = Usa a linha e a posição de cada lote na tabela Alocação, e distribui as tarefas pelas regras da tese.
plant-about-dates = “Dia 2 +1:05” é 1 h 5 min depois do começo do segundo dia útil. Com um início, os horários aparecem como datas. Elas seguem os turnos das linhas, os da programação ou, sem eles, de segunda a sexta a partir da hora do início.
plant-working = Planejando…
plant-last-good = O último plano válido continua na tela.
plant-outdated = Este plano é anterior às últimas alterações. Resolva de novo para considerá-las.
plant-no-dates = Não é possível mostrar as datas.

plant-in-house = Trabalho interno
    .of-demand = { $share } de todo o trabalho
    .of-capacity = { $share } da capacidade
    .axis = Trabalho interno (min)
plant-outsourced = Terceirizado
plant-last-finish = Último término
    .planned = Dos lotes que podem ser feitos
    .note = { $late ->
        [0] Tudo dentro do horizonte
        [1] 1 lote depois do horizonte
       *[other] { $late } lotes depois do horizonte
       }
plant-occupancy = Ocupação
    .note = Dos operadores internos
    .axis = Ocupação (%)
plant-delivery = Índice de entrega
    .note = { $share } do limite superior
plant-cost = Custo
    .outside = { $value } para terceirizados
    .saving = Economia de { $value } sobre o plano da fábrica
    .dearer = { $value } a mais que o plano da fábrica
plant-bottleneck = Máquina gargalo
    .note = Uso interno de { $share }
plant-gap-late = Só vale dentro do horizonte
plant-gap-none = Nenhum plano retém mais trabalho

plant-plan = Linhas, operadores e tarefas
    .hint = Uma linha trabalha em vários lotes ao mesmo tempo; a barra de cada lote termina quando ele fica pronto. Escolha o nome de uma linha para ver operadores e tarefas, ou um lote para fixá-lo ou proibi-lo na linha.
plant-day-time = Dia { $day } +{ $time }
plant-horizon = Horizonte
plant-row-in-house = Interna, { $load }
plant-row-outsourced = Terceirizada, { $load }
plant-operator = Operador { $number }
    .header = Operador
plant-operator-of = Operador { $number }, { $line }
plant-lot = Lote { $lot }
plant-lot-pieces = Lote { $lot }, { $pieces } { $pieces ->
        [1] peça
       *[other] peças
       }
plant-pin = Fixar em { $line }
plant-bar = Proibir em { $line }
plant-free = Limpar as regras do lote

plant-convergence = Evolução da busca
    .generations = Geração { $done } de { $all }, { $seconds } s; reinícios: { $restarts }
plant-generation = Geração
plant-seconds = Tempo de busca (s)
plant-bound = Máximo possível
plant-front = Fronteira de Pareto
    .inside = Dentro do horizonte
    .past = Depois do horizonte
    .member = (plano { $number }, termina em { $end })
    .hint = Escolha um ponto para abrir o plano.
    .running = Os planos abrem quando a busca termina ou é parada.
    .other = Mostrando o plano { $number }.
    .back = Voltar à escolha da tese

plant-details = Detalhes
plant-tab-loads = Carga das linhas
plant-tab-crews = Operadores e máquinas
plant-tab-lots = Lotes
plant-tab-indicators = Indicadores
plant-loads-hint = A barra cheia é a carga, a clara vai até o último término da linha, e a marca é o horizonte. Linhas sem lotes: { $unused }.
plant-against-horizon = Em relação ao horizonte
plant-where = Onde
    .in-house = Interna
    .outsourced = Terceirizada
plant-load = Carga
plant-pieces = Peças
plant-minutes = Minutos
plant-machines = Máquinas
plant-tasks = Tarefas
plant-description = Descrição
plant-starts = Início
plant-ends = Término
plant-ends-late = { $end } (atrasado)
plant-holds = Máquinas que opera
plant-busiest = Tipos de máquina mais usados nas linhas internas
plant-crew-of = Quem opera o quê em { $line }
plant-machines-of = Tipos de máquina em { $line }, a começar pelo gargalo
plant-measure = Indicador
    .idle = Ociosidade interna
    .distance = Distância das linhas internas ao horizonte
    .overrun = Excesso sobre o horizonte
    .late = Lotes depois do horizonte
    .delivery = Índice de entrega (maior é melhor)
    .shipment = Remessa: dias de espera das peças não vendidas (menor é melhor)
    .customers = Clientes atendidos cedo (maior é melhor)
    .paid = Pago a terceirizados
plant-baseline = Este plano
    .atc-bs = Mesmas linhas, ordem ATC-BS
    .atc = Mesmas linhas, ordem ATC simples
    .own = Plano da fábrica
    .own-atc = Linhas da fábrica, ordem ATC simples
    .hint = Para ver a economia sobre o plano da fábrica, carregue uma tabela com as colunas Lote, Linha e Posição.

plant-operators-lists = Listas dos operadores internos
plant-subcontractors-lists = Listas dos terceirizados
plant-allocation-sheet = Linha de cada lote
plant-appendix = Planilha de resultados (Apêndice C)
plant-print-line = Imprimir as listas dos operadores
plant-export-line = Exportar as listas dos operadores
plant-no-lists = Este plano não dá trabalho a essas linhas, então não há listas.
plant-printed = { $project }, impresso em { $when }
plant-done = Feito

plant-shifts-need-start = Os turnos próprios das linhas não são usados, porque o plano não tem data de início.
    .remedy = Defina um início.
plant-to-floor = Enviar ao chão de fábrica
    .done = As listas de { $count } operadores estão na página Chão de fábrica.
    .open = Abrir
    .source = O chão de fábrica segue as listas da página Fábrica.
    .leave = Voltar a seguir a programação
plant-left-out-lots = Lotes que não podem ser feitos
plant-gap-left-out = Não vale enquanto houver lotes de fora
