### A página de Programação.

schedule-goal = Objetivo
schedule-method = Método
schedule-start = Início
schedule-end = Fim
schedule-team = Equipe
schedule-position = Posição
schedule-working = Planejando…
schedule-improving = Buscando um plano melhor…
schedule-last-good = Não foi possível gerar um novo plano; o último válido continua na tela.
schedule-interrupted = A busca não chegou ao fim nesta página. Este é o melhor plano que ela tinha encontrado; Resolver continua a partir dele.

schedule-half-life = Metade é esquecida em (dias)
schedule-look-ahead = Regras ATC
    .about = Valores maiores fazem o termo pesar menos.
schedule-k1 = Folga, k1
schedule-k2 = Preparação, k2
schedule-k3 = Liberação, k3
schedule-kc = Complexidade, Kc
schedule-search-k = Buscar os melhores k1 a k3
schedule-found-k = Encontrados: { $k1 }; { $k2 }; { $k3 }
schedule-setups = Preparações
    .about = Desative se a preparação precisar do material do próprio lote.
schedule-setups-ahead = A preparação pode ocorrer antes de o lote chegar
schedule-repeats = Sequências de mesma complexidade
    .about = Lotes seguidos de mesma complexidade cansam a equipe.
schedule-most-in-a-row = Máximo em sequência
schedule-repeat-penalty = Custo de uma repetição (min)
schedule-search = Busca
    .about = O otimizador dá os melhores planos. Os outros métodos são regras rápidas, para comparação.
schedule-ramps = Rampas
    .about = Em branco, o dia de uma rampa é o dia comum mais longo de cada equipe.
schedule-day-minutes = Minutos de trabalho em um dia de rampa
schedule-just-in-time = Just in time
    .about = O trabalho começa o mais tarde possível, para haver menos estoque parado. Um pedido que não cabe na folga não é adiado.
    .on = Começar o trabalho o mais tarde possível
    .margin = Pronto antes do prazo (horas)

schedule-plus-penalty = mais { $value } por repetições e mudanças
schedule-from-start = Após { $value } de turno
schedule-last-finish = Fim do último lote
schedule-late-lots = Lotes atrasados
schedule-of-lots = de { $count }
schedule-work-in-process = Lotes em processo
schedule-setup-time = Tempo de preparação
schedule-saturation = Saturação
schedule-repeat-count = { $count ->
        [1] 1 lote repete a complexidade
       *[other] { $count } lotes repetem a complexidade
       }
schedule-excess = { $count } além do máximo em sequência
schedule-occupancy = Ocupação das equipes
schedule-imbalance = Desbalanço
schedule-against-loaded = Frente ao plano carregado
schedule-same = Igual
schedule-less = { $share } menos
schedule-more = { $share } mais
schedule-it-has = Esse plano dá { $value }

schedule-plan-title = { $lots ->
        [1] 1 lote
       *[other] { $lots } lotes
       } em { $teams ->
        [1] 1 equipe
       *[other] { $teams } equipes
       }
schedule-busy = { $share } ocupada
schedule-other-lots = Outros lotes
schedule-complexity = Complexidade { $name }
schedule-now = Agora
schedule-lot = Lote { $name }
schedule-pieces = { $count ->
        [1] 1 peça
       *[other] { $count } peças
       }
schedule-part = { $count } de { $whole } peças
schedule-holds = Usa { $names }
schedule-in-use = até { $most } de { $count } em uso
schedule-split = Esta operação está dividida entre { $count } equipes.
    .sooner = O pedido fica pronto { $time } antes do que só com { $team }.
    .later = O pedido fica pronto { $time } depois do que só com { $team }.
    .same = O pedido fica pronto na mesma hora que só com { $team }.
    .others = { $count ->
        [0] Nenhum outro pedido ganha.
        [one] 1 outro pedido fica pronto antes.
       *[other] { $count } outros pedidos ficam prontos antes.
       }
    .cost-both = A divisão custa às equipes { $learning } de aprendizado e { $setups } de setups.
    .cost-learning = A divisão custa às equipes { $learning } de aprendizado.
    .cost-setups = A divisão custa às equipes { $setups } de setups.
    .cost-none = A divisão não custa aprendizado nem setup.
    .pieces = Passar peças
    .with = para
    .split = Dividir
    .rejoin = Juntar em { $team }
schedule-work-of = { $time } de trabalho
schedule-setup-of = Preparação de { $time }
schedule-due-at = Prazo: { $when }
schedule-hand-hint = Escolha um lote para ver por que ele está ali ou para fixá-lo. Arraste para movê-lo; com o dedo, pressione antes.
schedule-freeze = Congelar
schedule-freeze-next = Fixar o que começa em até { $time }
schedule-unpin-all = Soltar todos ({ $count })
schedule-pin = Fixar
    .date = Na data e na equipe
    .place = No lugar na fila
    .order = O pedido todo, nas datas e nas equipes
schedule-unpin = Soltar
    .order = Soltar o pedido todo
schedule-date-kept = { $lot } continua fixado para { $when } e não começa antes. Mude essa data, ou solte-o, para que siga a fila.
schedule-date-dropped = { $lot } não está mais fixado para { $when }, pois as peças foram redistribuídas. Fixe-o de novo para manter a data.
schedule-not-moved = Não foi movido. { $why }
    .begun = Este trabalho já começou.
    .busy = O plano está sendo atualizado; tente de novo em instantes.
    .team = { $team } não pode fazer esta etapa. Podem: { $able }.
    .part = { $team } já tem uma parte desta operação. Junte as partes para lhe dar tudo.
    .resource = Essa linha mostra um recurso. Solte o lote na linha de uma equipe.
schedule-earlier = Antes
schedule-later = Depois
schedule-why-late = Por que este lote atrasa?
schedule-choice = Por que { $method } o deu a { $team } em { $when }, entre { $count } na fila
schedule-index = Índice (o produto)

schedule-tabs = Mais sobre este plano
schedule-tab-orders = Pedidos
schedule-tab-load = Carga
schedule-tab-materials = Materiais
schedule-tab-remedies = O que ajudaria
schedule-tab-routes = Roteiros
schedule-tab-compare = Comparar métodos
schedule-tab-trade-off = Alternância
schedule-tab-calendar = Turnos
schedule-tab-quote = Pedido urgente
schedule-tab-scenarios = Cenários
schedule-tab-risk = Risco

schedule-compare-title = Todos os métodos que servem para estes dados
    .about = Escolha um método para ver o plano dele.
    .glossary = O que cada método faz
    .refused = Métodos que não servem para estes dados
schedule-against-this = Objetivo, frente a este plano
schedule-this-plan = { $name } (na tela)
schedule-your-plan = Seu plano
schedule-loaded-plan = Plano carregado
    .refused = Não é possível seguir a tabela do plano.
schedule-use-best = Usar o otimizador

schedule-none-late = Todos os pedidos estão no prazo.

schedule-trade-title = Atraso versus saturação
    .about = Saturação é a frequência com que um lote segue outro de mesma complexidade. Embaixo e à esquerda é melhor. Escolha um ponto para adotar o plano dele.
schedule-trade-again = Buscar de novo

schedule-calendar-title = Turnos, feriados e horas extras
    .about = Feche uma data, ou acrescente um turno aos que ela já tem.
schedule-no-shifts = Ainda não há turnos, então as equipes trabalham sem parar. Comece por uma semana comum e ajuste-a, ou importe uma tabela de turnos.
schedule-usual-week = Trabalhar de segunda a sexta, das 07:30 às 17:18
schedule-edit-shifts = Editar os turnos
schedule-all-teams = Todas as equipes
schedule-day = Data
schedule-from = Das
schedule-to = Às
schedule-day-off = Fechar este dia
schedule-day-shift = Incluir este turno
schedule-day-needed = Escolha uma data e, para um turno, os dois horários.
schedule-pins-same = Não há outro lote para fixar nesse período.
schedule-day-added = { $day } agora está na tabela de turnos.
    .pinned = { $day } está fechado, então o trabalho fixado para esse dia fica para depois: { $lots }.
schedule-days = Folgas e turnos extras
    .hours = Horário nesse dia
    .off = Folga
    .remove = Remover

schedule-quote-title = Quando poderíamos entregar isto?
    .about = Informe o novo pedido. Nada muda até você prometê-lo; a data prometida passa então a ser o prazo dele.
schedule-quote-wanted = Data desejada
    .met = A tempo
    .missed = Depois da data desejada
schedule-quote-time = Tempo (min)
    .instead = Ou um tempo fixo (min)
    .besides = Tempo fixo adicional (min)
schedule-new-lot = Novo { $number }
schedule-quote-gentle = Sem atrasar outro lote
    .accept = Prometer para { $due }
schedule-quote-rush = Como pedido urgente
    .replanned = Como pedido urgente, com o restante replanejado
    .accept = Passar à frente e prometer para { $due }
schedule-quote-delays = Adia { $count ->
        [1] 1 lote
       *[other] { $count } lotes
       }; passam do prazo: { $late }
schedule-becomes-late = Passa do prazo
schedule-delay = Adiamento

schedule-scenarios-about = Salve o plano com seus dados e depois experimente algo: um Pedido urgente, ou uma equipe parada ou um turno no sábado em Turnos.
schedule-scenario = Cenário
schedule-scenario-name = Cenário { $number }
schedule-save-scenario = Salvar como cenário
schedule-restore = Voltar a ele
schedule-current = Plano atual
schedule-compare-this = Comparar
schedule-compare-with = Com
schedule-figures = Indicadores
schedule-figure = Indicador
schedule-value = Valor
schedule-change = Variação
schedule-moved = Lotes com nova posição ou término: { $count }

schedule-export-xlsx = Plano em Excel (.xlsx)
schedule-export-csv = Plano em CSV
schedule-export-svg = Gantt em SVG
schedule-export-png = Gantt em PNG
schedule-sheet-plan = Plano
schedule-sheet-summary = Resumo
schedule-bound = Nenhum plano é melhor que
schedule-proved = Provado
schedule-not-proved = Não provado
schedule-starts-at = Começa em
schedule-ends-at = Termina em
schedule-print-lists = Listas de produção
schedule-print-gantt = Gráfico de Gantt
schedule-printed = { $project } · impresso em { $when }
schedule-made = Feito
schedule-outdated = Os dados mudaram e o seu plano foi mantido. Resolver o atualiza; os lotes fixados ficam onde estão.
schedule-start-set = Seus dados têm datas ou turnos; por isso o plano começa agora. Em Início, você pode adiá-lo.
schedule-experience = Experiência
    .about = Uma equipe que acabou de fazer um modelo não volta ao dia 1 da rampa. As curvas publicadas recomeçam a cada lote.
schedule-carry-over = Ela continua valendo em
    .ramps = Rampas
    .all = Rampas e curvas
    .nothing = Nada
schedule-stability = Estabilidade
    .about = Depois que o plano é distribuído, ou que passa um dia, os primeiros dias ficam como estão e o resto só muda se houver ganho.
schedule-frozen-days = Dias úteis que não mudam
schedule-move-cost = Ganho mínimo por mudança (min)
    .automatic = Automático
schedule-begun = Em andamento; peças feitas: { $count }
schedule-tab-short = Falta de peças
schedule-today = Nada foi apontado desde { $day } para { $count ->
        [one] uma equipe; por isso os números abaixo supõem que ela não produziu
       *[other] { $count } equipes; por isso os números abaixo supõem que elas não produziram
    }.
    .question = O trabalho seguiu o plano?
    .on-plan = Sim, seguiu o plano
    .nothing = Nada foi produzido
    .behind = O chão de fábrica apontou produção depois deste plano. Resolver a leva em conta.
schedule-better = Há um plano melhor: { $gain }; move { $count ->
        [one] 1 etapa
       *[other] { $count } etapas
    }.
    .late = { $count ->
        [one] 1 pedido atrasado a menos
       *[other] { $count } pedidos atrasados a menos
    }
    .goal = “{ $figure }” cai { $share }
    .take = Adotar este plano
