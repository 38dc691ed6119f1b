### O plano como o planejador o lê: mudanças, pedidos, carga, esperas e soluções.

review-order = Pedido
review-changes = Frente ao plano anterior: { $parts }.
    .with-late = Os pedidos atrasados passaram de { $was } para { $is }: { $parts }.
    .none = Frente ao plano anterior, nenhum pedido mudou de data.
    .title = O que mudou
    .what = Mudança
    .was = Ficava pronto
    .is = Fica pronto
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
