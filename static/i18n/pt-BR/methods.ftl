### As páginas de métodos. Cada linha das premissas e das diferenças de um estudo é um item de lista.

methods-papers = Artigos
methods-unsound = Um plano deste estudo não passou na verificação, e o estudo parou.
    .remedy = A falha é do Lotwise, e não dos seus dados. Por favor, relate o problema.

## Os artigos

methods-paper-learning-curves = Curvas de aprendizado
    .title = Programação de equipes que aprendem
    .idea = Uma equipe é lenta em um modelo novo e acelera com a prática, por isso o tempo de um lote não é o tamanho vezes um tempo padrão. Ajusta-se uma curva de aprendizado para cada equipe e família, e o tempo é o ponto em que a área sob a curva alcança o tamanho do lote. Quatro regras rápidas, H1 a H4, distribuem então os lotes. Elas os ordenam pelo quanto a escolha da equipe importa e mantêm as cargas equilibradas.
    .citation = Anzanello, M. J. e Fogliatto, F. S. (2011). Programação de tarefas baseada em curvas de aprendizado para linhas de produção customizadas. Produção Online 11(3).
    .example = Oito lotes fictícios nas três equipes reais do artigo.
    .project = Exemplo: equipes que aprendem
methods-paper-atctc = ATC e ATCTC
    .title = Cumprir prazos sem repetir o trabalho difícil
    .idea = Sempre que uma equipe fica livre, a regra ATC pega o lote de maior índice, o que favorece lotes curtos e com pouca folga. Isso pode dar às pessoas uma tarefa exigente atrás da outra. A ATCTC reduz o índice do lote cuja complexidade a equipe acabou de executar, e reduz menos quanto mais atrasado ele ficaria. O trabalho se alterna, e os prazos continuam em primeiro lugar.
    .citation = Aydos, T. F. e Anzanello, M. J. (2016). Proposição de uma nova heurística de sequenciamento baseada no ATC para aplicação em ambiente farmacêutico com tarefas. Revista Gestão Industrial 12(1), 24–39. doi:10.3895/gi.v12n1.3188
    .example = Oito lotes fictícios de duas complexidades, em uma equipe.
    .project = Exemplo: ATC e ATCTC
methods-paper-flow-shop = Flow shop
    .title = Menos estoque em processo em estágios com setup
    .idea = Todo lote passa pelos mesmos estágios, cada estágio tem várias máquinas, e o setup depende do lote anterior. Quanto menos tempo os lotes passam na fábrica, menos estoque fica entre os estágios. Os quatro métodos MM-FT ordenam os lotes pelo tempo total e põem cada um na máquina em que termina mais cedo. Eles diferem em começar pelos lotes curtos ou longos, e em os estágios seguintes atenderem ou não por ordem de chegada.
    .citation = Morais, M. F. e Moccellin, J. V. Métodos heurísticos construtivos para redução do estoque em processo em ambientes de produção flow shop híbridos com tempos de setup dependentes da sequência.
    .example = Cinco lotes fictícios e dois estágios de duas máquinas. O setup leva 10 min da família X para a Y, 25 min na volta e 2 min dentro da mesma família.
    .project = Exemplo: flow shop
methods-paper-work-groups = Grupos de trabalho
    .title = Rebalanceamento de linha operada por grupos
    .idea = Quando cada estação é um grupo de pessoas que dividem as tarefas, a pergunta não é quantas estações, e sim quantas pessoas. Uma estação precisa do seu trabalho dividido pelo tempo de ciclo, arredondado para cima; por isso, mover poucas tarefas pode poupar a pessoa que o arredondamento custa. O artigo formula isso como um programa inteiro. As tarefas mantêm a ordem, o nível do piso e o lado do produto, e algumas precisam ficar juntas ou separadas.
    .citation = Fernandes, F. C. F. e Dalalio, A. G. (2000). Balanceamento e rebalanceamento de linhas de montagem operadas por grupos de trabalho autogerenciados. Gestão & Produção 7(3), 378–398.
    .example = As três estações do próprio artigo, cujo ciclo deve cair para 6 min. A estação 1 fica em um fosso (nível −1). O limite de quatro pessoas por grupo é nosso.
    .project = Exemplo: grupos de trabalho
methods-paper-garment-plant = Confecção
    .title = Quais lotes ficam na fábrica, e quem costura o quê
    .idea = Uma confecção tem mais pedidos do que suas linhas conseguem costurar em uma quinzena, e terceiriza o restante. A tese decide em três etapas. Um algoritmo genético, o NSGA-II, dá uma linha a cada lote de modo que as linhas internas fiquem cheias até o horizonte. A regra ATC-BS ordena os lotes de cada linha por clientes, vendas e prazo. Depois os operadores recebem máquinas em proporção ao trabalho, e cada tarefa entra na primeira brecha.
    .citation = Pulini, I. C. (2018). Sistemática para alocação, sequenciamento e balanceamento de lotes em múltiplas linhas de produção. Tese de doutorado, Universidade Federal do Rio Grande do Sul.
    .example = Cinco lotes fictícios de quatro tarefas, uma linha interna, um terceirizado e um dia.
    .project = Exemplo: confecção

## As lições

methods-lesson = Acompanhe um exemplo
methods-open = Abrir no planejador
    .hint = No planejador ele abre como um projeto novo, e os seus ficam como estão.
methods-variant = Variante
methods-cycle = Ciclo de { $cycle } min
methods-back = Voltar
methods-next = Próximo passo
methods-again = Recomeçar
methods-step = Passo { $step } de { $steps }
methods-picture = O plano neste passo
methods-facts = Os dados do exemplo
methods-span = Do minuto { $start } ao { $end }
methods-name = { $name }
methods-complexity = Complexidade { $name }
methods-station = Estação { $name }
methods-from-station = Hoje na estação { $name }
methods-in-house-operator = Interno { $number }
methods-outside-operator = Terceiro { $number }
methods-head-lot = Lote
methods-head-family = Família
methods-head-pieces = Peças
methods-head-team-1 = Equipe 1
methods-head-team-2 = Equipe 2
methods-head-team-3 = Equipe 3
methods-head-gap = D
methods-head-complexity = Complexidade
methods-head-time = Tempo (min)
methods-head-due = Prazo (min)
methods-head-stage-1 = Estágio 1 (min)
methods-head-stage-2 = Estágio 2 (min)
methods-head-total = Total
methods-head-task = Tarefa
methods-head-level = Nível
methods-head-after = Depois de
methods-head-station = Estação hoje
methods-head-work = Trabalho (min)
methods-head-customers = Clientes
methods-head-days = Prazo (dias)

methods-shoes-start = As curvas dão os minutos de cada lote em cada equipe. D é a diferença entre os dois menores tempos: o que se perde se o lote não ficar com a equipe mais rápida. Esta regra pega os lotes { $order ->
        [falling] do maior D para o menor
       *[rising] do menor D para o maior
       }.
methods-shoes-fastest = O lote { $lot } (D = { $gap } min) vai para a sua equipe mais rápida, { $team }, que ainda não tem a cota de { $quota } lotes.
methods-shoes-least-load = O lote { $lot } (D = { $gap } min) vai para { $team }, cuja carga com ele é a menor das três: { $load } min.
methods-shoes-sorted = Cada equipe executa agora seus lotes do mais curto ao mais longo. O último termina em { $makespan } min, e a menor carga fica { $imbalance }% abaixo da maior.
methods-shoes-optimised = Para comparar, o otimizador do Lotwise termina em { $makespan } min, contra { $before } da regra.

methods-atc-start = O índice de um lote é 1 sobre o seu tempo, reduzido pela folga: os minutos que ele pode esperar sem atrasar. { $rule ->
        [atctc] A ATCTC o reduz de novo para cada lote de mesma complexidade que a equipe acabou de executar.
       *[atc] A ATC não considera a complexidade.
       }
methods-atc-taken = No minuto { $time }, o lote { $lot } tem o maior índice: leva { $minutes } min e tem { $slack } min de folga. { $run ->
        [0] Ele não repete complexidade.
        [one] Ele repete a complexidade do lote anterior.
       *[other] Ele repete a complexidade dos { $run } lotes anteriores.
       }
methods-atc-done = Repetições de complexidade: { $repeats }. Atraso total: { $tardiness } min. Escolha a outra regra para comparar.
methods-atc-optimised = Para comparar, o otimizador do Lotwise, com o atraso em primeiro lugar e as repetições em segundo. Repetições: { $repeats }. Atraso total: { $tardiness } min.

methods-flow-start = Este método pega os lotes { $order ->
        [rising] do menor tempo total para o maior
       *[falling] do maior tempo total para o menor
       }. O segundo estágio { $later ->
        [arrival] os atende por ordem de chegada
       *[same] mantém essa ordem
       }. O setup pode ser feito antes de o lote chegar.
methods-flow-placed = No estágio { $stage }, o lote { $lot } termina mais cedo em { $team }: no minuto { $end }, { $setup ->
        [0] sem setup, por ser o primeiro da máquina
       *[other] após um setup de { $setup } min
       }.
methods-flow-done = Em média, um lote passa { $flow } min na fábrica. Escolha outro método para comparar.
methods-flow-optimised = Para comparar, o otimizador do Lotwise tem tempo médio de fluxo de { $flow } min, contra { $before } do método.

methods-groups-today = Hoje { $crews } pessoas operam a linha. Cada barra é o tempo da tarefa dividido pelo grupo, e a estação mais lenta leva { $slowest } min. Agora toda estação precisa caber em { $cycle } min.
methods-groups-crew = A estação { $station } tem { $load } min de trabalho. { $load } ÷ { $cycle }, arredondado para cima, dá um grupo de { $crew }.
methods-groups-unmoved = Sem mover nenhuma tarefa são necessárias { $people } pessoas, que juntas ficam { $idle } min ociosas a cada unidade.
methods-groups-moved = A tarefa { $task } passa para a estação { $station }. Os grupos agora são { $crews }.
methods-groups-done = { $moves ->
        [0] Neste ciclo, nenhuma mudança poupa alguém: { $people } pessoas é o mínimo.
       *[other] O mínimo é de { $people } pessoas, contra { $before } sem mover nada.
       }

methods-garments-start = Os lotes somam { $demand } min de trabalho, e os três operadores internos têm { $capacity } min hoje. Alguns lotes precisam sair, inteiros.
methods-garments-allocated = Alocação: o NSGA-II cruza escolhas de linha, e vence a que mais ocupa os operadores internos. Internos, na ordem da ATC-BS: { $kept }. Terceirizados: { $sent }.
methods-garments-crew = Operadores: cada tipo de máquina recebe sua cota de pessoas, em proporção ao trabalho. { $holdings }.
methods-garments-placed = Cada tarefa do lote { $lot } entra na primeira brecha de um operador que tenha a máquina, depois de concluídas as tarefas anteriores. O lote termina no minuto { $end }.
methods-garments-done = O terceirizado é planejado da mesma forma. Trabalho interno: { $kept } min, com { $occupancy }% de ocupação. Além do horizonte: { $overrun } min.
methods-garments-optimised = Para comparar, o otimizador do Lotwise, que põe o horizonte em primeiro lugar. Trabalho interno: { $kept } min, com { $occupancy }% de ocupação. Além do horizonte: { $overrun } min.

## Os estudos

methods-run = Refazer o estudo
methods-effort = Tamanho
methods-effort-full = Como publicado
methods-effort-quick = Prévia rápida (um vigésimo)
methods-not-run = Ainda não rodou: { $cases } casos, a calcular neste aparelho.
methods-running = { $done } de { $cases } casos…
methods-stopped = Interrompido após { $done } de { $cases } casos. Os números se referem a eles.
methods-finished = Os { $cases } casos foram concluídos.
methods-download = Baixar CSV
methods-assumptions = O que supomos
methods-differences = Como os resultados se comparam
methods-row-scenario = { $number }: prazo { $due }%, { $mean } ± { $sd } h
methods-row-line = { $number }: { $tasks } tarefas, ciclo { $cycle }
methods-row-table-6 = Plano do artigo
methods-row-random = Planos aleatórios
methods-row-mean = Média
methods-figure-deviation = Acima do ótimo (%)
methods-figure-imbalance = Desbalanço (%)
methods-figure-saving = Ganho sobre os aleatórios (%)
methods-figure-minutes = Minutos
methods-figure-saturation = Saturação (%)
methods-figure-tardiness = Atraso total (h)
methods-figure-success = Taxa de sucesso (%)
methods-figure-relative = Acima do melhor dos quatro (%)
methods-figure-milliseconds = Tempo por caso (ms)
methods-figure-people = Pessoas
methods-figure-bound = Mínimo de pessoas
methods-figure-seconds = Tempo de solução (s)
methods-figure-occupancy = Ocupação interna (%)
methods-figure-overrun = Além do horizonte (min)
methods-figure-in-house = Trabalho interno (h)
methods-by-paper = Publicado
methods-by-rerun = Refeito aqui
methods-by-optimiser = Nosso otimizador
methods-by-named-teams = Refeito, equipes 1 e 2
methods-by-variance = Equipes 2 e 3, como variância
methods-by-sd = Refeito, equipes 2 e 3
methods-by-makespan = Refeito, último término
methods-by-completion = Refeito, soma dos términos
methods-by-paper-atc = ATC publicada
methods-by-paper-atctc = ATCTC publicada
methods-by-atc = ATC refeita
methods-by-atctc = ATCTC refeita
methods-by-mean = Refeito, média
methods-by-spread = Refeito, desvio padrão
methods-by-work = Trabalho ÷ ciclo
methods-by-proved = Provado para a nossa linha
methods-by-plant = Publicado, plano da fábrica


methods-study-enumeration = H1 a H4 contra a enumeração completa
    .axis = Método
    .design = Dez lotes de famílias aleatórias vão para duas equipes, 200 vezes para cada um de três tamanhos de lote: N(500; 100), N(300; 75) e N(150; 25). Cada regra é comparada com a melhor das 1.024 formas de dividir os lotes (Tabela 4 do artigo).
    .assumptions = O artigo cita as equipes 1 e 2, mas os tempos da Tabela 3 vêm das curvas da 2 e da 3. Rodamos os dois pares com os mesmos sorteios.
        Os planos são julgados pela carga da equipe mais ocupada. O artigo cita o tempo total de término como objetivo, mas é essa carga que os seus desvios medem.
        O artigo escreve o segundo número de cada distribuição como variância, mas os tamanhos da Tabela 3 variam como se ele fosse um desvio padrão. Nós o tomamos assim, e como variância só na última leitura.
        Os tamanhos são arredondados para peças inteiras, no mínimo uma. Empates ficam com o primeiro lote e a primeira equipe.
    .differences = Com as equipes 1 e 2, a H1 é a melhor e a H2 a pior, como publicado, e os desbalanços vêm na ordem publicada. H3 e H4 trocam de lugar no desvio.
        Com as equipes 2 e 3, a H2 é a melhor e a H4 a pior, de longe. Logo, a Tabela 4 provavelmente usou as equipes 1 e 2, e a regra vencedora depende das equipes.
        A linha do otimizador mostra a distância dele ao ótimo enumerado e o desbalanço desse plano. O artigo dá de 2,8 a 3,4% para o desbalanço do ótimo.
methods-study-random-plans = A fábrica de calçados contra planos aleatórios
    .axis = Plano
    .design = Os 90 lotes reais da fábrica em suas três equipes. O artigo relata que o plano da H1 leva 16% menos tempo que a média de 100 planos aleatórios.
    .assumptions = Um plano aleatório dá cada lote a qualquer equipe com a mesma chance.
        Toda equipe executa seus lotes do mais curto ao mais longo, também nos planos aleatórios e no plano do artigo (Tabela 6), que os lista na ordem de alocação.
        O artigo não diz qual tempo cai 16%, então damos o último término e a soma de todos os términos. O otimizador roda uma vez para cada um.
    .differences = O ganho da H1 é maior que o publicado no último término e menor na soma dos términos.
        A H1, como definida, não dá exatamente o plano do artigo, embora os dois terminem com menos de dez minutos de diferença. A H2 supera ambos.
        O artigo imprime ocupações de 75, 82 e 100% para o seu plano. As próprias curvas dele dão 99, 100 e 99%.
methods-study-saturation = ATC contra ATCTC em 12 cenários
    .axis = Cenário
    .design = Trinta lotes em uma equipe, sorteados 200 vezes para cada combinação de prazos folgados, nominais ou reduzidos, lotes longos ou curtos e dispersão alta ou baixa (Tabela 7 do artigo). Saturação são as repetições de complexidade, como fração do máximo possível.
    .control = Como os lotes são sorteados
    .choices = Dois vencem por dia; duas complexidades
        Seis a cada três dias; duas complexidades
        Dez por semana; duas complexidades
        Todos no último dia; duas complexidades
        Dois vencem por dia; três complexidades
        Dez por semana; três complexidades
    .assumptions = O artigo não diz como sorteou os prazos. Salvo outra escolha, pomos dois lotes no fim de cada um dos 15 dias, de 8 horas cada, e aplicamos o percentual do cenário.
        Os tempos são normais, com no mínimo 6 minutos. Cada lote tem uma de duas complexidades com a mesma chance, e todos os pesos são 1.
        As regras usam k1 = 1 e Kc = 2. Usamos a folga usual, prazo menos tempo menos o instante atual; o artigo imprime a liberação no lugar do tempo. Contamos o atraso como positivo, onde a fórmula dele tem o sinal oposto.
        O otimizador minimiza o atraso mais 10 minutos por repetição, em uma busca de poucos centésimos de segundo.
    .differences = A conclusão principal se mantém: a ATCTC repete menos que a ATC em todos os cenários, com quase o mesmo atraso.
        A nossa ATC satura em cerca de 52%, e não 43%. É o que o acaso dá a uma regra que ignora a complexidade: 14,5 repetições em 28. Os lotes do artigo devem ter sido sorteados de outra forma.
        A nossa ATCTC satura em cerca de 39%, contra os 18% publicados. Com dois lotes vencendo por dia, ela quase sempre escolhe entre esses dois; mais lotes por prazo lhe dão mais opções: cerca de 23% com prazos semanais e 13% com um só prazo, de modo que o valor publicado é alcançável.
        Nenhuma escolha dá os dois valores publicados: os prazos não mudam a ATC, e uma terceira complexidade a leva a 36%.
        Com prazos apertados, o otimizador aceita mais repetições que a ATCTC para atrasar menos.
methods-study-flow-shops = Os 14.400 flow shops
    .axis = Método
    .design = 100 sorteios para cada uma de 144 classes: de 10 a 120 lotes, 4 ou 7 estágios de 2 a 5 máquinas e seis faixas de tempos e setups. Um método tem sucesso quando nenhum dos quatro tem menor tempo médio de fluxo (Tabela 3 do artigo).
    .assumptions = Tempos e setups são inteiros, uniformes nas faixas do artigo. Cada estágio tem seus próprios setups, iguais em todas as suas máquinas.
        Como no artigo, o primeiro lote de uma máquina não tem setup, e o setup pode ser feito antes de o lote chegar. Empates ficam com o primeiro lote e a primeira máquina.
        O otimizador planeja só o primeiro sorteio de cada classe, com uma busca curta. Ele não entra nas taxas de sucesso dos quatro métodos; a dele diz quantas vezes iguala ou supera o melhor deles.
    .differences = O MM-FT1 vence a maioria dos casos, como publicado, e o MM-FT4 quase nenhum.
        O segundo lugar difere: no artigo é do MM-FT2, e aqui do MM-FT3. Nossos dois valores ficam perto dos do artigo com esses rótulos trocados. O MM-FT2 começa pelos lotes mais longos, o que é ruim para o tempo médio de fluxo. Mas o texto do artigo também o põe em segundo, logo a tabela não é um simples erro de impressão, e não sabemos explicar a diferença.
        O artigo não traz tabela geral de desvios ou tempos para comparar. Um desvio negativo é um ganho sobre o melhor dos quatro.
methods-study-groups = As 36 linhas com grupos de trabalho
    .axis = Caso
    .design = Linhas de 7 a 111 tarefas, cada uma com três tempos de ciclo e duas densidades de precedência (Tabelas 1 e 2 do artigo). O artigo resolveu seu programa inteiro em um 486 de 100 MHz. O nosso otimizador resolve o mesmo modelo, e por isso é também a repetição do estudo.
    .assumptions = As linhas do artigo não foram publicadas. As nossas são geradas com o mesmo número de tarefas, trabalho total, limite por grupo e ciclo nominal; a eficiência de 0,85 do artigo se cancela. O artigo mantém um conjunto de tempos para cada tamanho, e nós sorteamos uma linha nova em cada caso.
        Os tempos das tarefas são inteiros de 1 a 30. Uma tarefa precede outra posterior com chance de 6% nos casos ímpares e 12% nos pares, como no artigo.
        O artigo não diz como sorteou estações, níveis, lados, tarefas fixas e zoneamento. Nós os sorteamos em torno de um balanceamento oculto, para que toda linha tenha solução: toda tarefa tem nível, 30% têm lado e 6% têm estação fixa, com uma regra de zoneamento a cada 12 tarefas.
    .differences = As linhas são diferentes, então o número de pessoas pode variar para mais ou para menos. Ambos ficam no trabalho dividido pelo ciclo, ou pouco acima. Onde o nosso número é igual ao mínimo provado, o balanceamento é ótimo.
        O artigo precisou de até quase quatro horas e não achou solução para o caso 31 dentro do limite. Os tempos dele incluem carregar e compilar o modelo, cerca de 7 s, e os nossos só a resolução. Boa parte da diferença restante vem de décadas de computadores mais rápidos, e as nossas linhas podem ser mais fáceis.
methods-study-fortnights = As doze quinzenas
    .axis = Quinzena
    .design = Seis meses de uma fábrica real, com 79 a 244 lotes por quinzena em 2 linhas internas e 91 terceirizadas (Tabela 2 e Apêndice E da tese). A repetição usa o NSGA-II dela, com 100 indivíduos por 500 gerações. Nesse tamanho, leva minutos.
    .control = As 60 operações de uma peça
    .choices = 4 partes de 11, e 16 para uni-las
        Uma só cadeia
        9 partes de 6, e 6 para uni-las
        19 partes de 3, e 3 para uni-las
        Todas ao mesmo tempo, menos a última
    .assumptions = A tese não traz os lotes da fábrica. Os nossos são gerados com os lotes, tarefas, peças, minutos e dias publicados para cada quinzena, e a comparação é só aproximada. Tamanhos de lote e tempos variam 80% para mais ou para menos, e o comprimento dos roteiros, 30%.
        Os operadores de cada linha e os totais de máquinas são os reais. As máquinas internas são divididas por igual entre as duas linhas; as demais são sorteadas em proporção aos operadores, pois as colunas do Apêndice A não puderam ser lidas na nossa cópia. A eficiência de todas as linhas é 1.
        Salvo outra escolha, uma peça tem quatro partes e uma montagem final, tiradas de 60 operações. Ela usa alguns dos seis tipos de máquina mais comuns nos terceirizados, e um lote em cinco precisa também de um tipo raro.
        Os lotes vencem em 5 a 45 dias, têm de 1 a 25 clientes e estão de 30 a 100% vendidos. A soma dos clientes dos lotes faz o papel do total da fábrica.
        As regras da tese para operadores seguem o texto, sem os fluxogramas. O peso posicional de uma tarefa conta as sucessoras, onde o texto diz predecessoras.
    .differences = A tese relata ocupação média de 97,13%; os doze valores do apêndice dão média de 96,9%. Os planos da própria fábrica não podem ser refeitos sem os lotes.
        A nossa repetição do método fica bem abaixo disso, em cerca de 84%. A causa provável são os nossos roteiros: suas longas cadeias de tarefas deixam os operadores esperando, e com cadeias mais curtas o mesmo método chega a 97%. Uma execução rápida dá 91% com 9 partes, 96% com 19 e 99% quase sem precedências; são precisos roteiros bem menos sequenciais que os nossos. A tese não traz os dela.
        Oito dos doze planos publicados terminam além do horizonte. O método escolhe primeiro pela ocupação, que não piora com um término mais tardio; por isso a repetição também pode estourar o horizonte.
        O nosso otimizador respeita primeiro o horizonte e depois mantém o máximo de trabalho interno. Ele mesmo escolhe as máquinas dos operadores, em vez de usar cotas.
