### Objetivos, métodos e exemplos da programação, e o que pode estar errado nos dados.

shop-goal-makespan = Duração total
    .about = Terminar o último lote o mais cedo possível.
shop-goal-total-completion = Soma dos términos
    .about = Reduzir ao mínimo a soma dos instantes de término de todos os lotes.
shop-goal-mean-flow = Tempo médio de fluxo
    .about = Manter os lotes na fábrica, da liberação ao término, pelo menor tempo possível.
shop-goal-weighted-tardiness = Atraso ponderado
    .about = Atrasar o mínimo possível, sobretudo os lotes de maior peso.
shop-goal-late-lots = Lotes atrasados
    .about = Atrasar o menor número de lotes, cada um contado pelo seu peso; depois, atrasar o mínimo possível.

shop-method-best = Otimizador Lotwise
    .about = Parte da melhor regra e a melhora enquanto você deixar.
shop-method-h1 = H1
    .about = Primeiro os lotes em que as equipes mais diferem, cada um para a equipe que fica menos carregada.
shop-method-h2 = H2
    .about = Primeiro os lotes em que as equipes mais diferem, cada um para a equipe mais rápida enquanto houver vaga.
shop-method-h3 = H3
    .about = Primeiro os lotes em que as equipes menos diferem, cada um para a equipe que fica menos carregada.
shop-method-h4 = H4
    .about = Primeiro os lotes em que as equipes menos diferem, cada um para a equipe mais rápida enquanto houver vaga.
shop-method-atc = ATC
    .about = Favorece lotes curtos e importantes conforme o prazo se aproxima.
shop-method-atcs = ATCS
    .about = ATC que também favorece setups curtos.
shop-method-atcsr = ATCSR
    .about = ATCS que pode esperar por um lote prestes a ser liberado.
shop-method-matcsr = MATCSR
    .about = ATCSR que conta o setup e a espera como parte do lote, para setups que esperam o lote chegar.
shop-method-atcssr = ATCSSR
    .about = ATCSR para setups que podem ser feitos antes de o lote chegar.
shop-method-atctc = ATCTC
    .about = ATC que alterna as complexidades, a menos que um lote esteja atrasando.
shop-method-mm-ft1 = MM-FT1
    .about = Lotes mais curtos primeiro; os estágios seguintes os atendem por ordem de chegada.
shop-method-mm-ft2 = MM-FT2
    .about = Lotes mais longos primeiro; os estágios seguintes os atendem por ordem de chegada.
shop-method-mm-ft3 = MM-FT3
    .about = Lotes mais curtos primeiro, na mesma ordem em todos os estágios.
shop-method-mm-ft4 = MM-FT4
    .about = Lotes mais longos primeiro, na mesma ordem em todos os estágios.
shop-method-fifo = FIFO
    .about = O lote que chegou primeiro.
shop-method-spt = SPT
    .about = O lote de menor tempo.
shop-method-lpt = LPT
    .about = O lote de maior tempo.
shop-method-lso = LSO
    .about = O lote cuja próxima operação é a mais longa.
shop-method-lrm = LRM
    .about = O lote com mais trabalho depois desta operação.
shop-method-mwkr = MWKR
    .about = O lote com mais trabalho restante, incluindo esta operação.
shop-method-swkr = SWKR
    .about = O lote com menos trabalho restante, incluindo esta operação.
shop-method-mopr = MOPR
    .about = O lote com mais operações restantes.
shop-method-edd = EDD
    .about = O lote de prazo mais próximo.
shop-method-ms = MS
    .about = O lote com a menor folga até o prazo.
shop-method-wspt = WSPT
    .about = O lote com mais peso por minuto de trabalho.

shop-term-priority = Peso por minuto
shop-term-slack = Urgência
shop-term-setup = Setup
shop-term-release = Liberação
shop-term-complexity = Complexidade
shop-term-arrival = Chegada (min)
shop-term-time = Tempo (min)
shop-term-next-time = Próxima operação (min)
shop-term-work-after = Trabalho posterior (min)
shop-term-work-left = Trabalho restante (min)
shop-term-operations-left = Operações restantes
shop-term-due = Prazo (min)
shop-term-slack-minutes = Folga (min)

example-shoe-plant = Fábrica de calçados
    .about = Os 90 lotes reais, as nove curvas de aprendizado e o plano publicado de Anzanello e Fogliatto (2011).
example-pharmaceutical-room = Sala farmacêutica
    .about = Dados gerados: 30 lotes com prazos e duas complexidades em uma sala, à maneira de Aydos e Anzanello (2016).
example-furniture-shop = Fábrica de móveis
    .about = Dados gerados: 36 lotes por corte, montagem e acabamento, com curvas de aprendizado, setups, liberações e prazos.
example-order-book = Carteira de pedidos de calçados
    .about = Gerado: 60 pedidos de oito modelos, com minutos-padrão por par, sete equipes com número de pessoas e um turno com almoço.
example-boot-plant = Fábrica de botas com formas e couro
    .about = Gerado: 20 pedidos cujo pesponto pode ser dividido, com rampas, formas compartilhadas, e couro e solas ainda por chegar.
example-jeans-factory = Fábrica de jeans em andamento
    .about = Gerado: 120 ordens, muitas já começadas, em quatro linhas de costura e cinco facções, com lavanderia e tecido a chegar.

shop-no-lots = Não há lotes para programar.
    .remedy = Carregue uma tabela com a coluna “lote” e uma linha para cada lote.
shop-too-large = { $lots } lotes em { $teams } equipes é mais do que se pode programar de uma vez.
    .remedy = Programe um período menor, ou uma parte da fábrica de cada vez.
shop-lot-twice = O lote “{ $lot }” também está na linha { $row }.
    .remedy = Some as quantidades em uma só linha, ou dê um nome próprio a cada linha.
shop-team-twice = A equipe “{ $team }” aparece duas vezes.
    .remedy = Dê um nome próprio a cada equipe, ou exclua esta linha.
shop-contradicts = A linha { $row } dá outro tempo para a mesma coisa.
    .remedy = Mantenha só a linha certa.
shop-date-needs-start = { $text } é uma data, e o plano não tem data de início.
    .remedy = Defina o início (--start na linha de comando), ou escreva minutos a partir do início.
shop-unknown-lot = Não existe o lote “{ $lot }”.
    .remedy = Confira a grafia na tabela de lotes, ou exclua esta linha.
shop-unknown-team = Não existe a equipe “{ $team }”.
    .remedy = Confira a grafia, ou inclua a equipe na tabela de equipes.
shop-unknown-stage = Não existe o estágio “{ $stage }”.
    .remedy = Confira a grafia, ou dê este estágio a uma equipe na tabela de equipes.
shop-unknown-family = Nenhuma equipe pode fazer o lote “{ $lot }”: nenhuma tem curva para a família “{ $family }”.
    .remedy = Confira a grafia, inclua uma curva para esta família, ou dê um tempo ao lote.
shop-unknown-model = Nenhuma equipe pode fazer o lote “{ $lot }”: o modelo “{ $model }” não tem família.
    .remedy = Dê uma família ao modelo na tabela de modelos, ou preencha a família do lote.
shop-near-miss = “{ $name }” não corresponde a nada, e é muito parecido com “{ $other }”.
    .remedy = Se for um engano, escreva “{ $other }”. Se for outra coisa, dê-lhe um nome mais diferente ou exclua-o.
shop-setups-left-out = { $count ->
        [one] Hoje nenhum lote é desta família, e os seus setups não são usados: { $names }.
       *[other] Hoje nenhum lote é destas famílias, e os seus setups não são usados: { $names }.
    }
    .remedy = Confira a grafia, se houver pedidos assim.
shop-unknown-subject = “{ $name }” não é um lote nem uma família.
    .remedy = Confira a grafia na tabela de lotes, ou exclua este setup.
shop-not-in-stage = A equipe “{ $team }” não trabalha no estágio “{ $stage }”.
    .remedy = Corrija a equipe ou o estágio.
shop-team-without-stage = A equipe “{ $team }” não tem estágio.
    .remedy = Liste cada equipe com o seu estágio na tabela de equipes.
shop-no-team = Nenhuma equipe pode fazer o lote “{ $lot }”: ele não tem tempo nem família com curva.
    .remedy = Dê a ele um tempo, uma linha na tabela de tempos, ou uma família e uma quantidade.
shop-no-quantity = O lote “{ $lot }” não tem quantidade, e sem ela a curva não dá o tempo.
    .remedy = Preencha a quantidade, ou dê um tempo ao lote.
shop-too-long = O lote “{ $lot }” tomaria da equipe “{ $team }” mais tempo do que dura qualquer plano.
    .remedy = Confira a quantidade e as unidades da curva.
shop-pieces-need-quantity = O lote “{ $lot }” não tem quantidade, e seu tempo ou suas transferências são por peça.
    .remedy = Preencha a quantidade.
shop-piece-time-and-rate = Esta linha tem minutos por peça e também uma taxa.
    .remedy = Mantenha o que vale para o plano e apague o outro.
shop-efficiency-too-high = Uma eficiência de { $percent }% é mais do que uma equipe alcança.
    .remedy = Escreva-a como porcentagem ou fração: 65% ou 0,65.
shop-team-disagrees = A linha { $row } dá outro valor à equipe “{ $team }”. Com roteiros, uma equipe em vários estágios é uma só.
    .remedy = Dê a ela um só valor, ou dê nomes diferentes às equipes.
shop-ramp-disagrees = A linha { $row } dá outra eficiência para o mesmo dia.
    .remedy = Mantenha só a linha certa.
shop-route-of-nothing = Esta operação não pertence a nenhum modelo nem lote.
    .remedy = Preencha seu modelo ou seu lote.
shop-model-without-route = O modelo “{ $model }” não tem roteiro, então o lote “{ $lot }” e os demais desse modelo não podem ser planejados.
    .remedy = Confira a grafia, ou acrescente suas operações à tabela de roteiros.
shop-lot-without-route = O lote “{ $lot }” não tem roteiro: não indica um modelo nem tem operações próprias.
    .remedy = Preencha seu modelo, ou acrescente suas operações à tabela de roteiros.
shop-step-unnamed = Esta linha não indica a operação, e outras linhas do roteiro indicam.
    .remedy = Preencha a operação.
shop-step-twice = A linha { $row } já tem a operação “{ $step }” no mesmo lugar.
    .remedy = Se o roteiro volta aqui, dê a cada passagem um nome de operação próprio e indique a equipe ou o estágio. Senão, apague uma das linhas.
shop-step-disagrees = A linha { $row } dá outro valor à mesma operação.
    .remedy = Uma operação tem uma só espera e um só lote de transferência, seja qual for a equipe. Mantenha o valor certo.
shop-step-without-time = Esta operação não tem tempo, e nenhuma de suas equipes tem curva para o lote “{ $lot }”.
    .remedy = Dê a ela minutos por peça, um tempo por lote ou uma taxa. Se o modelo pula a operação, apague a linha.
shop-no-team-for-step = Nenhuma equipe pode fazer esta operação: “{ $team }” não está na tabela de equipes.
    .remedy = Confira a grafia, ou acrescente a equipe à tabela de equipes.
shop-unknown-step = O roteiro não tem a operação “{ $step }”.
    .remedy = Confira a grafia no roteiro. Separe várias operações com ponto e vírgula.
shop-step-loop = Este roteiro nunca poderia começar, porque cada uma destas operações espera a seguinte: { $steps }.
    .remedy = Tire uma delas da coluna “após”.
shop-lot-loop = Estes lotes nunca poderiam começar, porque cada um espera o seguinte: { $lots }.
    .remedy = Tire um deles da coluna “após”.
shop-forbidden-changeover = O lote “{ $lot }” viria depois de “{ $after }” na equipe “{ $team }”, e a tabela de setups proíbe essa troca.
    .remedy = Escolha outra ordem, ou resolva com o otimizador por mais tempo. Se nenhuma ordem a evita, troque o “x” por um tempo.
shop-forbidden-first = O lote “{ $lot }” seria o primeiro da equipe “{ $team }”, e a tabela de setups proíbe isso.
    .remedy = Escolha outra ordem, ou resolva com o otimizador por mais tempo. Se nenhuma ordem evita isso, troque o “x” por um tempo.
shop-needs-flow = “{ $name }” exige que todos os lotes passem pelos estágios na mesma ordem. Aqui os roteiros diferem, se bifurcam ou voltam, ou há lotes que esperam outros.
    .remedy = Escolha o otimizador ou uma regra de despacho.
shop-needs-due-dates = “{ $name }” precisa de prazos, e nenhum lote tem prazo.
    .remedy = Inclua a coluna “prazo” nos lotes, ou escolha outro objetivo ou método.
shop-needs-complexities = A saturação precisa de complexidades, e nenhum lote tem uma.
    .remedy = Inclua a coluna “complexidade” nos lotes.
shop-needs-one-stage = “{ $name }” programa um só estágio de equipes, e esta fábrica tem vários, ou trabalho que espera outro.
    .remedy = Escolha outro método.
shop-needs-plan = Ainda não há um plano.
    .remedy = Resolva primeiro, ou carregue uma tabela com as colunas “lote”, “equipe” e “posição”.
shop-setting-not-positive = O ajuste “{ $name }” não pode ser { $value }.
    .remedy = Use um valor maior que 0 e de tamanho razoável.
shop-setting-negative = O ajuste “{ $name }” não pode ser { $value }.
    .remedy = Use um valor de 0 para cima e de tamanho razoável.
shop-pins-share-a-place = Os lotes “{ $lot }” e “{ $other }” estão fixados na mesma posição { $position } da equipe “{ $team }”.
    .remedy = Solte ou mova um deles.
shop-pinned-twice = O lote “{ $lot }” está fixado duas vezes na mesma operação: em “{ $team }” e em “{ $other }”.
    .remedy = Mantenha só uma das fixações.
shop-pin-ineligible = O lote “{ $lot }” está fixado na equipe “{ $team }”, que não pode fazê-lo.
    .remedy = Solte-o, ou dê a essa equipe um tempo ou uma curva para ele.
shop-pin-unreachable = O lote “{ $lot }” está fixado tão adiante na fila da equipe “{ $team }” que faltam lotes para vir antes dele.
    .remedy = Solte-o, ou fixe-o em uma posição anterior.
shop-runs-impossible = Nenhum plano respeita o limite de { $most } da mesma complexidade em sequência: faltam outros lotes para pôr entre { $lots }.
    .remedy = Permita mais em sequência, ou use uma penalidade por repetição.
shop-check-failed = O plano não passou na verificação do próprio Lotwise ({ $detail }) e por isso não é mostrado.
    .remedy = Isto é um defeito do Lotwise. Relate-o com as suas tabelas e, enquanto isso, tente outro método.
shop-quote-taken = “{ $lot }” não serve como nome de um lote novo.
    .remedy = Dê a ele um nome que nenhum outro lote tenha.

shop-shifts-need-start = Os horários de trabalho precisam de datas, e o plano não tem data de início.
    .remedy = Defina o início (--start na linha de comando).
shop-team-in-two-stages = “{ $team }” está em mais de um estágio, e conta como uma equipe distinta em cada um.
    .remedy = Se são equipes distintas, está tudo certo. Para que uma equipe atenda dois estágios, descreva o trabalho em uma tabela de roteiros.
shop-teams-alike = “{ $team }” e “{ $other }” são nomes parecidos, e contam como duas equipes.
    .remedy = Se são a mesma equipe, escreva o nome do mesmo jeito. Se são duas, liste-as em uma tabela de equipes.
shop-teams-left-out =
    { $count ->
        [one] Uma equipe tem tempos ou curvas, mas não está na tabela de equipes e não recebe lotes: { $teams }.
       *[other] { $count } equipes têm tempos ou curvas, mas não estão na tabela de equipes e não recebem lotes: { $teams }.
    }
    .remedy = Se não for de propósito, confira a grafia ou inclua uma linha na tabela de equipes.
shop-stage-skipped =
    { $count ->
        [one] Nenhuma equipe do estágio “{ $stage }” tem tempo para o lote { $lots }, que por isso pula esse estágio.
       *[other] Nenhuma equipe do estágio “{ $stage }” tem tempo para { $count } lotes, que por isso pulam esse estágio: { $lots }.
    }
    .remedy = Se não for de propósito, inclua os tempos ou as curvas que faltam.
shop-teams-made = Nenhuma equipe ou estágio tem o nome destas operações, então cada uma ganha uma equipe de uma pessoa: { $steps } ({ $count } ao todo).
    .remedy = Se são as suas equipes que as fazem, dê a elas a operação como estágio, ou indique a equipe na tabela de roteiros.
shop-routes-left-out = Estes lotes têm roteiro mas não estão na tabela de lotes, e não são planejados: { $lots } ({ $count } ao todo).
    .remedy = Se não é essa a intenção, confira a grafia ou acrescente-os à tabela de lotes.
shop-times-left-out = Estes lotes seguem um roteiro, então suas linhas na tabela de tempos não são usadas: { $lots } ({ $count } ao todo).
    .remedy = Apague essas linhas, ou ponha seus tempos na tabela de roteiros.
shop-ramps-unused = As rampas não são usadas. Uma rampa só vale para trabalho dado em minutos-padrão por peça, para a equipe e a família que ela indica.
    .remedy = Confira esses nomes, ou dê o trabalho em minutos por peça.
shop-resource-twice = { $resource } já está na linha { $row }. Deixe uma só linha, com a quantidade total.
shop-bill-of-nothing = Esta linha não cita modelo nem lote, embora outras citem. Diga de quem é o material.
shop-step-not-on-route = { $lot } não tem a operação ou etapa “{ $step }”. Indique uma do seu roteiro, ou deixe a célula vazia para a primeira.
shop-unknown-resources = O plano não limita { $names }, que a tabela de recursos não tem. { $count ->
        [one] Inclua-o
       *[other] Inclua-os
       } ali com uma quantidade, ou corrija a grafia.
shop-none-of-resource = A quantidade de { $resource } é 0, então nenhum trabalho que o usa entra no plano. Informe a quantidade, se houver algum.
shop-supplies-unused = Os suprimentos não limitam nada, porque nenhum modelo tem lista de materiais. Adicione a tabela de materiais.
shop-lots-without-bill = Não há materiais para { $lots }, e algumas linhas não correspondem a nenhum lote. Confira a grafia dos modelos.
shop-split-needs-quantity = Sem divisão, por falta de quantidade: { $lots }. Informe o número de peças { $count ->
        [one] do lote.
       *[other] dos lotes.
       }
shop-min-split-too-large = Sem divisão, porque a menor parte é maior que a quantidade: { $lots }. Para permitir a divisão, use no máximo metade da quantidade.
shop-lacks-material = { $lot } ficou de fora: faltam { $quantity } de { $material }. Adicione estoque ou uma entrega em Suprimentos.
shop-lacks-in-all = Compre { $quantity } de { $material } para cobrir todos os pedidos.
shop-lacks-resource = { $lot } ficou de fora: usa { $resource }, e não há nenhum. Informe a quantidade em Recursos.
shop-lacks-lot = { $lot } ficou de fora: vem depois de { $other }, que também ficou de fora.
shop-more-left-out = Mais { $count } de fora por motivos assim: { $lots }.
shop-nothing-is-due = Nenhum lote tem prazo, então o just in time não muda nada. Informe prazos nos lotes.
shop-quote-uncovered = Não há data para { $lot }: os materiais e recursos não bastam para ele junto com os outros pedidos.
shop-read-as-families = Todos os nomes nos setups são famílias, e são lidos como famílias, embora haja lotes com alguns desses nomes.
    .remedy = Renomeie as famílias se você se referia aos lotes.
shop-pins-ignored = Estas fixações citam um lote ou equipe que não existe mais, e ficaram de fora: { $lots } ({ $count } ao todo).
    .remedy = Remova as fixações, ou restaure o lote ou a equipe.
shop-plan-dropped = O plano traz estes lotes duas vezes, ou em uma equipe que não pode recebê-los, ou eles não existem mais: { $lots } ({ $count } ao todo).
    .remedy = Essas entradas ficaram de fora. Confira os nomes, ou resolva de novo.
shop-plan-added =
    { $count ->
        [one] O lote { $lots } não tinha lugar no plano e foi posto no fim.
       *[other] { $count } lotes não tinham lugar no plano e foram postos no fim: { $lots }.
    }
    .remedy = Resolva de novo para encaixar tudo bem.
shop-runs-too-long =
    { $count ->
        [one] Um lote passa do limite de { $most } da mesma complexidade em sequência.
       *[other] { $count } lotes passam do limite de { $most } da mesma complexidade em sequência.
    }
    .remedy = Resolva com o otimizador, dê mais tempo a ele, ou permita mais em sequência.
shop-deadlock = Nesta ordem o trabalho nunca começaria, porque cada um destes espera pelo seguinte: { $steps }.
    .remedy = Mantenha as operações de cada lote na ordem do roteiro, ou resolva de novo.
shop-count-of-unknown-lot = Há produção apontada para { $count ->
        [one] um pedido que não está
       *[other] { $count } pedidos que não estão
    } entre os lotes, e ela fica de fora: { $names }.
    .remedy = Corrija o número do pedido ou acrescente o pedido.
shop-count-at-unknown-step = Há produção apontada em { $count ->
        [one] uma operação que não está
       *[other] { $count } operações que não estão
    } no roteiro do pedido, e ela fica de fora: { $names }.
    .remedy = Escreva a operação como nos roteiros.
shop-work-of-unknown-team = Há trabalho atribuído a { $count ->
        [one] uma equipe que não existe
       *[other] { $count } equipes que não existem
    } na fábrica: { $names }. As peças contam, e qualquer equipe pode fazer o resto.
    .remedy = Escreva a equipe como na tabela de equipes ou acrescente-a ali.
shop-work-of-unable-team = { $count ->
        [one] Uma operação foi iniciada
       *[other] { $count } operações foram iniciadas
    } por uma equipe sem tempo cadastrado: { $names }. As peças contam, e outra equipe faz o resto.
    .remedy = Acrescente ao roteiro uma linha para essa equipe.
shop-count-to-come = A produção de { $count ->
        [one] um pedido
       *[other] { $count } pedidos
    } tem data posterior ao início do plano e fica de fora: { $names }.
    .remedy = Corrija a data. O dia e o mês podem estar trocados.
shop-count-without-quantity = Há peças apontadas para { $count ->
        [one] um pedido
       *[other] { $count } pedidos
    } sem quantidade, por isso a operação é planejada inteira: { $names }.
    .remedy = Informe a quantidade do pedido.
shop-made-too-many = { $count ->
        [one] Uma operação tem
       *[other] { $count } operações têm
    } mais peças apontadas do que o pedido, o que vale como conclusão: { $names }.
    .remedy = Procure um apontamento lançado duas vezes ou no pedido errado.
shop-later-step-ahead = { $count ->
        [one] Uma operação tem
       *[other] { $count } operações têm
    } menos peças apontadas do que outra posterior, e a contagem posterior vale para as duas: { $names }.
    .remedy = Lance o apontamento que falta ou corrija o posterior.
shop-unknown-status = { $count ->
        [one] Uma situação é desconhecida e vale
       *[other] { $count } situações são desconhecidas e valem
    } como aberta: { $names }.
    .remedy = Escreva aberta, encerrada ou cancelada.
