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
demo-student-name = 学生{ $number }
