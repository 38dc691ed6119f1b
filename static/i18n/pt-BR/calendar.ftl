### O que pode estar errado na tabela de turnos.

calendar-not-day = “{ $text }” não é um dia da semana nem uma data.
    .remedy = Escreva um dia da semana, como segunda, ou uma data, como 2027-03-01.
calendar-not-date = Paradas e horas extras precisam de uma data, e este é um dia da semana.
    .remedy = Escreva uma data como 01/03/2027. O que acontece toda semana vai na tabela de turnos.
calendar-not-time = “{ $text }” não é um horário.
    .remedy = Escreva um horário de 00:00 a 24:00.
calendar-half-shift = Este turno tem só um dos dois horários.
    .remedy = Preencha os dois, ou deixe os dois vazios para um dia sem expediente.
calendar-no-length = Este turno começa e termina às { $time }.
    .remedy = Para o dia inteiro, escreva de 00:00 a 24:00. Para um dia sem expediente, deixe os dois horários vazios.
calendar-unknown-team = Não existe a equipe “{ $team }”.
    .remedy = Confira a grafia, ou deixe a célula vazia para valer para toda a fábrica.
calendar-overlap = O turno { $shift } se sobrepõe ao turno { $other } da linha { $row }.
    .remedy = Encurte um deles ou junte os dois em uma só linha.
calendar-closed-and-open = Esta linha fecha um dia que tem um turno na linha { $row }.
    .remedy = Exclua uma das duas linhas.
calendar-no-working-time = O calendário não tem expediente em nenhum dia da semana.
    .remedy = Inclua um turno em um dia da semana, como segunda das 07:00 às 17:00. As datas são exceções a essa semana.
calendar-team-never-works = A equipe { $team } não tem expediente em nenhum dia da semana.
    .remedy = Dê a ela um turno em um dia da semana, ou exclua as linhas dela para que siga a fábrica.
