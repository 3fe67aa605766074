"""What a column's header says, in English, Japanese and a few other languages' words."""

from __future__ import annotations

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from bot.sheets.models import Direction
from bot.texts.names import Directory, fold


class Fit(IntEnum):
    NONE = 0
    WEAK = 1  # a word with other meanings: `ID`, `grade`
    PART = 2  # a telling word inside a longer header
    GLOSSED = 3  # the word, then a remark in brackets
    EXACT = 4


class Meaning(NamedTuple):
    role: str = ""
    fit: Fit = Fit.NONE


_EXACT = {
    "id": """studentid studentno studentnumber studentnum studentnr studentcode studentidnumber idnumber idno sid
        matriculationnumber matricno matricnumber registrationnumber regno rollno rollnumber matrikelnummer matrikelnr
        学籍番号 学生番号 学生証番号 学生id 学籍no 学生no 学籍 学番 学生コード idナンバー id番号 学籍id""",
    "name": "name fullname studentname yourname 氏名 名前 姓名 学生氏名 学生名 お名前 氏名漢字 漢字氏名 фио имя nom",
    "surname": "surname lastname familyname 姓 名字 苗字 nachname фамилия",
    "given": "firstname givenname forename 名 vorname prénom",
    "gpa": "gpa cgpa cumulativegpa overallgpa gradepointaverage 通算gpa 累積gpa 累計gpa 総合gpa среднийбалл",
    "grade_rank": "graderank classrank gparank academicrank rankinclass 席次 成績順位 成績順 学年順位 学科順位 gpa順位",
    "email": "email emailaddress mail mailaddress メール メールアドレス eメール 電子メール почта",
    "lab": """lab labs labname laboratory laboratories laboratoryname researchlab researchgroup
        研究室 研究室名 研究室名称 ゼミ ゼミ名 配属先 配属研究室 講座 講座名 лаборатория labor laboratoire""",
    "capacity": """capacity seats places slots quota max maximum maxstudents maxsize maxcapacity numberofseats
        定員 定員数 受入人数 受け入れ人数 受入れ人数 受入可能人数 受入数 募集人数 配属人数 最大人数 最大 上限 上限人数
        kapazität plätze capacité мест места вместимость""",
    "minimum": "minimum min minsize minstudents minseats 最少人数 最小人数 最低人数 下限 下限人数 最小 最少 最低",
    "professor": """professor prof supervisor advisor adviser pi faculty teacher instructor professorname head
        教員 教員名 教員氏名 教授 担当教員 指導教員 担当 担当者 先生 руководитель профессор""",
    "description": "description about topic topics research summary 説明 概要 紹介 研究内容 研究テーマ テーマ 研究分野",
    "rank": "rank ranks ranking position order place 順位 優先順位 推薦順位 教員順位 順番 ランク ранг место rang",
    "score": "score scores points point mark marks 点 点数 得点 教員点 評点 評価点 スコア балл баллы punkte",
    "choices": """choices choice preferences preference wishes labchoices labpreferences
        希望 志望 希望順位 志望順位 希望順 志望順 希望研究室 志望研究室""",
    "finished": """timestamp completiontime completed submitted submittedat submittedon submissiontime submitdate
        enddate endtime タイムスタンプ 完了時刻 受験完了 完了日時 提出日時 回答日時 送信日時
        отметкавремени zeitstempel""",
    "started": "starttime started startedon startdate 開始時刻 開始日時 受験開始",
    "counter": "no nr num number row 番号 連番 通番 項番 整理番号",
    "remark": "note notes comment comments remark remarks memo reason 備考 メモ コメント 理由 ふりがな フリガナ カナ",
}
_WEAK = {
    "id": "id userid username ユーザ名 ユーザー名 ユーザid 出席番号",
    "student": "student students applicant candidate 学生 студент",
    "gpa": "grade grades average averagegrade averagemark averagescore 成績 平均点 評定平均",
    "lab": "group project projectid projectname seminar team labid labcode labno 研究室コード 研究室番号 名称",
    "capacity": "size limit cap numberofstudents noofstudents intake 人数 学生数 枠",
    "finished": "date time datetime 日時 日付 時刻",
}
_MEANINGS = {
    word: Meaning(role, fit)
    for fit, words in ((Fit.WEAK, _WEAK), (Fit.EXACT, _EXACT))
    for role, text in words.items()
    for word in text.split()
}
# These turn the word beside them into something else, even from inside brackets: `Capacity (min)`, `GPA (rank)`.
_OVERRIDING = {
    "remark": r"\breasons?\b|\bwhy\b|\bcomments?\b|理由|コメント|フリガナ|ふりがな|カナ|かな",
    "requirement": r"^m(?:in|ax)(?:imum)?\b.*\b(?:gpa|(?:grade|score|mark|credit)s?)\b"
    r"|(?:gpa|成績|単位数?|点数?)\W*の?[上下]限",
    "minimum": r"(?:capacity|seats|size|students)\W+min(?:imum)?\W*$|^min(?:imum)?\b"
    r"|最[少小低](?:定員|人数|配属|受)|下限",
    "grade_rank": r"(?:gpa|grade|class|成績)\W*(?:rank|順)|席次",
}
_PARTS = {
    "id": r"student'?s?\W*(?:id|no|number)\b|学籍番号|学生番号|学生証番号",
    "gpa": r"(?<![a-z])c?gpa(?![a-z])",
    "email": r"\be-?mail\b|メールアドレス",
    "capacity": r"\bcapacity\b|\b(?:seats|places|slots)\b|^max(?:imum)?\b|\bstudents to (?:take|accept)\b"
    r"|定員|^最大|上限|受け?入れ?(?:可能)?(?:人数|上限)",
    "name": r"氏名|\b(?:your|full) name\b",
    "lab": r"^研究室名?\W+lab|^lab\w*(?: name)?\W+研究室",
    "professor": r"\b(?:professor|supervisor)$|(?:担当|指導)教[員授官]",
    "finished": r"time ?stamp|タイムスタンプ",
}
_EARLIER = re.compile(r"\b(?:last|previous|prior) year|[昨前去]年")
_ID_OR_NUMBER = re.compile(r"[A-Za-z]?[\d.,-]+")
_GLOSS = re.compile(r"[(\[【].*[)\]】]")
_NOT_WORD = re.compile(r"[\W_]+")

_RANK = r"rank(?:s|ing)?|position|順位"
_SCORE = r"scores?|points?|marks?|ratings?|教員点|評価点|評点|得点|点数|スコア|点"
_ONE = r"(?<![\d.,])[01](?:[.,]0)?(?!\d)"
_MANY = r"(?<![\d.,])(?:[2-9]|[1-9]\d\d?)(?:[.,]0)?"
_IS = r"\W*(?:is |are |being |means |for |to |the |a |very )*"
_IS_JA = r"点?(?:ほど|方が|ほうが|が|を|\s*[=:]\s*)(?:最も|一番)?"
_LOW = rf"(?:(?:{_ONE}|\blow(?:er|est)?|\bsmall(?:er|est)?|\bfewer|\bless){_IS}|(?:{_ONE}|小さい|低い|少ない){_IS_JA})"
_HIGH = (
    rf"(?:(?:{_MANY}\s*(?:[=:]|is |being |means |for )|\bhigh(?:er|est)?|\blarger|\bbigger|\bmore){_IS}"
    rf"|(?:{_MANY}|大きい|高い|多い){_IS_JA})"
)
_GOOD = (
    r"(?:best|better|good|top|first(?! (?!choice|pref|place)\w)|highest|most|excellent|outstanding|strong|favou?rite"
    r"|良|よ[いく]|上位|優|高評価|最[上優高良])"
)
_BAD = r"(?:wors[te]|lowest|least|poor|weak|bad|悪|劣|下位|低評価|最[低下悪])"
_LOW_IS_GOOD = re.compile(rf"{_LOW}{_GOOD}|{_HIGH}{_BAD}")
_HIGH_IS_GOOD = re.compile(rf"{_HIGH}{_GOOD}|{_LOW}{_BAD}")
_STEP = re.compile(r"(?<![\d.])(\d{1,3})\s*[=:]\s*(?=[^\W\d])")  # of a scale: `2 = good`
_MEASURE = rf"(?:{_RANK}|{_SCORE}|value|評価)"
_AFTER_LAB = re.compile(rf"(.+?)(?:'s|の)?[\s_:\-/(\[]*{_MEASURE}\s*(?:\(.*\))?[)\]]?")
_BEFORE_LAB = re.compile(rf"{_MEASURE}(?: (?:for|of|at|from|by) |[\s_:\-/]*)(?:\((.+)\)|(.+))")
_BEFORE_ITEM = re.compile(r"\[|【|\(| - |: ?|->|\? |\. ?")

_WORDS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth"
_WORDS += " fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
_UNITS = "一二三四五六七八九"
_KANJI = [*_UNITS, "十", *("十" + unit for unit in _UNITS), "二十"]
_SPELT = {word: n for words in (_WORDS.split(), _KANJI) for n, word in enumerate(words, 1)}
_NTH = rf"\d{{1,4}}(?:st|nd|rd|th)|{'|'.join(_WORDS.split())}"
_COUNT = rf"\d{{1,4}}|[{_UNITS}十]{{1,2}}"
_CHOICE = r"(?:choice|preference|pref|option|priority|wish|pick|rank|wunsch|choix|выбор|приоритет)"
_ORDINAL_ALONE = re.compile(rf"(?:#|no\.? ?|第|(?:preferred )?lab ?|研究室 ?)?({_NTH}|{_COUNT})(?:[.,]0*|位|番目?)?")
_ORDINAL_INSIDE = re.compile(
    rf"(?<![a-z\d])({_NTH}|\d{{1,3}})[ .\-]*(?:lab )?{_CHOICE}"
    rf"|{_CHOICE}[ #.(\-]*(?:no\.? ?)?(\d{{1,3}})(?![\d.]|\s*(?:=|to\b|-))"
    rf"|(?<!\d)({_COUNT}) ?[希志]望|[希志]望(?:研究室|順位)?[ (]*(\d{{1,3}})(?!\d)|^({_NTH})(?: lab| ?\()"
)


def word(header: str) -> str:
    return _NOT_WORD.sub("", fold(header))


@lru_cache(maxsize=4096)
def meaning(header: str) -> Meaning:
    if not header or len(header) > 120 or _ID_OR_NUMBER.fullmatch(header):
        return Meaning()
    text = re.sub(r"(?<=student) ?#", " no", fold(header).replace("_", " "))
    found = _meaning(text)
    # Last year's figure gives way to any other column of its kind.
    return Meaning(found.role, min(found.fit, Fit.WEAK)) if _EARLIER.search(text) else found


def _meaning(text: str) -> Meaning:
    if found := _MEANINGS.get("no" if text == "#" else word(text)):
        return found
    for role, pattern in _OVERRIDING.items():
        if re.search(pattern, text):
            return Meaning(role, Fit.PART)
    if found := _MEANINGS.get(word(_GLOSS.sub("", text))):
        return Meaning(found.role, min(found.fit, Fit.GLOSSED))
    for role, pattern in _PARTS.items():
        if re.search(pattern, text):
            return Meaning(role, Fit.PART)
    return Meaning()


def is_usual(header: str) -> bool:
    """Whether every word belongs to one usual heading, as in `Student ID` and unlike in `Name GPA`."""
    text = re.sub(r"(?<=student) #", " no", fold(header))
    return word(text) in _MEANINGS and all(map(word, text.split()))


def resembles(header: str, roles: tuple[str, ...]) -> str | None:
    """The role whose usual header this one may be a misspelling of."""
    from rapidfuzz.distance import OSA

    text = word(header[:120])
    for known, (role, fit) in _MEANINGS.items():
        close = role in roles and fit is Fit.EXACT and len(known) > 2
        if close and OSA.distance(text, known) <= (1 if len(known) < 8 else 2):
            return role
    return None


@lru_cache(maxsize=4096)
def ordinal(text: str) -> int | None:
    """The place in a list that a header or a cell names: `2`, `choice_2`, `2nd choice`, `第二志望`."""
    text = fold(text[-300:]).replace("_", " ").replace("top choice", "1st choice")
    if text.endswith("]"):
        text = text[:-1].rpartition("[")[2].strip()
    alone = _ORDINAL_ALONE.fullmatch(text)
    found = {alone[1]} if alone else {"".join(groups) for groups in _ORDINAL_INSIDE.findall(text)}
    places = {_SPELT.get(item) or int(re.sub(r"\D", "", item) or 0) for item in found}
    return (places.pop() or None) if len(places) == 1 else None


def stated_direction(text: str) -> Direction | None:
    """The direction that the text spells out, as in `1 = best` or `higher is better`."""
    text = fold(text[:500])
    middle = sorted(set(map(int, _STEP.findall(text))) - {0})[1:-1]  # Only the ends of a scale tell which way it runs.
    text = _STEP.sub(lambda step: "_" if int(step[1]) in middle else step[0], text)
    low, high = _LOW_IS_GOOD.search(text), _HIGH_IS_GOOD.search(text)
    return None if bool(low) == bool(high) else "rank" if low else "score"


def has_own_scale(header: str) -> bool:
    """Whether a header says what 1 stands for, as in `1 = must have`, so that `score` alone settles nothing."""
    return "1" in _STEP.findall(fold(header[:500]))


def direction_of(header: str) -> Direction | None:
    """Whether a header stands over ranks or scores; None when it says neither, or both."""
    if stated := stated_direction(header):
        return stated
    text, role = fold(header[:500]).replace("_", " "), meaning(header).role
    rank = role == "rank" or re.search(rf"(?<![a-z])(?:{_RANK})(?![a-z])", text)
    score = role == "score" or re.search(rf"(?<![a-z])(?:{_SCORE})(?![a-z])", text)
    return None if bool(rank) == bool(score) else "rank" if rank else "score"


def lab_readings(header: str) -> list[tuple[str, str]]:
    """The parts of a header that could be a lab's name, likeliest first, each with the rest of the header."""
    text = fold(header[-500:])
    spans = []
    if after := _AFTER_LAB.fullmatch(text):
        spans.append(after.span(1))
    if before := _BEFORE_LAB.fullmatch(text):
        spans.append(before.span(1 if before[1] else 2))
    for mark in _BEFORE_ITEM.finditer(text):
        closing = {"[": "]", "【": "】", "(": ")"}.get(mark[0], "")
        if text.endswith(closing):
            spans.append((mark.end(), len(text) - len(closing)))
    return [(header, ""), *((text[start:end], f"{text[:start]} {text[end:]}".strip()) for start, end in spans)]


def lab_in(header: str, labs: Directory) -> tuple[str, str] | None:
    """The lab that heads a column, and the rest of the header: `Optics score`, `Rank the labs [Optics]`."""
    if header and (meaning(header).role != "remark" or labs.find(header) or header.endswith("]")):
        for part, rest in lab_readings(header):
            if lab := labs.find(part):
                return lab, rest
    return None
