## Methods

method-smp = 安定マッチング（SMP）
method-first-choice = 第1志望優先方式

## Records

record-not-json = ファイルが壊れているか、配属記録ではありません（{ $line }行目をJSONとして読めません）。labmatch record で書き出したファイルをそのままお使いください。
record-not-unicode = ファイルの文字コードがUTF-8ではありません。labmatch record で書き出したファイルをそのままお使いください。
record-foreign = labmatch の配属記録ではありません。labmatch record で書き出してください。
record-damaged = 配属記録が壊れています（項目の欠落、重複、または形式の誤り）。labmatch record でもう一度書き出してください。
record-newer = この配属記録はバージョン{ $version }ですが、お使いの labmatch が読めるのはバージョン{ $known }です。labmatch を更新してください。
record-altered = 配属記録が変更されています。内容がフィンガープリントと一致しません。
record-impossible = 配属記録が変更されています。この入力では配属を計算できません。{ $cause }
record-wrong-result = 配属記録が変更されています。志望順位・定員・抽選シードから再計算した結果が、記録された結果と一致しません。
record-correction-altered = 配属記録が変更されています。{ $number }件目の訂正がフィンガープリントと一致しないか、直前の記録につながっていません。
record-correction-impossible = 配属記録が正しくありません。{ $number }件目の訂正は、定員を超えているか、その種類の訂正ではできない変更を含んでいます。
record-fingerprint-too-short = フィンガープリントは、結果のメッセージのとおり{ $digits }桁以上で指定してください。
record-other-fingerprint = フィンガープリント { $fingerprint } はこの配属記録にありません。入力に誤りがなければ、そのメッセージとは別の記録か、訂正より前に書き出された記録です。
