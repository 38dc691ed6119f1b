### O plano como o planejador o lê: mudanças, pedidos, carga, esperas e soluções.

review-order = Pedido
review-became-late = Passou a atrasar
    .count = { $count } agora com atraso
review-new-and-late = Novo e atrasado
    .count = { $count ->
        [1] 1 novo e atrasado
       *[other] { $count } novos e atrasados
       }
review-became-on-time = Agora no prazo
    .count = { $count } agora no prazo
review-later = Mais tarde
    .count = { $count } mais tarde
review-earlier = Mais cedo
    .count = { $count } mais cedo
review-new = Novo
    .count = { $count ->
        [1] 1 novo
       *[other] { $count } novos
       }
review-gone =
    .count = { $count } a menos

review-goal-makespan = Terminar o quanto antes
    .figure = Fim do último lote
review-goal-total-completion = Terminar cedo cada lote
    .figure = Soma dos términos
review-goal-mean-flow = Menos tempo na fábrica
    .figure = Tempo médio na fábrica
review-goal-weighted-tardiness = Cumprir os prazos
    .figure = Atraso ponderado
review-goal-late-lots = Menos pedidos atrasados
    .figure = Pedidos atrasados, por peso

review-orders-late = Pedidos atrasados
review-sure-late = Com estas horas, pessoas e fixações, pelo menos { $count ->
        [one] 1 pedido atrasa
       *[other] { $count } pedidos atrasam
       } em qualquer plano.
    .at-least = de { $count }; pelo menos { $least } em qualquer plano
    .no-fewer = de { $count }; nenhum plano tem menos
    .alone = { $count ->
        [one] 1 atrasaria mesmo sendo o primeiro em todas as etapas.
       *[other] { $count } atrasariam mesmo sendo os primeiros em todas as etapas.
       }
    .overload = Em { $teams }, há { $needed } h de trabalho a entregar até { $due }, e tempo para { $open } h.
review-days-late = Dias úteis de atraso
review-time-late = Tempo de atraso
review-worst = O pior: { $lot }, { $margin }
review-bottleneck = Gargalo
    .busy = Ocupado em { $share } do turno
    .short = Faltam { $hours } h até { $day }
review-more = e mais { $count }
review-promised = prometido
review-promise-broken = Promessa quebrada: { $lot } foi prometido para { $due }, e neste plano fica pronto em { $when }. Desfaça, ou veja O que ajudaria.
review-pin-missed = { $lot } está fixado para { $pinned } em { $team }, e não pode começar antes de { $when }. Mova o trabalho à frente dele, ou solte-o.
review-pin-closed = { $lot } está fixado para { $pinned }, quando { $team } não trabalha, e passa para { $when }. Abra esse dia, ou fixe-o em outro.

review-find = Buscar um pedido
review-rows = Linhas
review-colour = Cor
review-label = Rótulo
review-closed-time = Fora do turno
review-on-time = No prazo
review-late-order = Pedido atrasado
review-no-day-to-spare = Sem dia de folga

review-orders = { $count ->
        [1] 1 pedido
       *[other] { $count } pedidos
       }
review-filter = Filtrar
review-only-late = Só atrasados
review-export-list = Exportar esta lista
review-ready = Pronto
review-margin = Atraso ou folga
    .days = Dias úteis de atraso (− folga)
    .minutes = Minutos de atraso (− folga)
    .late = { $time } de atraso
    .spare = { $time } de folga
    .on-the-day = No dia
    .whole-days = { $count ->
        [1] 1 dia
       *[other] { $count } dias
       }
review-progress = Andamento
    .none = Não iniciado
    .begun = Em andamento em { $team }
    .pieces = { $made } de { $quantity } em { $team }
    .step = Feito em { $team }
    .short = { $count } a menos

review-step = Etapa
review-steps = Suas etapas
review-waited = Espera
review-behind = Atrás de
review-work = Trabalho
review-wait-after = depois descansa { $time }
review-why =
    .overdue = O prazo venceu antes do início deste plano.
    .release = Ele não pode começar antes de { $when }.
    .after = Ele precisa vir depois de { $lot }, que fica pronto em { $when }.
    .step = Ele fica retido em { $step }: { $time } na fila de { $team }, atrás de { $what }.
    .queue = Ele espera { $time } em { $team }, atrás de { $what }.
    .work = Mesmo sem fila, estas equipes não fariam as etapas dele a tempo.
    .resource = Espera { $time } em { $team } por { $what }, em uso por outras equipes.
    .delivery = Espera { $time } em { $team } por material: { $what }.
review-delivery = { $material }, que chega em { $when }

review-load = Horas necessárias e horas disponíveis
    .about-due = Cada etapa conta no último período que ainda cumpre o prazo do pedido, e o trabalho vencido, no primeiro. Onde faltam horas, o trabalho precisa ser antecipado ou atrasa. As horas são da equipe, não de uma pessoa.
    .about-planned = Cada etapa conta onde o plano a coloca, com sua preparação. As horas são da equipe, não de uma pessoa.
    .by-due-date = Pelo prazo
    .planned = Como planejado
    .stages = Estágios
    .teams = Equipes
    .days = Dias
    .weeks = Semanas
    .day = Dia
    .week-of = Semana de
    .hours = { $needed } de { $open } h
    .short = faltam { $hours } h
    .cut = O plano continua depois da última linha.

review-route = O roteiro de { $name }
    .of = Roteiro de
    .about = Cada etapa, com as equipes que podem fazê-la. Os tempos são os de { $lot } neste plano. Os roteiros são alterados em sua tabela, no alto da página.
    .wait = descansa { $time }
    .batch = de { $count } em { $count }

review-remedies = O que ajudaria
    .about = Cada medida foi testada sozinha pelo otimizador. Vêm primeiro as que salvam mais pedidos pelo que custam.
    .trying = Testando horas extras, outras lotações e outros prazos…
    .none = Nenhuma das medidas testadas salva um pedido sozinha. Carga mostra onde faltam horas, e Turnos acrescenta turnos.
    .what = Medida
    .cost = Custo
    .saves = Salva
    .left = Ainda atrasados
    .saved = { $count ->
        [1] 1 pedido
       *[other] { $count } pedidos
       }
    .saved-others = { $count ->
        [1] 1 outro pedido
       *[other] { $count } outros pedidos
       }
    .apply = Aplicar
    .applied = Aplicado: { $what }.
    .undo = Voltar atrás
review-replan = Planejar de novo pelos prazos
    .cost = Nada
review-overtime =
    .saturday = Sábado de manhã em { $team } ({ $first }, { $from }–{ $to })
    .evenings = { $time } a mais por dia em { $team } (de { $first } a { $last }, até { $to })
    .stage = todas as equipes de { $stage }
    .everyone = todas as equipes
    .cost = { $hours } horas-pessoa
review-move-people = Passar { $count ->
        [1] 1 pessoa
       *[other] { $count } pessoas
       } de { $from } para { $to }
    .cost = Por todo o plano, se souberem fazer esse trabalho
review-move-date = Mudar o prazo de { $lot } de { $was } para { $is }
    .cost = O cliente espera { $time }
review-one-more = Mais 1 de { $name } ({ $count } ao todo)
    .cost = Compra ou empréstimo por todo o plano
review-sooner-delivery = Receber { $material } em { $is }, e não em { $was }
    .cost = O fornecedor antecipa { $time }

review-shortages = Faltas
    .about = Pedidos que dependem de uma compra ficam fora do plano. Uma entrega aparece aqui se chega tarde demais para o prazo de um pedido.
    .none = Nada falta: o estoque e as entregas atendem a todos os pedidos a tempo.
    .what = O que fazer
    .orders = Para os pedidos
    .quantity = Quanto
    .by = Necessário até
    .buy = Comprar
    .hurry = Antecipar a entrega de { $when }
review-stock = Estoque projetado
    .of = O estoque projetado de { $material }
    .quantity = Em estoque
    .days = Dias desde { $start }
    .minutes = Minutos desde o início
review-changes = { $against }: { $parts }.
    .with-late = { $against }, os pedidos atrasados passaram de { $was } para { $is }: { $parts }.
    .none = { $against }, nenhum pedido mudou de data.
    .before = Frente ao plano anterior
    .handed-out = Frente ao plano de { $day }
    .title = O que mudou
    .what = Mudança
    .was = Ficava pronto
    .is = Fica pronto
review-finished =
    .count = { $count ->
        [1] 1 concluído ou encerrado
       *[other] { $count } concluídos ou encerrados
       }
review-left-out = Não pode ser feito
    .count = { $count ->
        [1] 1 não pode ser feito
       *[other] { $count } não podem ser feitos
       }
    .of-lots = de { $count }; { $out ->
        [1] 1 não pode ser feito
       *[other] { $out } não podem ser feitos
       }
    .others-on-time = Os pedidos que podem ser feitos estão no prazo
