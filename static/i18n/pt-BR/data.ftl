### Tabelas e suas colunas, importação de arquivos e as grades.

## Nomes. Os arquivos exportados os levam, então o importador precisa conhecer todos.

table-lots = Lotes
    .add = Incluir lote
    .about = O que será produzido. O tempo de um lote vem do roteiro do modelo, da curva da família, ou do tempo ou dos minutos por peça informados aqui ou em Tempos. As suas próprias colunas ficam com ele.
column-lots-lot = Lote
column-lots-family = Família
column-lots-quantity = Quantidade
column-lots-model = Modelo
column-lots-time = Tempo
column-lots-due = Entrega
column-lots-release = Liberação
column-lots-weight = Peso
column-lots-complexity = Complexidade
column-lots-piece-time = Minutos por peça
column-lots-rate = Peças por minuto
column-lots-customer = Cliente
column-lots-rank = Ordem de urgência (1 primeiro)
column-lots-setup = Setup
column-lots-after = Após
column-lots-split = Dividir entre
column-lots-min-split = Menor parte

table-curves = Curvas
    .add = Incluir curva
    .about = Como cada equipe aprende cada família: k é o ritmo máximo em unidades por minuto, p a experiência anterior e r o tempo para chegar à metade de k. Outras curvas usam U1, b e M.
column-curves-team = Equipe
column-curves-family = Família
column-curves-k = k
column-curves-p = p
column-curves-r = r
column-curves-curve = Curva
column-curves-u1 = U1
column-curves-b = b
column-curves-m = M
column-curves-uncertainty = Incerteza

table-teams = Equipes
    .add = Incluir equipe
    .about = As equipes, com a etapa em que cada uma trabalha, as pessoas e a eficiência, como 65%. Sem esta tabela, as equipes são as citadas nas outras.
column-teams-team = Equipe
column-teams-stage = Etapa
column-teams-people = Pessoas
column-teams-efficiency = Eficiência

table-times = Tempos
    .add = Incluir tempo
    .about = O tempo de um lote em uma equipe ou etapa. Sem equipe, vale para todas as equipes da etapa.
column-times-lot = Lote
column-times-time = Tempo
column-times-stage = Etapa
column-times-family = Família do lote
column-times-quantity = Quantidade do lote
column-times-due = Entrega do lote
column-times-release = Liberação do lote
column-times-weight = Peso do lote
column-times-rank = Ordem de urgência do lote (1 primeiro)
column-times-customer = Cliente do lote
column-times-team = Equipe

table-routes = Roteiros
    .add = Incluir operação
    .about = Uma linha para cada operação de um modelo, ou de um lote, e cada equipe ou etapa que pode fazê-la. Informe o tempo por lote, os minutos por peça ou o ritmo. As operações seguem a ordem das linhas ou dos números, a menos que “Após as operações” diga outra, como em Cabedal;Sola.
column-routes-model = Modelo
column-routes-lot = Lote
column-routes-step = Operação
column-routes-stage = Etapa
column-routes-team = Equipe
column-routes-time = Tempo por lote
column-routes-piece-time = Minutos por peça
column-routes-rate = Peças por minuto
column-routes-setup = Setup
column-routes-after = Após as operações
column-routes-wait = Espera depois
column-routes-family = Família do lote
column-routes-quantity = Quantidade do lote
column-routes-due = Entrega do lote
column-routes-release = Liberação do lote
column-routes-weight = Peso do lote
column-routes-rank = Ordem de urgência do lote (1 primeiro)
column-routes-customer = Cliente do lote
column-routes-sequence = Ordem das operações
column-routes-base-quantity = Peças a que o tempo se refere
column-routes-batch = Lote de transferência
column-routes-needs = Usa
column-routes-split = Dividir entre
column-routes-min-split = Menor parte

table-ramps = Rampas
    .add = Incluir dia
    .about = A eficiência no primeiro, no segundo e nos demais dias de um modelo, como 40%. O último dia vale daí em diante. Sem equipe nem família, a linha vale para todas.
column-ramps-day = Dia
column-ramps-efficiency = Eficiência
column-ramps-team = Equipe
column-ramps-family = Família

table-setups = Setups
    .add = Incluir setup
    .about = O tempo para trocar de um lote ou família para outro. “De” vazio vale para o primeiro lote da equipe. O tempo x proíbe a troca.
column-setups-from = De
column-setups-to = Para
column-setups-time = Tempo
column-setups-stage = Etapa
column-setups-team = Equipe

table-shifts = Turnos
    .add = Incluir turno
    .about = O horário de trabalho em um dia da semana, ou em uma data que o substitui. Um dia sem horários é fechado.
column-shifts-day = Dia
column-shifts-from = De
column-shifts-to = Até
column-shifts-break-from = Início do intervalo
column-shifts-break-to = Fim do intervalo
column-shifts-break = Intervalo
column-shifts-team = Equipe

table-downtime = Paradas
    .add = Adicionar parada ou feriado
    .about = Horas tiradas de uma data, como para manutenção. Sem horários, o dia inteiro.
column-downtime-day = Dia
column-downtime-from = De
column-downtime-to = Até
column-downtime-team = Equipe

table-overtime = Horas extras
    .add = Adicionar hora extra
    .about = Horas somadas aos turnos de uma data.
column-overtime-day = Dia
column-overtime-from = De
column-overtime-to = Até
column-overtime-team = Equipe

table-plan = Plano
    .add = Incluir no seu plano
    .about = Seu próprio plano, para comparar com o nosso. Lotes fixados mantêm a equipe e a posição.
column-plan-lot = Lote
column-plan-team = Equipe
column-plan-position = Posição
column-plan-stage = Etapa
column-plan-pinned = Fixado
column-plan-step = Operação
column-plan-quantity = Quantidade
column-plan-pinned-to = Fixado para
column-plan-made = Feitas
column-plan-turn = Vez

table-resources = Recursos
    .add = Adicionar um recurso
    .about = Formas, moldes, um mecânico ou um grupo de operadores, e quantos há. Uma operação ocupa um, do início ao fim, se o roteiro o citar em “Usa”.
column-resources-resource = Recurso
column-resources-count = Quantidade

table-materials = Materiais
    .add = Adicionar a uma lista de materiais
    .about = O que uma peça de um modelo, ou de um lote, consome. O material sai quando a operação começa: a indicada, ou senão a primeira. Cada material precisa de estoque ou entregas em Suprimentos.
column-materials-model = Modelo
column-materials-lot = Lote
column-materials-material = Material
column-materials-per-piece = Por peça
column-materials-step = Operação

table-supplies = Suprimentos
    .add = Adicionar estoque ou entrega
    .about = Sem data, está em estoque no início do plano. Com data, pode ser usado desde o começo daquele dia.
column-supplies-material = Material
column-supplies-quantity = Quantidade
column-supplies-date = Data

table-observations = Observações
    .add = Incluir observação
    .about = Contagens do chão de fábrica: a cada minuto, as unidades feitas desde a linha anterior ou o ritmo no momento. Ou então o tempo de cada unidade.
column-observations-team = Equipe
column-observations-family = Família
column-observations-minute = Minuto
column-observations-units = Unidades
column-observations-rate = Ritmo
column-observations-run = Rodada
column-observations-unit = Unidade
column-observations-time = Tempo

table-models = Modelos
    .add = Incluir modelo
    .about = Os modelos e suas famílias. As demais colunas importadas são atributos para agrupá-los.
column-models-model = Modelo
column-models-family = Família

table-tasks = Tarefas
    .add = Incluir tarefa
    .about = As tarefas da linha. “Após” lista as tarefas que vêm antes, como em 1;2.
column-tasks-task = Tarefa
column-tasks-time = Tempo
column-tasks-after = Após
column-tasks-before = Antes de
column-tasks-level = Nível
column-tasks-side = Lado
column-tasks-fixed = Estação fixa
column-tasks-current = Estação atual

table-stations = Estações
    .add = Incluir estação
    .about = As estações na ordem da linha, com o máximo de pessoas que cabem em cada uma e a equipe de hoje.
column-stations-station = Estação
column-stations-max-workers = Máximo de operadores
column-stations-level = Nível
column-stations-side = Lado
column-stations-workers = Operadores

table-zoning = Zoneamento
    .add = Incluir regra de zoneamento
    .about = Onde a estação de uma tarefa deve ficar em relação à de outra.
column-zoning-task = Tarefa
column-zoning-rule = Regra
column-zoning-other = Outra tarefa

table-output = Produção
    .add = Incluir produção de um período
    .about = O que a linha produziu em cada período, para prever sua eficiência.
column-output-period = Período
column-output-output = Produção

table-jobs = Ordens de produção
    .add = Incluir ordem de produção
    .about = Os lotes a produzir, com as peças vendidas, os clientes à espera e os dias até a entrega.
column-jobs-lot = Lote
column-jobs-sold = Vendas
column-jobs-quantity = Quantidade
column-jobs-customers = Clientes
column-jobs-delivery = Entrega (dias)

table-job-tasks = Roteiros
    .add = Incluir passo do roteiro
    .about = As operações de cada lote, com o tipo de máquina e os minutos por peça.
column-job-tasks-lot = Lote
column-job-tasks-resource = Tipo de máquina
column-job-tasks-time = Tempo
column-job-tasks-phase = Fase
column-job-tasks-operation = Operação

table-lines = Linhas
    .add = Incluir linha
    .about = As linhas internas e terceirizadas, e seus operadores.
column-lines-line = Linha
column-lines-operators = Operadores
column-lines-in-house = Interna
column-lines-cost = Custo por minuto
column-lines-efficiency = Eficiência

table-line-machines = Máquinas das linhas
    .add = Incluir máquinas em uma linha
    .about = Quantas máquinas de cada tipo cada linha tem.
column-line-machines-line = Linha
column-line-machines-resource = Tipo de máquina
column-line-machines-machines = Máquinas

table-machines = Tipos de máquina
    .add = Incluir tipo de máquina
    .about = Os nomes dos tipos de máquina.
column-machines-resource-id = Código
column-machines-resource = Tipo de máquina

table-operations = Operações
    .add = Incluir operação
    .about = O que significa o código de cada operação.
column-operations-operation = Operação
column-operations-description = Descrição

table-precedence = Precedências
    .add = Incluir precedência
    .about = Qual operação deve terminar antes que outra comece.
column-precedence-operation = Operação
column-precedence-predecessor = Operação precedente

table-line-rules = Regras de linha
    .add = Incluir regra de linha
    .about = Lotes que devem ir para uma linha, ou que não podem.
column-line-rules-lot = Lote
column-line-rules-line = Linha
column-line-rules-rule = Regra

table-allocation = Alocação
    .add = Incluir na sua alocação
    .about = A alocação da própria fábrica, para comparar com a nossa.
column-allocation-lot = Lote
column-allocation-line = Linha
column-allocation-position = Posição

## Arquivos

import-cannot-open = Não foi possível abrir o arquivo: { $detail }.
    .remedy = Confira o nome e se você tem permissão para lê-lo.
import-empty-file = O arquivo está vazio.
    .remedy = Salve ou exporte o arquivo de novo.
import-not-spreadsheet = Este arquivo não é uma planilha em um formato que possa ser lido.
    .remedy = Abra-o no seu programa de planilhas e salve como xlsx ou CSV.
import-damaged = A planilha está danificada ou incompleta ({ $detail }).
    .remedy = Abra-a no seu programa de planilhas e salve de novo.
import-locked = A planilha está protegida por senha.
    .remedy = Salve uma cópia sem a senha.
import-too-large = O arquivo tem { $size } MB, e o limite é de { $limit } MB.
    .remedy = Deixe apenas as abas e linhas a planejar.
import-unpacks-too-large = Descompactada, a planilha passa do limite de { $limit } MB.
    .remedy = Copie as linhas a planejar para uma planilha nova.
import-too-many-rows = Há mais linhas que o limite de { $limit }.
    .remedy = Deixe apenas as linhas a planejar.
import-too-many-cells = Há mais células que o limite de { $limit }.
    .remedy = Deixe apenas as linhas e colunas a planejar.
import-matrix-too-large = Esta matriz tem mais células preenchidas que o limite de { $limit }.
    .remedy = Informe os tempos por família ou modelo, ou deixe apenas as linhas e colunas dos lotes a planejar.
import-too-many-sheets = Há mais abas que o limite de { $limit }.
    .remedy = Copie as abas a planejar para uma planilha nova.
import-unknown-encoding = “{ $name }” não é uma codificação conhecida.
    .remedy = Use um nome como utf-8, windows-1252 ou gbk.
import-guessed-encoding = A codificação do arquivo parece ser { $name }, o que dá: { $words }.
    .remedy = Se isso estiver errado, escolha outra codificação (--encoding na linha de comando) ou salve o arquivo como “CSV UTF-8”.
import-wrong-encoding = O texto não pode ser lido como { $name }.
    .remedy = Escolha outra codificação, como windows-1252 ou utf-16le (--encoding na linha de comando), ou salve o arquivo como “CSV UTF-8”.
import-open-quote = Há aspas que abrem aqui e nunca se fecham.
    .remedy = Feche ou apague as aspas.
import-extra-cell = Esta linha tem mais células que o cabeçalho; sobrou “{ $text }”.
    .remedy = Ponha entre aspas o número ou nome que contém o separador, ou dê um cabeçalho à coluna.
import-spreadsheet-error = A célula contém o erro de planilha { $text }.
    .remedy = Corrija a fórmula ou digite o valor.
import-no-saved-value = A célula contém uma fórmula cujo valor nunca foi salvo.
    .remedy = Abra a planilha no seu programa de planilhas e salve de novo.
import-uncalculated = O valor salvo desta fórmula é 0, e ela parece nunca ter sido calculada. O mesmo pode valer para outras da coluna.
    .remedy = Abra a pasta no seu programa de planilhas, recalcule e salve de novo.
import-no-header = Nenhuma tabela foi reconhecida pelo cabeçalho, que diz: { $found }.
    .remedy = Dê às colunas nomes como { $expected }.
import-sheet-left-out = Esta aba ficou de fora: está oculta ou não tem um cabeçalho conhecido.
import-other-sheet-left-out = Esta planilha ficou de fora: parece uma tabela de outra página, e não está clara.
import-column-not-planned = O plano não segue esta coluna aqui. “split” e “min_split” ficam nos lotes ou nos roteiros, e “needs” nos roteiros.
import-and-more = { $more ->
        [0] {""}
       *[other] {" "}e mais { $more }
    }
import-columns-left-out = { $count ->
        [one] Esta coluna não é usada: { $names }.
       *[other] Estas colunas não são usadas: { $names }{ import-and-more }.
    }
import-columns-kept = { $count ->
        [one] Esta coluna fica com os lotes e não altera o plano: { $names }.
       *[other] Estas colunas ficam com os lotes e não alteram o plano: { $names }{ import-and-more }.
    }
import-hidden-rows-left-out = { $count ->
        [one] Uma linha oculta ficou
       *[other] { $count } linhas ocultas ficaram
    } de fora.
import-guessed = Este cabeçalho não é conhecido. Lê-lo como “{ $key }” é um palpite.
    .remedy = Se estiver errado, escolha outra coluna na prévia, ou use --column.
import-read-as-percent = “{ $text }” foi lido como { $text }%, assim como todo número acima de 2 nesta coluna.
    .remedy = Escreva 65% ou 0,65 para não deixar dúvida.
import-decimal-hours = Este campo do Protheus foi lido em horas centesimais: 1,50 são 90 minutos.
    .remedy = Se o seu sistema usa horas e minutos, em que 1,30 são 90 minutos, converta a coluna antes.
import-priority-words = As prioridades por extenso viraram pesos: baixa 1, normal 2, alta 3, urgente 4.
import-unlikely-year = O ano { $year } é improvável.
    .remedy = Confira esta data e as outras da coluna.
import-one-curve = Falta a coluna da equipe ou da família, então todas as linhas ficam em “{ $name }”.
import-sizes-added-up = Não há quantidade, então ela é a soma dos tamanhos: { $names }.
import-first-row-holds = Uma linha anterior deste lote diz “{ $text }”, e esse valor foi mantido.
    .remedy = Use o mesmo valor em todas as linhas do lote, ou liste os lotes em uma tabela própria.
import-filled-down = As operações sem modelo nem lote, a partir desta linha, ficaram com o da linha acima.
import-second-routing = “{ $model }” tem mais de um roteiro, e o Lotwise planeja cada modelo por um só.
    .remedy = Deixe apenas as linhas do roteiro que você usa.
import-split-route = “{ $model }” e “{ $other }” foram lidos como dois modelos, cada um sem as operações do outro.
    .remedy = Se são o mesmo modelo, escreva-o igual em todas as linhas.
import-bad-break = O intervalo “{ $text }” não cabe dentro do turno.
    .remedy = Informe o início e o fim, como 12:00 e 13:00.
import-break-in-the-middle = Só a duração do intervalo foi informada, então ele ficou no meio do turno.
    .remedy = Para posicioná-lo, escreva 12:00-13:00.
import-row-left-out = Esta linha foi entendida como total ou anotação e ficou de fora: “{ $text }”.
import-other-problem = Esta é uma tabela de { $table }, que este comando não usa.
import-graph-line = Não é possível ler “{ $text }” aqui.
    .remedy = Escreva um tempo como número, e um arco como duas tarefas separadas por vírgula.
import-graph-count = O arquivo declara { $stated } tarefas e traz tempos para { $found }.
    .remedy = Corrija o número de tarefas ou inclua os tempos que faltam.
import-graph-task = Este arco cita a tarefa { $task }, que não tem tempo.
    .remedy = Corrija o arco ou inclua a tarefa.
import-jobs-word = “{ $text }” não é uma contagem, uma máquina desta oficina ou um tempo, conforme o esperado aqui.
    .remedy = Dê a cada job o número de operações, e a cada operação uma contagem e os pares de máquina e tempo.
import-jobs-cut = O arquivo termina antes de completar o último job.
    .remedy = Copie o arquivo inteiro, ou corrija o número de jobs na primeira linha.
import-jobs-left-over = O arquivo continua depois dos { $jobs } jobs que declara.
    .remedy = Corrija o número de jobs na primeira linha, ou as contagens nas linhas acima.
import-graph-cut = O arquivo termina antes da linha <end>, então podem faltar arcos.
    .remedy = Copie o arquivo inteiro ou inclua essa linha.

## Perguntas. A página oferece botões, então só a linha de comando mostra estas soluções.

import-ask-decimal = “{ $text }” é ambíguo: o ponto ou a vírgula pode separar decimais ou milhares.
    .remedy = Use --decimal-mark point ou --decimal-mark comma.
import-ask-order = “{ $text }” é ambíguo: pode vir primeiro o dia ou o mês.
    .remedy = Use --date-order dmy ou --date-order mdy, ou escreva as datas como 2027-04-03.
import-ask-serial = “{ $text }” é ambíguo: podem ser minutos desde o início ou o número que a planilha dá à data { $date }.
    .remedy = Use --serial-numbers dates ou --serial-numbers minutes.
import-ask-clock = “{ $text }” é ambíguo: podem ser horas e minutos ou minutos e segundos.
    .remedy = Indique a unidade no cabeçalho, como em tempo (h) ou tempo (min).
import-ask-column = Mais de uma coluna tem o cabeçalho “{ $label }”.
    .remedy = Renomeie ou exclua as que não devem ser lidas.
import-ask-across = As colunas { $names } podem trazer tempos por equipe ou tempos por etapa.
    .remedy = Use --time-columns teams, stages ou neither.
import-ask-steps = As colunas { $names } parecem as operações de cada modelo. Os tempos são de uma peça ou do lote inteiro?
    .remedy = Use --times-for piece ou --times-for lot, ou --time-columns neither se não forem tempos.
import-ask-machines = Cada lote passa por todas estas, { $names }, ou por qualquer uma delas?
    .remedy = Use --time-columns stages para todas, ou --time-columns teams para qualquer uma.
import-ask-row-order = As linhas de “{ $lot }” percorrem as etapas em ordem diferente das anteriores. A ordem das linhas de um lote é o seu roteiro?
    .remedy = Use --row-order routes para a ordem de cada lote, ou --row-order stages para uma só ordem de etapas.
import-ask-shared-team = “{ $team }” trabalha em mais de uma etapa. É uma só equipe, por onde os lotes passam na ordem das próprias linhas?
    .remedy = Use --row-order routes para uma só equipe, ou --row-order stages para uma equipe distinta em cada etapa.
import-ask-hidden-rows = { $count ->
        [one] Esta linha está oculta ou filtrada. Ela entra no plano?
       *[other] { $count } linhas estão ocultas ou filtradas. Elas entram no plano?
    }
    .remedy = Use --hidden-rows keep ou --hidden-rows skip.
import-ask-priority = Em “{ $label }”, qual extremo é o urgente?
    .remedy = Use --column "{ $label }=rank" se o 1 vem primeiro, ou --column "{ $label }=weight" se é o maior número.
import-ask-pace = Se estes tempos são do lote inteiro, { $pieces } peças são feitas em { $minutes } min. Eles são de uma peça?
    .remedy = Use --times-for piece ou --times-for lot.
import-ask-times-for = “{ $label }” é o tempo de uma peça, ou de um lote inteiro do modelo?
    .remedy = Use --times-for piece ou --times-for lot.
import-ask-misfit = “{ $label }” foi lida como a coluna “{ $key }”, mas contém textos como “{ $text }”, que essa coluna não aceita.
    .remedy = Se ela significa outra coisa, use --column "{ $label }=" para planejar sem ela.
import-ask-teams = “{ $label }” indica a equipe que deve produzir cada lote?
    .remedy = Ela não muda o plano. Use --column "{ $label }=team" para usá-la.
import-ask-dates = Os lotes não têm data de entrega, e “{ $label }” contém datas. O que são?
    .remedy = Elas não alteram o plano. Use --column "{ $label }=due" ou --column "{ $label }=release" para usá-las.
import-ask-durations = Os lotes não têm tempos, e “{ $label }” parece contê-los. O que são?
    .remedy = Eles não alteram o plano. Use --column "{ $label }=time" ou --column "{ $label }=piece_time" para usá-los.
import-ask-rule = “{ $label }” traz uma regra que o Lotwise não planeja, e um plano pode descumpri-la. Planejar sem ela?
    .remedy = Use --column "{ $label }=" para planejar sem ela. Uma espera pode ser dada em horas ou dias corridos.
import-ask-departments = As equipes não têm etapas, e “{ $label }” as agrupa. São as etapas por onde os lotes passam?
    .remedy = A coluna ficou de fora. Use --column "{ $label }=stage" para usá-la.
import-ask-add-up = O lote “{ $lot }” se repete nas linhas { $rows }.{ $others ->
        [0] {""}
        [one] {" "}Outro lote também se repete.
       *[other] {" "}Outros { $others } lotes também se repetem.
    }
    .remedy = Use --add-up para somar essas linhas em um só lote, ou dê a cada uma o seu nome.
import-ask-count-once = O lote “{ $lot }” se repete com o mesmo valor nas linhas { $rows }.{ $others ->
        [0] {""}
        [one] {" "}Outro lote também se repete.
       *[other] {" "}Outros { $others } lotes também se repetem.
    } Cada linha é uma parte do lote, ou o lote inteiro outra vez?
    .remedy = Use --add-up se as linhas são partes, como tamanhos, ou --count-once se cada uma é o lote inteiro.

## Células com poucas opções. O importador também precisa conhecer cada uma destas palavras.

flag-1 = Sim
flag-0 = Não
choice-monday = Segunda
choice-tuesday = Terça
choice-wednesday = Quarta
choice-thursday = Quinta
choice-friday = Sexta
choice-saturday = Sábado
choice-sunday = Domingo
choice--1 = Fosso
choice-0 = Piso
choice-1 = Plataforma
choice-front = Frente
choice-back = Traseira
choice-same = Mesma
choice-next = Seguinte
choice-same-or-next = Mesma ou seguinte
choice-later = Posterior
choice-apart = Separada
choice-pin = Fixar
choice-bar = Proibir
choice-hyperbolic = Hiperbólica
choice-exponential = Exponencial
choice-wright = Wright
choice-crawford = Crawford
choice-dejong = DeJong

## A barra de dados

data-title = Dados
data-open-table = Ver e editar esta tabela
data-fault-count = ⚠ { $count } a corrigir
data-drop-hint = Solte suas planilhas em qualquer lugar, ou
data-drop = Solte para importar
data-pick = Importar arquivos…
data-paste = Colar
data-add = Incluir
data-examples = Exemplos
data-download = Baixar
data-template = Um modelo para preencher (xlsx)
data-template-file = lotwise-modelo
data-inputs = Estas tabelas (xlsx)
data-inputs-file = { $project } - tabelas
data-example = Exemplo: { $name }.
data-paste-title = Colar células
data-paste-hint = Copie as linhas da sua planilha, com o cabeçalho, e cole aqui.
data-paste-read = Continuar
data-pasted-cells = Células coladas
data-routes-template = Roteiros e rampas para preencher (xlsx)
data-routes-template-file = lotwise-modelo-roteiros
data-not-planned = O plano não obedece a: { $names }. Importe-os de novo, com a divisão nos lotes ou nos roteiros, e os recursos usados nos roteiros.

## A fresh order book

data-orders = Mudanças nos pedidos
data-orders-summary = Pedidos: novos, { $new }; saíram, { $gone }; alterados, { $changed }; iguais, { $same }.
data-orders-new = Novos ({ $count }):
data-orders-gone = Saíram ({ $count }):
    .about = Suas fixações, linhas do plano e tempos próprios saem com eles. Suas contagens ficam no histórico.
data-orders-changed = Alterados ({ $count }):
data-orders-typed = Incluídos aqui, e fora do arquivo ({ $count }):
data-orders-keep = Manter { $lot }
data-orders-drop-all = Descartar todos
data-orders-changes = Pedidos alterados
data-orders-order = Pedido
data-orders-field = Coluna
data-orders-was = Antes
data-orders-now = Agora

## Many rows with one cause, and plans that are hard to believe

data-likewise-in-rows = O mesmo ocorre em mais { $count ->
        [one] uma linha
       *[other] { $count } linhas
    }: { $rows }.
data-teams-without-work = { $count ->
        [one] Nenhum lote pode ir para a equipe { $teams }.
       *[other] Nenhum lote pode ir para estas { $count } equipes: { $teams }.
    }
    .remedy = Se não é essa a intenção, confira os nomes de equipes e etapas nos roteiros, tempos ou curvas.
data-past-the-last-date = O lote “{ $lot }” termina depois do ano 9999, o último que pode ser escrito, e suas datas não são reais.
    .remedy = Confira sua quantidade, sua liberação e a unidade dos seus tempos.
data-years-ahead = O lote “{ $lot }” termina { $years } anos depois do início.
    .remedy = Confira o início, as quantidades, as liberações e a unidade dos tempos.

## A prévia

data-preview = Conferir e importar
data-reading = Lendo…
data-not-yet = Nada pode ser importado até resolver os pontos abaixo. Seu projeto não mudou.
data-will-load = { $table }: { data-rows }.
data-will-replace = { $table }: { data-rows }, no lugar das atuais ({ $own }).
data-will-add = { $table }: { data-rows }, além das atuais ({ $own }).
data-to-mend = { $count ->
        [one] Um ponto
       *[other] { $count } pontos
    } a corrigir antes de planejar. Cancelar mantém o plano atual; você também pode juntar um arquivo que falte, ou importar e corrigir na grade.
data-no-times = Estes lotes ainda não têm tempos: junte um arquivo de curvas de aprendizado ou de tempos, agora ou depois de importar.
data-example-lots = Os lotes ainda são os do exemplo: junte os seus, agora ou depois de importar.
data-choose-table = Para associar as colunas você mesmo, escolha como ler esta tabela.
data-start-over = Desfazer minhas escolhas
data-pick-more = Juntar outro arquivo…
data-mode = O que fazer com as linhas atuais
data-replace = Substituir minhas linhas
data-append = Acrescentar às minhas
data-import = Importar
data-import-and-mend = Importar e corrigir
data-imported = Importação concluída: { data-rows }.{ $gone ->
        [0] {""}
        [one] {" "}Um pedido saiu, com suas fixações e linhas do plano.
       *[other] {" "}{ $gone } pedidos saíram, com suas fixações e linhas do plano.
    }
data-left-out = fica de fora
data-leave-out = Deixar de fora
data-read-as = Ler como
data-header-row = Linha do cabeçalho (0 se não há)
data-remembered = Colunas associadas como você corrigiu antes.
data-first-rows = Primeiras linhas
data-unit = em
data-units = s min h dias semanas
data-role-unused = Não usada
data-role-team = Tempo nesta equipe
data-role-stage = Tempo nesta etapa
data-role-to = Setup para este
data-role-attribute = Atributo
data-question = Pergunta
data-answer-decimals = Decimais: { $value }
data-answer-thousands = Milhares: { $value }
data-answer-day-first = Dia primeiro: { $value }
data-answer-month-first = Mês primeiro: { $value }
data-answer-dates = Uma data: { $value }
data-answer-minutes = Minutos desde o início
data-answer-hours-minutes = Horas e minutos: { $value } min
data-answer-minutes-seconds = Minutos e segundos: { $value } min
data-answer-column = Usar a coluna { $value }
data-answer-teams = Equipes: uma delas faz o lote
data-answer-stages = Etapas: o lote passa por todas
data-answer-neither = Nenhum dos dois
data-answer-piece = De uma peça: multiplicar pela quantidade
data-answer-lot = Do lote inteiro, seja qual for a quantidade
data-answer-own-routes = Sim: cada lote segue as próprias linhas
data-answer-one-order = Não: todos os lotes seguem as etapas na mesma ordem
data-answer-skip-hidden = Não: só as linhas que eu vejo
data-answer-keep-hidden = Sim: todas as linhas
data-answer-use-rank = O menor: o 1 vem primeiro
data-answer-use-weight = O maior: o 1 vem por último
data-answer-use-due = Datas de entrega
data-answer-use-release = Quando o trabalho pode começar
data-answer-use-time = O tempo do lote inteiro
data-answer-use-piece-time = O tempo de uma peça
data-answer-use-stage = Sim: são as etapas
data-answer-use-team = Sim: cada lote vai para essa equipe
data-answer-no-use = Não planejar com esta coluna
data-role-own = Manter com a linha
data-encoding = Codificação
    .guess = Adivinhar
data-times-for = Os tempos são de
data-for-lot = um lote inteiro
data-for-piece = uma peça
data-answer-add-up = Somar as linhas
data-answer-count-once = Contar o lote uma vez
data-answer-keep-rows = Manter as linhas, para renomear

## Grades e formulários

data-tables = Tabelas
data-rows = { $count ->
        [0] nenhuma linha
        [one] 1 linha
       *[other] { $count } linhas
    }
data-rows-shown = { $shown } de { data-rows }
data-row = Linha
data-new-row = Digite aqui para incluir uma linha
data-grid-hint = Digite, ou toque de novo na célula, para editar. Você pode copiar e colar blocos de células.
data-filter = Filtrar linhas
data-only-faulty = Só linhas a corrigir ({ $count })
data-sort = Ordenar por { $column }
data-delete-rows = { $count ->
        [one] Excluir linha
       *[other] Excluir { $count } linhas
    }
data-more = Mais
data-csv = Baixar esta tabela (CSV)
data-clear = Excluir todas as linhas
data-add-another = Incluir e continuar
data-added = Incluídos: { $count }.
data-moment-example = 01/03/2027 17:00
data-needed = Campo obrigatório.
data-model-or-lot = Uma operação precisa de um modelo ou de um lote.
data-was-left-out = Ficaram de fora de “{ $source }”:{ $rows ->
        [0] {""}
        [one] {" "}1 linha (total, nota ou oculta).
       *[other] {" "}{ $rows } linhas (totais, notas ou ocultas).
    }{ $columns ->
        [0] {""}
        [one] {" "}1 coluna ({ $names }).
       *[other] {" "}{ $columns } colunas ({ $names }).
    }{ $sheets ->
        [0] {""}
        [one] {" "}1 outra planilha ({ $others }).
       *[other] {" "}{ $sheets } outras planilhas ({ $others }).
    }
data-name-taken = Já existe “{ $name }”.
    .remedy = Escolha outro nome.

table-line-ramps = Rampas das linhas
    .add = Incluir dia de rampa
    .about = A eficiência de um operador no primeiro, no segundo e nos demais dias de uma tarefa, como 40%. Ela substitui a eficiência da linha. Sem linha, vale para todas.
column-line-ramps-day = Dia
column-line-ramps-efficiency = Eficiência
column-line-ramps-team = Linha

table-line-shifts = Turnos das linhas
    .add = Incluir turno
    .about = O horário de trabalho em um dia da semana, ou em uma data que o substitui. Um dia sem horários é fechado. Sem linha, vale para a fábrica toda.
column-line-shifts-day = Dia
column-line-shifts-from = De
column-line-shifts-to = Até
column-line-shifts-break-from = Início do intervalo
column-line-shifts-break-to = Fim do intervalo
column-line-shifts-break = Intervalo
column-line-shifts-team = Linha

# As palavras das tabelas dos exemplos.
example-word =
    .ankle = Cano curto
    .ankle-boot = Bota de cano curto
    .assembly = Montagem
    .assembly-north = Montagem Norte
    .assembly-south = Montagem Sul
    .ballerina = Sapatilha
    .bench = Bancada
    .black = Preto
    .boot = Bota
    .booth = Cabine
    .burgundy = Bordô
    .cabinet = Armário
    .calf-leather = Vaqueta
    .chair = Cadeira
    .chelsea-boot = Bota Chelsea
    .citrate = Citrato
    .colour = Cor
    .complex = Complexo
    .customer = Cliente
    .cutting = Corte
    .dark-brown = Marrom-escuro
    .dialysis = Diálise
    .easy = Fácil
    .embroidery = Bordado
    .finishing = Acabamento
    .flat = Rasteira
    .glucose = Glicose
    .hard = Difícil
    .heavy-denim = Denim pesado
    .heavy-drill = Brim pesado
    .hiker = Trilha
    .last = Fôrma
    .light-denim = Denim leve
    .light-drill = Brim leve
    .line = Linha
    .loafer = Mocassim
    .lockstitch = Reta
    .medium = Médio
    .navy = Azul-marinho
    .outside-embroiderer = Bordadeira externa
    .outside-laundry = Lavanderia externa
    .overlock = Overloque
    .press = Prensa
    .pump = Scarpin
    .rider = Montaria
    .room = Sala
    .saline = Soro
    .sandal = Sandália
    .saw = Serra
    .sewing = Costura
    .shelf = Estante
    .simple = Simples
    .sneaker = Tênis
    .soles = Solas
    .stitching = Pesponto
    .stretch-denim = Denim elastano
    .suede = Camurça
    .table = Mesa
    .tan = Caramelo
    .team = Equipe
    .twill = Sarja
    .washer = Lavadora interna
    .washing = Lavanderia
    .white = Branco
    .workshop = Facção
    .agulha-larga = Agulha larga
    .agulhas = Agulhas
    .agulhas-estreitas = Agulhas estreitas
    .fios = Fios
    .blusa-parte = Blusa parte
    .camisa-parte = Camisa parte
    .jeans-parte = Jeans parte
    .malha-parte = Malha parte
    .saia-parte = Saia parte
    .passo = passo
    .linha = Linha
    .caseadeira = Caseadeira
    .chuliadeira = Chuliadeira
    .colarete = Colarete
    .embutir-calca = Embutir calça
    .esteira = Esteira
    .ferro-a-vapor = Ferro a vapor
    .fitadeira-overlok = Fitadeira (Overlok)
    .galoneira = Galoneira
    .maq-de-braco = Maq. de braço
    .maq-de-passar-cois = Maq. de passar cóis
    .maq-de-pregar-botao = Maq. de pregar botão
    .maq-ponto-corrente = Maq. ponto corrente
    .mosqueadeira = Mosqueadeira
    .plaina = Plaina
    .pregar-braguilha = Pregar braguilha
    .pregar-passante = Pregar passante
    .prenca = Prença
    .prespontadeira = Prespontadeira
    .reta = Reta
    .travete = Travete
column-lots-team = Equipe
column-lots-status = Situação
column-lots-made = Feitas
column-lots-remaining = Restantes
column-lots-as-of = Contado em
column-lots-rest-of = Resto do
column-lots-closed-on = Encerrado em
column-lots-step = Operação
column-lots-sequence = Sequência
column-lots-waiting = Peças paradas
column-routes-status = Situação
column-routes-made = Feitas
column-routes-spent = Trabalhado
column-routes-as-of = Contado em
column-supplies-as-of = Contado em
table-progress = Apontamento
    .add = Apontar produção
    .about = As peças feitas em uma operação em um dia. Com 0 peças, a equipe a iniciou, ou ela foi enviada, naquele dia.
column-progress-date = Data
column-progress-lot = Lote
column-progress-step = Operação
column-progress-team = Equipe
column-progress-pieces = Peças
column-progress-rejects = Refugo
data-counts = Digite as peças feitas e tecle Enter para a próxima linha. Linhas sem peças são ignoradas; 0 quer dizer iniciada ou enviada.
    .day = Produção de
    .no-day = Escolha hoje ou um dia anterior.
    .fault = Linha { $row }: { $cause }
    .save = Salvar o apontamento
data-name-unknown = As tabelas não têm “{ $name }”.
    .remedy = Escolha um nome da lista.
data-will-correct = { $count ->
        [0] { "" }
        [one] { " " }1 linha anterior do mesmo dia é substituída.
       *[other] { " " }{ $count } linhas anteriores dos mesmos dias são substituídas.
    }
import-ask-status = Ainda há trabalho a planejar em um pedido cuja situação é “{ $text }”?
    .remedy = Ele vale como aberto. Use --status "{ $text }=closed" ou "{ $text }=open".
data-answer-open = Sim: está aberto
data-answer-closed = Não: deixar fora do plano
data-name-needed = “{ $name }” mantém o nome, pois outras linhas e o plano se referem a ele.
    .remedy = Digite o novo nome por cima, ou exclua a linha inteira.
data-entered = O que você digitou
    .rows = { $table }: manter { $count ->
        [one] a linha
       *[other] as { $count } linhas
    } que você digitou aqui
    .promise = Manter a promessa de { $promised } para { $lot }. O arquivo traz { $filed }.
    .renamed = “{ $old }”, do arquivo, é lido como “{ $new }”, como você renomeou.
    .example = O exemplo sai, com o que você mudou nele ou acrescentou para ele.
