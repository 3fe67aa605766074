### Chat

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
either = { $first }または{ $last }
did-you-mean = <b>{ $name }</b> のことでしょうか。
people-told = { $count }名にお知らせします。
people-corrected = 訂正を{ $count }名に送ります。ほかの人の結果は変わりません。
people-unreachable = ❗ 次の方にはボットから連絡できないため、直接お伝えください：{ $names }
role-student = 学生
role-professor = 教員
role-coordinator = 担当者
phase-draft = 準備中
phase-open = 受付中
phase-closing = 受付終了
phase-matching = 受付終了
phase-review = 結果確認中
phase-published = 結果発表済み
seats = 定員{ $count }名
seats-even = 定員は均等割り
seats-of-group = 定員はグループと同じ
seats-minimum = 最低{ $count }名
seats-free = 空き{ $count }席
seats-provisional-count = 定員約{ $count }名（暫定）
seats-provisional = {"*"} 暫定の定員です。締切時に確定します。
track-others = その他
track-none = コースのない学生
track-any = { $tracks }
track-number = { $tracks }（{ $seats }名まで）
track-shut = { $tracks }は対象外
tracks-open-to = 対象コース：{ $entries }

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
command-replace_link = 誤って送ったリンクを作り直す
command-add_coordinator = この配属の担当者を追加する
command-remove_coordinator = この配属の担当者を外す
command-add_admin = 配属を作成できる管理者を追加する
command-remove_admin = 管理者を外す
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
command-seats = 研究室やグループの定員・最低人数を変更する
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
button-back = ◀ 前へ
button-on = 次へ ▶
button-page = { $page } / { $pages }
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
button-no-tie = 同順位をやめる
button-whole-group = { $group }のすべての研究室
button-all-labs = 担当するすべての研究室
button-refuse = 🚫 受入不可
button-remove = ✕ 外す
button-all = 全員を表示
button-direction-rank = 順位（1が最上位）
button-direction-score = 点数（高いほど上位）
button-number-gpa = 成績（高いほど良い）
button-number-grade_rank = 席次（1が最上位）
button-number-name = 氏名の一部
button-language-auto = Telegram の設定に合わせる
button-new_round = 新しい配属を作成
button-template = ひな形を受け取る
button-copy = 「{ $round }」からコピー
button-import-labs = 研究室
button-import-students = 学生
button-import-choices = 学生の志望
button-import-rankings = 研究室の順位
button-keep-missing = ファイルにないものも残す
button-remove-missing = ファイルにないものを削除する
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
button-replace-link = 作り直す
button-replace_links = 未使用のリンクをすべて作り直す…
button-replace_class_link = 共通リンクを作り直す…
button-cancel_invitations = 未使用の招待を取り消す
button-remove-person = 外す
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
help-section-main = <b>今できること</b>
help-section-set-up = <b>準備</b>
help-section-people = <b>参加者</b>
help-section-staff = <b>担当者と管理者</b>
help-section-seats = <b>定員と個別の調整</b>
help-section-close = <b>締切とその後</b>
help-section-other = <b>その他</b>
help-line = /{ $command } – { $what }
rounds-heading = <b>参加中の配属</b>（タップすると開きます）
rounds-line = • { $round }：{ $phase }（{ $roles }）
rounds-current = • <b>{ $round }</b>：{ $phase }（{ $roles }）← 現在の操作対象
rounds-unmarked = 操作対象は未選択です。どの配属か判断できないときは、その都度おたずねします。
ask-round = どの配属についての操作ですか。
ask-side = この配属には学生と教員の両方で登録されています。どちらを入力しますか。
ask-language = 言語を選んでください。 / Which language?
saved-language = 今後は日本語でお知らせします。
cancelled = キャンセルしました。変更はありません。
cancelled-draft = 下書きを破棄しました。提出済みの内容があれば、そのまま有効です。
cancelled-nothing = 途中の操作はありません。
confirm-changed = ❗ 確認の後で状況が変わったため、まだ何も実行していません。現在の内容は次のとおりです。
confirm-again = 確認の後でボットが更新されたため、まだ何も実行していません。もう一度ご確認ください。
status-heading = <b>{ $round }</b>：{ $phase }
status-published = 結果が発表されました： /result
status-closed = 受付は終了しました。結果が出たらお知らせします。
status-draft = <b>未提出</b>の下書きがあります。/rank から提出してください。
announcement = 📣 <b>{ $round }</b>の担当者からのお知らせです。

## Joining

welcome-student = <b>{ $round }</b>に { $person } さんとして登録しました。
welcome-professor = <b>{ $round }</b>に<b>{ $person }</b>の教員として登録しました。
welcome-not-open = 受付はまだ始まっていません。始まったらお知らせします。
welcome-inherited-student = ❗ <b>別のアカウントから提出された志望が、あなたの志望として有効になっています。</b>このアカウントからは見られません。ご自身が提出したものでなければ、/rank で提出し直してください。
welcome-inherited-professor = ❗ <b>別のアカウントから提出された順位が、この研究室の順位として有効になっています。</b>このアカウントからは見られません。ご自身が提出したものでなければ、/rank で提出し直してください。
welcome-imported-student = ❗ 担当者があなたの志望を登録しています。提出し直さなければ、その志望が有効です。/status で確認できます。
welcome-imported-professor = ❗ 担当者がこの研究室の順位を登録しています。提出し直さなければ、その順位が有効です。/status で確認できます。
saved-admin = 管理者になりました。配属を作成できます。
saved-coordinator = <b>{ $round }</b>の担当者になりました。
notice-coordinator = { $name } さんが<b>{ $round }</b>の担当者に加わりました。
saved-invite-coordinator =
    追加する方にこのリンクをお送りください。開いた1名が<b>{ $round }</b>の担当者になります。有効期間は{ $days }日です。
    { $link }
saved-invite-admin =
    追加する方にこのリンクをお送りください。開いた1名が配属を作成できるようになります。有効期間は{ $days }日です。
    { $link }
saved-invitations-cancelled = 未使用の招待{ $count }件を無効にしました。
ask-remove-coordinator = <b>{ $round }</b>の担当者から、どなたを外しますか。
confirm-remove-coordinator = <b>{ $name } さんを{ $round }の担当者から外しますか。</b>前後の配属（一次・二次）からも外れます。本人に通知し、未使用の担当者用リンクは無効になります。
saved-coordinator-removed = { $name } さんを<b>{ $round }</b>の担当者から外しました。
notice-coordinator-removed = { $by } さんが、{ $name } さんを<b>{ $round }</b>の担当者から外しました。
links-exposed = ❗ 登録用リンクの控えを持っている可能性があります。未使用のリンクは{ $count }件です。どのアカウントが誰として登録したかは /history で確認できます。
ask-remove-admin = どなたを管理者から外しますか。
confirm-remove-admin = <b>{ $name } さんを管理者から外しますか。</b>本人に通知し、未使用の管理者用リンクは無効になります。担当中の配属はそのままです。担当から外すには /remove_coordinator をお使いください。
saved-admin-removed = { $name } さんを管理者から外しました。
notice-admin-removed = { $by } さんが、あなたを管理者から外しました。参加中の配属はそのままです。
caption-invites =
    全員の登録用リンクです。最初に開いた人が本人として登録されるため、<b>必ず本人の分だけ</b>をお送りください。

    学生には次の共通リンクを案内し、/claims で承認する方法もあります。
    { $link }
ask-claim = <b>{ $round }</b>へようこそ。学籍番号を送ってください。
saved-claim = { $text } としての登録を担当者に申請しました。承認されたらお知らせします。入力を間違えた場合は、もう一度リンクを開いてください。
notice-claims = <b>{ $round }</b>に、登録の承認を待っている学生がいます。
notice-claim-rejected = <b>{ $round }</b>への登録は承認されませんでした。学籍番号を確かめてもう一度リンクを開くか、担当者に登録用リンクを依頼してください。
notice-claim-void = 申請された学籍番号は<b>{ $round }</b>の名簿から外れたため、承認できません。心当たりがなければ、担当者にご連絡ください。
notice-claim-deleted = 担当者が<b>{ $round }</b>を消去したため、登録の申請は承認できません。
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
notice-unlinked = <b>{ $round }</b>の担当者が、このアカウントの { $person } としての登録を解除しました。心当たりがなければ、すぐに担当者へご連絡ください。
ask-replace-link = どなたのリンクを作り直しますか。学生は学籍番号を、教員は研究室名を送ってください。元のリンクは使えなくなります。
confirm-replace-link = <b>{ $person }</b>のリンクは未使用です。作り直しますか。元のリンクは使えなくなります。
saved-link-replaced = <b>{ $round }</b>の元のリンクを無効にしました。
saved-account-unlinked = <b>{ $round }</b>のアカウント登録を解除しました。
new-link =
    { $person } の新しいリンクです。ご本人にお送りください。
    { $link }
confirm-replace-links = <b>未使用の登録用リンク{ $count }件をすべて作り直しますか。</b>次の方には、新しいリンクを送り直す必要があります。
saved-new-links = 未使用のリンクを無効にしました。新しいリンクは次のファイルにあります。
confirm-replace-class-link = <b>共通リンクを作り直しますか。</b>元のリンクは使えなくなります。承認待ちの申請はそのまま残ります。
saved-new-class-link =
    <b>{ $round }</b>の元の共通リンクを無効にしました。新しいリンクはこちらです。
    { $link }

## Times

window-open = 締切は<b>{ $until }</b>です。
window-later = 受付は{ $begins }から<b>{ $until }</b>までです。始まったらお知らせします。
window-delayed = 受付はまだ始まっていません。始まったらお知らせします。
window-over = 受付は{ $until }に終了しました。
order-together = 学生・教員とも、締切は<b>{ $deadline }</b>です。
order-student-second = まず教員が<b>{ $first }</b>までに順位を付け、その後、学生が<b>{ $last }</b>までに志望を提出します。
order-professor-second = まず学生が<b>{ $first }</b>までに志望を提出し、その後、教員が<b>{ $last }</b>までに志望者に順位を付けます。
deadline-faculty-only = 教員の締切は設定済みです。学生の締切は未設定です。
deadline-pauses-student = ❗ 学生は受付が始まるまで提出できません。提出済みの志望は有効です。
deadline-pauses-professor = ❗ 教員は受付が始まるまで提出できません。提出済みの順位は有効です。
applicants-seen = ❗ 一部の教員は、自分の研究室を志望した学生をすでに確認しています（第何志望かは見ていません）。
notice-open = <b>{ $round }</b>の受付が始まりました。
notice-turn-student = <b>{ $round }</b>で、学生の志望の受付が始まりました。
notice-turn-professor = <b>{ $round }</b>で、学生の志望の受付が終わりました。志望者に順位を付けられます。
notice-deadline = <b>{ $round }</b>の締切が変更されました。
notice-reopened = いったん締め切った<b>{ $round }</b>の受付を、担当者が再開しました。提出済みの内容はそのまま有効で、変更もできます。
notice-reopened-changed = ❗ この間に、定員や配属先の事前確定が変更された可能性があります。/labs と /status でご確認ください。
notice-labs = <b>{ $round }</b>の研究室または定員が変更されました。必要に応じて順位を見直してください。
notice-deleted = 担当者が<b>{ $round }</b>を中止し、データを消去しました。結果の発表はありません。
notice-second-deleted = 担当者が<b>{ $round }</b>を中止し、データを消去しました。それまでの結果がそのまま有効です。
lottery-sealed = （後日の検証用・操作は不要です）順位も成績も同じ場合の抽選は確定済みです。ハッシュ値：<code>{ $hash }</code>
remind-student = ⏰ <b>{ $round }</b>の志望が未提出です。提出がないと配属先が決まりません。
remind-professor = ⏰ <b>{ $round }</b>の順位が未提出です。数名だけでも、順位なしでも提出できます。
remind-draft = ⏰ <b>{ $round }</b>の入力が途中で、<b>まだ提出されていません</b>。下書きは配属に使われません。
remind-inherited = ⏰ <b>{ $round }</b>では、別のアカウントから提出された内容が有効になっています。このアカウントからは見られません。ご自身が提出したものでなければ、提出し直してください。
remind-change = ⏰ <b>{ $round }</b>の変更が途中で、まだ提出されていません。提出するまでは、前回の内容が有効です。

## Students

labs-heading = <b>{ $round }の研究室</b>
labs-none = { $round }には、まだ研究室が登録されていません。
labs-line = <b>{ $lab }</b>：{ $facts }
labs-group = { $group }の研究室は、合計{ $count }名まで受け入れます。
labs-closed = あなたのコースが対象外のため表示していない研究室：{ $count }
labs-second-round = 空き以外の席は、いまの配属者が移動した場合にだけ空きます。
advice-honest = 本当の志望順で大丈夫です。人気の研究室を第1志望にしても、ほかの研究室で不利になることはありません。
advice-minimums = すべての研究室を、本当の志望順に並べてください。最低人数のある研究室があるため、ほかの研究室に空席が残る場合があります。
advice-demand = 本当の志望順に並べてください。端数の席は第1志望者の多い研究室に割り当てるため、志望によって定員が変わる場合があります。
advice-first-choice = この配属では、第1志望を優先して成績順に決めます。第1志望に入れなかった場合、第2志望がすでに満員のこともあります。
advice-optimal = この配属では、教員の順位は使わず、学生全体にとって最もよい組み合わせを求めます。配属されてもよい研究室を、志望順に並べてください。
advice-longest = 志望できるのは{ $longest }研究室までです。人気の研究室ばかりだと未配属になることがあるため、よく考えて選び、本当の志望順に並べてください。
advice-ties = 本当の志望順に並べ、同じくらい希望する研究室は同順位にしてください。何番目に書いたかが、その研究室で不利に扱われることはありません。
editor-heading = <b>{ $round }の志望順位</b>
editor-empty = 第1志望から順に研究室をタップし、最後に提出してください。研究室名を1行に1つずつ書いて送ることもできます。
editor-ties = 同順位にするには、2つの研究室の間で「= 同順位」を押すか、<code>A = B</code> と入力します。
editor-exactly = ちょうど{ $longest }研究室を選んでください。
editor-at-most = 選べるのは{ $longest }研究室までです。
editor-tying = <b>まだ提出されていません。</b>直前の研究室と同順位にする研究室を押してください。
editor-full = <b>まだ提出されていません。</b>{ $longest }研究室を選び終えました。順番を確認して提出してください。
editor-next = <b>まだ提出されていません。</b>次の志望をタップするか、提出してください。
editor-complete = <b>まだ提出されていません。</b>すべての研究室を選びました。順番を確かめて提出してください。
editor-standing = これを提出するまでは、前回の志望が有効です。
editor-reorder = <b>まだ提出されていません。</b>研究室をタップすると、1つ上に移動します。
editor-done = 提出しました。控えは下のメッセージをご覧ください。
toast-choice = 第{ $choice }志望：{ $lab }
receipt-list = <b>志望順位を受け付けました。</b>
receipt-change =
    { $until }まで /rank で変更できます。
    対象：{ $round }
list-short = ❗ 選んだのは{ $labs }研究室のうち{ $listed }研究室です。すべて満員になると未配属になるため、多めに選ぶと安心です。
list-short-of-allowed = ❗ { $labs }研究室まで選べますが、選んだのは{ $listed }研究室です。すべて満員になると未配属になります。
list-closed = ❗ 志望に含まれていますが、あなたのコースは対象外のため使われません：{ $labs }
list-held = { $lab }より上位の志望先に入れなかった場合は、今の配属先のままです。
list-promised = 志望の内容にかかわらず、配属先は<b>{ $lab }</b>に確定しています。
list-standing = 提出済みの志望（{ $when }）：
list-imported = 担当者が代理で登録した志望（{ $when }）：
list-none = 志望はまだ提出されていません。
list-keeping = 志望を提出しなければ、配属先は{ $lab }のままです。
list-sealed = 以前のアカウントで登録された志望が有効です。このアカウントからは見られません。
saved-stay = 配属先は{ $lab }のままです。
saved-muted = 定期集計の通知を止めました。最新の集計は /tally で見られます。配属結果は通常どおり届きます。
saved-unmuted = 定期集計の通知を再開しました。
notice-list-changed = { $labs }が<b>{ $round }</b>の対象から外れました。残りの志望の順番は変わりません。
notice-shut-out = <b>{ $round }</b>で、あなたのコースが対象外になった研究室があります：{ $labs }。ほかの志望の順番はそのままです。志望の数が足りているか確認してください。
notice-ties = <b>{ $round }</b>で、同じくらい希望する研究室を同順位にできるようになりました。提出済みの志望はそのまま有効です。変更は /rank でできます。
notice-setting = <b>{ $round }</b>のルールが変わりました。{ $setting }。提出済みの志望はそのまま有効です。
notice-list-empty = 志望先がなくなりました。配属を受けるには、志望を提出し直してください。
notice-list-empty-late = 志望先がなくなりましたが、提出期間は終了しています。今後については担当者にご相談ください。
notice-imported-choices = <b>{ $round }</b>の志望を、担当者が代理で登録しました。この内容が配属に使われますので、ご確認ください。
notice-pin = { $round }で、担当者があなたの配属先を<b>{ $lab }</b>に確定しました。志望の内容にかかわらず有効です。
notice-unpin = <b>{ $round }</b>で、配属先の事前確定が取り消されました。配属先は志望で決まりますので、提出済みかご確認ください： /status
notice-pin-lost = { $lab }が<b>{ $round }</b>の対象から外れたため、配属先の事前確定は取り消されました。
notice-removed = 担当者が { $person } を<b>{ $round }</b>の対象から外しました。心当たりがなければ、担当者へご連絡ください。
notice-removed-late = 担当者が { $person } を<b>{ $round }</b>の対象から外しました。先にお送りした結果は無効になります。心当たりがなければ、担当者へご連絡ください。

## Professors

professor-enough = ボタンで選ぶか、学籍番号と順位（または点数）の表をそのまま送ってください。数名だけでも、0名でもかまいません。残りは成績順、次いで抽選で並べます。順位は学生にも担当者にも表示されません。
professor-optimal = この配属では教員の順位を使わないため、何もする必要はありません。受け入れられない学生がいる場合は、/rank で受入不可にしてください。
professor-optimal-no-refusals = この配属では教員の順位を使わないため、何もする必要はありません。結果が出たらお知らせします。
ask-lab = どの研究室についてですか。
ranking-heading = <b>{ $lab }の学生順位</b>
ranking-applicants = { $count ->
    [0] この研究室の志望者はいません。
   *[other] 志望者は{ $count }名です。学籍番号順に表示しています。
    }
ranking-group-applicants = これらの研究室のいずれかを志望した学生（学籍番号順）：{ $count }名
ranking-how =
    上位の学生から順にタップし、最後に提出してください。表を送るか、次の形で入力することもできます。
    <code>/rank 学籍番号, 学籍番号 = 学籍番号</code>（= は同順位）
ranking-rest = 順位を付けなかった学生は、この後に続きます。その中での順番と同順位は、成績順、次いで抽選で決めます。
ranking-rest-first-choice = この配属は成績順と抽選で決まるため、結果に影響するのは受入不可の指定だけです。
ranking-rest-optimal = この配属では教員の順位を使わないため、結果に影響するのは受入不可の指定だけです。
ranking-unsubmitted = <b>まだ提出されていません。</b>
ranking-mode-next = 次の学生をタップしてください。氏名や学籍番号の一部を送ると検索できます。
ranking-mode-tie = <b>直前の学生と同順位にする学生をタップしてください。</b>
ranking-mode-refuse = <b>受入不可にする学生をタップしてください。</b>
ranking-mode-remove = <b>順位から外す学生をタップしてください。</b>
ranking-found = 「{ $text }」の検索結果：{ $count }名
ranking-not-found = 順位をまとめて入力するときは、先頭に /rank を付けてください。
ranking-refused = 受入不可：{ $students }
ranking-replaces = 提出すると、この研究室の前回の順位を置き換えます。
ranking-replaces-separate = ❗ これらの研究室には現在、別々の順位があります。提出すると、すべてこの順位に置き換わります。
ranking-own-refusals = { $lab }で引き続き受入不可：{ $students }
ranking-hidden = この研究室を志望していない{ $count }名は表示していません。その順位や受入不可は、後の配属に備えて残します。
ranking-lifted = ❗ 受入不可を解除：{ $students }
ranking-none = { $lab }：順位は未提出です。提出がなければ、成績順、次いで抽選で決めます。
ranking-not-needed = { $lab }：この配属では順位の提出は不要です。
ranking-standing = { $lab }の提出済みの順位（{ $when }）
ranking-imported = 担当者が代理で登録した{ $lab }の順位（{ $when }）
ranking-sealed = { $lab }：以前のアカウントで登録された順位が有効です。このアカウントからは見られません。
refusal-warning = 受入不可にした学生は、この研究室には配属されません。空席が残った場合、受入不可にしたことが本人に分かります。
receipt-ranking = <b>{ $lab }の順位を受け付けました</b>（{ $count }名）。
caption-sheet = { $lab }に受け入れたい学生の順位を記入し、ファイルをここに返送してください。1が最上位、同じ数は同順位です。受け入れない学生には「受入不可」と記入します。
caption-sheet-no-refusals = { $lab }に受け入れたい学生の順位を記入し、ファイルをここに返送してください。1が最上位、同じ数は同順位です。この配属では受入不可は指定できません。
notice-imported-rankings = <b>{ $round }</b>で、{ $person }の順位を担当者が代理で登録しました。この内容が配属に使われますので、ご確認ください。
notice-ranking-changed = { $students }が<b>{ $round }</b>の対象から外れました。{ $lab }の残りの順位は変わりません。
notice-member-left = 次の学生は<b>{ $round }</b>の対象から外れたため、{ $lab }への配属も取り消されました：{ $students }
notice-group-joined = <b>{ $round }</b>で、{ $labs }もあなたの担当になりました。どの順位が使われるかは /status で確認できます。
notice-handed-over = <b>{ $round }</b>で、{ $lab }は別の教員の担当になったため、あなたの順位は使われません。心当たりがない場合は、担当者に連絡してください。

## Tallies

tally-heading =
    <b>第1志望者数 / 定員</b>
    { $round }、{ $when }時点
tally-line = <code>{ $bar }</code> { $count } { $lab }
tally-groups = <b>定員を共有する研究室のグループ</b>
tally-ties = 同順位の第1志望は、それぞれの研究室に数えます。
tally-optimal = この配属は全体最適方式のため、中間集計はありません。
tally-submitted = { $students }名のうち{ $submitted }名が提出済みです。
tally-second-round = 定員には配属済みの席も含みます。空きは /labs で確認できます。
tally-none = 集計はまだありません。予定の時刻になるか、{ $lists }名分の志望が集まると集計します。
schedule-daily = 毎日{ $time }（{ $zone }）
schedule-every = { $hours }時間ごと
schedule-at = { $when }に1回
schedule-off = 定期配信なし
schedule-optimal = 全体最適方式のため、なし
group-greeting = こんにちは。担当者が /tally_here@{ $bot } を送ると、配属の集計とお知らせをここに配信します。
saved-group = <b>{ $round }</b>の集計とお知らせを、このグループに配信します。集計：{ $schedule }
saved-group-unlinked = <b>{ $round }</b>とグループの連携を解除しました。集計は各学生に送ります。
notice-group-linked = <b>{ $round }</b>の集計とお知らせは、Telegram のグループ「{ $group }」に配信されるようになりました。最新の集計は、ここでも /tally で見られます。
notice-group-lost = <b>{ $round }</b>のグループに投稿できなくなったため、集計は各学生に送ります。元に戻すには、ボットがグループに投稿できるようにして（トピックがある場合は開いているトピックで）、もう一度 /tally_here を送ってください。

## Results

result-lab = 配属先は<b>{ $lab }</b>です。
result-none = 配属先はまだ決まっていません。
result-round = 対象：{ $round }
result-corrects = <b>先にお送りした結果の訂正です。</b>
result-overtaken = ❗ <b>これは以前の結果です。</b>{ $round }でお知らせした内容が優先されます。
result-so-far = これは進行中の配属での現在の状況です。今後の予定は /status で確認できます。
result-reruns = 発表前の確認中に、担当者が定員や対象者を変更し、配属を{ $count }回計算し直しました。
result-professor = 教員：{ $professor }
result-choice = 第{ $choice }志望の研究室です。
result-by-pin = 担当者が確定した配属先です。
result-by-rest = 配属の計算後に、担当者が空席のある研究室へ配属しました。
result-by-kept = 配属先に変更はありません。
result-none-match = 今回は、志望したどの研究室にも配属できませんでした。
result-none-silence = 締切の時点で、志望が登録されていませんでした。
result-none-lab-gone = 配属先だった研究室が、対象から外れました。
result-none-late = 配属の計算が終わった後に、名簿に追加されました。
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
why-shut-out = <b>{ $lab }</b>：あなたのコースは対象外でした。
why-track-full = <b>{ $lab }</b>：あなたのコースの枠（{ $seats }名）が、順位が先の学生で埋まりました。
why-group-full = <b>{ $lab }</b>：研究室自体には空きがありましたが、{ $group }の研究室の合計定員（{ $seats }名）に達しました。
why-no-seats-group = <b>{ $lab }</b>：{ $group }の研究室には、今回は定員がありませんでした。
why-promised-group = <b>{ $lab }</b>：{ $group }の研究室が共有する席は、すべてすでに確定していました。
why-promised-track = <b>{ $lab }</b>：あなたのコースの枠は、すべてすでに確定していました。
why-overall = <b>{ $lab }</b>：満員です。あなたをここに配属しても、全体の結果はよくなりませんでした。
why-overall-group = <b>{ $lab }</b>：{ $group }の研究室の合計定員に達しています。あなたをここに配属しても、全体の結果はよくなりませんでした。
why-overall-track = <b>{ $lab }</b>：あなたのコースの枠は満員です。あなたをここに配属しても、全体の結果はよくなりませんでした。
why-method-smp = 研究室側の順位は、教員が付けた順位、成績、抽選の順で決まります。あなた自身の価値を表すものではありません。その研究室を第何志望にしたかで、不利になったこともありません。
why-method-first-choice = この配属は第1志望を優先して成績順に決め、同順位は抽選としました。あなた自身の価値を表すものではありません。
why-method-optimal = この配属では学生全体にとって最もよい組み合わせを選び、同じくらいよいものの間では成績、次に抽選で決めました。教員の順位は使っていません。あなた自身の価値を表すものではありません。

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
check-not-ready = <b>まだ受付を開始できません。</b>上の ⛔ の項目を解決してください。
warn-cannot-open = ⛔ { $problem }
warn-track-seats = ❗ { $tracks }の席が足りません。学生は{ $students }名で、入れる席は最大{ $seats }席です。
warn-group-minimum = ❗ { $groups }の研究室は、定員を合計してもグループの最低人数に届きません。
warn-optimal = ❗ 全体最適方式では、戦略的な志望が得になります。1つしか書かない、あるいは満員確実な研究室で残りを埋めることで、希望の研究室に入れる場合がよくあります。教員の順位は使われず、中間集計もありません。
warn-longest = ❗ 志望数に上限があると、学生はどの研究室を書くべきか推測する必要があり、未配属者が増えることがあります。
rule-invalid = これらの条件は両立しません：{ $cause }
rule-blank-capacity = { $lab }の定員が必要です。合計定員のあるグループがある配属では、均等割りは使えません。/seats か /import で指定してください。
rule-lab-too-small = { $lab }の定員は{ $seats }名ですが、最低人数または確定済みの席に{ $needed }名分が必要です。
rule-minimums-over-group = { $group }の合計定員は{ $seats }名ですが、最低人数には{ $needed }名分が必要です。
rule-pins-over-group = { $group }の合計定員は{ $seats }名になりますが、すでに{ $needed }名の席が確定しています：{ $students }
rule-pins-over-track = { $lab }の{ $tracks }の枠は{ $seats }名になりますが、すでに{ $needed }名の席が確定しています：{ $students }
rule-group-minimum = グループの最低人数（{ $groups }）には全体最適方式が必要です。最低人数をなくすか、受付開始前に <code>/settings method optimal</code> を送ってください。
rule-first-choice-ties = 第1志望優先方式では同順位を使えません。同順位をオフにするか、受付開始前に方式を変更してください。
rule-minimums-ties = 安定マッチングでは、研究室の最低人数（{ $labs }）と同順位を併用できません。どちらかをやめるか、全体最適方式を使ってください。
rule-minimums-group-capacity = 安定マッチングでは、研究室の最低人数（{ $labs }）とグループの合計定員（{ $groups }）を併用できません。どちらかをやめるか、全体最適方式を使ってください。
rule-minimums-track-number = 安定マッチングでは、研究室の最低人数とコース別の人数枠（{ $labs }）を併用できません。どちらかをやめるか、全体最適方式を使ってください。
rule-several-professors = 学生が先に提出する場合、合計定員のあるグループには1つの順位が必要なため、すべての研究室に同じ教員名が必要です。{ $groups }はそうなっていません。教員名をそろえるか、教員が先または同時に提出する日程にしてください。
rule-several-accounts = 学生が先に提出する場合、合計定員のあるグループには1つの順位が必要ですが、{ $groups }の研究室が同じアカウントに紐づいていません。教員に残りのリンクを開いてもらうか、誤ったアカウントを /unlink で解除してください。
rule-at-rows = { $count ->
   *[other] { $rows }行目：{ $problem }
    }
rule-separate-rankings = 学生が先に提出する場合、合計定員のあるグループには全研究室で共通の順位が1つ必要です。{ $groups }の順位はまとめて提出されたものではありません。先にグループ全体の順位を提出してもらうか、教員が先または同時に提出する日程にしてください。
rule-too-many-students = 同順位と全体最適方式で扱える学生は{ $limit }名までですが、この配属は{ $students }名です。
rule-too-many-choices = 同順位と全体最適方式で扱える志望は、合計{ $limit }件までです。<code>/settings longest { $longest }</code> を送り、それより長い志望は取り込まないでください。
rule-unknown-track = { $lab }の対象コース「{ $track }」の学生がいません。研究室を修正するか、コース列のある学生名簿を取り込んでください。{ $guess }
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
ask-supervisors = supervisor（教員）と capacity（定員）の列がある表を送ってください。各教員の研究室が、その定員を共有します。
ask-timezone = <b>タイムゾーンはどこですか。</b>「東京」や Asia/Tokyo のように送ってください。現在の設定は { $zone } です。
ask-deadline = <b>学生の締切はいつですか。</b>{ $zone } の日時を <code>{ $example }</code> のように送ってください。
ask-faculty_deadline =
    <b>教員の締切はいつですか。</b>{ $zone } の日時を <code>{ $example }</code> のように送ってください。
    • 学生の締切より前：教員が先に順位を付けます。
    • 学生の締切より後：学生が先に提出し、教員は志望者だけに順位を付けます。
    • <code>same</code>：学生と教員が同じ期間に提出します。
ask-tally_schedule = <b>第1志望者数の集計を、いつ学生に配信しますか。</b>ボタンで選ぶか、<code>毎日 12:00</code>、<code>3時間ごと</code>、<code>at { $example }</code> のように送ってください（{ $zone }）。グループに配信するには、ボットをグループに追加してください。手順はそこでご案内します。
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
warn-no-seats = ❗ 定員が0名の研究室があります：{ $labs }。定員は /seats で変更できます。
warn-minimums = ❗ 最低人数の合計（{ $minimums }名）が学生数（{ $students }名）を超えるため、満たせない研究室が出ます。
warn-split-lottery = 定員が空欄の研究室は、受付開始時に均等割りにします。端数の席は抽選で割り当てます。
warn-split-demand = 定員が空欄の研究室は均等割りにします。端数の席は締切時に第1志望者の多い研究室へ割り当てるため、志望が定員に影響する場合があります。
ask-seats = 研究室名と定員を送ってください。例：<code>ロボティクス 12</code>、最低人数も決める場合は <code>ロボティクス 12 最低 4</code>
seats-now = { $lab }の定員は{ $seats }名になりました。
seats-now-minimum = { $lab }の定員は{ $seats }名、最低人数は{ $minimum }名になりました。
seats-now-group = { $group }の合計定員は{ $seats }名になりました。
seats-now-group-minimum = { $group }の合計定員は{ $seats }名、最低人数は{ $minimum }名になりました。
seats-group-stays = { $group }の合計定員は{ $seats }名のままです。グループの定員も /seats で変更できます。
seats-labs-stay = ❗ 各研究室の定員の合計は{ $seats }名しかありません。

## Importing

kind-labs = 研究室の一覧
kind-students = 学生名簿
kind-choices = 学生の志望
kind-rankings = 研究室の順位
kind-supervisors = 教員ごとの定員
field-name = 名前
field-capacity = 定員
field-minimum = 最低人数
field-professor = 教員
field-description = 紹介文
field-email = メール
field-gpa = GPA
field-grade_rank = 席次
field-track = コース
field-tracks = 対象コース
field-group = グループ
field-group_capacity = 合計定員
field-group_minimum = グループの最低人数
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
plan-long = { $longest }研究室を超える志望（そのまま取り込みます）：{ $count }
plan-shut-out = ❗ 対象外になった研究室は、その学生の志望では使われません。該当する学生には通知します。
plan-link-stays = ❗ { $labs }は、参加済みのアカウントに紐づいたままです。教員が別の人に変わる場合は、保存後に /unlink を使ってください。
plan-uncapped = ❗ 合計定員の対象から外れます：{ $labs }
plan-handed-over = ❗ 別の教員の担当になります：{ $labs }。古いリンクは無効になり、以前の教員に通知します。これらの研究室に対する以前の教員の順位は消去されます。新しいリンクは /invites で取得できます。
plan-joins = グループに参加済みの教員に紐づけます：{ $labs }
plan-other-files = 同時に送られたほかのファイルに含まれる分は削除しません。ファイルごとに保存してください。
plan-only-adds = この段階でできるのは学生の追加だけです。登録済みの学生は変更しません。
removal-students = ❗ 消去される志望：{ $lists }件。通知する登録済みアカウント：{ $joined }件。
removal-labs = ❗ 該当する研究室は、学生の志望から除かれます。消去される研究室の順位：{ $rankings }件。該当する方に通知します。
removal-pins = ❗ 取り消される事前確定：{ $count }件。
removal-published-student = その席は空席になります。本人と配属先の教員に通知します。ほかの学生の配属先は変わりません。
removal-published-unplaced = 未配属の学生のため、通知は本人だけに送ります。ほかの学生の配属先は変わりません。
removal-published-lab = ❗ 配属済みの{ $count }名は未配属になり、本人に通知します。ほかの学生の配属先は変わりません。
imported-labs = 研究室を保存しました（追加{ $added }、変更{ $changed }、削除{ $removed }）。
imported-students = 学生を保存しました（追加{ $added }名、変更{ $changed }名、削除{ $removed }名）。
imported-late = 配属先はまだありません。/pin、/place_rest、/second_round で配属できます。登録用リンクは /invites にあります。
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
option-goal = 全体最適方式の目標
option-longest = 志望数の上限
option-ties = 志望の同順位
value-on = オン
value-off = オフ
value-lottery = 抽選で割り当て
value-demand = 第1志望者の多い研究室へ
value-no-limit = 上限なし
value-mean = 平均志望順位を最良に
value-greedy = 第1志望の配属を最多に
value-generous = 下位志望の配属を最少に
explain-review = オン：締切後、/publish で発表するまでは、担当者だけが結果を見られます。オフ：締切後すぐに結果を送ります。
explain-method = 安定マッチングは学生と教員の両方の順位を使い、戦略的な志望で得をすることはありません。第1志望優先方式は成績だけで決めます。全体最適方式は教員の順位を使わず、学生全体にとって最もよい組み合わせを求めます。この2つでは、戦略的な志望が得になることがあります。方式は受付開始時に確定します。
explain-goal = 全体最適方式は、まず最低人数を満たし、できるだけ多くの学生を配属します。そのうえで何を最良とするかが目標です。平均志望順位を最小に（mean）、第1志望、次に第2志望を最多に（greedy）、最下位の志望、次にその上を最少に（generous）。
explain-longest = 志望できる研究室は最大でいくつですか。ボタンを押すか、数字または off を送ってください。「ちょうど5つ」にするには、上限と最低限の志望数をどちらも5にします。上限があると、学生はどの研究室を外すか推測することになります。提出済みの志望はそのまま有効です。
explain-ties = オン：学生は複数の研究室を同順位にでき、その分だけ多くの学生を配属しやすくなります。受付開始後は、オンにはできますがオフには戻せません。
saved-students-told = 参加済みの学生に通知します。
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
status-claims = ❗ 承認待ち：{ $count }件。承認されるまで志望を提出できません： /claims
status-group = 集計はグループに配信します。<code>/tally_here off</code> で解除できます。
status-matching = 配属を計算しています。終わりしだいお知らせします。
status-held = ❗ 締切の前後にボットが停止していたため、進行を保留しています。対応を選んでください。
people-heading = <b>{ $round }の教員と学生：{ $count }名</b>
state-absent = 未登録
state-waiting = 未提出
state-submitted = 提出済み
state-inherited = 以前のアカウントが提出
state-placed = 配属先あり
state-not-needed = 順位の提出は不要
state-blocked = ボットをブロック中、または退会済み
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
confirm-close-publish = 志望が未提出で、確定済みの席もない学生は未配属になります。<b>最少人数に届かない研究室がなければ、結果はすぐに全員へ送られ、取り消せません。</b>
confirm-close-review = 志望が未提出で、確定済みの席もない学生は未配属になります。結果は発表前に確認できます。
saved-closing = <b>{ $round }</b>を締め切りました。配属を計算して、概要をお送りします。
confirm-delete =
    <b>{ $round }を完全に消去しますか。</b>
    学生{ $students }名の情報と、志望、順位、結果、履歴、配属記録をすべて消去します。元に戻せないため、先に /export で保存してください。運用者のバックアップと、各自のチャットのメッセージは残ります。
confirm-delete-running = ❗ この配属はまだ終わっていません。参加者全員に中止をお知らせします。
confirm-delete-related = ❗ { $round }にも名簿と順位の写しがあります。すべて消去するには、そちらも削除してください。
confirm-delete-reinstates = ❗ この配属で対象から外した次の方も、前回の結果に戻ります。本人に通知します：{ $names }
saved-deleted = { $round }とそのデータを消去しました。

## Review and summary

review-heading = <b>{ $round }の結果（発表前）</b>。担当者だけに表示しており、結果はまだ誰にも送っていません。
review-minimums = ❗ <b>最低人数に届かない研究室</b>
review-missed = { $lab }：{ $size }名（最低{ $minimum }名）
review-missed-group = { $group }の合計：{ $size }名（最低{ $minimum }名）
review-minimums-next = /seats で最低人数を下げるか、このまま発表してください。
review-rerun = 再計算しています。終わりしだい新しい結果をお送りします。
review-nameless = 確認中に条件を変えたため、誰がどこに配属されるかは発表後に表示します。結果を見比べると研究室の順位が分かってしまうためです。
review-failed = ❗ <b>{ $round }</b>の計算または検証に失敗したため、結果は発表していません。提出内容はすべて保存されています。/status から再計算し、それでも失敗する場合は運用者にご連絡ください。
summary-heading = <b>{ $round }の結果</b>
summary-replaced = ❗ <b>これは以前の結果です。</b>{ $later }の結果が優先されます： /rounds
summary-followed = ❗ { $later }が進行中のため、この結果は変わる可能性があります。
summary-placed = { $students }名のうち{ $placed }名の配属先が決まりました。第1志望は{ $first }名、第3志望以内は{ $top }名です。
summary-lab = { $lab }：{ $size }名（定員{ $seats }名）
summary-groups = <b>グループ</b>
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
sweep-instead = 別の定員を試すには、研究室またはグループと人数を <code>Robotics 12, Theory 9</code> のように送ってください。
sweep-heading = <b>{ $round }：定員を増やした場合の試算</b>
sweep-even = 均等割り
sweep-all = 各研究室{ $count }名
sweep-row = <b>{ $seats }</b>：配属人数{ $sizes }名、人数格差{ $disparity }、第1志望{ $first_choice }名、平均志望順位{ $mean_choice }、未配属{ $unplaced }名
sweep-recommended = 指定の人数格差に収まる最大の定員は、<b>{ $seats }</b>です。
sweep-none-within = 指定の人数格差に収まる定員はありません。
sweep-how =
    人数格差は、最多と最少の研究室の人数差を平均人数で割った値です。すべての行は /report で確認できます。

    ボタンで試すか、次のように送ってください。
    • 一部の研究室を変える：<code>ロボティクス 12、暗号理論 9</code>
    • ほかの行を試す：<code>all 15</code>
    • おすすめの定員を見る：<code>disparity 0.5</code>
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
export-reruns = 確認中の再計算の回数
export-fingerprint = 配属記録のフィンガープリント
export-seed = 抽選シード
export-silence = 志望未提出
export-pin = 事前確定
export-rest = 計算後に空席へ配属
export-kept = 配属先の変更なし
export-lab-gone = 研究室が対象外に
export-late = 配属後に追加

## Corrections and second rounds

ask-pin-student = どの学生の配属先を確定しますか。学籍番号か氏名を送ってください。
ask-pin-lab = { $student } の配属先を、どの研究室に確定しますか。
ask-pin-reason = { $student } を{ $lab }に確定する理由を送ってください。理由は、担当者だけが見られる履歴に残ります。
saved-pin = { $student } の配属先を、志望にかかわらず<b>{ $lab }</b>に確定しました。
pin-shut-out = ❗ この学生のコースは{ $lab }の対象外ですが、この確定が優先されます。
ask-unpin = どの学生の事前確定を取り消しますか。学籍番号か氏名を送ってください。
saved-unpin = { $student } の事前確定を取り消しました。
unpin-untold = ❗ 発表前の確認中のため、本人には通知していません。事前確定を本人が知っている場合は、直接お伝えください。
ask-withdraw = 対象から外す学生の学籍番号か、研究室名を送ってください。
confirm-withdraw = <b>{ $person } を{ $round }の対象から外しますか。</b>この操作は取り消せません。
saved-withdrawn = { $person } を対象から外しました。
confirm-rest = <b>{ $count }名を空席に配属します</b>（志望していた学生を優先し、残りは人数の少ない研究室から）。ほかの学生の配属先は変わりません。
rest-left = この後も{ $count }名が未配属のままです。定員は /seats で増やせます。
saved-placed = { $count }名を配属しました。
notice-unreached = <b>{ $round }</b>のお知らせを、一部の方に届けられませんでした。
ask-second_round = 二次配属は、未配属の学生と、変更を希望する学生が対象です。今の配属先を失うことはありません。開始して全員に知らせるには、締切を { $zone } の日時で <code>{ $example }</code> のように送ってください。
second-name = { $round }（二次配属）
later-name = { $round }（第{ $number }次配属）
second-next = 全員にお知らせします。リンクと教員の順位は引き継がれます。定員は /seats で増やせます。
notice-second-unplaced = <b>{ $round }</b>の受付が始まりました。志望をあらためて提出してください。今ある空席と、これから空く席が対象です。
notice-second-placed = <b>{ $round }</b>の受付が始まりました。<b>今の研究室のままでよければ、何もする必要はありません。</b>変更を希望する場合は、移りたい研究室を提出してください。どこにも入れなければ、今の配属先のままです。
notice-second-professor = 未配属の学生と変更を希望する学生を対象に、<b>{ $round }</b>の受付が始まりました。前回の順位は引き続き有効で、変更もできます。配属済みの学生が押し出されることはありません。
notice-second-coordinator = { $name } さんが<b>{ $round }</b>を開始しました。今後の訂正は、こちらで行います。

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
history-group-unlinked = グループの連携を解除しました
history-opened = 受付を開始
history-joined = { $person } として登録
history-group-joined = { $labs }を{ $group }の教員に紐づけました
history-handed-over = { $lab }を別の教員の担当にしました
history-approved = { $claimant } を { $person } として承認
history-rejected = { $claimant } の申請を却下
history-unlinked = { $person } のアカウント登録を解除
history-invited-coordinator = 担当者の追加用リンクを発行
history-coordinator = 担当者として参加
history-coordinator-removed = { $name } さんを担当者から外しました
history-invitations-cancelled = 未使用の担当者用リンクを取り消しました
history-rescued = サーバー管理者の操作で、新しい担当者用のリンクを発行しました
history-link-replaced = { $person } のリンクを作り直しました
history-links-replaced = 未使用のリンクをすべて作り直しました
history-class-link-replaced = 共通リンクを作り直しました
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
history-rest-proposed = 空席への配属案を確認しました（{ $count }名）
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
refused-plain-text = 今は入力を待っていないため、何も保存していません。/rank や /status などのコマンドから始めてください。一覧は /help で確認できます。
refused-edit = メッセージを編集しても反映されません。新しいメッセージとして送り直してください。
refused-photo = 写真は読み込めません。表計算ファイルそのものを送るか、/help をご覧ください。
refused-other = 読み込めるのは文字と表計算ファイルだけです。できることは /help で確認できます。
refused-caption = ファイルのキャプションに使えるのは /rank と /import だけです。ほかのコマンドは、ファイルを付けずに送ってください。
refused-student-file = 志望はファイルではなく、チャットで入力します。/rank を送ってください。
refused-flood = 1分間のメッセージとタップが300回を超えたため、1分間は操作を受け付けません。その後 /status を確認し、反映されていないものを送り直してください。
refused-fault = ボット側で問題が起きたため、何も保存していません。もう一度お試しください。続く場合は担当者にご連絡ください。
reply-without-buttons = ❗ このメッセージのボタンは Telegram で表示できませんでした。代わりに使えるコマンドは /help で確認できます。
reply-undelivered = ❗ ボットからのメッセージを1件、Telegram でお届けできませんでした。現在の状況は /status で確認できます。
refused-too-heavy = 処理の時間またはメモリーが上限を超えたため、何も保存していません。ファイルの場合は、表だけを新しいファイルにコピーしてください。
refused-download = Telegram からファイルを取得できませんでした。もう一度送ってください。
refused-stray-part = 長いメッセージが Telegram で分割され、間を空けて届いたため、この部分は読み取っていません。/status を確認し、全文をもう一度送るか、ファイルで送ってください。
refused-local-server = Telegram サーバーが --local で動いているため、ファイルを取得できません。サーバー管理者にお伝えください。
refused-upload-size = ファイルが{ $megabytes } MBを超えています。画像や不要なシートを削除するか、CSVで保存してください。
refused-file = まだ保存していません。次の点を直して、送り直してください。
refused-needs-file = これは表計算ファイルから取り込みます。ファイルを送ってください。
refused-roster-changed = ファイル内の学生か研究室が対象から外れたため、何も保存していません。ファイルをもう一度送ってください。
refused-mixed-grades = GPAの学生と席次の学生が混在し、比較できなくなります。全員をどちらかにそろえてください。
refused-only-students = 発表後と二次配属では、研究室は確定しています。学生の追加は /import students で、そのほかの変更は /seats、/pin、/withdraw で行えます。
refused-nobody-new = 全員がすでに名簿に登録されています。この段階でできるのは学生の追加だけです。
refused-no-round = まだどの配属にも登録されていません。担当者から届いたリンクを開いてください。
refused-no-round-admin = 配属がまだありません。/new_round で作成してください。
refused-role = この操作ができるのは{ $roles }だけです。できることは /help で確認できます。
refused-not-admin = この操作ができるのは管理者だけです。管理者に /add_admin での招待を依頼してください。
refused-phase-draft = { $round }はまだ受付前です。必要な準備は /status で確認できます。
refused-phase-open = { $round }の受付中は、この操作はできません。できることは /help で確認できます。
refused-phase-closing = { $round }は締め切りました。期限内に送られた志望を確認してから、配属を計算します。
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
refused-long = この配属で志望できるのは{ $longest }研究室までですが、{ $count }研究室あります。いくつか外してください。
refused-list-full = すでに上限の{ $longest }研究室を選んでいます。どれかを外すか、提出してください。
refused-shut-out = あなたのコースは対象外です：{ $labs }。コースの登録が違う場合は、担当者に連絡してください。
refused-none-open = あなたのコースを対象とする研究室がありません。担当者に連絡してください。
refused-ties-off = この配属では同順位は使えません。研究室を志望順に、読点で区切って並べてください。
refused-tie-first = 先に研究室を押してください。同順位は、次の研究室を直前の研究室と並べます。
refused-file-ties = このファイルには同順位を含む志望がありますが（{ $students }）、この配属では同順位が使えません。<code>/settings ties on</code> を送ってからファイルを送り直すか、同順位をなくしてください。
refused-ties-imported = 取り込んだ志望に同順位があります。先に同順位のない志望を取り込んでください。
refused-one-ranking = 学生が先に提出する日程のため、{ $group }の研究室には共通の順位が1つ必要です。グループ名で1つの順位を指定してください。
refused-ranked-separately = { $group }の研究室には別々の順位があるため、何も変更していません。研究室ごとに受入不可を追加するか、グループ全体の順位を送ってください。
refused-refusals-off = この配属では受入不可を指定できません。その学生には順位を付けずに提出してください。
refused-foreign-lab = ご担当以外の研究室（{ $labs }）の順位が含まれています。ご自身の研究室の分だけを残すか、/sheet をお使いください。
refused-code = このリンクは無効か、期限が切れています。担当者に新しいリンクを依頼してください。
refused-code-used = このリンクは別のアカウントで使用済みです。あなた宛てのリンクであれば、すぐに担当者へご連絡ください。新しいリンクを発行してもらえます。
refused-guessing = 誤った入力が続きました。{ $minutes }分待ってからお試しください。
refused-claim = 「{ $text }」は名簿にありません。学籍番号を確かめて送り直すか、担当者にお問い合わせください。
refused-already-student = このアカウントは、すでに{ $round }に学生として登録されています。/status をご覧ください。
refused-already-admin = すでに管理者です。リンクは未使用のままですので、追加する方にお送りください。
refused-already-coordinator = すでにその配属の担当者です。リンクは未使用のままですので、追加する方にお送りください。
refused-last-coordinator = { $name } さんは{ $round }の唯一の担当者です。先に /add_coordinator で別の担当者を追加してください。
refused-last-admin = { $name } さんは唯一の管理者です。先に /add_admin で別の管理者を追加してください。
refused-configured-admin = { $name } さんはサーバーの設定で管理者になっています。LABMATCH_ADMIN_IDS から外すよう、サーバー管理者に依頼してください。
refused-no-invitations = 未使用の招待はありません。別の方が使ってしまった場合は、/remove_coordinator か /remove_admin で外せます。
refused-no-unused-links = 全員が登録済みのため、未使用のリンクはありません。誤ったアカウントは /unlink で解除できます。
refused-student-or-lab = 「{ $text }」は学生と研究室の両方に当てはまります。「student { $text }」か「lab { $text }」と送ってください。
refused-in-group = この操作はグループでは使えません。ボットとの個別チャットで送ってください。
refused-not-group = ボットを学年のグループに追加し、そこで /tally_here@{ $bot } を送ってください。
refused-no-group = グループは連携されていません。集計は各学生に送っています。
refused-off-in-group = グループの連携を解除するには、ボットとの個別チャットで /tally_here off を送ってください。
refused-anonymous = 匿名の管理者は、どなたか確認できません。匿名の設定をオフにして、送り直してください。
refused-group-link = グループを配信先にできるのは、締切前の配属の担当者だけです。
refused-group-which = 複数の配属を担当しています。個別チャットの /rounds で1つ選んでから、送り直してください。
refused-too-long = 長すぎます。{ $most }文字以内にしてください。
refused-round-exists = 「{ $round }」という配属はすでにあります。別の名前にするか、/rounds で切り替えてください。
refused-not-ready = { $round }の受付はまだ開始できません。次の準備が必要です。
refused-date = 「{ $text }」を日時として読めません。<code>{ $example }</code> のように送ってください。
refused-past = { $when }は過去の日時です（現在は{ $now }）。これより後の日時を送ってください。
refused-same-passed = 学生の締切を過ぎているため、同じにすると直ちに受付が終了します。日時を指定するか、/close_round を使ってください。
refused-clock-change = { $zone } では { $text } に夏時間の切り替えがあり、その時刻は存在しないか、2回あります。別の時刻にしてください。
refused-zone = 「{ $text }」というタイムゾーンは見つかりません。Asia/Tokyo のような名前か、近くの大都市の英語名を送ってください。
refused-schedule = 「{ $text }」を配信の予定として読めません。<code>毎日 18:00</code>、<code>6時間ごと</code>、<code>なし</code> のように送るか、<code>at</code> に続けて日時を送ってください。
refused-option = 「{ $text }」という設定はありません。設定項目：{ $names }
refused-option-fixed = 「{ $option }」は、順位を決める前提になるため、受付開始後は変更できません。
refused-value = 「{ $text }」は指定できません。{ $values } のいずれかを送ってください。
refused-number = 「{ $text }」は研究室の数として読めません。1以上の整数を送ってください。
refused-lengths = 最低限の志望数（{ $shortest }）を上限（{ $longest }）より多くすることはできません。先にもう一方の設定を変更してください。
refused-goal = 目標を選べるのは全体最適方式だけです。先に <code>/settings method optimal</code> を送ってください。
refused-minimums-method = 第1志望優先方式では最低人数を使えません。最低人数をなくすか、受付開始前に /settings で方式を変更してください。
refused-minimum-raise = 締切後と二次配属では、最低人数を増やせません。
refused-seats = 研究室名と定員を、<code>ロボティクス 12</code> や <code>ロボティクス 12 最低 4</code> のように送ってください。
refused-seats-name = 「{ $lab }」は研究室名です。<code>/seats { $lab }: 12</code> のように、コロンの後に定員を書いてください。
refused-seats-taken = { $lab }には配属済み・確定済みの学生がいるため、定員は{ $taken }名以上必要です。
refused-seats-minimum = { $lab }の定員を、最低人数（{ $minimum }名）より少なくすることはできません。
refused-seats-leeway = { $lab }の定員は{ $low }〜{ $high }名の範囲にしてください。締切後に大きく変えると、研究室の順位が推測できてしまいます。
refused-whatif = <code>ロボティクス 12, 暗号理論 9</code> のように研究室名と定員を送るか、<code>all 12</code>、<code>disparity 0.5</code> のように送ってください。
refused-sweep = その定員は試算の範囲外です。範囲は /whatif で確認できます。
refused-disparity = /report だけを送るか、<code>/report 0.5</code> のように許容できる人数格差を添えてください。
refused-nobody-joined = まだ誰も登録していないため、送り先がありません。登録用リンクは /invites にあります。
refused-pin-full = { $lab }（定員{ $seats }名）には確定できる席が残っていません。1名増やすには <code>/seats { $lab } { $more }</code> を送ってください。
refused-pin-group = { $lab }には確定できる席が残っていません。{ $group }の合計定員は{ $seats }名です。増やすには <code>/seats group { $group }: { $more }</code> を送ってください。
refused-pin-track = { $lab }の{ $tracks }の枠（{ $seats }名）は、すべて確定済みです。締切前であれば /import labs で人数を変更できます。
refused-group-uncapped = { $group }には締切時に合計定員がなかったため、今から設定することはできません。各研究室の定員を変更してください。
refused-pin-same = { $student } の配属先は、すでに{ $lab }です。
refused-not-pinned = { $student } の配属先は事前確定されていません。
refused-stay-promised = 変更できるのは担当者だけです。担当者にご相談ください。
refused-lab-held = その研究室には配属済みの学生がおり、二次配属で席を取り消すことはできません。この配属の発表後に、対象から外してください。
refused-no-way-back = 事前確定がなくなると学生は{ $lab }に戻りますが、すでに満員です。先に <code>/seats { $lab }: { $seats }</code> を送ってください。
refused-no-way-back-group = 確定を取り消すと学生は{ $lab }の研究室に戻りますが、合計定員に達しています。先に <code>/seats group { $lab }: { $seats }</code> を送ってください。
refused-no-way-back-track = 確定を取り消すと学生は{ $lab }に戻りますが、{ $tracks }の枠は満員です。先に、その枠を埋めた確定を取り消してください。
refused-has-second = この配属は{ $round }に引き継がれています。/rounds で切り替えて、そちらで変更してください。
refused-delete-order = 先に{ $round }を削除してください（/rounds で選べます）。残しておくと、古い結果が再び表示されてしまいます。
refused-all-placed = 全員の配属先がすでに決まっています。
refused-no-free-seats = 配属できる空席がありません。/seats で定員を増やすか、/pin で配属先を確定してください。
refused-still-sending = 結果を送信中です。1分ほどしてから、もう一度お試しください。

### Spreadsheets

## Where a problem is

sheet-in-file = { $file }：{ $what }
sheet-in-row = { $file } { $row }行目：{ $what }
sheet-in-line = { $row }行目：{ $what }
sheet-and-more = ほか{ $count }件
sheet-column-number = { $number }列目

## Files that cannot be opened

sheet-too-large = ファイルが{ $limit } MBを超えています。画像や不要なシートを削除するか、CSVで保存してください。
sheet-unpacks-too-large = ブックの展開後のサイズが{ $limit } MBを超えています。必要なデータだけをCSVで保存してください。
sheet-too-many-rows = 行数が上限（{ $limit }行）を超えています。不要な行を削除してください。
sheet-too-many-columns = 列数が上限（{ $limit }列）を超えています。1件ごとに改行してください。
sheet-too-many-cells = データの範囲が上限（{ $limit }セル）を超えています。表から離れた位置に不要なセルがないか確認するか、表を新しいファイルにコピーしてください。
sheet-too-much-text = ブック内の文字数が多すぎます。表だけを新しいファイルにコピーしてください。
sheet-pdf = PDFは読み込めません。元の表計算ファイル（xlsx、xls、ods、CSV）をお使いください。
sheet-picture = 画像や動画は読み込めません。表計算ファイル（xlsx、xls、ods、CSV）をお使いください。
sheet-markup = 中身がWebページまたは書式付き文書です。表計算ソフトで開き、xlsxかCSVで保存し直してください。
sheet-not-a-table = 読み込める形式の表ではありません。xlsx、xls、ods、CSVのいずれかで保存してください。
sheet-password = ブックにパスワードが設定されています。パスワードなしで保存し直してください。
sheet-damaged = ブックが破損しているか、途中で切れています。表計算ソフトで開いて保存し直してください。
sheet-empty = ファイルが空か、データが非表示のシートにしかありません。表示されているシートに表を入れてください。
sheet-no-rows = 取り込むデータがありません。見出しの下に1行以上入力してください。
sheet-unknown-encoding = 文字コードを判別できません。「CSV UTF-8」かxlsxで保存し直してください（コマンドラインでは --encoding でも指定できます）。
sheet-wrong-encoding = この行は { $encoding } として読めません。文字コードが混在している可能性があります。行を入力し直し、「CSV UTF-8」かxlsxで保存してください。
sheet-no-such-encoding = 「{ $encoding }」という文字コードはありません。utf-8、cp932、euc_jp、cp1252、cp1251 などを指定してください。
sheet-lost-characters = 保存時に文字化けしています（� と表示されます）。元のデータから「CSV UTF-8」かxlsxで書き出し直してください。
sheet-open-quote = 引用符（"）が正しく閉じられていないか、セルが長すぎます。引用符を閉じるか削除してください。

## Folders

sheet-no-folder = フォルダーを開けません。labs、students、choices のファイルがあるフォルダーを指定してください。
sheet-cannot-open = ファイルを開けません（{ $cause }）。
sheet-missing-file = 「{ $name }」のファイルがありません。{ $name }.csv（または .tsv、.txt、.xlsx、.xls、.ods）という名前で置いてください。
sheet-two-files = 同じ用途のファイルが複数あります（{ $files }）。使うものを1つだけ残してください。
sheet-other-labs = 名前とは別の研究室（{ $labs }）の順位が含まれています。名前か研究室の列を修正してください。

## Headers

sheet-which-kind = 見出しからファイルの種類を判別できません。キャプションに /import labs、/import students、/import choices、/import rankings のいずれかを付けて、もう一度お送りください。
sheet-import-order = 志望や順位は、研究室一覧と学生名簿に照らして確認します。先にその2つを取り込んでください。
sheet-several-sheets = 対象になりうるシートが複数あります（{ $sheets }）。1つを残して削除するか、非表示にしてください。
sheet-no-header = 見出しの行が見つかりません（先頭は「{ $found }」です）。見出しを付けてください：{ $expected }。
sheet-expected-labs = 研究室、定員
sheet-expected-students = 学籍番号、氏名、GPA
sheet-expected-choices = 学籍番号、第1志望、第2志望…
sheet-expected-rankings = 研究室、学籍番号、順位（または点数）
sheet-expected-supervisors = 教員、定員
sheet-no-supervisor-column = 「{ $headers }」の中に教員の列が見つかりません。見出しを「教員」にしてください。
sheet-no-caps = 教員ごとの定員の列がありません。見出しを「定員」にしてください。
sheet-no-professors = 教員が登録された研究室がないため、この定員を適用できません。先に研究室の一覧に「教員」の列を加えてください。
sheet-rated-choices = 「{ $column }」は点数の列のようです。学生の数値が志望順位（小さいほど上位）か評価点（大きいほど上位）かを指定してください。研究室側の点数であれば rankings として取り込んでください。
sheet-places-or-ratings = 学生の数値「{ $values }」は志望順位のように見えません。志望順位（小さいほど上位）か評価点（大きいほど上位）かを指定してください。
sheet-two-columns = 「{ $first }」と「{ $second }」は同じ項目に見えますが、内容が異なります。どちらかを削除するか、見出しを変えてください。
sheet-no-lab-column = 研究室名の列が見つかりません（見出し：{ $headers }）。見出しを「研究室」にしてください。
sheet-no-id-column = 学籍番号の列が見つかりません（見出し：{ $headers }）。見出しを「学籍番号」にしてください。
sheet-maybe-capacity = 「定員」の列がありませんが、「{ $column }」が定員かもしれません。定員であれば見出しを「定員」にし、違う場合は空の「定員」列を追加してください。
sheet-no-choice-columns = 志望の列が見つかりません（見出し：{ $headers }）。見出しを「第1志望」「第2志望」…とし、研究室名は研究室一覧と同じ表記にしてください。
sheet-no-place = 「{ $column }」に研究室名がありますが、第何志望か分かりません。見出しを「第2志望」のようにするか、列を削除してください。
sheet-places-or-labs = 見出し（{ $headers }）が志望順位か研究室名か判別できません。志望順位なら見出しを「第1志望」のように、研究室名ならセルを「第1志望」のように書いてください。
sheet-places-or-students = 見出し（{ $headers }）が順位か学籍番号か判別できません。「研究室」「学籍番号」「順位」の3列にしてください。
sheet-scored-choices = 「{ $column }」は点数の列です。志望は、第1志望を1、第2志望を2として入力してください。研究室側の点数であれば rankings として取り込んでください。
sheet-no-mark-column = 順位や点数の列が見つかりません（見出し：{ $headers }）。見出しを「順位」か「点数」にするか、学生だけを上位から順に並べてください。
sheet-whose-ranking = どの研究室の順位か特定できません。「研究室」の列を追加するか、ファイル名を研究室名にしてください。
sheet-rank-or-score = 「{ $column }」の数値が順位（rank：小さいほど上位）か点数（score：大きいほど上位）か分かりません。どちらかを指定するか、見出しに「順位」または「点数」と書いてください。
sheet-against-title = 「{ $column }」と表題や注記とで、数値が順位（rank：小さいほど上位）か点数（score：大きいほど上位）かが食い違っています。どちらかを指定するか、一方を直してください。
sheet-rank-and-score = 「{ $first }」と「{ $second }」で並び順が一致しません。順位（rank：小さいほど上位）と点数（score：大きいほど上位）のどちらを使うか指定するか、一方の列を削除してください。

## Values

sheet-extra-cell = 「{ $value }」が最後の列からはみ出しています。カンマを含む値は引用符で囲むか、列に見出しを付けてください。
sheet-error-cell = セルがエラー、または未計算の数式です（{ $value }）。値を直接入力するか、空欄にしてください。
sheet-too-long = 「{ $column }」の「{ $value }」が{ $limit }文字を超えています。短くしてください。
sheet-not-a-number = 「{ $column }」の「{ $value }」は数値ではありません。数値を入力するか、空欄にしてください。
sheet-unclear-number = 「{ $value }」の記号が小数点か桁区切りか判別できません。1234 や 1.2340 のように書いてください。
sheet-not-a-count = 「{ $column }」の「{ $value }」は人数として読めません。0以上の整数を入力してください。
sheet-count-too-large = 「{ $value }」は上限（{ $limit }名）を超えています。小さい数にしてください。
sheet-merged-count = 「{ $value }」のセルが複数の研究室にまたがっており、各研究室の人数か合計か分かりません。研究室ごとに入力してください。
sheet-minimum-above = { $lab }の最少人数（{ $minimum }名）が定員（{ $capacity }名）を上回っています。どちらかを修正してください。
sheet-caps-disagree = { $group } の人数が、この行では { $value }、{ $first }行目では { $other } です。1つにそろえてください。他の行は空欄でもかまいません。
sheet-two-caps = { $supervisor } の人数は教員としては { $value } ですが、その研究室のグループでは { $other } です。1つにそろえてください。
sheet-cap-without-group = 「{ $column }」に「{ $value }」とありますが、グループがありません。グループ名を入力するか、空欄にしてください。
sheet-cap-without-supervisor = 「{ $column }」に「{ $value }」とありますが、教員がありません。教員名を入力するか、空欄にしてください。
sheet-two-groups = { $lab } が2つのグループ（{ $groups }）に入ってしまいます。研究室が入れるグループは1つだけで、教員定員もグループになります。どちらかを削除してください。
sheet-group-cuts-across = { $supervisor } の教員定員はその研究室を1つのグループにしますが、グループ { $group } には担当外の { $lab } も入っています。研究室は2つのグループに入れません。教員定員かグループを削除してください。
sheet-minimums-over-group = グループ { $group } の定員は { $seats } ですが、最低人数を満たすには { $needed } 必要です。最低人数を下げるか、定員を増やしてください。
sheet-blank-capacity = { $lab } の定員を入力してください。定員のあるグループがある場合は均等割りを行わないため、空欄にできるのはそのグループ内の研究室だけです。
sheet-bad-tracks = 「{ $value }」を対象コースとして読めません。「AI; Bio+Law:2; *:1」のように書くか、全員を受け入れる場合は空欄にしてください。
sheet-track-twice = 「{ $value }」にコース { $track } が2回あります。1つにしてください。
sheet-unknown-track = コース「{ $value }」の学生はいません。{ $advice }
sheet-unknown-track-import = コース「{ $value }」の学生はいません。{ $advice }先に、コースを含む学生名簿を取り込む必要があります。
sheet-check-tracks = 名簿の「コース」の列と同じ表記にしてください。
sheet-no-supervisor = 教員名がありません。入力するか、行を削除してください。
sheet-unknown-supervisor = 「{ $value }」が担当する研究室はありません。{ $advice }
sheet-check-professors = 研究室の一覧と同じ表記にするか、行を削除してください。
sheet-negative-rating = 「{ $column }」の「{ $value }」は負の数です。志望しない研究室は0または空欄にしてください。
sheet-ranked-with-group = { $lab } には、研究室としての順位とグループ { $group } としての順位の両方があります。どちらか1つにしてください。
sheet-no-lab = 研究室名が空欄です。入力するか、行を削除してください。
sheet-no-student = 学籍番号が空欄です。入力するか、行を削除してください。
sheet-lab-twice = 「{ $value }」は{ $first }行目と重複しています（大文字・小文字、全角・半角は区別しません）。一方を削除するか、名前を変えてください。
sheet-id-twice = 学籍番号「{ $value }」は{ $first }行目にもあり、内容が異なります。学生1名につき1行とし、番号が重複しないようにしてください。
sheet-mangled-id = 学籍番号が表計算ソフトによって「{ $value }」に変換されています。列の書式を「文字列」にして入力し直してください。
sheet-not-an-id = 「{ $value }」はほかの学籍番号と形式が異なります。見出しや注記であれば行を削除し、学生であれば氏名も入力してください。
sheet-grade-too-low = 「{ $column }」の「{ $value }」は成績として小さすぎます。成績がない学生は空欄にしてください。
sheet-unknown-lab = 「{ $value }」という研究室はありません。{ $advice }
sheet-unknown-student = 「{ $value }」は名簿にありません。{ $advice }
sheet-did-you-mean = 「{ $name }」ではありませんか？
sheet-check-labs = 研究室一覧と同じ表記にするか、一覧に追加してください。
sheet-check-roster = 修正するか、名簿に追加してください。
sheet-several-students = 「{ $value }」に該当する学生が複数います。先頭の0も含め、学籍番号を文字列として入力してください。
sheet-listed-twice = { $student }の志望に{ $lab }が2回あります。1つにしてください。
sheet-tied-choices = { $student }の第{ $place }志望が複数あります（{ $labs }）。同じ順位が重ならないようにしてください。
sheet-not-a-place = 「{ $column }」の「{ $value }」は志望順位として読めません。第1志望は1、第2志望は2のように研究室数以内の数を入力するか、空欄にしてください。
sheet-several-splits = 「{ $value }」は研究室名の区切り方が一通りに決まりません。セミコロンで区切るか、1列に1つずつ入力してください。
sheet-sent-twice = { $student }の志望が複数の行（{ $rows }行目）にあり、タイムスタンプがないため最新のものが分かりません。1行だけ残してください。
sheet-bad-stamp = { $student }は複数回提出していますが、タイムスタンプ「{ $value }」を読めません。2027-01-15 17:00 の形式にするか、1行だけ残してください。
sheet-same-stamp = { $student }の異なる志望が同じタイムスタンプ「{ $values }」で提出されています（{ $rows }行目）。1行だけ残してください。
sheet-day-or-month = { $student }の最新の提出が、日付（{ $values }）の月と日の読み方によって変わります（{ $rows }行目）。2027-01-15 の形式にするか、1行だけ残してください。
sheet-not-a-mark = 「{ $column }」の「{ $value }」は順位や点数として読めません。数値か「受入不可」を入力するか、空欄にしてください。
sheet-rank-too-low = 「{ $value }」は順位として使えません。順位は1から付け、順位を付けない学生は空欄にしてください。
sheet-ranked-twice = { $lab }の順位に{ $student }が2回あり、内容が異なります。1つにしてください。
sheet-stray-refusal = 「{ $column }」の列に「{ $value }」とありますが、この列は読み込みません。順位や点数の欄に入力するか、削除してください。
sheet-typed-lab = 「{ $value }」に数値が2つあります。「光学研, 11, 教員名」のように、研究室名、定員、教員名の順に入力してください。
sheet-typed-student = 「{ $value }」を確実に読み取れません。「02401, 氏名, 3.2」のように、学籍番号を先頭にして1行に1名ずつ入力してください。
sheet-pasted-unclear = Telegram ではタブが空白に変わるため、「{ $value }」を { $columns } に確実に分けられません。セルの間にカンマを入れるか、ファイルを送ってください。
sheet-grade-or-name = 「{ $value }」の末尾の数字は何を表しますか。

## How each column was read

sheet-column = { $header } → { $use }
sheet-use-ignored = 読み込みません
sheet-use-empty = 空欄
sheet-use-lab = 研究室
sheet-use-lab-and-professor = 研究室（教員名を研究室名とします）
sheet-use-capacity = 定員
sheet-use-minimum = 最少人数
sheet-use-group = グループ
sheet-use-group-capacity = グループの定員
sheet-use-group-minimum = グループの最低人数
sheet-use-supervisor-capacity = 教員の全研究室を合わせた定員
sheet-use-supervisor-minimum = 教員の全研究室を合わせた最低人数
sheet-use-tracks = 対象コース
sheet-use-track = コース
sheet-use-rating-of = { $lab } の評価点（大きいほど上位、0は志望なし）
sheet-use-professor = 教員
sheet-use-description = 説明
sheet-use-email = メールアドレス
sheet-use-id = 学籍番号
sheet-use-student = 学生
sheet-use-name = 氏名
sheet-use-gpa = 成績（大きいほど上位）
sheet-use-grade-rank = 席次（小さいほど上位）
sheet-use-stamp = タイムスタンプ
sheet-use-place = 第{ $place }志望
sheet-use-places = 志望順位
sheet-use-place-of = { $lab }の志望順位
sheet-use-list = 志望する研究室（第1志望から順）
sheet-use-rank = 順位（小さいほど上位）
sheet-use-score = 点数（大きいほど上位）
sheet-use-ordered = 学生（上位から順）
sheet-use-student-at = { $place }位の学生
sheet-use-for-lab = { $lab }：{ $use }

## What was decided on the way

sheet-note-encoding = 文字コードを { $encoding } と推定しました。「{ $example }」が文字化けしている場合は、「CSV UTF-8」で保存し直してください。
sheet-note-really-workbook = 拡張子と異なり中身はブックのため、ブックとして読み込みました。
sheet-note-really-text = 拡張子と異なり中身はテキストのため、テキストとして読み込みました。
sheet-note-sheet = シート「{ $sheet }」を読み込みました（{ $others }は読み込んでいません）。
sheet-note-sheet-per-lab = 次のシートを各研究室の順位として読み込みました：{ $sheets }。
sheet-note-other-sheets = 次のシートは読み込んでいません：{ $sheets }。
sheet-note-hidden-sheets = 非表示のシートは読み込んでいません：{ $sheets }。
sheet-note-hidden-rows = 非表示の行やフィルターで隠れた行も読み込みました。
sheet-note-titles = { $row }行目を見出しとし、それより上は読み飛ばしました。
sheet-note-asides = 合計や注記として読み飛ばしました：{ $values }（{ $rows }行目）。
sheet-note-repeated-row = { $row }行目は{ $first }行目（{ $value }）と同じ内容のため、1件として扱いました。
sheet-note-unread = 次の列は読み込んでいません：{ $columns }。
sheet-note-misspelt = 「{ $column }」の列は読み込んでいません。「{ $name }」のことであれば、見出しを修正してください。
sheet-note-read-as = 「{ $column }」を{ $use }として読み込みました。違う場合は列を削除してください。
sheet-note-two-grades = 成績順には「{ $used }」を使います。「{ $other }」を使う場合は、「{ $used }」の列を削除してください。
sheet-note-no-grades = 成績がないため、同順位は抽選だけで決まります。
sheet-note-ungraded = 次の学生は成績がないため、成績順では最後になります：{ $students }。
sheet-note-no-capacity = 次の研究室は定員が未指定です：{ $labs }。
sheet-note-float-ids = 「{ $value }」などの学籍番号は整数として読み込みました。
sheet-note-zeros = 0の有無だけが名簿と異なる学籍番号{ $count }件を、名簿に合わせました（例：「{ $value }」→ { $student }）。
sheet-note-other-name = { $rows }行目の氏名は、学籍番号とは別の学生のものです。学籍番号に従いましたので、誤りがないかご確認ください。
sheet-note-resubmitted = 複数回提出した学生（{ $count }名）は、タイムスタンプが最新のものを採用しました：{ $students }。
sheet-note-sent-alike = 同じ志望が複数行にある学生は、1件として扱いました：{ $students }。
sheet-note-gaps = 志望順位に抜けがある学生は、順位を繰り上げました：{ $students }。
sheet-note-ties = 同順位を含む志望（計{ $count }件）：{ $students }。
sheet-note-shut-out = 学生のコースが対象外のため、志望を{ $count }件除きました：{ $students }（{ $rows }行目）。
sheet-note-all-shut = { $students } の志望はすべて対象コース外のため、未提出として扱います。
sheet-note-uncapped = 次の研究室には教員ごとの定員が適用されません：{ $labs }。適用する場合は、教員名の記入と表記を確認してください。
sheet-note-several-tracks = { $students } には複数のコースがあります。最初のものを使います。
sheet-note-pasted-track = 「{ $column }」は隣の列と区別できないため、読み込んでいません。コースを登録するには、セルをカンマで区切るか、ファイルを送ってください。
sheet-note-empty-lists = 志望が空欄の学生は、未提出として扱います：{ $students }。
sheet-note-one-order = どの学生も研究室の並び順が同じです。チェックボックス形式のフォームでは志望順になりませんので、ご確認ください。
sheet-note-ordered-list = 順位や点数の列がないため、記載された順に上位から読み込みました。
sheet-note-ranks-nobody = 次の研究室は、順位も受入不可も入力されていません：{ $labs }。
sheet-note-other-lab = ファイル名や表題が{ $lab }ではなく{ $named }になっています。正しいファイルかご確認ください。
sheet-note-unread-files = 名前が「{ $name }」と一致しないため、読み込んでいません：{ $files }。
sheet-note-not-read = 研究室名の付いた表ではないため、読み込んでいません。
sheet-note-number-in-name = 次の行の数字は研究室名の一部として読み込みました：{ $lines }。定員は、カンマで区切って入力してください。
sheet-note-number-is-capacity = 次の行の数字は定員として読み込みました：{ $lines }。研究室名の一部であれば、数字の後ろにカンマを付けてください。
sheet-note-pasted = Telegram ではタブが空白に変わるため、値の内容からセルを区切りました。以下の行をご確認ください。

## Workbooks that labmatch writes. The reader must recognise the headers of those that are sent back.

sheet-head-id = 学籍番号
sheet-head-name = 氏名
sheet-head-lab = 研究室
sheet-head-capacity = 定員
sheet-head-minimum = 最少人数
sheet-head-group = グループ
sheet-head-group-capacity = グループ定員
sheet-head-track = コース
sheet-head-supervisor = 教員
sheet-head-supervisor-capacity = 教員定員
sheet-head-professor = 教員
sheet-head-description = 説明
sheet-head-email = メールアドレス
sheet-head-gpa = GPA
sheet-head-grade-rank = 席次
sheet-head-rank = 順位
sheet-head-choice = 第{ $place }志望
sheet-head-place = 志望順位
sheet-head-members = 配属人数
sheet-head-note = 備考
sheet-head-item = 項目
sheet-head-value = 値
sheet-word-refuse = 受入不可
sheet-tab-labs = 研究室
sheet-tab-students = 学生名簿
sheet-tab-choices = 志望
sheet-tab-rankings = 順位
sheet-tab-supervisors = 教員
sheet-tab-by-student = 学生別
sheet-tab-by-lab = 研究室別
sheet-tab-unplaced = 未配属
sheet-tab-summary = 概要
sheet-fill-labs = 1行に1研究室ずつ入力してください。3列目以降は任意です。人数が空欄の研究室には、学生数から均等に割り当てます。「教員定員」「グループ」「グループ定員」「対象コース」の列も追加できます。
sheet-fill-students = 1行に1名ずつ入力してください。必須は1列目だけです。成績を順位で入力する場合は、3列目の見出しを「席次」に変えてください。「コース」の列も追加できます。
sheet-fill-choices = 1行に1名ずつ、志望順に研究室名を入力してください。すべて埋める必要はありません。足りない場合は列を追加できます。
sheet-fill-rankings = 研究室が順位を付ける学生ごとに1行入力してください。1が最上位で、同じ数は同順位です。受け入れない場合は「受入不可」と入力します。
sheet-fill-supervisors = 1行に1名ずつ、研究室の一覧と同じ表記で入力し、担当する全研究室を合わせた受け入れ人数の上限を記入してください。
sheet-fill-ranking = 「順位」を入力して返送してください。1が最上位、同じ数は同順位、空欄は順位を付けた学生の後、「受入不可」は受け入れない学生です。

### The report and the command line

## Methods

method-smp = 安定マッチング（SMP）
method-first-choice = 第1志望優先方式
method-optimal = 全体最適方式
method-smp-meaning = 学生が志望順に応募し、各研究室は順位の高い応募者から受け入れます。
method-smp-honest = 本当の志望順を書いて不利になることはありません。
method-first-choice-meaning = 成績順に第1志望へ配属し、残った学生を成績順に、空きのある最上位の志望先へ配属します。研究室側の順位は使われず、志望を偽ると有利になる場合があります。
method-optimal-meaning = 志望と定員の範囲でできるだけ多くの学生を、できるだけ上位の志望に配属します。研究室側の順位は使わず、戦略的な志望で容易に得ができます。
method-smp-ties = 同順位がある場合、戦略的な志望で得をする例は試行では見つかっていませんが、公表された証明はありません。
method-goal-mean = 平均志望順位を最良にする
method-goal-greedy = 第1志望を最も多くする
method-goal-generous = 下位の志望を最も少なくする

## Indices

index-mean-choice = 平均志望順位（I₁+1）
index-mean-choice-meaning = 配属先が平均して第何志望だったかを表します。1なら全員が第1志望です。
index-i-half = 不満の広がり（I½）
index-i-half-meaning = 第1志望から外れた人数を重く見る指標です。小さいほど良好です。
index-i-2 = 不満の深さ（I₂）
index-i-2-meaning = 志望順位が大きく下がった学生を重く見る指標です。小さいほど良好です。
index-first-choice = 第1志望に配属された人数（S）
index-first-choice-meaning = 第1志望の研究室に配属された学生の数です。多いほど良好です。
index-p1 = 研究室から見た配属学生の順位（P1）
index-p1-meaning = 配属された学生が、その研究室の順位で全学生中の平均何位だったかを表します。小さいほど研究室の希望に沿っています。
index-p2 = 研究室ごとの平均志望順位（P2）
index-p2-meaning = 配属された学生にとって、その研究室が平均で第何志望だったかを表します。小さいほど良好です。
index-p3 = 研究室ごとの第1志望者数（P3）
index-p3-meaning = 配属された学生のうち、その研究室を第1志望とした人数です。多いほど良好です。
index-disparity = 人数格差
index-disparity-meaning = 最多と最少の研究室の人数差を平均人数で割った値です。0なら全研究室が同じ人数です。
index-blocking-pairs = ブロッキングペア
index-blocking-pairs-meaning = 今の配属よりも互いを望む、学生と研究室の組の数です。0なら安定な配属です。
index-unplaced = 未配属
index-unplaced-meaning = 配属先が決まらなかった学生の数です。志望を提出していない学生を含みます。
index-not-counted = 指標の対象外
index-not-counted-meaning = 未配属の学生と、志望に挙げていない研究室に配属された学生の数です。

## The report

report-title = 研究室配属レポート
report-students = 学生数
report-lists = 志望提出者数
report-labs = 研究室数
report-lab = 研究室
report-seats = 定員
report-minimum = 最低人数
report-firsts = 第1志望者数
report-members = 配属人数
report-summary = 配属方式は<b>{ $method }</b>です。{ $students }名のうち{ $first }名が第1志望に配属され、未配属は{ $unplaced }名です。
report-no-lists = 志望を提出した学生がいないため、比較できる結果はありません。
report-note-second-round = 二次配属の結果です。変更を希望した学生が不利にならないことを保証できるのはSMPだけのため、SMPの結果のみを示します。
report-note-pins = { $count }名の配属先は事前に確定しており、ここに示すどの結果でも変わりません。
report-note-skipped = { $method }は表示していません。{ $why }
report-note-minimums = SMPでは、他の研究室の最低人数を満たすために、志望者がいても空席が残る場合があり、これはブロッキングペアに数えません。
report-note-ties = 同順位を含む志望があります。同順位の研究室はどれも同じ志望順位として数え、同順位の第1志望は各研究室の志望者数に含めます。
report-note-tracks = コースによる制限のある研究室があります。志望順位は、対象外の研究室を除いて数えます。
report-note-no-sweep-groups = 研究室がグループに分かれており、全研究室一律の定員では実態を表せないため、定員を変えた試算は行っていません。
report-note-no-sweep-size = この規模で同順位や全体最適方式を使うと時間がかかりすぎるため、定員を変えた試算は行っていません。
report-note-sweep-cut = 同順位や全体最適方式は計算に時間がかかるため、定員の試算は各研究室{ $capacity }名までとしました。より大きな定員のほうが良い場合もあります。
report-goal = 今回の目標：{ $goal }。
report-indices = 配属方式と評価指標
report-index = 指標
report-spread = P1〜P3は、研究室ごとの値の平均 ± 標準偏差です。
report-spread-in-review = P2とP3は、研究室ごとの値の平均 ± 標準偏差です。研究室から見た配属者の順位は、発表後にのみ表示します。
report-comparison = 最も良い値に色を付けています。どの方式も同じ志望で計算していますが、方式が変われば学生の志望の書き方も変わる可能性があります。
report-by-choice = 志望順位別の配属人数
report-obtained = 配属先
report-choice = 第{ $choice }志望
report-choice-or-lower = 第{ $choice }志望以下
report-unlisted = 志望外
report-unplaced = 未配属
report-demand = 第1志望者数と定員
report-demand-top = 第1志望者数と定員（{ $labs }研究室のうち上位{ $shown }）
report-demand-meaning = 横棒はその研究室を第1志望とした学生の数、縦線は定員です。
report-group = グループ
report-groups = グループごとの配属人数
report-groups-meaning = グループ内の研究室は定員を共有します。研究室に空きがあっても、グループが満員の場合があります。
report-tallies = 第1志望者数の推移
report-tallies-meaning = { $count ->
        [1] { $last }の集計です。
       *[other] { $first }から{ $last }までの{ $count }回の集計です。
    }縦軸はいずれも0〜{ $top }名で、破線は定員です。
report-trend = { $first } → { $last }名（定員{ $seats }名）
report-sweep = 定員を変えた場合の試算
report-sweep-meaning = 同じ志望を{ $method }で再計算しました。均等割りから始め、全研究室の定員を同じ数にして、結果が変わらなくなるまで増やしています。
report-sweep-advice = 定員を増やすと志望はかないやすくなりますが、研究室間の人数格差は広がります。格差を許容できる範囲で、最も大きい定員をお選びください。
report-recommend = 人数格差が{ $disparity }以下に収まる最大の定員は、<b>各研究室{ $capacity }名</b>です。
report-recommend-even = 人数格差を{ $disparity }以下に収めるには、<b>均等割り</b>をおすすめします。
report-recommend-none = 均等割りを含め、人数格差が{ $disparity }以下に収まる定員はありません。
report-sweep-sizes = 研究室の人数
report-largest = 最多人数
report-smallest = 最少人数
report-tolerated = 許容値
report-even = 均等
report-sweep-axis = 各研究室の定員
report-sweep-thinned = 表には試算した{ $rows }通りのうち{ $shown }通りを載せています。グラフはすべてを示します。
report-footer = labmatch で作成しました。掲載しているのは集計値のみで、個々の学生の志望や研究室が付けた順位は含みません。結果発表後の訂正は反映していません。

## Matching from files

match-reading = ファイルを読み込んでいます
match-matching = 配属を計算して検証しています
match-measuring = 評価指標を計算しています
match-sweeping = 定員を変えて試算しています（各研究室{ $capacity }名）
match-writing = { $file } を書き出しています
match-written = { $file } を書き出しました。
match-warning = 注意：{ $text }
match-too-few-seats = 定員の合計（{ $seats }名）が学生数（{ $students }名）より少ないため、全員は配属できません。
match-missed-minimum = { $lab }の配属人数は{ $size }名で、最低人数の{ $minimum }名に届きません。
match-missed-group = グループ { $group } は最低人数{ $minimum }名に対して{ $size }名でした。
match-track-short = { $tracks } の学生（{ $students }名）に対して、配属できる枠（{ $seats }名）が足りません。
match-no-track = コース未設定
match-tactics-pay = 全体最適方式では戦略的な志望で得ができます。志望を少なく書いたり、人気の研究室で埋めたりすると有利になります。正直に書けば安全だとは学生に伝えないでください。
match-conflict-group-minimum = グループの最低人数（{ $groups }）は、全体最適方式でのみ使えます。
match-conflict-first-choice-minimums = 第1志望優先方式は最低人数（{ $labs }）と併用できません。
match-conflict-first-choice-ties = 第1志望優先方式は志望の同順位と併用できません。
match-conflict-second-round = 移動希望者が今の配属を失わないよう、二次募集は最低人数なしのSMPで行います。
match-conflict-minimums-ties = SMPでは、最低人数（{ $labs }）と志望の同順位を併用できません。
match-conflict-minimums-group-capacity = SMPでは、最低人数（{ $labs }）とグループの定員（{ $groups }）を併用できません。
match-conflict-minimums-track-number = SMPでは、最低人数とコース別の人数（{ $labs }）を併用できません。
match-conflict-separate-rankings = 学生が先に提出する場合、定員のあるグループ（{ $groups }）の研究室は順位を1つにまとめる必要があります。
match-conflict-too-large = 規模が大きすぎます。同順位と全体最適方式で扱えるのは、志望の提出{ $lists }件、志望の合計{ $choices }件までです。
match-other-methods = ファイルを修正するか、対応する方式を指定してください：{ $methods }
match-goal-needs-optimal = --goal は全体最適方式のオプションです。--method optimal を付けるか、--goal を外してください。
match-invalid = 入力に矛盾があります：{ $cause }
match-say-choices = 1が第1志望なら --choices-are rank を、数値が評価点なら --choices-are score を付けてください。
match-minimums-waived = 最低人数があるため、志望者がいても空席が残る場合があります。これはブロッキングペアに数えません。
match-minimums-need-smp = 研究室ファイルに最低人数がありますが、第1志望優先方式とは併用できません。--method smp を指定するか、最低人数を削除してください。
match-more-problems = ほかに{ $count }件の問題があります。
match-say-direction = 小さい数が上位なら --rankings-are rank を、大きい数が上位なら --rankings-are score を指定してください。
match-unknown-language = 言語「{ $language }」には対応していません。{ $known }からお選びください。
match-bad-disparity = --disparity には 0.5 のような0以上の数を指定してください。
match-wrong-suffix = { $file } には書き出せません。拡張子は { $suffixes } のいずれかにしてください。
match-would-overwrite = { $file } は入力ファイルと区別できません。別の名前かフォルダーを指定してください。
match-cannot-write = { $file } に書き出せません（{ $cause }）。
match-cannot-read = { $file } を読み込めません（{ $cause }）。
match-check-failed = 結果が検証を通らなかったため、出力を中止しました。labmatch の不具合です：{ $cause }
match-student = 学籍番号
match-name = 氏名
match-choice = 志望順位
match-no-list = 志望未提出
match-method = 配属方式
match-goal = 目標
match-seed = 抽選シード

## Records

record-not-json = ファイルが壊れているか、配属記録ではありません（{ $line }行目をJSONとして読めません）。labmatch record で書き出したファイルをそのままお使いください。
record-not-unicode = ファイルの文字コードがUTF-8ではありません。labmatch record で書き出したファイルをそのままお使いください。
record-foreign = labmatch の配属記録ではありません。labmatch record で書き出してください。
record-damaged = 配属記録が壊れています（項目の欠落、重複、または形式の誤り）。labmatch record でもう一度書き出してください。
record-newer = この配属記録はバージョン{ $version }ですが、お使いの labmatch が読めるのはバージョン{ $known }です。labmatch を更新してください。
record-altered = 配属記録が変更されています。内容がフィンガープリントと一致しません。名前や日付の表記の違いも変更とみなされます。labmatch record で書き出したファイルをそのままお使いください。
record-impossible = 配属記録が変更されています。この入力では配属を計算できません。{ $cause }
record-wrong-result = 配属記録が変更されています。志望順位・定員・抽選シードから再計算した結果が、記録された結果と一致しません。
record-correction-altered = 配属記録が変更されています。{ $number }件目の訂正がフィンガープリントと一致しないか、直前の記録につながっていません。
record-correction-impossible = 配属記録が正しくありません。{ $number }件目の訂正は、定員を超えているか、その種類の訂正ではできない変更を含んでいます。
record-fingerprint-too-short = フィンガープリントは、結果のメッセージのとおり{ $digits }桁以上で指定してください。
record-other-fingerprint = フィンガープリント { $fingerprint } はこの配属記録にありません。入力に誤りがなければ、そのメッセージとは別の記録か、訂正より前に書き出された記録です。
record-verified = 検証できました。「{ $name }」の配属を再計算した結果は、記録と一致します。
record-placed = 配属済みの学生
record-seed-hash = シードのハッシュ値
record-fingerprint = フィンガープリント
record-correction = 訂正{ $number }（{ $kind }）
record-compare = 記録そのものは誰でも作成できます。フィンガープリントは結果のメッセージと、シードのハッシュ値は受付開始時のお知らせと、それぞれ照合してください。
record-fingerprint-found = 指定されたフィンガープリントは、この配属記録のものです。
record-later-corrections = ただし、その後の訂正（{ $count }件）までは保証しません。訂正のメッセージと照合してください。

### The demo and the rehearsal

## The made-up department

# One lab a line.
demo-topics =
    光工学
    ロボティクス
    音響工学
    暗号理論
    データベース
    ネットワーク
    生命情報
    制御システム
    機械学習
    量子デバイス
    画像認識
    電力変換
    材料科学
demo-lab-description = { $topic }を研究する架空の研究室です。
demo-professor-name = 教員{ $number }
demo-professor-of = { $lab }の教員
demo-student-name = 学生{ $number }
demo-visitor-name = 招待されていない人
demo-round-name = 架空の研究室配属
demo-group-name = 学年グループ

## labmatch demo

demo-intro = 学生{ $students }名・{ $labs }研究室の架空の配属を、実際のボットで最後まで実行します。外部との通信は行いません。
demo-step-set-up = 担当者が研究室と学生を登録し、締切を決めて受付を開始します
demo-step-join = 全員が登録用リンクを開きます
demo-step-professors = 各教員が順位表をアップロードします
demo-step-students = 学生が志望順位を提出します（最初の1名はボタンで、ほかは文字入力で）
demo-step-tally = 毎日の集計の時刻まで時計を進めます
demo-step-close = 締切まで時計を進めます
demo-to = 宛先：{ $name }
demo-done = 学生{ $students }名と教員{ $labs }名の全員に結果が届きました。
demo-untold = 次の方には結果が届かなかったか、重複して届きました：{ $names }
demo-unseen = { $name }に { $mark } で始まるメッセージが届きませんでした。
demo-refused = Telegram では { $method } が拒否されます：{ $reason }
demo-next = それぞれの立場をご自身で試すには：labmatch rehearse

## labmatch rehearse

rehearsal-ready = リハーサルを { $url } で開始しました。
rehearsal-how-to-stop = 一時的なデータベースを使い、Telegram には接続しません。終了するには Ctrl+C を押してください。
rehearsal-port-taken = ポート { $port } は使用できません。--port で別の番号を指定するか、指定を省いてください。
rehearsal-folder-or-empty = フォルダーと --empty は、どちらか一方だけを指定してください。
rehearsal-no-reply = { $name }にボットからの返信がありませんでした。
rehearsal-no-round = 配属がまだ作成されていません。
rehearsal-role-coordinator = 担当者
rehearsal-role-professor = 教員
rehearsal-role-student = 学生
rehearsal-role-visitor = 部外者
rehearsal-progress = 提出済み：学生 { $students }、研究室 { $labs }

## The rehearsal's guide

rehearsal-send-command = { $command } を送信
rehearsal-send-file = 架空の { $file } を送信
rehearsal-hint-new-round = まだ何も登録されていません。担当者として配属を作成し、ボットの質問に答えてください。
rehearsal-hint-labs = 研究室を登録します。入力するか表を添付して、✅ で確定してください。
rehearsal-hint-students = 学生を登録します。入力するか表を添付して、✅ で確定してください。
rehearsal-hint-set-deadline = 締切を設定してください。
rehearsal-hint-open = 研究室・学生・締切がそろいました。担当者として受付を開始してください。
rehearsal-hint-professor-joins = 登録用リンクは担当者が全員に配ります。教員のリンクを開いてください。
rehearsal-hint-professor-ranks = 教員として何名かの学生に順位を付け、✅ で提出してください。
rehearsal-hint-student-joins = 次に、学生の登録用リンクを開いてください。
rehearsal-hint-student-ranks = 学生として志望する順に研究室をタップし、✅ で提出してください。
rehearsal-hint-everyone = 画面に出ていない全員に、参加と提出をしてもらいましょう。
rehearsal-hint-tally = 次の集計まで時計を進めましょう。集計は学年グループ（未連携の場合は各学生）に届きます。
rehearsal-hint-deadline = /status や /tally で状況を確認できます。よろしければ、締切まで時計を進めてください。
rehearsal-hint-matching = 受付を締め切りました。配属を計算しています。
rehearsal-hint-review = 結果は担当者の確認待ちです。公開すると全員に通知されます。
rehearsal-hint-published = 結果を発表しました。チャット上部の名前を切り替えると、ほかの方の結果も見られます。

## The rehearsal's page

rehearsal-page-title = リハーサル
rehearsal-page-clock = リハーサル内の時刻：
rehearsal-page-controls = 配属を進める
rehearsal-page-control-everyone = ほかの全員が提出
rehearsal-page-control-tally = 次の集計へ進む
rehearsal-page-control-deadline = 締切へ進む
rehearsal-page-language = 言語
rehearsal-page-again = 最初から
rehearsal-page-again-warning = このリハーサルのチャットと配属は消去されます。どの状態から始めますか。
rehearsal-page-start-folder = ご自身のファイル
rehearsal-page-start-made-up = 架空の学科
rehearsal-page-start-empty = 何も登録されていない学科
rehearsal-page-cancel = キャンセル
rehearsal-page-guide = 次の操作
rehearsal-page-starting = ボットを起動しています…
rehearsal-page-offline = リハーサルから応答がありません。labmatch rehearse が動いているかご確認ください。
rehearsal-page-phones = 表示する画面
rehearsal-page-become = ほかの人に切り替える
rehearsal-page-chat-private = ボットとのチャット
rehearsal-page-chat-group = 学年グループ
rehearsal-page-skip = 入力欄へ移動
rehearsal-page-messages = メッセージ一覧
rehearsal-page-nobody = まだ誰もいません。担当者が研究室と学生を登録すると表示されます。
rehearsal-page-join = 登録用リンクを開く
rehearsal-page-menu = コマンド
rehearsal-page-alert = ボットからのお知らせ
rehearsal-page-ok = OK
rehearsal-page-message = メッセージ
rehearsal-page-attach = ファイルを添付
rehearsal-page-send = 送信
rehearsal-page-picture = ボットからの画像
rehearsal-page-edit = 編集
rehearsal-page-edited = 編集済み
rehearsal-page-editing = メッセージを編集中

### No longer sent. Messages that an earlier release queued may hold these.

receipt-maybe-cut = ❗ 長いメッセージは Telegram で分割されます。保存したのはこの1通だけですので、人数を確かめるか、/sheet をお使いください。
ranking-left-out = この研究室を志望していない{ $count }名は除きました。
refused-newer-ranking = この確認画面の後に提出された順位が有効です。置き換える場合は、もう一度ファイルを送ってください。
refused-not-linked = { $person } は未登録のため、解除するアカウントがありません。登録用リンクは /invites にあります。
refused-second-roster = 二次配属では、研究室と学生を一次配属から引き継ぎます。/seats か /withdraw をお使いください。
saved-unlinked =
    登録を解除しました。{ $person } の新しいリンクです。ご本人にお送りください。
    { $link }
group-hello = こんにちは。担当者が /tally_here を送ると、配属の集計とお知らせをこのグループに配信します。
