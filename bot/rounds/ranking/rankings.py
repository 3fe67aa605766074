"""A lab's ranking of students, by its own professor."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass

from pydantic import Field

from bot.db.tables import Lab, Student
from bot.rounds.core import permissions, queries, sharing, timetable, tracks
from bot.rounds.core.context import Membership
from bot.rounds.core.enums import Role
from bot.rounds.core.messages import RefusedError, stale
from bot.rounds.core.permissions import requires
from bot.rounds.core.stored import Stored
from bot.rounds.core.tiers import without
from bot.rounds.parsing import lists
from bot.rounds.ranking import scope, submissions, ties
from bot.sheets import Ranking, StudentRow
from bot.texts import Text

MODES = ("next", "tie", "refuse", "remove")  # what the next tap on a student does


class Draft(Stored):
    steps: list[tuple[int, str]] = Field(default_factory=list)  # student key and mode, in the order tapped
    mode: str = "next"
    search: str = ""
    page: int = 0
    by_handle: bool = False  # its buttons name students by `handle`; those of release 1.0.0 hold their keys
    whole_group: bool = False  # the ranking is for all the labs of this lab's group


@dataclass(frozen=True)
class Receipt:
    ranking: Ranking  # of the students in the editor
    hidden: int  # ranked or refused, but not among the applicants
    lifted: list[str]  # refused until now
    own_refusals: dict[str, list[str]]  # by lab: in a group, those that only some labs have, and keep


@dataclass
class Editor:
    """A professor's view of one lab that they lead, or of a whole group. The first lab holds the draft."""

    member: Membership
    labs: list[Lab]
    roster: dict[int, StudentRow]  # in order of id; with grades only if the round allows
    students: dict[int, StudentRow]  # those of them whom the professor is shown
    only_applicants: bool

    @classmethod
    def of(cls, member: Membership, lab_key: int, whole_group: bool | None = False) -> Editor:
        """With `whole_group` None: whichever the lab's live editor was opened for."""
        permissions.require(member, permissions.RANK)
        lab = next((lab for lab in member.labs_led if lab.id == lab_key), None)
        if lab is None:
            raise stale()
        whole_group = Draft.model_validate(lab.draft or {}).whole_group if whole_group is None else whole_group
        labs = scope.for_editor(member, lab, whole_group)
        only_applicants, grades = timetable.second_side(member.round) == Role.PROFESSOR, member.round.grades
        columns = (Student.id, Student.number, Student.name, Student.gpa, Student.grade_rank)
        rows = queries.student_columns(member, *columns, *([Student.choices, Student.track] if only_applicants else []))
        rows.sort(key=lambda row: queries.id_order(row.number))
        roster = {
            key: StudentRow(number, name, gpa if grades else None, rank if grades else None)
            for key, number, name, gpa, rank, *_ in rows
        }
        if not only_applicants:
            return cls(member, labs, roster, roster, False)
        keys, closed_to = {lab.id for lab in labs}, tracks.Eligibility(member).closed_to
        shown = {row.id: roster[row.id] for row in rows if keys.intersection(row.choices) - closed_to(row.track)}
        for lab in labs:
            lab.saw_applicants = True
        return cls(member, labs, roster, shown, True)

    @property
    def lab(self) -> Lab:
        return self.labs[0]

    @property
    def whole_group(self) -> bool:
        return len(self.labs) > 1

    @property
    def name(self) -> str:
        return scope.name(self.labs)

    @property
    def label(self) -> str:
        return sharing.label(self.labs)

    @property
    def ranked_separately(self) -> bool:
        return any(lab.tiers != self.lab.tiers for lab in self.labs)

    def _submitted(self) -> tuple[list[list[int]], list[int]]:
        """The tiers and the refusals that all the labs have in common, if this account may read them."""
        if not all(lab.readable for lab in self.labs):
            return [], []
        refused = [key for key in self.lab.refused if all(key in lab.refused for lab in self.labs[1:])]
        return [] if self.ranked_separately else self.lab.tiers, refused

    @property
    def draft(self) -> Draft:
        """The unfinished draft; failing that, the submitted ranking."""
        draft = Draft.model_validate(self.lab.draft or {})
        if not self.lab.unfinished:
            tiers, refused = self._submitted()
            ranked = [(key, "tie" if at else "next") for tier in tiers for at, key in enumerate(tier)]
            draft.steps = [*ranked, *((key, "refuse") for key in refused)]
        draft.steps = ties.only(draft.steps, self.students)
        return draft

    @property
    def standing(self) -> Ranking:
        """All that is submitted, if this account may read it."""
        (tiers, refused), roster = self._submitted(), self.roster
        return Ranking([[roster[key].id for key in tier] for tier in tiers], [roster[key].id for key in refused])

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
        draft.by_handle, draft.whole_group = True, self.whole_group
        return self._keep(draft, changed=False)

    def edit(self, edition: int, step: str, value: int | str = 0) -> Draft:
        submissions.require_editor(self.lab, edition)
        draft = self.draft
        before = list(draft.steps)
        if step == "student" and (tapped := [key for key, row in self.students.items() if handle(row.id) == value]):
            _pick(draft, tapped[0])
        elif step == "pick" and not draft.by_handle and value in self.students:
            _pick(draft, int(value))
        elif step in MODES:
            self._require_may_refuse(step == "refuse")
            draft.mode = step
        elif step == "page":
            draft.page = int(value)
        elif step == "all":
            draft.search, draft.page = "", 0
        elif step in ("undo", "clear"):
            draft.steps, draft.mode = draft.steps[:-1] if step == "undo" else [], "next"
        else:
            raise stale()
        return self._keep(draft, changed=draft.steps != before)

    def _keep(self, draft: Draft, changed: bool) -> Draft:
        submissions.save_draft(self.lab, draft, self.lab.unfinished or changed)
        return draft

    def read(self, text: str) -> Ranking:
        """A typed ranking leaves the refusals alone, and typed refusals alone are added to what stands."""
        before = self.standing
        known = {*(number for tier in before.tiers for number in tier), *(row.id for row in self.students.values())}
        names = {row.id: row.name for row in self.roster.values()}
        given = lists.ranking(text, names, "unknown-applicant" if self.only_applicants else "unknown-student", known)
        ranked = {number for tier in given.tiers for number in tier}
        if not given.tiers:
            if self.ranked_separately:
                raise RefusedError(Text("refused-ranked-separately", group=self.name))
            return Ranking(without(before.tiers, given.refused), list(dict.fromkeys([*before.refused, *given.refused])))
        earlier = before.refused if self.member.round.refusals else []
        return Ranking(given.tiers, given.refused or [number for number in earlier if number not in ranked])

    def shown(self, ranking: Ranking) -> Ranking:
        """Without the students who did not apply."""
        hidden = self._hidden
        return Ranking(without(ranking.tiers, hidden), [number for number in ranking.refused if number not in hidden])

    @property
    def _hidden(self) -> set[str]:
        return {row.id for key, row in self.roster.items() if key not in self.students}

    def outcome(self, ranking: Ranking) -> tuple[Ranking, Receipt]:
        """What submitting this would store, and say. What the professor cannot see or touch stays as it is."""
        self._require_may_refuse(bool(ranking.refused))
        before, unseen, present = self.standing, self._hidden, {row.id for row in self.roster.values()}
        named = {*(number for tier in ranking.tiers for number in tier), *ranking.refused}
        untouched = unseen - named
        tiers = ties.with_untouched(without(ranking.tiers, named - present), before.tiers, untouched)
        refused = [*(n for n in ranking.refused if n in present), *(n for n in before.refused if n in untouched)]
        hidden = sum(number in unseen for group in (*tiers, refused) for number in group)
        whole, settled = Ranking(tiers, refused), {*named, *before.refused}
        earlier = {lab.name: [self.roster[key].id for key in lab.refused] for lab in self.labs if lab.readable}
        own = {lab: kept for lab, numbers in earlier.items() if (kept := [n for n in numbers if n not in settled])}
        lifted = {n for numbers in earlier.values() for n in numbers if n in settled and n not in refused}
        return whole, Receipt(self.shown(whole), hidden, sorted(lifted), own)

    def submit_draft(self, edition: int) -> Receipt:
        submissions.require_editor(self.lab, edition)
        return self.submit(self.ranking(self.draft))

    def submit(self, ranking: Ranking) -> Receipt:
        permissions.require(self.member, permissions.RANK)
        whole, receipt = self.outcome(ranking)
        keys = {row.id: key for key, row in self.roster.items()}
        for lab in self.labs:
            store(lab, Ranking(whole.tiers, [*whole.refused, *receipt.own_refusals.get(lab.name, ())]), keys)
            submissions.mark_submitted(self.member, lab)
        self.member.add_history(Text("history-ranking", lab=self.label))
        return receipt

    def _require_may_refuse(self, refuses: bool) -> None:
        if refuses and not self.member.round.refusals:
            raise RefusedError(Text("refused-refusals-off"))


@requires(permissions.PROFESSOR)
def submitted(member: Membership, lab: Lab) -> tuple[list[list[str]], list[str]]:
    """The tiers and the refusals of a readable ranking, each student by id and name."""
    rows = queries.student_columns(member, Student.id, Student.number, Student.name)
    labels = {key: queries.label(number, name) for key, number, name in rows}
    return [[labels[key] for key in tier] for tier in lab.tiers], [labels[key] for key in lab.refused]


def store(lab: Lab, ranking: Ranking, keys: dict[str, int]) -> None:
    lab.tiers = [[keys[number] for number in tier] for tier in ranking.tiers]
    lab.refused = [keys[number] for number in ranking.refused]


def handle(number: str) -> str:
    """How a button names a student. Their key would give away the roster's order, which may follow grades."""
    return hashlib.sha256(number.encode()).hexdigest()[:12]


def _pick(draft: Draft, key: int) -> None:
    """Tapping someone who is listed already changes nothing, unless a mode was chosen for that tap."""
    mode, draft.mode = draft.mode, "next"
    listed = {each for each, _ in draft.steps}
    if key in listed and mode == "next":
        return
    draft.steps = ties.only(draft.steps, listed - {key})
    if mode != "remove":
        draft.steps.append((key, mode))
