"""A lab's ranking of students, by its own professor."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field

from bot.db.tables import Lab, Student
from bot.rounds import people, submissions, timetable, typed
from bot.rounds.actor import Visit
from bot.rounds.messages import RefusedError, stale
from bot.rounds.terms import Role
from bot.sheets import Ranking, StudentRow
from bot.texts import Text

MODES = ("next", "tie", "refuse", "remove")  # what the next tap on a student does


@dataclass
class Draft:
    steps: list[tuple[int, str]] = field(default_factory=list)  # student key and mode, in the order tapped
    mode: str = "next"
    search: str = ""
    page: int = 0


@dataclass
class Editor:
    """A professor's view of one lab that they lead."""

    visit: Visit
    lab: Lab
    students: dict[int, StudentRow]  # those they may rank, in roster order; with grades only if the round allows
    only_applicants: bool

    @classmethod
    def of(cls, visit: Visit, lab_key: int) -> Editor:
        timetable.require_turn(visit, Role.PROFESSOR)
        lab = next((lab for lab in visit.labs_led if lab.id == lab_key), None)
        if lab is None:
            raise stale()
        only_applicants, grades = timetable.second_side(visit.round) == Role.PROFESSOR, visit.round.grades
        columns = (Student.id, Student.number, Student.name, Student.gpa, Student.grade_rank)
        students = {
            key: StudentRow(number, name, gpa if grades else None, rank if grades else None)
            for key, number, name, gpa, rank, *listed in people.student_columns(
                visit, *columns, *([Student.choices] if only_applicants else [])
            )
            if not listed or lab.id in listed[0]
        }
        return cls(visit, lab, students, only_applicants)

    @property
    def draft(self) -> Draft:
        """The unfinished draft; failing that, the submitted ranking."""
        lab = self.lab
        draft = Draft(**(lab.draft or {}))
        if not lab.unfinished:
            ranked = [(key, "tie" if at else "next") for tier in lab.tiers for at, key in enumerate(tier)]
            draft.steps = [*ranked, *((key, "refuse") for key in lab.refused)] if lab.readable else []
        draft.steps = [(key, mode) for key, mode in draft.steps if key in self.students]
        return draft

    def ranking(self, draft: Draft) -> Ranking:
        ranking = Ranking()
        for key, mode in draft.steps:
            if mode == "refuse":
                ranking.refused.append(self.students[key].id)
            elif mode == "tie" and ranking.tiers:
                ranking.tiers[-1].append(self.students[key].id)
            else:
                ranking.tiers.append([self.students[key].id])
        return ranking

    def open(self, search: str = "") -> Draft:
        submissions.new_editor(self.lab)
        draft = self.draft
        draft.search, draft.page, draft.mode = search[:60], 0, draft.mode if search else "next"
        return self._keep(draft, changed=False)

    def edit(self, edition: int, step: str, value: int = 0) -> Draft:
        submissions.require_editor(self.lab, edition)
        draft = self.draft
        before = list(draft.steps)
        if step == "pick" and value in self.students:
            _pick(draft, value)
        elif step in MODES:
            self._require_may_refuse(step == "refuse")
            draft.mode = step
        elif step == "page":
            draft.page = value
        elif step == "all":
            draft.search, draft.page = "", 0
        elif step in ("undo", "clear"):
            draft.steps, draft.mode = draft.steps[:-1] if step == "undo" else [], "next"
        else:
            raise stale()
        return self._keep(draft, changed=draft.steps != before)

    def _keep(self, draft: Draft, changed: bool) -> Draft:
        submissions.save_draft(self.lab, asdict(draft), self.lab.unfinished or changed)
        return draft

    def read(self, text: str) -> Ranking:
        names = {row.id: row.name for row in self.students.values()}
        return typed.ranking(text, names, "unknown-applicant" if self.only_applicants else "unknown-student")

    def narrowed(self, ranking: Ranking) -> Ranking:
        """Without the students that this lab does not rank, as a file for the whole class has them."""
        self._require_may_refuse(bool(ranking.refused))
        ids = {row.id for row in self.students.values()}
        tiers = ([number for number in tier if number in ids] for tier in ranking.tiers)
        return Ranking([tier for tier in tiers if tier], [number for number in ranking.refused if number in ids])

    def submit_draft(self, edition: int) -> Ranking:
        """An editor of applicants does not show earlier refusals of other students, so it leaves them standing."""
        submissions.require_editor(self.lab, edition)
        unseen = [key for key in self.lab.refused if key not in self.students] if self.lab.readable else []
        ranking = self.submit(self.ranking(self.draft))
        self.lab.refused = [*self.lab.refused, *unseen]
        return ranking

    def submit(self, ranking: Ranking) -> Ranking:
        ranking = self.narrowed(ranking)
        store(self.lab, ranking, {row.id: key for key, row in self.students.items()})
        submissions.submitted(self.visit, self.lab)
        self.visit.note(Text("history-ranking", lab=self.lab.name))
        return ranking

    def _require_may_refuse(self, refuses: bool) -> None:
        if refuses and not self.visit.round.refusals:
            raise RefusedError(Text("refused-refusals-off"))


def submitted(visit: Visit, lab: Lab) -> tuple[list[list[str]], list[str]]:
    """The tiers and the refusals of a readable ranking, each student by id and name."""
    rows = people.student_columns(visit, Student.id, Student.number, Student.name)
    labels = {key: people.label(number, name) for key, number, name in rows}
    return [[labels[key] for key in tier] for tier in lab.tiers], [labels[key] for key in lab.refused]


def store(lab: Lab, ranking: Ranking, keys: dict[str, int]) -> None:
    lab.tiers = [[keys[number] for number in tier] for tier in ranking.tiers]
    lab.refused = [keys[number] for number in ranking.refused]


def _pick(draft: Draft, key: int) -> None:
    """Tapping someone who is listed already changes nothing, unless a mode was chosen for that tap."""
    mode, draft.mode = draft.mode, "next"
    at = next((at for at, (listed, _) in enumerate(draft.steps) if listed == key), None)
    if at is not None:
        if mode == "next":
            return
        _, was = draft.steps.pop(at)
        heir = next((i for i in range(at, len(draft.steps)) if draft.steps[i][1] != "refuse"), None)
        if was == "next" and heir is not None:  # whoever was tied with them must not slip into the tier above
            draft.steps[heir] = (draft.steps[heir][0], "next")
    if mode != "remove":
        draft.steps.append((key, mode))
