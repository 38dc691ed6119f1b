### Balanceamento de linha.

## O que está errado nas tabelas ou no objetivo.

line-no-tasks = Não há tarefas.
    .remedy = Forneça uma tabela com as colunas tarefa e tempo.
line-no-work = Todas as tarefas têm tempo zero.
    .remedy = Preencha os tempos, em minutos.
line-no-stations = Não há estações para rebalancear.
    .remedy = Preencha a tabela de estações ou projete a linha do zero.
line-too-many = Esta tabela tem mais de { $most } linhas.
    .remedy = Junte tarefas pequenas ou balanceie a linha por partes.
line-repeated = “{ $name }” já está na linha { $row }.
    .remedy = Dê a cada linha um nome próprio.
line-unknown-task = Não existe a tarefa “{ $task }”.
    .remedy = Confira a grafia e separe várias tarefas com ponto e vírgula.
line-unknown-station = Não existe a estação “{ $station }”.
    .remedy = Use um nome da tabela de estações ou deixe a célula vazia.
line-not-station-number = “{ $text }” não é o número de uma estação.
    .remedy = Sem a tabela de estações, elas são numeradas de 1 a { $most }.
line-self-zoning = Esta regra liga uma tarefa a ela mesma.
    .remedy = Indique outra tarefa ou exclua a linha.
line-loop = Estas tarefas esperam umas pelas outras em círculo: { $tasks }.
    .remedy = Remova uma dessas precedências.
line-no-crew = O maior grupo tem 0 pessoas.
    .remedy = Permita ao menos uma pessoa ou não defina limite.
line-few-periods = A previsão precisa da produção de pelo menos { $least } períodos.
    .remedy = Preencha a tabela de produção ou informe a eficiência.
line-bad-forecast = Os parâmetros da previsão estão fora da faixa.
    .remedy = Informe uma produção nominal acima de 0 e uma constante de suavização acima de 0 e até 1.
line-bad-cycle = O tempo de ciclo está fora da faixa.
    .remedy = Informe-o em minutos, acima de 0.
line-bad-rate = A taxa de produção está fora da faixa.
    .remedy = Informe uma taxa acima de 0.
line-bad-efficiency = Uma eficiência de { $value } significa { $share }%.
    .remedy = Ela deve ficar acima de 0 e até 200%; 85% equivale a 0,85. Se for uma previsão, confira a produção nominal.
line-bad-stations = O número de estações está fora da faixa.
    .remedy = Informe um número inteiro de 1 a { $most }.
line-bad-range = A faixa termina antes de começar.
    .remedy = Informe primeiro o valor menor.
line-bad-crew-loss = A perda de eficiência por pessoa a mais está fora da faixa.
    .remedy = Informe menos de 100%, por exemplo 2%.
line-bad-facilitator = O tempo do facilitador está fora da faixa.
    .remedy = Informe uma parte do tempo de uma pessoa, de 0 a 100%.
line-too-fast = Este ritmo exigiria pelo menos { $people } pessoas.
    .remedy = Confira as unidades da taxa e dos tempos das tarefas.
line-goal-needs-classic = Este objetivo é para linhas com uma pessoa por estação.
    .remedy = Para grupos de trabalho, informe uma taxa ou um tempo de ciclo; ou não use a tabela de estações.
line-method-needs-classic = Este método é para linhas com uma pessoa por estação.
    .remedy = Use o melhor método ou não use a tabela de estações.
line-method-ignores-rules = Este método não respeita tarefas fixas nem regras de zoneamento além de “separadas”.
    .remedy = Use o melhor método, que respeita todas.
line-no-goal = Nenhum objetivo foi informado.
    .remedy = Acrescente --cycle, --stations ou --rate.
line-two-ranges = Uma faixa não pode ser combinada com outro objetivo.
    .remedy = Dê uma faixa a --cycle ou a --stations e omita o outro.
line-limit-with-stations = --max-workers é para projetar do zero.
    .remedy = Omita a tabela de estações ou a opção.

## Por que não há balanceamento, e o que um balanceamento viola.

line-too-long = A tarefa { $task } leva { $time } min, mais que o ciclo de { $cycle } min.
    .remedy = Divida a tarefa, aumente o ciclo ou use grupos de trabalho.
line-conflict = { $count ->
        [one] Não existe balanceamento, por causa da regra abaixo.
       *[other] Não existe balanceamento: as { $count } regras abaixo não podem valer juntas.
       }
    .remedy = Pelo menos uma precisa ceder.
line-crowded = Não existe balanceamento: as regras só permitem { $tasks } tarefas, com { $work } min de trabalho, { $count ->
        [1] na estação { $stations }, cujo maior grupo faz
       *[other] nas estações { $stations }, cujos maiores grupos fazem
       } apenas { $capacity } min por ciclo.
    .remedy = Permita grupos maiores ali, ou deixe algumas dessas tarefas irem para outras estações.
line-no-room = Não existe balanceamento: o trabalho não cabe nestas estações neste ritmo.
    .remedy = Permita mais estações ou pessoas, ou reduza o ritmo.
line-slower-cycle = Mantendo todas as regras, a linha pode operar com ciclo de { $cycle } min.
    .remedy = Peça esse ciclo se nenhuma regra puder ceder.
line-slower-rate = Mantendo todas as regras, a linha pode produzir { $hourly } unidades por hora.
    .remedy = Peça essa taxa se nenhuma regra puder ceder.
line-out-of-time = O tempo acabou antes de se achar um balanceamento. Ainda pode existir um.
    .remedy = Dê mais tempo à busca.
line-method-failed = Este método não achou um balanceamento. Ainda pode existir um.
    .remedy = Use o melhor método.
line-unsound = O balanceamento encontrado não passou na verificação final e foi descartado.
    .remedy = Isto é um defeito do Lotwise; por favor, relate-o com as suas tabelas.
line-enough = { $enough ->
        [1] Só isso já torna a linha viável.
       *[0] Outras regras talvez também precisem ceder.
       }
line-rule-after = A tarefa { $task } deve vir depois da tarefa { $other }.
    .remedy = Remova esta precedência. { line-enough }
line-rule-level = A tarefa { $task } deve ser feita { $level ->
        [0] em um rebaixo
        [2] em um ressalto
       *[1] no nível do chão
       }.
    .remedy = Permita qualquer nível. { line-enough }
line-rule-side = A tarefa { $task } deve ser feita { $side ->
        [1] no verso
       *[0] na frente
       } do produto.
    .remedy = Permita qualquer lado. { line-enough }
line-rule-fixed = A tarefa { $task } está fixa na estação { $station }.
    .remedy = Permita que ela mude de estação. { line-enough }
line-rule-zoning = A tarefa { $task } deve ficar { $rule ->
        [same] na mesma estação da
        [next] na estação seguinte à da
        [same-or-next] na mesma estação ou na seguinte à da
        [later] em uma estação posterior à da
       *[apart] em uma estação diferente da estação da
       } tarefa { $other }.
    .remedy = Exclua esta regra de zoneamento. { line-enough }
line-rule-crew = A estação { $station } comporta no máximo { line-limit-people }.
    .remedy = Permita um grupo maior. { line-enough }
line-limit-people = { $limit ->
        [1] 1 pessoa
       *[other] { $limit } pessoas
       }
line-mixed-levels = As tarefas { $task } e { $other } exigem níveis diferentes e estão na mesma estação.
line-mixed-sides = As tarefas { $task } e { $other } exigem lados diferentes do produto e estão na mesma estação.
line-overload = A estação { $station } não acompanha o ciclo.
line-stale = O balanceamento guardado não pertence a estas tabelas.
    .remedy = Clique em Resolver.

## A página.

example-three-stations = Três estações
    .about = O exemplo resolvido e a série de produção de Fernandes e Dalalio. O limite de 4 pessoas por estação é nosso.
example-hundred-tasks = Cem tarefas
    .about = Gerado: 100 tarefas em 10 estações, com níveis, lados, regras de zoneamento e 16 períodos de produção.
line-layout = Linha
line-layout-rebalance = Grupos: rebalancear
line-layout-redesign = Grupos: reprojetar as estações
    .about = As estações mantêm a ordem e os lados. Os limites de pessoas são ignorados, e o nível de cada estação é um resultado.
line-layout-design = Grupos: projetar do zero
line-layout-classic = Uma pessoa por estação
line-stations-aside = A tabela de estações fica de lado, assim como as estações fixas e atuais. Tarefas de níveis ou lados diferentes não dividem uma estação.
line-suggested = Os números do objetivo são só um ponto de partida, tirado das suas tabelas. Digite os seus.
line-goal = Objetivo
line-goal-rate = Menos pessoas para uma taxa
line-goal-cycle = Menos pessoas para um ciclo
line-goal-stations = Menor ciclo para as estações
line-goal-station-range = Maior eficiência, faixa de estações
line-goal-cycle-range = Maior eficiência, faixa de ciclos
line-goal-fit = Cabe nas estações e no ciclo?
line-rate = Unidades por hora
line-efficiency = Eficiência (%)
line-source = Origem da eficiência
line-source-given = Valor informado
line-source-learning = Curva de aprendizagem
line-source-smoothing = Tendência suavizada
line-cycle-field = Tempo de ciclo (min)
line-shortest-cycle = Menor ciclo (min)
line-longest-cycle = Maior ciclo (min)
line-least-stations = Mínimo de estações
line-most-stations = Máximo de estações
line-max-workers = Maior grupo
line-no-limit = Sem limite
line-crew-loss = Perda de eficiência por pessoa a mais (%)
    .about = Grupos grandes se atrapalham. Com 2%, um grupo de quatro trabalha a 94% da eficiência de uma pessoa sozinha.
line-facilitator-time = Tempo do facilitador (% de uma pessoa)
    .about = Cada grupo precisa de um facilitador. O grupo com esse tempo ocioso fornece o seu; os outros recebem mais uma pessoa.
line-working = Balanceando a linha…
line-stopped = A busca foi interrompida antes de achar um balanceamento para estes dados. Clique em Resolver para tentar de novo.
line-surveying = Ainda calculando…
line-last-good = O balanceamento abaixo é o último válido, anterior a esta alteração.

line-workers = Pessoas
line-people = { $count ->
        [1] 1 pessoa
       *[other] { $count } pessoas
       }
line-stations = Estações
line-station-named = Estação { $name }
line-today = Hoje { $value }
line-facilitators = { $count ->
        [0] Nenhum facilitador a mais
        [1] Além de 1 facilitador
       *[other] Além de { $count } facilitadores
       }
line-cycle = Ciclo
line-hourly = { $value } por hora
line-line-efficiency = Eficiência do balanceamento
line-idle-note = { $value } ociosos por unidade
line-smoothness = Índice de suavidade
    .note = 0 é perfeitamente uniforme
line-moves = Tarefas remanejadas
    .fewest = Mínimo provado para essas pessoas
    .found = Mínimo encontrado; não provado
    .none = Todas as tarefas ficam onde estão.
line-fits = Cabe?
    .yes = Sim
line-slowest = Estação mais lenta: { $value }
line-rules-broken = Regras violadas
    .note = Este balanceamento não é viável

line-loads = Carga das estações
    .about = As tarefas de cada estação, empilhadas diante do tempo de ciclo. A aba Estações traz o mesmo em tabela.
line-time-axis = Minutos por unidade
line-new-station = Nova
line-drag-hint = Arraste uma tarefa para outra estação, ou escolha-a aqui, para ver o que isso violaria.
    .moved = Uma seta marca a tarefa que mudou de estação.
line-pick-task = Tarefa a mover
line-pick-station = Para a estação
line-would-break = { $name } (viola uma regra)
line-breaks-nothing = Não viola nenhuma regra a mais.
line-moved-from = veio da estação { $name }
line-edited = Este balanceamento é escolha sua e respeita todas as regras.
    .broken = O seu balanceamento viola estas regras.
    .back = Voltar ao melhor encontrado

line-tabs = Mais sobre o balanceamento
line-tab-stations = Estações
line-tab-graph = Grafo de precedências
    .about = As setas vão de uma tarefa às que esperam por ela. Sob cada nome estão a estação e os minutos.
line-tab-moves = Antes e depois
line-tab-trade = Pessoas ou remanejamentos
    .about = Com mais pessoas, menos tarefas precisam mudar de lugar. Escolha um ponto para ver o seu balanceamento.
line-tab-methods = Comparar métodos
    .about = Escolha um método para ver o seu balanceamento. Só o Melhor uniformiza as cargas e busca uma prova.
line-tab-rate = Pessoas e taxa
    .about = O menor número de pessoas que uma busca rápida achou, de metade a uma vez e meia a taxa pedida. Os degraus acabam antes quando ela não achou balanceamento mais rápido.
line-tab-forecast = Previsão de eficiência
    .about = Use a curva de aprendizagem enquanto houver muitos novatos; caso contrário, a tendência suavizada. Após uma grande troca de pessoal, mantenha só os períodos seguintes.
line-tasks = Tarefas
line-traits = Nível e lado
line-facilitator = Facilitador
line-facilitator-added = Uma pessoa a mais
line-facilitator-own = Do próprio grupo
line-facilitators-added = Facilitadores a mais
line-work = Trabalho
line-time = Tempo por unidade
line-idle = Ociosidade
line-from = Da estação
line-to = Para a estação
line-adopt = Adotar como linha atual
line-no-today = Para comparar com hoje, informe a estação atual de cada tarefa e as pessoas de cada estação.
line-balance = Balanceamento
line-before = Hoje
line-after = Novo
line-crews = Grupos
line-slowest-station = Estação mais lenta
line-most-hourly = Máximo de unidades por hora
line-asked = Pedida
line-proved = provado
line-not-proved = não provado
line-best-found = melhor encontrado
line-method = Método
line-method-best = Melhor
line-method-rpw = Peso posicional (RPW)
line-method-largest-candidate = Maior candidato
line-method-kilbridge-wester = Kilbridge e Wester
line-method-hoffmann = Hoffmann
line-method-comsoal = COMSOAL
line-method-none = Não achou
line-methods-unfit = Os métodos clássicos não respeitam tarefas fixas nem regras de zoneamento além de “separadas”, por isso ficam de fora.
line-nominal = Produção nominal por período
line-alpha = Constante de suavização
line-forecast-use = Balancear com
line-no-output = Acrescente uma tabela de produção, com as colunas período e produção, para prever a eficiência do próximo período.
line-observed = Observada
line-next-period = Próximo período
line-next-output = { $value } unidades no próximo período

line-export-xlsx = Planilha (xlsx)
line-export-csv = Tarefas (CSV)
line-print = Imprimir folhas das estações
line-summary = Resumo
line-figure = Indicador
line-value = Valor
line-comes-from = Vem da estação
line-leaving = Não são mais feitas aqui

line-task-label = { $count ->
        [one] { $name }: { $time }
       *[other] { $name }: { $time }, entre { $count }
    }
    .numbered = Tarefa { $name }

line-of-step = Linha da operação
    .none = Uma linha sem operação
    .hint = Por ora, a operação é uma só tarefa. Cole ou importe as tarefas dela, com os minutos, para balanceá-las.
    .open = Balancear uma operação como linha:
line-tab-route = Usar na programação
line-to-route = Definir a operação e a equipe
    .change = A operação levará { $minutes } por peça, em vez de { $was }. { $team } terá { $people }, com os facilitadores, em vez de { $had }.
    .efficiency = Definir também a eficiência da equipe como { $share }, com a qual ela produz o mesmo que esta linha
    .done = { $step } agora tem os minutos desta linha, e a equipe, as pessoas dela.
    .example = Esta linha é um exemplo e não pode definir uma operação dos seus roteiros. Importe antes as suas tarefas.
    .broken = Este balanceamento sobrecarrega um posto ou quebra uma regra, e a linha não atingiria o ritmo. Corrija-o ou pressione Resolver.
    .no-routes = A programação ainda não tem roteiros. Importe-os ou inclua-os na página Programação, e esta linha poderá definir os minutos de uma das operações.
    .faulty = Corrija antes as tabelas da programação.
