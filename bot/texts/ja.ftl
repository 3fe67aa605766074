language-name = 日本語
list-separator = 、
date-pattern = y年M月d日(E) HH:mm
date-in-zone = { $date }（{ $zone }）
