language-name = 日本語
list-separator = 、
date-pattern = y年M月d日(E) HH:mm
date-in-zone = { $date }（{ $zone }）

## Pieces

and-more = …ほか{ $count }件
bullet = • { $item }
numbered = { $number }. { $item }
numbered-tie = { $number }= { $item }
placed = [{ $place }] { $item }
labelled = { $label }：{ $value }
did-you-mean = <b>{ $name }</b> のことでしょうか。
people-told = { $count }名にお知らせします。
people-corrected = { $count ->
    [0] 該当する方は未登録のため、直接お伝えください。
   *[other] { $count }名に訂正をお送りします。ほかの方の結果は変わりません。
    }
role-student = 学生
role-professor = 教員
role-coordinator = 担当者
phase-draft = 準備中
phase-open = 受付中
phase-matching = 受付終了
phase-review = 結果確認中
phase-published = 結果発表済み
seats = 定員{ $count }名
seats-even = 定員は均等割り
seats-minimum = 最低{ $count }名
seats-provisional-count = 定員約{ $count }名（暫定）
seats-provisional = {"*"} 暫定の定員です。締切時に確定します。

## Commands, as /help and the menu describe them

command-start = リンクから登録する
command-status = 現在の状況と次にすること
command-people = 全員の登録・提出状況
command-rank = 順位を提出・変更する
command-labs = 研究室の紹介を読む
command-tally = 第1志望者数の最新の集計
command-mute = 定期集計の通知を停止・再開する
command-result = 配属結果を見る
command-why = この結果になった理由
command-sheet = 学生の順位を記入する表を受け取る
command-invites = 全員の登録用リンクを受け取る
command-claims = 共通リンクからの登録を承認する
command-unlink = 誤登録・紛失したアカウントを解除する
command-add_coordinator = この配属の担当者を追加する
command-add_admin = 配属を作成できる管理者を追加する
command-new_round = 新しい配属を作成する
command-open_round = 受付を開始する
command-import = 研究室・学生・志望・順位を取り込む
command-timezone = タイムゾーンを設定する
command-deadline = 締切を設定・変更する
command-faculty_deadline = 教員の締切を別に設定する
command-tally_schedule = 集計の配信時刻を決める
command-tally_here = グループ内で：集計の配信先にする
command-settings = 発表前の確認、配属方式などの設定
command-remind = 未提出の方にリマインドする
command-announce = 全員にお知らせを送る
command-close_round = 今すぐ締め切って配属を計算する
command-history = 操作の履歴を見る
command-delete_round = 配属とそのデータを消去する
command-whatif = 定員を変えて試算する
command-seats = 研究室の定員・最低人数を変更する
command-publish = 結果を全員に発表する
command-reopen = 新しい締切で受付を再開する
command-export = 結果を表計算ファイルで受け取る
command-report = 教員会議用のレポートを受け取る
command-pin = 学生の配属先を事前に確定する
command-unpin = 事前確定を取り消す
command-withdraw = 学生・研究室を対象から外す
command-place_rest = 未配属の学生を空席に配属する
command-second_round = 二次配属を開始する
command-rounds = 参加中の配属の一覧と切り替え
command-language = 言語 / Language
command-cancel = 途中の操作を取り消す
command-help = 今できること

## Buttons

button-no = キャンセル
button-save = 保存する
button-back = ◀ { $page }/{ $pages }
button-on = { $page }/{ $pages } ▶
button-status = 状況を見る
button-people = 全員の状況
button-labs = 研究室の紹介
button-rank-student = 志望順位を入力
button-rank-professor = 学生の順位を入力
button-sheet = 表で入力
button-result = 結果を見る
button-why = この結果の理由
button-mute = 集計の通知を止める
button-unmute = 集計の通知を再開
button-stay = 今の研究室に残る
button-undo = ↩ 戻す
button-reorder = ↕ 並べ替え
button-clear = やり直す
button-load = 提出済みの志望から始める
button-up = ↑ { $place }. { $lab }
button-drop = ✕ 外す
button-add-more = 研究室の一覧に戻る
button-submit-list = この志望で提出
button-submit-ranking = この順位で提出
button-submit-nobody = 順位を付けずに提出
button-tie = = 同順位
button-refuse = 🚫 受入不可
button-remove = ✕ 外す
button-all = 全員を表示
button-direction-rank = 順位（1が最上位）
button-direction-score = 点数（高いほど上位）
button-language-auto = Telegram の設定に合わせる
button-new_round = 新しい配属を作成
button-template = ひな形を受け取る
button-copy = 「{ $round }」からコピー
button-import-labs = 研究室
button-import-students = 学生
button-import-choices = 学生の志望
button-import-rankings = 研究室の順位
button-keep-missing = ファイルにないものも残す
button-replace-own = 本人の提出分も置き換える
button-daily = 毎日18:00
button-every = 6時間ごと
button-no-tallies = 定期配信しない
button-open_round = 受付を開始
button-faculty_deadline = 教員の締切を別にする
button-settings = 設定
button-invites = 登録用リンク
button-claims = 登録申請を確認
button-approve = { $count }名を承認
button-reject = 却下する申請を選ぶ
button-reject-one = ✕ { $student } ← { $claimant }
button-unlink = 登録を解除
button-remind = 未提出者にリマインド
button-send = { $count }名に送信
button-close_round = 締め切る…
button-close-now = 締め切って計算
button-extend = 締切を延長
button-extend-faculty = 教員の締切を延長
button-carry-on = 予定どおり進める
button-ask_publish = 発表する…
button-publish = 全員に結果を送る
button-rerun = もう一度計算
button-reopen = 受付を再開
button-whatif = 定員を変えて試算
button-adopt = この定員を採用
button-export = 結果の表
button-report = レポート
button-place_rest = 未配属者を空席へ
button-place = 配属して通知
button-second_round = 二次配属を開始
button-withdraw = 対象から外す
button-delete = 完全に消去

## Anyone

about = 研究室配属のためのボットです。学生の志望順位と教員が付けた順位をもとに、公平に配属先を決めます。
begin-stranger = 担当者から届いたリンクを開いて、登録してください。
begin-claimed = 担当者の承認を待っています。承認されしだいお知らせします。
begin-admin = 配属を作成できます。/new_round から始めてください。
help-heading = <b>今できること</b>
help-line = /{ $command } – { $what }
rounds-heading = <b>参加中の配属</b>（タップすると開きます）
rounds-line = • { $round }：{ $phase }（{ $roles }）
rounds-current = • <b>{ $round }</b>：{ $phase }（{ $roles }）← 現在の操作対象
ask-round = どの配属についての操作ですか。
ask-side = この配属には学生と教員の両方で登録されています。どちらを入力しますか。
ask-language = 言語を選んでください。 / Which language?
saved-language = 今後は日本語でお知らせします。
cancelled = キャンセルしました。変更はありません。
cancelled-draft = 下書きを破棄しました。提出済みの内容があれば、そのまま有効です。
cancelled-nothing = 途中の操作はありません。
status-heading = <b>{ $round }</b>：{ $phase }
status-published = 結果が発表されました： /result
status-closed = 受付は終了しました。結果が出たらお知らせします。
status-draft = <b>未提出</b>の下書きがあります。/rank から提出してください。
announcement = 📣 <b>{ $round }</b>の担当者からのお知らせです。

## Joining

welcome-student = <b>{ $round }</b>に { $person } さんとして登録しました。
welcome-professor = <b>{ $round }</b>に<b>{ $person }</b>の教員として登録しました。
welcome-not-open = 受付はまだ始まっていません。始まったらお知らせします。
saved-admin = 管理者になりました。配属を作成できます。
saved-coordinator = <b>{ $round }</b>の担当者になりました。
notice-coordinator = { $name } さんが<b>{ $round }</b>の担当者に加わりました。
saved-invite-coordinator =
    追加する方にこのリンクをお送りください。開いた1名が<b>{ $round }</b>の担当者になります。有効期間は{ $days }日です。
    { $link }
saved-invite-admin =
    追加する方にこのリンクをお送りください。開いた1名が配属を作成できるようになります。有効期間は{ $days }日です。
    { $link }
caption-invites =
    全員の個人用リンクです。最初に開いた人が本人として登録されるため、<b>必ず本人の分だけ</b>をお送りください。

    学生には次の共通リンクを案内し、/claims で承認する方法もあります。
    { $link }
ask-claim = <b>{ $round }</b>へようこそ。学籍番号を送ってください。
saved-claim = { $text } としての登録を担当者に申請しました。承認されたらお知らせします。入力を間違えた場合は、もう一度リンクを開いてください。
notice-claims = <b>{ $round }</b>に、登録の承認を待っている学生がいます。
notice-claim-rejected = <b>{ $round }</b>への登録は承認されませんでした。学籍番号を確かめてもう一度リンクを開くか、担当者に個人用リンクを依頼してください。
claims-none =
    承認待ちの申請はありません。共通リンクはこちらです。
    { $link }
claims-heading = <b>承認待ち：{ $count }件</b>。Telegram の名前が学生本人のものか、ご確認ください。
claims-line = { $student } ← { $claimant }
claims-contested = ❗ { $student } ← { $claimant }
claims-contested-how = ❗ 同じ学籍番号で別のアカウントが申請中または登録済みのため、一括承認には含めません。誤った申請を却下するか、/unlink で誤った登録を解除してください。
ask-reject = 却下する申請をタップしてください。
saved-approved = { $count }名を承認しました。本人にお知らせします。
saved-rejected = 却下しました。本人にお知らせします。
ask-unlink = どなたの登録を解除しますか。学生は学籍番号を、教員は研究室名を送ってください。
confirm-unlink = <b>{ $person }</b>のアカウント登録を解除しますか。そのアカウントに通知し、新しいリンクを発行します。提出済みの内容は有効なままですが、次のアカウントからは見られません。
saved-unlinked =
    登録を解除しました。{ $person } の新しいリンクです。ご本人にお送りください。
    { $link }
notice-unlinked = <b>{ $round }</b>の担当者が、このアカウントの { $person } としての登録を解除しました。心当たりがなければ、すぐに担当者へご連絡ください。

## Times

window-open = 締切は<b>{ $until }</b>です。
window-later = 受付は{ $begins }から<b>{ $until }</b>までです。始まったらお知らせします。
window-over = 受付は{ $until }に終了しました。
order-together = 学生・教員とも、締切は<b>{ $deadline }</b>です。
order-student-second = まず教員が<b>{ $first }</b>までに順位を付け、その後、学生が<b>{ $last }</b>までに志望を提出します。
order-professor-second = まず学生が<b>{ $first }</b>までに志望を提出し、その後、教員が<b>{ $last }</b>までに志望者に順位を付けます。
deadline-faculty-only = 教員の締切は設定済みです。学生の締切は未設定です。
notice-open = <b>{ $round }</b>の受付が始まりました。
notice-turn-student = <b>{ $round }</b>で、学生の志望の受付が始まりました。
notice-turn-professor = <b>{ $round }</b>で、学生の志望の受付が終わりました。志望者に順位を付けられます。
notice-deadline = <b>{ $round }</b>の締切が変更されました。
notice-reopened = いったん締め切った<b>{ $round }</b>の受付を、担当者が再開しました。提出済みの内容はそのまま有効で、変更もできます。
notice-labs = <b>{ $round }</b>の研究室または定員が変更されました。必要に応じて順位を見直してください。
notice-deleted = 担当者が<b>{ $round }</b>を中止し、データを消去しました。結果の発表はありません。
lottery-sealed = 同順位は抽選で決めます。抽選はすでに確定しており、シードのハッシュ値は <code>{ $hash }</code> です。
remind-student = ⏰ <b>{ $round }</b>の志望が未提出です。提出がないと配属先が決まりません。
remind-professor = ⏰ <b>{ $round }</b>の順位が未提出です。数名だけでも、順位なしでも提出できます。
remind-draft = ⏰ <b>{ $round }</b>の入力が途中で、<b>まだ提出されていません</b>。下書きは配属に使われません。
remind-change = ⏰ <b>{ $round }</b>の変更が途中で、まだ提出されていません。提出するまでは、前回の内容が有効です。

## Students

labs-heading = <b>{ $round }の研究室</b>
labs-none = { $round }には、まだ研究室が登録されていません。
labs-line = <b>{ $lab }</b>：{ $facts }
advice-honest = 本当の志望順で大丈夫です。人気の研究室を第1志望にしても、ほかの研究室で不利になることはありません。
advice-minimums = すべての研究室を、本当の志望順に並べてください。最低人数のある研究室があるため、ほかの研究室に空席が残る場合があります。
advice-demand = 本当の志望順に並べてください。端数の席は第1志望者の多い研究室に割り当てるため、志望によって定員が変わる場合があります。
advice-first-choice = この配属では、第1志望を優先して成績順に決めます。第1志望に入れなかった場合、第2志望がすでに満員のこともあります。
editor-heading = <b>{ $round }の志望順位</b>
editor-empty = 第1志望から順に研究室をタップし、最後に提出してください。研究室名を1行に1つずつ書いて送ることもできます。
editor-next = <b>まだ提出されていません。</b>次の志望をタップするか、提出してください。
editor-complete = <b>まだ提出されていません。</b>すべての研究室を選びました。順番を確かめて提出してください。
editor-standing = これを提出するまでは、前回の志望が有効です。
editor-reorder = <b>まだ提出されていません。</b>研究室をタップすると、1つ上に移動します。
editor-done = 提出しました。控えは下のメッセージをご覧ください。
toast-choice = 第{ $choice }志望：{ $lab }
receipt-list = <b>志望順位を受け付けました。</b>
receipt-change = { $until }まで /rank で変更できます。対象：{ $round }
list-short = ❗ 選んだのは{ $labs }研究室のうち{ $listed }研究室です。すべて満員になると未配属になるため、多めに選ぶと安心です。
list-held = { $lab }より上位の志望先に入れなかった場合は、今の配属先のままです。
list-standing = 提出済みの志望（{ $when }）：
list-imported = 担当者が代理で登録した志望（{ $when }）：
list-none = 志望はまだ提出されていません。
list-keeping = 志望を提出しなければ、今の配属先のままです。
list-sealed = 以前のアカウントで登録された志望が有効です。このアカウントからは見られません。
saved-stay = 配属先は{ $lab }のままです。
saved-muted = 定期集計の通知を止めました。最新の集計は /tally で見られます。配属結果は通常どおり届きます。
saved-unmuted = 定期集計の通知を再開しました。
notice-list-changed = { $labs }が<b>{ $round }</b>の対象から外れました。残りの志望の順番は変わりません。
notice-list-empty = 志望先がなくなりました。配属を受けるには、志望を提出し直してください。
notice-imported-choices = <b>{ $round }</b>の志望を、担当者が代理で登録しました。この内容が配属に使われますので、ご確認ください。
notice-pin = { $round }で、担当者があなたの配属先を<b>{ $lab }</b>に確定しました。志望の内容にかかわらず有効です。
notice-unpin = <b>{ $round }</b>で、配属先の事前確定が取り消されました。配属先は志望で決まりますので、提出済みかご確認ください： /status
notice-removed = 担当者が { $person } を<b>{ $round }</b>の対象から外しました。心当たりがなければ、担当者へご連絡ください。
notice-removed-late = 担当者が { $person } を<b>{ $round }</b>の対象から外しました。先にお送りした結果は無効になります。心当たりがなければ、担当者へご連絡ください。

## Professors

professor-enough = 順位は数名だけでも、付けなくても構いません。残りの学生は成績順、次いで抽選で並びます。順位が学生や担当者に表示されることはありません。
ask-lab = どの研究室についてですか。
ranking-heading = <b>{ $lab }の学生順位</b>
ranking-applicants = { $count ->
    [0] この研究室の志望者はいません。
   *[other] 志望者は{ $count }名です。名簿順に表示しています。
    }
ranking-how =
    上位の学生から順にタップし、最後に提出してください。表を送るか、次の形で入力することもできます。
    <code>/rank 学籍番号, 学籍番号 = 学籍番号</code>（= は同順位）
ranking-rest = 順位を付けなかった学生は、この後に続きます。その中での順番と同順位は、成績順、次いで抽選で決めます。
ranking-rest-first-choice = この配属は成績順と抽選で決まるため、結果に影響するのは受入不可の指定だけです。
ranking-mode-next = 次の学生をタップしてください。氏名や学籍番号の一部を送ると検索できます。
ranking-mode-tie = <b>直前の学生と同順位にする学生をタップしてください。</b>
ranking-mode-refuse = <b>受入不可にする学生をタップしてください。</b>
ranking-mode-remove = <b>順位から外す学生をタップしてください。</b>
ranking-found = 「{ $text }」の検索結果：{ $count }名
ranking-refused = 受入不可：{ $students }
ranking-replaces = 提出すると、この研究室の前回の順位を置き換えます。
ranking-left-out = この研究室を志望していない{ $count }名は除きました。
ranking-none = { $lab }：順位は未提出です。提出がなければ、成績順、次いで抽選で決めます。
ranking-standing = { $lab }の提出済みの順位（{ $when }）
ranking-imported = 担当者が代理で登録した{ $lab }の順位（{ $when }）
ranking-sealed = { $lab }：以前のアカウントで登録された順位が有効です。このアカウントからは見られません。
refusal-warning = 受入不可にした学生は、この研究室には配属されません。空席が残った場合、受入不可にしたことが本人に分かります。
receipt-ranking = <b>{ $lab }の順位を受け付けました</b>（{ $count }名）。
receipt-maybe-cut = ❗ 長いメッセージは Telegram で分割されます。保存したのはこの1通だけですので、人数を確かめるか、/sheet をお使いください。
caption-sheet = { $lab }に受け入れたい学生の順位を記入し、ファイルをここに返送してください。1が最上位、同じ数は同順位です。受け入れない学生には「受入不可」と記入します。
caption-sheet-no-refusals = { $lab }に受け入れたい学生の順位を記入し、ファイルをここに返送してください。1が最上位、同じ数は同順位です。この配属では受入不可は指定できません。
notice-imported-rankings = <b>{ $round }</b>で、{ $person }の順位を担当者が代理で登録しました。この内容が配属に使われますので、ご確認ください。
notice-ranking-changed = { $students }が<b>{ $round }</b>の対象から外れました。{ $lab }の残りの順位は変わりません。

## Tallies

tally-heading =
    <b>第1志望者数 / 定員</b>
    { $round }、{ $when }時点
tally-line = <code>{ $bar }</code> { $count } { $lab }
tally-submitted = { $students }名のうち{ $submitted }名が提出済みです。
tally-none = 集計はまだありません。予定の時刻になるか、{ $lists }名分の志望が集まると集計します。
schedule-daily = 毎日{ $time }（{ $zone }）
schedule-every = { $hours }時間ごと
schedule-at = { $when }に1回
schedule-off = 定期配信なし
group-hello = こんにちは。担当者が /tally_here を送ると、配属の集計とお知らせをこのグループに配信します。
saved-group = <b>{ $round }</b>の集計とお知らせを、このグループに配信します。集計：{ $schedule }
notice-group-lost = <b>{ $round }</b>のグループに投稿できなくなったため、集計は各学生に送ります。元に戻すには、ボットをグループに追加し直し、そこで /tally_here を送ってください。

## Results

result-lab = 配属先は<b>{ $lab }</b>です。
result-none = 配属先はまだ決まっていません。
result-round = 対象：{ $round }
result-corrects = <b>先にお送りした結果の訂正です。</b>
result-professor = 教員：{ $professor }
result-choice = 第{ $choice }志望の研究室です。
result-by-pin = 担当者が確定した配属先です。
result-by-rest = 配属の計算後に、担当者が空席のある研究室へ配属しました。
result-by-kept = 配属先に変更はありません。
result-none-match = 今回は、志望したどの研究室にも配属できませんでした。
result-none-silence = 締切の時点で、志望が登録されていませんでした。
result-none-lab-gone = 配属先だった研究室が、対象から外れました。
result-next = 担当者も把握しており、空席への配属や二次配属で対応できます。決まりしだいお知らせします。
result-members = { $count ->
    [0] <b>{ $lab }</b>に配属された学生はいません。
   *[other] <b>{ $lab }</b>の配属学生は{ $count }名です。
    }
result-proof =
    配属記録：<code>{ $fingerprint }</code>
    抽選シード：<code>{ $seed }</code>
why-first = 志望の最上位の研究室に、そのまま決まりました。
why-heading = 志望したほかの研究室は、配属の計算時に次の状況でした。
why-no-seats = <b>{ $lab }</b>：今回は定員がありませんでした。
why-promised = <b>{ $lab }</b>：すべての席が、すでに確定していました。
why-outranked = <b>{ $lab }</b>：研究室側の順位が上の学生で、定員{ $seats }名に達しました。
why-outranked-some-promised = <b>{ $lab }</b>：定員{ $seats }名のうち{ $promised }名はすでに確定しており、残りは研究室側の順位が上の学生で埋まりました。
why-taken-earlier = <b>{ $lab }</b>：第1志望とした学生や、成績順が先の学生で定員に達しました。
why-taken-earlier-some-promised = <b>{ $lab }</b>：定員{ $seats }名のうち{ $promised }名はすでに確定しており、残りは第1志望とした学生や、成績順が先の学生で埋まりました。
why-declined = <b>{ $lab }</b>：今回は受け入れとなりませんでした。
why-minimums = <b>{ $lab }</b>：ほかの研究室の最低人数を満たすため、残りの席は空席となりました。
why-method-smp = 研究室側の順位は、教員が付けた順位、成績、抽選の順で決まります。あなた自身の価値を表すものではありません。その研究室を第何志望にしたかで、不利になったこともありません。
why-method-first-choice = この配属は第1志望を優先して成績順に決め、同順位は抽選としました。あなた自身の価値を表すものではありません。

## Setting up a round

ask-name = 配属の名前を送ってください。例：2027年度 研究室配属
saved-round = <b>{ $round }</b>を作成しました。受付を開始するまでは、誰も提出できません。
saved-copied = { $round }から{ $count }研究室と設定をコピーしました。教員のリンクは新しくなります。
check-heading = <b>{ $round }の準備状況</b>
check-done = ☑ { $item }
check-open = ☐ { $item }
check-labs = 研究室：{ $count }
check-students = 学生：{ $count }名
check-zone = タイムゾーン：{ $zone }
check-deadline = 締切：{ $when }
check-no-deadline = 締切
check-tallies = 集計：{ $schedule }
check-ready = <b>受付を開始できます。</b>
ask-kind = 何を取り込みますか。ファイルをそのまま送っても構いません。
ask-labs =
    <b>研究室を登録します。</b>「研究室」「定員」の列がある表を送るか、1行に1つずつ入力してください。
    <code>ロボティクス, 11</code>
    定員を省くと、学生数を均等に割り振ります。
ask-students =
    <b>学生を登録します。</b>「学籍番号」と、あれば「氏名」「GPA」の列がある表を送るか、1行に1名ずつ入力してください。
    <code>02401, 学生A, 3.2</code>
ask-choices = 「学籍番号」「第1志望」「第2志望」…の列がある表か、Webフォームの回答ファイルを送ってください。学生本人が提出した志望はそのまま残します。
ask-rankings = 「研究室」「学籍番号」と、「順位」または「点数」の列がある表を送ってください。教員本人が提出した順位はそのまま残します。
ask-timezone = <b>タイムゾーンはどこですか。</b>「東京」や Asia/Tokyo のように送ってください。現在の設定は { $zone } です。
ask-deadline = <b>学生の締切はいつですか。</b>{ $zone } の日時を <code>{ $example }</code> のように送ってください。
ask-faculty_deadline =
    <b>教員の締切はいつですか。</b>{ $zone } の日時を <code>{ $example }</code> のように送ってください。
    • 学生の締切より前：教員が先に順位を付けます。
    • 学生の締切より後：学生が先に提出し、教員は志望者だけに順位を付けます。
    • <code>same</code>：学生と教員が同じ期間に提出します。
ask-tally_schedule = <b>第1志望者数の集計を、いつ学生に配信しますか。</b>ボタンで選ぶか、<code>毎日 12:00</code>、<code>3時間ごと</code>、<code>at { $example }</code> のように送ってください（{ $zone }）。グループに配信するには、ボットをグループに追加し、そこで /tally_here を送ります。
caption-template = 記入して、ここに返送してください。
saved-zone = タイムゾーンを { $zone } にしました。
saved-deadline = 締切を保存しました。
saved-open = <b>{ $round }</b>の受付を開始しました。
open-next = 締切になると、自動で受付を終了して配属を計算します。未提出者は /status で確認できます。
missing-labs = 研究室の登録： /import
missing-students = 学生の登録： /import
missing-deadline = 締切の設定： /deadline
missing-future-deadline = 締切が過ぎています。設定し直してください： /deadline
missing-future-faculty = 教員の締切が過ぎています。設定し直してください： /faculty_deadline
warn-few-seats = ❗ 学生{ $students }名に対して定員の合計は{ $seats }名のため、少なくとも{ $short }名が未配属になります。定員は /seats で変更できます。
warn-minimums = ❗ 最低人数の合計（{ $minimums }名）が学生数（{ $students }名）を超えるため、満たせない研究室が出ます。
warn-split-lottery = 定員が空欄の研究室は、受付開始時に均等割りにします。端数の席は抽選で割り当てます。
warn-split-demand = 定員が空欄の研究室は均等割りにします。端数の席は締切時に第1志望者の多い研究室へ割り当てるため、志望が定員に影響する場合があります。
ask-seats = 研究室名と定員を送ってください。例：<code>ロボティクス 12</code>、最低人数も決める場合は <code>ロボティクス 12 最低 4</code>
seats-now = { $lab }の定員は{ $seats }名になりました。
seats-now-minimum = { $lab }の定員は{ $seats }名、最低人数は{ $minimum }名になりました。

## Importing

kind-labs = 研究室の一覧
kind-students = 学生名簿
kind-choices = 学生の志望
kind-rankings = 研究室の順位
field-name = 名前
field-capacity = 定員
field-minimum = 最低人数
field-professor = 教員
field-description = 紹介文
field-email = メール
field-gpa = GPA
field-grade_rank = 席次
preview-file = <b>{ $file } を{ $kind }として読み込みました。</b>
preview-typed = <b>{ $kind }として読み込みました。</b>
preview-first = <b>先頭の行</b>
preview-unsaved = まだ保存されていません。
preview-changed = プレビューの後に配属の内容が変わったため、保存しませんでした。あらためてご確認ください。
plan-added = <b>追加：{ $count }件</b>
plan-changed = <b>変更：{ $count }件</b>
plan-removed = <b>削除：{ $count }件</b>
plan-unchanged = 変更なし：{ $count }件
plan-change = { $field } { $old } → { $new }
plan-replaced = <b>前回の取り込み分を置き換え：{ $count }件</b>
plan-own-kept = <b>本人が提出済みのため除外：{ $count }件</b>
plan-own-replaced = ❗ <b>本人の提出分を置き換え：{ $count }件</b>
plan-short = 志望数が{ $shortest }未満のまま取り込む学生：{ $count }名
removal-students = ❗ 消去される志望：{ $lists }件。通知する登録済みアカウント：{ $joined }件。
removal-labs = ❗ 志望先が減る学生：{ $lists }名。消去される研究室の順位：{ $rankings }件。該当する方に通知します。
removal-pins = ❗ 取り消される事前確定：{ $count }件。
removal-published-student = その席は空席になります。本人と配属先の教員に通知します。ほかの学生の配属先は変わりません。
removal-published-lab = ❗ 配属済みの{ $count }名は未配属になり、本人に通知します。ほかの学生の配属先は変わりません。
imported-labs = 研究室を保存しました（追加{ $added }、変更{ $changed }、削除{ $removed }）。
imported-students = 学生を保存しました（追加{ $added }名、変更{ $changed }名、削除{ $removed }名）。
imported-choices = 志望を{ $count }件保存しました。登録済みの学生にはお知らせします。
imported-rankings = 順位を{ $count }件保存しました。登録済みの教員にはお知らせします。

## Settings

settings-heading = <b>{ $round }の設定</b>
option-fixed = • { $item }（受付開始後は変更不可）
option-review = 発表前の確認
option-method = 配属方式
option-shortest = 最低限必要な志望数
option-refusals = 教員による受入不可の指定
option-grades = 教員への成績の表示
option-reminders = 自動リマインド
option-split = 均等割りの端数の席
value-on = オン
value-off = オフ
value-lottery = 抽選で割り当て
value-demand = 第1志望者の多い研究室へ
explain-review = オン：締切後、/publish で発表するまでは、担当者だけが結果を見られます。オフ：締切後すぐに結果を送ります。
explain-method = 安定マッチングは学生と教員の両方の順位を使い、志望を偽っても得をしません。第1志望優先方式は成績だけで決まり、志望を偽ると有利になる場合があります。受付開始後は変更できません。
explain-shortest = 学生に最低いくつの研究室を選んでもらいますか。ボタンで選ぶか、数を送ってください。多いほど未配属が減ります。提出済みの志望は有効なままです。
explain-refusals = 受入不可とされた学生は、空席があってもその研究室には配属されません。オフにすると、取り込み済みの受入不可も使いません。受付開始後は変更できません。
explain-grades = 教員が順位を付けるときに、学生の成績を表示するかどうかです。どちらの場合も、順位のない学生は成績順に並びます。
explain-reminders = 未提出の方に、締切の1日前と2時間前にリマインドを送ります。
explain-split = 定員が空欄で学生数が割り切れない場合、一部の研究室の定員が1名多くなります。第1志望者の多い研究室に割り当てると、志望が定員に影響するため、定員は締切まで暫定になります。

## Running a round

status-joined-early = 登録済み：{ $count }名
status-count-student = <b>学生</b>：{ $total }名のうち登録{ $joined }名、提出{ $submitted }名
status-count-professor = <b>教員</b>：{ $total }名のうち登録{ $joined }名、提出{ $submitted }名
status-pins = <b>事前確定</b>
status-matching = 配属を計算しています。終わりしだいお知らせします。
status-held = ❗ 締切の前後にボットが停止していたため、進行を保留しています。対応を選んでください。
people-heading = <b>{ $round }の教員と学生：{ $count }名</b>
state-absent = 未登録
state-waiting = 未提出
state-submitted = 提出済み
state-placed = 配属先あり
state-blocked = ボットをブロック中
state-undelivered = Telegram が送信を拒否
saved-reminded = { $count }名にリマインドを送ります。
reminded-absent = 未登録の{ $count }名には送れません。登録用リンクは /invites にあります。
ask-announce = <b>{ $round }</b>の全員に送る内容を入力してください。
notice-held =
    ❗ <b>{ $round }の進行を保留しています。</b>
    締切に近い{ $began }から{ $ended }まで、ボットが停止していました。文字やファイルでの提出は届いていますが、ボタン操作は Telegram 側で失われた可能性があり、提出できなかった方がいるかもしれません。

    対応を選ぶまで、配属は先に進みません。
saved-carry-on = 予定どおり進めます。
confirm-close = <b>{ $round }を今すぐ締め切りますか。</b>
confirm-close-publish = 志望が未提出の学生は未配属になります。<b>結果はすぐに全員へ送られ、取り消せません。</b>
confirm-close-review = 志望が未提出の学生は未配属になります。結果は発表前に確認できます。
saved-closing = <b>{ $round }</b>を締め切りました。配属を計算して、概要をお送りします。
confirm-delete =
    <b>{ $round }を完全に消去しますか。</b>
    学生{ $students }名の情報と、志望、順位、結果、履歴、配属記録をすべて消去します。元に戻せないため、先に /export で保存してください。運用者のバックアップと、各自のチャットのメッセージは残ります。
confirm-delete-running = ❗ この配属はまだ終わっていません。参加者全員に中止をお知らせします。
saved-deleted = { $round }とそのデータを消去しました。

## Review and summary

review-heading = <b>{ $round }の結果（発表前）</b>。担当者だけに表示しており、結果はまだ誰にも送っていません。
review-minimums = ❗ <b>最低人数に届かない研究室</b>
review-missed = { $lab }：{ $size }名（最低{ $minimum }名）
review-minimums-next = /seats で最低人数を下げるか、このまま発表してください。
review-rerun = 再計算しています。終わりしだい新しい結果をお送りします。
review-failed = ❗ <b>{ $round }</b>の計算または検証に失敗したため、結果は発表していません。提出内容はすべて保存されています。/status から再計算し、それでも失敗する場合は運用者にご連絡ください。
summary-heading = <b>{ $round }の結果</b>
summary-placed = { $students }名のうち{ $placed }名の配属先が決まりました。第1志望は{ $first }名、第3志望以内は{ $top }名です。
summary-lab = { $lab }：{ $size }名（定員{ $seats }名）
summary-unplaced = <b>未配属：{ $count }名</b>
summary-sending = 結果を順に送信しています。
summary-all-told = 全員に通知しました。
summary-unreached = <b>通知できなかった方：{ $count }名</b>
summary-later = 直接お伝えください。登録するかブロックを解除すれば、その時点で結果が届きます。
confirm-publish = <b>{ $round }の結果を発表しますか。</b>全員に結果が送られ、取り消せません。
saved-published = <b>{ $round }</b>の結果を発表しました。{ $count }名に送信します。
ask-reopen = 受付をいつまで再開しますか。{ $zone } の日時を <code>{ $example }</code> のように送ってください。今の計算結果は破棄し、再開を全員にお知らせします。
saved-reopened = <b>{ $round }</b>の受付を再開しました。
sweep-name = 定員を順に増やした場合
sweep-heading = <b>{ $round }：定員を増やした場合の試算</b>
sweep-even = 均等割り
sweep-all = 各研究室{ $count }名
sweep-row = <b>{ $seats }</b>：配属人数{ $sizes }名、人数格差{ $disparity }、第1志望{ $first_choice }名、平均志望順位{ $mean_choice }、未配属{ $unplaced }名
sweep-recommended = 指定の人数格差に収まる最大の定員は、<b>{ $seats }</b>です。
sweep-none-within = 指定の人数格差に収まる定員はありません。
sweep-how = 人数格差は、最多と最少の研究室の人数差を平均人数で割った値です。おすすめの定員は <code>disparity 0.5</code>、1通りの詳細は <code>all 12</code>、研究室ごとの試算は <code>ロボティクス 12, 暗号理論 9</code> のように送ってください。
whatif-heading = <b>試算：{ $tried }</b>
whatif-line = { $index }：{ $before } → <b>{ $after }</b>
whatif-unsaved = これは試算です。まだ何も変更していません。
whatif-published = 結果は発表済みのため、次回の参考としてご覧ください。
saved-adopted = 新しい定員を保存しました。
caption-export-review = 発表前の結果です。学生の志望は、発表するまで含まれません。
caption-export-published = 学生別・研究室別の結果に、未配属者の一覧と概要を付けています。
caption-csv = 同じ結果のCSVです。
caption-chart = { $round }：志望順位別の配属人数
caption-report = 詳しいレポートです。ブラウザーで開くと閲覧・印刷できます。計算時の結果を示しており、その後の訂正や学生の氏名は含みません。
export-round = 配属
export-state = 状態
export-fingerprint = 配属記録のフィンガープリント
export-seed = 抽選シード
export-silence = 志望未提出
export-pin = 事前確定
export-rest = 計算後に空席へ配属
export-kept = 配属先の変更なし
export-lab-gone = 研究室が対象外に

## Corrections and second rounds

ask-pin-student = どの学生の配属先を確定しますか。学籍番号か氏名を送ってください。
ask-pin-lab = { $student } の配属先を、どの研究室に確定しますか。
ask-pin-reason = { $student } を{ $lab }に確定する理由を送ってください。理由は、担当者だけが見られる履歴に残ります。
saved-pin = { $student } の配属先を、志望にかかわらず<b>{ $lab }</b>に確定しました。
ask-unpin = どの学生の事前確定を取り消しますか。学籍番号か氏名を送ってください。
saved-unpin = { $student } の事前確定を取り消しました。
ask-withdraw = 対象から外す学生の学籍番号か、研究室名を送ってください。
confirm-withdraw = <b>{ $person } を{ $round }の対象から外しますか。</b>提出済みの内容は消去されます。
saved-withdrawn = { $person } を対象から外しました。
confirm-rest = <b>{ $count }名を空席に配属します</b>（人数の少ない研究室から）。ほかの学生の配属先は変わりません。
rest-left = この後も{ $count }名が未配属のままです。定員は /seats で増やせます。
saved-placed = { $count }名を配属しました。
ask-second_round = 二次配属は、未配属の学生と、変更を希望する学生が対象です。今の配属先を失うことはありません。開始して全員に知らせるには、締切を { $zone } の日時で <code>{ $example }</code> のように送ってください。
second-name = { $round }（二次配属）
second-next = 全員にお知らせします。リンクと教員の順位は引き継がれます。定員は /seats で増やせます。
notice-second-unplaced = <b>{ $round }</b>の受付が始まりました。志望をあらためて提出してください。今ある空席と、これから空く席が対象です。
notice-second-placed = <b>{ $round }</b>の受付が始まりました。<b>今の研究室のままでよければ、何もする必要はありません。</b>変更を希望する場合は、移りたい研究室を提出してください。どこにも入れなければ、今の配属先のままです。
notice-second-professor = 未配属の学生と変更を希望する学生を対象に、<b>{ $round }</b>の受付が始まりました。前回の順位は引き続き有効で、変更もできます。配属済みの学生が押し出されることはありません。

## History

history-heading = <b>{ $round }の履歴</b>（新しい順）
history-entry =
    <i>{ $when }</i>
    { $who }：{ $what }
history-created = 配属を作成
history-copied = { $round }から研究室と設定をコピー
history-zone = タイムゾーンを { $zone } に設定
history-deadline-student = 締切を{ $when }に設定
history-deadline-professor = 教員の締切を{ $when }に設定
history-faculty-same = 教員の締切を学生と同じに設定
history-schedule = 集計の配信を「{ $schedule }」に設定
history-setting = 設定を変更（{ $setting }）
history-group = グループを配信先に設定
history-group-lost = グループへの配信を停止
history-opened = 受付を開始
history-joined = { $person } として登録
history-approved = { $claimant } を { $person } として承認
history-rejected = { $claimant } の申請を却下
history-unlinked = { $person } のアカウント登録を解除
history-invited-coordinator = 担当者の追加用リンクを発行
history-coordinator = 担当者として参加
history-list = { $person } として志望を提出
history-ranking = { $lab }の順位を提出
history-choices-for = { $person } の志望を代理で登録
history-rankings-for = { $person }の順位を代理で登録
history-overruled = { $person } の本人提出分を取り込みで置き換え
history-reminded = リマインドを送信（{ $count }名）
history-announced = お知らせを送信
history-turn-student = 学生の受付を開始
history-turn-professor = 教員の受付を開始
history-held = ボットの停止を受けて進行を保留
history-carried-on = 保留を解除して続行
history-close-asked = 受付の終了を指示
history-closed = 受付を終了し、提出内容を確定
history-matched = 配属を計算して検証
history-failed = 配属の計算に失敗
history-rerun = 再計算を指示
history-whatif = 試算（{ $tried }）
history-adopted = 試算した定員を採用（{ $seats }）
history-published = 結果を発表
history-reopened = 受付を{ $when }まで再開
history-pin = { $student } の配属先を{ $lab }に確定。理由：{ $reason }
history-unpin = { $student } の事前確定を取り消し
history-withdrawn = { $person } を対象から除外
history-placed = 学生を空席に配属（{ $count }名）
history-second = 二次配属を開始

## Refusals

unknown-command = { $text } というコマンドはありません。使えるコマンドは /help で確認できます。
unknown-lab = 「{ $text }」という研究室はありません。
unknown-student = 「{ $text }」という学生は、この配属にいません。
unknown-applicant = 「{ $text }」は、この研究室の志望者にいません。
unknown-someone = 「{ $text }」という学生や研究室は、この配属に見つかりません。
refused-stale = このボタンは古くなっているため、何も変更していません。現在の状況は /status で確認できます。
refused-old-editor = このボタンは古くなっています。最新のメッセージを使うか、/rank を送ってください。提出済みの内容は /status で確認できます。
refused-plain-text = 入力を待っている操作がないため、何も保存していません。順位の入力は /rank から、ほかの操作は /help からどうぞ。
refused-edit = メッセージを編集しても反映されません。新しいメッセージとして送り直してください。
refused-photo = 写真は読み込めません。表計算ファイルそのものを送るか、/help をご覧ください。
refused-other = 読み込めるのは文字と表計算ファイルだけです。できることは /help で確認できます。
refused-caption = ファイルのキャプションに使えるのは /rank と /import だけです。ほかのコマンドは、ファイルを付けずに送ってください。
refused-student-file = 志望はファイルではなく、チャットで入力します。/rank を送ってください。
refused-flood = 1分間のメッセージとタップが300回を超えたため、1分間は操作を受け付けません。その後 /status を確認し、反映されていないものを送り直してください。
refused-fault = ボット側で問題が起きたため、何も保存していません。もう一度お試しください。続く場合は担当者にご連絡ください。
refused-too-heavy = 処理の時間またはメモリーが上限を超えたため、何も保存していません。ファイルの場合は、表だけを新しいファイルにコピーしてください。
refused-download = Telegram からファイルを取得できませんでした。もう一度送ってください。
refused-upload-size = ファイルが{ $megabytes } MBを超えています。画像や不要なシートを削除するか、CSVで保存してください。
refused-file = まだ保存していません。次の点を直して、送り直してください。
refused-needs-file = 志望と順位は表計算ファイルから取り込みます。ファイルを送ってください。
refused-roster-changed = ファイル内の学生か研究室が対象から外れたため、何も保存していません。ファイルをもう一度送ってください。
refused-mixed-grades = GPAの学生と席次の学生が混在し、比較できなくなります。全員をどちらかにそろえてください。
refused-second-roster = 二次配属では、研究室と学生を一次配属から引き継ぎます。/seats か /withdraw をお使いください。
refused-no-round = まだどの配属にも登録されていません。担当者から届いたリンクを開いてください。
refused-no-round-admin = 配属がまだありません。/new_round で作成してください。
refused-role = この操作ができるのは{ $roles }だけです。できることは /help で確認できます。
refused-not-admin = この操作ができるのは管理者だけです。管理者に /add_admin での招待を依頼してください。
refused-phase-draft = { $round }はまだ受付前です。必要な準備は /status で確認できます。
refused-phase-open = { $round }の受付中は、この操作はできません。できることは /help で確認できます。
refused-phase-matching = { $round }は締め切られ、配属を計算しています。終わりしだいお知らせします。
refused-phase-review = { $round }は締切後で、まだ発表前です。/publish で発表するか、/reopen で受付を再開できます。
refused-phase-published = { $round }は発表済みです。今からできる訂正は /help で確認できます。
refused-other-round = 別の配属を操作するには、/rounds で切り替えてください。
refused-not-open = { $round }の受付はまだ始まっていません。始まったらお知らせします。
refused-no-result = { $round }の結果はまだ発表されていません。発表されたらお知らせします。
refused-closed = { $round }の受付は終了したため、何も変更していません。期間内に提出した内容が有効です。
refused-late = 締切の{ $when }を過ぎたため、何も変更していません。期間内に提出した内容が有効です。
refused-early-student = 先に教員が順位を付けます。学生の受付は{ $when }からです。始まったらお知らせします。
refused-early-professor = 先に学生が志望を提出します。教員の受付は{ $when }からです。始まったらお知らせします。
refused-overtaken = これより新しい提出が先に届いているため、そちらが有効です。内容は /status で確認できます。
refused-list = まだ保存していません。次の点を直して、送り直してください。
refused-repeated = { $name } が重複しています。
refused-empty = 名前が見つかりませんでした。
refused-numbering = 番号が小さい順になっていません。上位から順に並べるか、番号を省いてください。
refused-ambiguous = { $names }のどれを指すか判別できません。1行に1つずつ書いてください。
refused-namesakes = 「{ $text }」に当てはまる学生が複数います。学籍番号を省略せずに入力してください。
refused-no-labs = 志望が空です。先に研究室を1つ以上タップしてください。
refused-short = この配属では、{ $shortest }研究室以上を選ぶ必要があります。今は{ $count }研究室ですので、追加してください。
refused-refusals-off = この配属では受入不可を指定できません。その学生には順位を付けずに提出してください。
refused-foreign-lab = ご担当以外の研究室（{ $labs }）の順位が含まれています。ご自身の研究室の分だけを残すか、/sheet をお使いください。
refused-code = このリンクは無効か、期限が切れています。担当者に新しいリンクを依頼してください。
refused-code-used = このリンクは別のアカウントで使用済みです。あなた宛てのリンクであれば、すぐに担当者へご連絡ください。新しいリンクを発行してもらえます。
refused-guessing = 誤った入力が続きました。{ $minutes }分待ってからお試しください。
refused-claim = 「{ $text }」は名簿にありません。学籍番号を確かめて送り直すか、担当者にお問い合わせください。
refused-already-student = このアカウントは、すでに{ $round }に学生として登録されています。/status をご覧ください。
refused-already-admin = すでに管理者です。リンクは未使用のままですので、追加する方にお送りください。
refused-already-coordinator = すでにその配属の担当者です。リンクは未使用のままですので、追加する方にお送りください。
refused-not-linked = { $person } は未登録のため、解除するアカウントがありません。登録用リンクは /invites にあります。
refused-student-or-lab = 「{ $text }」は学生と研究室の両方に当てはまります。「student { $text }」か「lab { $text }」と送ってください。
refused-in-group = この操作はグループでは使えません。ボットとの個別チャットで送ってください。
refused-not-group = ボットを学年のグループに追加し、そこで /tally_here@{ $bot } を送ってください。
refused-anonymous = 匿名の管理者は、どなたか確認できません。匿名の設定をオフにして、送り直してください。
refused-group-link = グループを配信先にできるのは、締切前の配属の担当者だけです。
refused-group-which = 複数の配属を担当しています。個別チャットの /rounds で1つ選んでから、送り直してください。
refused-too-long = 長すぎます。{ $most }文字以内にしてください。
refused-round-exists = 「{ $round }」という配属はすでにあります。別の名前にするか、/rounds で切り替えてください。
refused-not-ready = { $round }の受付はまだ開始できません。次の準備が必要です。
refused-date = 「{ $text }」を日時として読めません。<code>{ $example }</code> のように送ってください。
refused-past = { $when }は過去の日時です（現在は{ $now }）。これより後の日時を送ってください。
refused-clock-change = { $zone } では { $text } に夏時間の切り替えがあり、その時刻は存在しないか、2回あります。別の時刻にしてください。
refused-zone = 「{ $text }」というタイムゾーンは見つかりません。Asia/Tokyo のような名前か、近くの大都市の英語名を送ってください。
refused-schedule = 「{ $text }」を配信の予定として読めません。<code>毎日 18:00</code>、<code>6時間ごと</code>、<code>なし</code> のように送るか、<code>at</code> に続けて日時を送ってください。
refused-option = 「{ $text }」という設定はありません。設定項目：{ $names }
refused-option-fixed = 「{ $option }」は、順位を決める前提になるため、受付開始後は変更できません。
refused-value = 「{ $text }」は指定できません。{ $values } のいずれかを送ってください。
refused-number = 「{ $text }」は研究室の数として読めません。1以上の整数を送ってください。
refused-minimums-method = 最低人数は安定マッチングでのみ使えます。最低人数をなくすか、受付開始前に /settings で配属方式を変更してください。
refused-minimum-raise = 締切後と二次配属では、最低人数を増やせません。
refused-seats = 研究室名と定員を、<code>ロボティクス 12</code> や <code>ロボティクス 12 最低 4</code> のように送ってください。
refused-seats-taken = { $lab }には配属済み・確定済みの学生がいるため、定員は{ $taken }名以上必要です。
refused-seats-minimum = { $lab }の定員を、最低人数（{ $minimum }名）より少なくすることはできません。
refused-seats-leeway = { $lab }の定員は{ $low }〜{ $high }名の範囲にしてください。締切後に大きく変えると、研究室の順位が推測できてしまいます。
refused-whatif = <code>ロボティクス 12, 暗号理論 9</code> のように研究室名と定員を送るか、<code>all 12</code>、<code>disparity 0.5</code> のように送ってください。
refused-sweep = その定員は試算の範囲外です。範囲は /whatif で確認できます。
refused-disparity = /report だけを送るか、<code>/report 0.5</code> のように許容できる人数格差を添えてください。
refused-nobody-joined = まだ誰も登録していないため、送り先がありません。登録用リンクは /invites にあります。
refused-pin-full = { $lab }（定員{ $seats }名）には確定できる席が残っていません。1名増やすには <code>/seats { $lab } { $more }</code> を送ってください。
refused-pin-same = { $student } の配属先は、すでに{ $lab }です。
refused-not-pinned = { $student } の配属先は事前確定されていません。
refused-lab-held = その研究室には配属済みの学生がおり、二次配属で席を取り消すことはできません。この配属の発表後に、対象から外してください。
refused-has-second = この配属は{ $round }に引き継がれています。/rounds で切り替えて、そちらで変更してください。
refused-all-placed = 全員の配属先がすでに決まっています。
refused-no-free-seats = 配属できる空席がありません。/seats で定員を増やすか、/pin で配属先を確定してください。
refused-still-sending = 結果を送信中です。1分ほどしてから、もう一度お試しください。
