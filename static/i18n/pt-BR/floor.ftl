### A página do chão de fábrica.

floor-not-ours = Este arquivo não contém um plano para tablet nem o progresso de uma equipe.
    .remedy = Escolha um arquivo enviado pela página Chão de fábrica.
floor-newer = Este arquivo é de um Lotwise mais novo (formato { $version }).
    .remedy = Conecte-se à internet, recarregue a página para atualizar e abra o arquivo de novo.
floor-damaged = Este arquivo está danificado, e nada dele foi aproveitado.
    .remedy = Envie-o de novo do aparelho que o gerou.

floor-waiting = Calculando o plano…
floor-no-plan = Ainda não há um plano. Corrija os dados na página Programação ou abra um plano enviado a este tablet.
floor-view = Visão
    .tablet = Tablet da equipe
    .progress = Progresso e replanejamento

## O tablet

floor-team = Equipe
floor-tally = Concluídos: { $done } de { $count }
floor-lot = Lote { $lot }
floor-pieces = { $count ->
        [1] { $count } peça
       *[other] { $count } peças
       }
floor-state =
    .waiting = Não iniciado
    .running = Em produção
    .paused = Pausado
floor-made = Feitas
floor-expected = Previstas até agora
floor-pace = No ritmo
    .ahead = { $count } a mais
    .behind = { $count } a menos
floor-times = Fim planejado: { $value }
    .worked = { $value } de trabalho
    .takes = Leva { $value }
    .ends = No ritmo previsto, termina { $value }
floor-closed = Fora do expediente. O tempo volta a contar em { $when }.
floor-count = Contar peças
floor-total = Digitar total
    .title = Digitar o total
    .field = Peças feitas até agora
    .doubt = Este lote tem { $quantity } peças. O total de { $total } está certo?
floor-save = Salvar
    .anyway = Salvar mesmo assim
floor-start = Iniciar
floor-pause = Pausar
floor-resume = Retomar
floor-finish = Concluir
    .title = Concluir este lote?
    .short = A contagem está em { $made } de { $quantity } peças.
    .anyway = Concluir mesmo assim
floor-all-done = Não há mais lotes neste plano
floor-last = Lote { $lot }: { $what }, { $when }
    .undo = Desfazer último registro
floor-next = Próximos lotes
    .more = Mostrar mais lotes
    .begun = Iniciado, feitas: { $made }
    .switch = Trocar
    .switch-to = Trocar para o lote { $lot }
floor-entries = Registros e correções
    .when = Quando
    .lot = Lote
    .planner = Planejador
    .arrived = ✓ Recebeu
    .awaited = Sem confirmação
floor-entry = Registro
    .start = iniciado
    .pause = pausado
    .finish = concluído
    .count = contagem de { $count }
    .taken-off = desconto de { $count }
floor-correct = Corrigir
    .title = Corrigir um registro do lote { $lot }
    .pieces = Peças
    .before-start = Um lote não pode ser pausado nem terminado antes de começar.
    .below-nothing = O lote ficaria com menos de zero peças.
    .impossible = Escolha um horário que já passou, dentro do período atual.
floor-restore = Restaurar
floor-source = Este tablet segue o plano enviado em { $when }.
    .leave = Usar o plano deste aparelho
    .left = O plano enviado deixou de ser usado. Os registros estão guardados.

## Arquivos e links

floor-open-plan = Abrir um plano
floor-open-progress = Abrir arquivos de progresso
floor-send-progress = { $count ->
        [0] Enviar progresso
        [1] Enviar progresso (1 novo)
       *[other] Enviar progresso ({ $count } novos)
       }
floor-send-all = Enviar o plano completo
floor-send-file = Arquivo
floor-copy-link = Link
floor-all-teams = todas as equipes
floor-file-plan = Plano { $team }
floor-file-progress = Progresso { $team }
floor-plan-received = O plano chegou.
floor-plan-outdated = Este tablet já tem um plano mais recente e continua com ele.
floor-merged = { $file }: { $count ->
        [0] nada de novo.
        [one] um registro novo.
       *[other] { $count } registros novos.
       }

## A visão do planejador

floor-teams = Equipes
    .about = Envie o plano a cada tablet e receba o progresso que voltar, por código ou arquivo. Receber duas vezes, ou em qualquer ordem, não causa problema.
    .team = Equipe
    .lot = Lote atual
    .pace = Ritmo
    .made = Feitas
    .expected = Previstas
    .finished = Concluídos
    .heard = Último registro
    .plan = Enviar o plano
floor-refit = Reajustar as curvas
    .nothing = Quando um lote tiver dez minutos de trabalho com contagens, elas poderão reajustar a curva da equipe.
    .tally = { $count ->
        [one] As contagens dão uma leitura.
       *[other] As contagens dão { $count } leituras.
       }
    .about = Elas entram nas observações da página Curvas de aprendizado. Você vê as novas curvas antes que o plano as use.
    .action = Reajustar
floor-offer = Curvas a partir das contagens
    .about = Cada curva é ajustada a todas as observações da sua equipe e família. Desmarque as que tiverem pouca base.
    .curve = Equipe e família
    .findings = Comentários
    .readings = Leituras
    .lot = Um lote típico
    .before = Curva antiga
    .after = Curva nova
    .as-ramp = Este trabalho segue o tempo padrão: envie o ajuste como rampa.
    .keep = Manter as curvas antigas
    .accept = Usar as novas curvas
    .done = { $count ->
        [one] Uma curva foi atualizada.
       *[other] { $count } curvas foram atualizadas.
       }
floor-period = Novo período
    .about = Quando lotes novos usarem os nomes de lotes antigos, deixe de lado os registros anteriores. Eles ficam guardados e voltam a contar se você apagar a data.
    .since = Contar registros a partir de
    .now = Iniciar um novo período agora
floor-silent = { $count ->
        [one] Nada foi apontado para uma equipe
       *[other] Nada foi apontado para { $count } equipes
       }
    .about = Pelo plano, elas estavam trabalhando. O que o novo plano deve supor? As contagens de cada equipe substituem isso quando chegarem.
    .planned = Planejado desde então
    .hours = { $hours } h de trabalho
    .answer = Supor que ela
    .on-plan = Seguiu o plano
    .idle = Não produziu
    .never = Nenhum
    .wait = Esperar as contagens

## Códigos

floor-show-code = Código
floor-show-progress = Mostrar código do progresso
floor-scan-plan = Ler um plano
floor-scan-progress = Ler progresso
floor-awaited = { $count ->
        [0] ✓ O planejador tem todos os registros.
        [one] Um registro ainda não foi confirmado. O próximo plano do planejador confirma o que chegou.
       *[other] { $count } registros ainda não foram confirmados. O próximo plano do planejador confirma o que chegou.
       }
floor-code = Código
    .part = Código { $number } de { $count }
    .next = Próximo código
    .drawing = Desenhando o código…
    .to-tablet = No tablet, escolha “Ler um plano” na página Chão de fábrica.
    .not-on-paper = Esta lista não tem código. Envie o plano ao tablet pela página Chão de fábrica.
    .to-planner = No aparelho do planejador, escolha “Ler progresso”.
floor-code-too-long = Isto é grande demais para códigos QR.
    .remedy = Envie como arquivo.
floor-code-not-ours = Este código não contém um plano nem progresso do Lotwise.
    .remedy = Leia um código da página Chão de fábrica ou de uma lista impressa.
floor-code-damaged = Este código está danificado, e nada dele foi aproveitado.
    .remedy = Leia-o de novo ou envie um arquivo.
floor-scan =
    .aim = Segure o código em frente à câmera.
    .no-camera = Não há uma câmera que esta página possa usar. Permita-a no navegador ou use uma foto do código.
    .photo = Usar uma foto
    .part = Códigos lidos: { $read } de { $count }. Mostre os outros.
    .partial = Códigos lidos: só { $read } de { $count }; por isso, nada foi aproveitado. Leia todos ou envie um arquivo.
    .no-picture = Este arquivo não é uma imagem que o navegador consiga abrir.
    .no-code = Nenhum código pôde ser lido nesta foto. Tire-a de novo, nítida e de perto, com o código inteiro à vista.

## Só a visão da equipe

floor-only = Fixar na visão desta equipe
    .exit = Sair da visão da equipe
    .about = As páginas do planejador voltam a aparecer, e a tela pode apagar. Todos os registros são mantidos.
    .stay = Ficar
    .leave = Sair
    .may-sleep = Este navegador não mantém a tela acesa. Desative o bloqueio automático nos ajustes do tablet.
floor-replan = Planejar o que falta
    .nothing = Quando uma equipe iniciar um lote, o restante poderá ser planejado a partir dele.
    .tally = Etapas concluídas: { $finished }. Em andamento: { $running }.
    .about = O novo plano começa agora. Uma etapa em andamento mantém sua equipe e a experiência adquirida.
    .outdated = Os dados mudaram desde que este plano foi feito.
    .ends = Fim de todos os lotes
    .moved = Etapas movidas
    .of = De { $count }, para outra equipe ou posição
    .then = Envie os planos de novo aos tablets.
    .see = Ver o novo plano
floor-short = Pedidos que terão falta
    .about = Eles têm refugo, ou uma etapa concluída com peças faltando. Planejar o saldo acrescenta essas peças como um lote novo.
    .lot = Lote
    .step = Etapa
    .quantity = Pedidas
    .missing = Faltam
    .plan = Planejar o saldo
    .from-here = A partir desta etapa
    .from-start = Desde a primeira etapa
    .name = { $lot } saldo
    .done = Lote { $lot } acrescentado, com quantidade { $count }.

## Planos e apontamentos duvidosos

floor-foreign = Apontamentos de outro projeto
    .about = Estes apontamentos não foram feitos sobre um plano deste projeto. Lotes de mesmo nome seriam contados aqui como feitos. Abra o projeto a que eles pertencem e receba-os lá.
    .take = Receber aqui mesmo
floor-beside = Um plano para tablet
    .at-desk = Este é um plano para o tablet de uma equipe. Neste projeto, a página Chão de fábrica o mostraria no lugar do seu plano e do andamento dele.
    .foreign = Este plano é de outro projeto. Ele abre em separado, para que as contagens não se misturem. O que está aqui fica como está: envie os apontamentos que o planejador ainda não tem.
    .open = Abrir em separado
    .here = Usar este projeto como tablet
    .name = Tablet
floor-astray = O Lotwise está na Tela de Início deste aparelho?
    .about = Um link abre no navegador, que não compartilha as contagens com o aplicativo instalado. Se a equipe usa o aplicativo, copie o link, abra o aplicativo e cole-o na página Chão de fábrica.
    .copy = Copiar o link
    .here = A equipe usa este navegador
    .paste = Cole o link de um plano
floor-clock = O relógio de um tablet está errado
    .ahead = O relógio de { $teams } está adiantado em relação ao deste aparelho. Os novos apontamentos ({ $count }) podem voltar ao horário verdadeiro. Acerte também o relógio do tablet.
    .behind = O relógio de { $teams } está atrasado em relação ao deste aparelho. Os novos apontamentos ({ $count }) podem avançar para o horário verdadeiro. Acerte também o relógio do tablet.
    .hours-ahead = Horas de adiantamento
    .hours-behind = Horas de atraso
    .correct = Corrigir os horários
    .keep = Manter os horários
    .here = O relógio deste tablet está pelo menos { $time } atrás do relógio do planejador. Acerte-o nos ajustes do tablet. Enquanto isso, todo toque é contado.
floor-not-in-plan = O plano enviado não tem lista para a equipe deste tablet. Peça ao planejador o plano da equipe, ou saia da tela da equipe para escolher outra.
