### Curvas de aprendizado.

example-shoe-counts = Contagens da fábrica de calçados (geradas)
    .about = Contagens geradas, a cada 10 minutos, em torno das nove curvas publicadas por Anzanello e Fogliatto (2011). Os 21 modelos também são gerados.
learning-family-name = Família { $number }
learning-about = { $team }, { $family }: { $finding }

## O que pode estar errado em uma curva

learning-parameter-not-positive = A curva precisa de { $name } maior que zero, e aqui o valor é { $value }.
    .remedy = Corrija o valor ou ajuste a curva a partir das contagens.
learning-parameter-negative = A curva não pode ter { $name } negativo, e aqui o valor é { $value }.
    .remedy = Escreva zero ou mais.
learning-parameter-out-of-range = A curva precisa de { $name } entre { $low } e { $high }, e aqui o valor é { $value }.
    .remedy = Corrija o valor ou ajuste a curva a partir das contagens.
learning-no-start = Com p = { $p } e r = { $r }, a curva não tem ritmo inicial.
    .remedy = Faça p + r ser maior que zero.
learning-curve-twice = { $team } já tem uma curva para { $family }, na linha { $row }.
    .remedy = Mantenha só uma das duas linhas.
learning-uncertainty-unreadable = Isto não é a incerteza de um ajuste desta curva.
    .remedy = Esvazie a célula ou envie de novo as curvas ajustadas.
learning-no-such-parameter = Esta curva não tem o parâmetro { $name }.
    .remedy = Fixe um destes: { $names }.

## O que pode estar errado nas observações e nos modelos

learning-no-observations = Não há observações para ajustar.
    .remedy = Inclua linhas com equipe, família, minuto e as peças feitas desde a linha anterior.
learning-no-value = Esta linha não tem peças, ritmo nem tempo.
    .remedy = Informe as peças ou o ritmo em um minuto, ou o tempo de uma peça. Escreva 0 se nada foi feito.
learning-unit-below-one = As peças são numeradas a partir de 1, e aqui o valor é { $value }.
    .remedy = Escreva 1 para a primeira peça feita.
learning-minute-twice = Esta rodada já tem uma contagem no minuto { $minute }, na linha { $row }.
    .remedy = Se são rodadas diferentes, identifique-as em uma coluna de rodada. Se não, mantenha só uma linha.
learning-units-in-no-time = Não é possível ter peças prontas no minuto 0.
    .remedy = Dê a cada contagem o minuto em que o intervalo termina.
learning-model-twice = O modelo { $model } já está na linha { $row }.
    .remedy = Mantenha só uma das duas linhas.
learning-attribute-unused = A coluna “{ $name }” ficou fora do agrupamento.
    .remedy = Para usá-la, preencha-a com números ou com poucas palavras que se repitam.
learning-attribute-gaps = { $count ->
        [one] Um modelo está
       *[other] { $count } modelos estão
       } sem “{ $name }”, e a média foi usada no lugar.
    .remedy = Preencha as células vazias para um agrupamento mais seguro.
learning-no-grouping = Estes modelos não podem ser agrupados em { $count } famílias.
    .remedy = Peça pelo menos 2; os atributos permitem no máximo { $most }.

## Constatações sobre um ajuste

learning-too-few = Poucos pontos para ajustar: { $points }, e esta curva precisa de { $needed }.
    .remedy = Faça mais contagens ou fixe um parâmetro.
learning-no-output = Nada foi produzido em nenhum intervalo, então não há curva.
    .remedy = Confira as contagens.
learning-no-curve = Nenhuma curva deste tipo chega perto dos dados.
    .remedy = Confira as unidades dos dados e os valores fixados.
learning-few = Apenas { $points } pontos, então a curva é aproximada.
    .remedy = Faça pelo menos dez contagens antes de confiar nela.
learning-no-learning = Os dados não mostram aprendizado: um ritmo constante os explica igualmente bem.
    .remedy = A programação receberá o ritmo médio. Conte desde os primeiros minutos de um modelo novo para ver o aprendizado.
learning-falling = A equipe fica mais lenta, e não mais rápida.
    .remedy = A programação receberá o ritmo médio. Verifique se houve fadiga, paradas ou falta de material.
learning-outliers = { $count ->
        [one] Um ponto está longe da curva: linha { $rows }.
       *[other] { $count } pontos estão longe da curva: linhas { $rows }.
       }
    .remedy = Eles continuam no ajuste. Verifique se houve parada ou erro de digitação.
learning-no-plateau = A equipe ainda não tinha estabilizado: os dados terminam em { $percent }% do ritmo máximo da curva.
    .remedy = Os tempos de lotes mais longos que os dados são um palpite. Conte por mais tempo ou fixe o ritmo máximo.
learning-undetermined = Os dados não distinguem os parâmetros entre si, por isso eles não têm erro padrão.
    .remedy = Conte com mais frequência no início ou fixe um parâmetro.
learning-held-badly = Com os valores fixados, a curva se ajusta pior que um ritmo constante.
    .remedy = Confira esses valores ou libere-os.
learning-runs-pooled = Uma rodada sozinha não define uma curva, por isso as rodadas foram reunidas em vez de se tirar a média.
    .remedy = Para tirar a média, conte cada rodada por mais tempo.
learning-poor-average = A média dos parâmetros das rodadas se ajusta bem pior que uma única curva para todas elas.
    .remedy = Prefira reunir as rodadas.
learning-sorted = As contagens não estavam em ordem de tempo e foram ordenadas.
    .remedy = Se elas vêm de várias rodadas, identifique cada uma em uma coluna de rodada.
learning-left-out = Linhas deixadas de fora por medirem algo diferente das demais: { $count }.
    .remedy = Para uma mesma equipe e família, use só contagens, só ritmos ou só tempos.

## A página

learning-tabs = Visão
learning-tab-fits = Ajustes
learning-tab-compare = Comparar equipes
learning-tab-families = Famílias
learning-fitting = Ajustando…
learning-curve = Curva
learning-curve-hyperbolic = Hiperbólica
learning-curve-exponential = Exponencial
learning-curve-wright = Wright (média acumulada)
learning-curve-crawford = Crawford (unitária)
learning-curve-dejong = DeJong
learning-curve-best = A melhor para cada caso, pelo AICc
learning-runs = Rodadas repetidas
learning-runs-average = Tirar a média dos parâmetros
learning-runs-pool = Reunir os pontos
learning-send = Enviar curvas à programação
learning-placed = { $count ->
        [one] Um modelo recebeu
       *[other] { $count } modelos receberam
       } uma família.
learning-sent-unused = { $count ->
        [one] Uma curva foi guardada
       *[other] { $count } curvas foram guardadas
       }, mas o trabalho que tem tempo padrão ou tempo próprio não usa curva. Para ele, escolha um ajuste e use “Enviar como rampa”.
learning-sent = { $count ->
        [one] Uma curva enviada
       *[other] { $count } curvas enviadas
       } à programação.
learning-open-schedule = Abrir a programação
learning-advanced-held = Avançado (fixos: { $values })
learning-hold-hint = Escreva um valor para fixar um parâmetro em todas as equipes e famílias. Deixe vazio para ajustá-lo.
learning-free = ajustado
learning-parameter-k = k: ritmo máximo (peças/min)
learning-parameter-p = p: prática anterior (min)
learning-parameter-r = r: tempo de aprendizado (min)
learning-parameter-u1 = u1: primeira peça (min)
learning-parameter-b = b: expoente de aprendizado
learning-parameter-m = m: parcela que não diminui

learning-fitted = Curvas ajustadas
learning-team-family = Equipe e família
learning-parameters = Parâmetros ± erro padrão
learning-findings = Avisos
learning-warnings = { $count ->
        [0] Nenhum
        [one] 1 aviso
       *[other] { $count } avisos
       }
learning-per-hour = { $value } peças/h
learning-interval = Intervalo de 90%: { $low } a { $high }
learning-first-rate = Ritmo inicial
learning-top-rate = Ritmo máximo
learning-no-top-rate = Esta curva não mostra patamar
learning-explained = Ajuste (R²)
learning-points-in-runs = { $points } pontos em { $runs ->
        [one] uma rodada
       *[other] { $runs } rodadas
       }
learning-plot-fit = Observações e curva ajustada
learning-axis-minute = Minutos no modelo
learning-axis-rate = Peças por hora
learning-axis-unit = Número da peça
learning-axis-time = Minutos por peça
learning-axis-residual = Desvio da curva
learning-band = Faixa de confiança de 90%
learning-fitted-curve = Curva ajustada
learning-observed = Observado
learning-run = Rodada { $number }
learning-outlier = Ponto atípico
learning-residuals = Resíduos
    .hint = Um bom ajuste deixa os pontos espalhados em torno de zero, sem arco nem inclinação.
learning-ranking = Qual curva serve para { $name }?
    .hint = O AICc pondera a aderência e o número de parâmetros, com todas as rodadas reunidas; menor é melhor. Escolha uma curva para usá-la em todas as equipes.
learning-support = Avaliação
learning-behind = Acima da melhor
learning-support-best = Melhor
learning-support-equal = Equivalente
learning-support-weaker = Mais fraca
learning-support-poor = Bem mais fraca
learning-support-unknown = Poucos pontos

learning-source = Curvas
learning-source-fitted = Ajustadas aqui
learning-source-schedule = Em uso na programação
learning-family = Família
learning-team = Equipe
learning-pieces = Peças
learning-no-curves = Ainda não há curvas para comparar.
learning-how-long = Quanto tempo para { $pieces ->
        [one] uma peça
       *[other] { $pieces } peças
       }?
    .hint = Tempo de trabalho desde o início do modelo. Escolha uma equipe para sombrear o lote: a área sob a curva é a quantidade.
learning-time = Tempo
learning-minutes = Minutos
learning-range = Intervalo de 90% (min)
learning-slower = Frente à mais rápida
learning-fastest = Mais rápida
learning-teams-on = Equipes em { $family }
learning-lot-area = { $pieces } peças em { $team }: { $time }

learning-no-models = Para formar famílias, carregue uma tabela de modelos: uma coluna de modelo e uma coluna para cada atributo, como o número de componentes.
learning-all-alike = Nenhum atributo distingue os modelos, então não é possível agrupá-los. Inclua uma coluna de atributos na tabela de modelos.
learning-count = Número de famílias
learning-count-suggested = { $count } (sugerido)
learning-group = Agrupar em { $count } famílias
learning-unplaced = { $count ->
        [one] Um modelo ainda está
       *[other] { $count } modelos ainda estão
       } sem família.
learning-place = Pôr na família mais próxima
learning-map = Mapa dos modelos
    .hint = Modelos próximos se parecem em: { $attributes }.
learning-axis-first = Diferença principal
learning-axis-second = Segunda diferença
learning-silhouette = Quantas famílias?
    .hint = Quanto maior a silhueta, mais distintas são as famílias. Abaixo de 0,25 quase não há estrutura.
learning-axis-silhouette = Silhueta
learning-no-family = Sem família
learning-members = Famílias e seus modelos
    .hint = Um novo nome vale também para contagens, curvas e lotes. Para classificar um modelo novo, inclua a linha dele na tabela de modelos.
learning-family-of-size = Nome ({ $count ->
        [one] 1 modelo
       *[other] { $count } modelos
       })
learning-family-of = Família de { $model }
learning-model = Modelo
learning-nearest = Família mais próxima
learning-name-refused = O nome não foi alterado: cada família precisa de um nome próprio.

## O risco do plano

learning-risk-waiting = A simulação roda assim que o plano estiver pronto…
learning-risk-none = Nenhum lote deste plano tem curva com incerteza conhecida, então não há o que simular.
    .link = Ajuste curvas a partir de contagens e envie-as à programação.
learning-risk-planned = Término planejado
learning-risk-p50 = P50: metade das vezes
    .note = { $after } após o término planejado
learning-risk-p90 = P90: nove vezes em dez
    .note = { $after } após o término planejado
learning-risk-about = Este plano foi recalculado com { $draws } sorteios das curvas ajustadas, que dão os tempos de { $uncertain } das suas { $all } operações. Isso cobre a incerteza das curvas, e não faltas ou quebras.
learning-risk-lots = Términos de cada lote
learning-risk-lot = Lote
learning-risk-margin = Folga para o P90
learning-risk-late = Chance de atraso

## Um ajuste como rampa

learning-ramp = Eficiência sobre o tempo padrão
    .about = Informe o tempo padrão deste trabalho para ver a curva como rampa. Enviada à programação, ela calcula outros modelos pelo tempo padrão de cada um.
    .piece-time = Minutos padrão por peça
    .people = Pessoas na equipe
    .day = Minutos por dia
    .efficiency = Eficiência (%)
    .axis = Dia no modelo
    .days = Dia a dia: { $values }. A última vale daí em diante.
    .unlikely = Isso é mais que o dobro do padrão, e não pode ser enviado. Confira o tempo padrão e o número de pessoas.
    .scope = Usar para
    .all-teams = Todas as equipes
    .all-styles = todos os modelos
    .send = Enviar como rampa
    .example = Estas contagens são de um exemplo e não podem calcular os seus pedidos. Importe as suas contagens para enviar uma rampa.
    .sent = A programação tem uma nova rampa para { $scope }.
