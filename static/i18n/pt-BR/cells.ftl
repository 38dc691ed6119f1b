### Lugares, unidades e datas, e o que pode estar errado em qualquer célula.

place-sheet = aba { $value }
place-row = linha { $value }
place-column = coluna { $value }
unit-in-minutes = { $name } (min)
unit-minutes = { $value } min
unit-hours = { $value } h
unit-days = { $value } d
date-weekdays = seg ter qua qui sex sáb dom
date-months = jan fev mar abr mai jun jul ago set out nov dez
date-day = { $weekday } { $day } { $month }

cell-missing-column = Esta coluna está faltando.
    .remedy = Inclua a coluna ou dê este cabeçalho a uma coluna existente.
cell-empty = Esta célula está vazia.
    .remedy = Preencha a célula ou exclua a linha.
cell-not-number = “{ $text }” não é um número.
    .remedy = Escreva apenas algarismos, como 12,5.
cell-too-large = { $text } é grande demais.
    .remedy = Confira o valor e a unidade.
cell-not-positive = { $text } não é positivo.
    .remedy = Escreva um número maior que zero ou exclua a linha.
cell-negative = { $text } é negativo.
    .remedy = Escreva zero ou mais.
cell-not-whole = { $text } não é um número inteiro a partir de 0.
    .remedy = Escreva uma contagem, como 3.
cell-not-moment = “{ $text }” não é uma data nem um número de minutos.
    .remedy = Escreva uma data como 2027-03-01 ou os minutos desde o início.
cell-not-choice = “{ $text }” não é reconhecido aqui.
    .remedy = Escreva uma destas opções: { $choices }.
typed-bare-number = “{ $text }” pode ser um dia ou um número de minutos, e por isso não foi aceito.
    .remedy = Escreva a data inteira, como 15/03/2027, ou “{ $text } min” para minutos desde o início.
typed-not-count = “{ $text }” não é um número inteiro, e por isso não foi aceito.
    .remedy = Escreva milhares como 1.200 ou 1200.

job-unreadable = O otimizador não conseguiu ler o pedido ({ $detail }).
    .remedy = Recarregue a página. Seu projeto está guardado.
job-crashed = O otimizador parou de repente, talvez por falta de memória.
    .remedy = Seu projeto e o melhor plano até agora estão guardados. Tente de novo, ou com menos linhas.
