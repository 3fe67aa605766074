"""A person's account: arriving, leaving, and their own preferences."""

from __future__ import annotations

from datetime import timedelta

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from bot.db.queue_tables import Outgoing
from bot.db.tables import Account
from bot.rounds.core.context import Actor
from bot.rounds.core.messages import RefusedError
from bot.rounds.messaging import outbox
from bot.rounds.messaging.outbox import Kind, Priority
from bot.texts import Text

GUESSES_ALLOWED = 5
GUESS_PAUSE = timedelta(minutes=15)


def get_or_create(session: Session, account_id: int, name: str, language: str, in_private: bool) -> Account:
    """Find or make the account. Someone who writes in private can be reached again, and gets what was parked."""
    account = session.get(Account, account_id)
    if account is None:
        account = Account(id=account_id, name=name, client_language=language)
        session.add(account)
        session.flush()
    account.name, account.client_language = name, language or account.client_language
    if account.unreachable and in_private:
        mark_reachable(session, account)
    return account


def mark_reachable(session: Session, account: Account) -> None:
    account.unreachable, account.menu = False, ""
    session.flush()  # the account before its messages, as `park_results` locks them
    parked = update(Outgoing).where(Outgoing.chat_id == account.id, Outgoing.state == "parked")
    session.execute(parked.values(state="waiting"))


def mark_unreachable(session: Session, account_id: int) -> None:
    """They seem to have blocked the bot. The news may be out of date, so what is queued is still tried."""
    session.execute(update(Account).where(Account.id == account_id).values(unreachable=True))


def park_results(session: Session, account_id: int) -> None:
    """Unless they have just come back, their results wait for their return. Nothing else does."""
    still_gone = select(Account.unreachable).where(Account.id == account_id).with_for_update(key_share=True)
    if session.scalar(still_gone) is False:
        return
    theirs = (Outgoing.chat_id == account_id, Outgoing.state == "waiting")
    session.execute(update(Outgoing).where(*theirs, Outgoing.priority == Priority.RESULT).values(state="parked"))
    session.execute(delete(Outgoing).where(*theirs))


def choose_language(actor: Actor, language: str | None) -> None:
    actor.account.chosen_language = language


def offer_menu(actor: Actor, commands: list[str]) -> None:
    """Queue a new command menu, unless it is the one they have."""
    signature = " ".join([actor.account.language, *commands])
    if signature != actor.account.menu:
        actor.account.menu = signature
        outbox.reply(actor, actor.id, Kind.MENU, {"commands": commands}, Priority.CHORE, "menu")


def require_not_guessing(actor: Actor) -> None:
    account = actor.account
    if account.guessed_at and actor.now - account.guessed_at >= GUESS_PAUSE:
        account.wrong_guesses, account.guessed_at = 0, None
    if account.wrong_guesses >= GUESSES_ALLOWED:
        raise RefusedError(Text("refused-guessing", minutes=GUESS_PAUSE.seconds // 60))


def count_wrong_guess(actor: Actor) -> None:
    actor.account.wrong_guesses += 1
    actor.account.guessed_at = actor.now
