"""The one place where the parts are wired together."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import timedelta

from aiohttp import web

from bot.chat import actions
from bot.chat.router import Handled, Router
from bot.chat.transport import api
from bot.chat.transport.dispatcher import Dispatcher
from bot.chat.transport.intake import Intake
from bot.chat.transport.loop import Loop, backoff
from bot.chat.transport.pace import Pace
from bot.chat.transport.polling import Poller
from bot.chat.transport.sender import Sender
from bot.chat.transport.webhook import MOST_BYTES, Webhook
from bot.clock import Clock
from bot.db.database import Database
from bot.db.locks import Lock, Purpose
from bot.db.migrate import make_private, migrate
from bot.errors import SetupError, UnavailableError
from bot.rounds import delivery, enrolment, inbox
from bot.rounds.actor import Policy
from bot.rounds.due import DuePass, due_rounds
from bot.rounds.overview import RoundOverview, overview
from bot.rounds.store import Session
from bot.scheduler import Scheduler
from bot.settings import Settings, host_and_port
from bot.workers import Workers

__all__ = ["App", "RoundOverview", "running"]

log = logging.getLogger(__name__)

STALLED_AFTER = timedelta(minutes=2)
_LOCK_TRIES = 10  # a killed instance's lock can outlive it for a moment
_ALREADY_RUNNING = (
    "Another labmatch is already running on this database. Stop it first. "
    "Only webhook mode on PostgreSQL allows several at once."
)


class App:
    def __init__(self, settings: Settings, database: Database, bot: api.Bot, clock: Clock, chat_rate: float) -> None:
        self.database, self.clock, self.bot_name = database, clock, bot.username
        self.policy = Policy(settings.admin_ids, settings.timezone)
        self.claim_link: str | None = None
        workers, pace = Workers(), Pace(settings.send_rate, chat_rate)
        shared = bool(settings.webhook_url) and database.path is None
        self.sender = Sender(database, bot, clock, pace, Lock(database, Purpose.SENDING), 0.1 if shared else 1)
        self.dispatcher = Dispatcher(database, Router(self.policy, clock, bot.username), bot, workers, self._handled)
        intake = Intake(database, clock, self.dispatcher.wake)
        self.listener = (
            Webhook(bot, intake, clock, settings.webhook_url, settings.webhook_secret)
            if settings.webhook_url
            else Poller(bot, intake, clock)
        )
        self.scheduler = Scheduler(DuePass(database, clock, workers, self.listener.catch_up), clock, self.sender.wake)

    def _handled(self, handled: Handled) -> None:
        self.sender.wake()
        if handled.by_coordinator:
            self.scheduler.wake()

    def stalled(self) -> list[str]:
        parts = {"receiving": self.listener, "updates": self.dispatcher, "due": self.scheduler, "sending": self.sender}
        return [name for name, part in parts.items() if self.clock.now() - part.progress_at > STALLED_AFTER]

    async def health(self, _: web.Request) -> web.Response:
        stalled = self.stalled()
        return web.json_response({"ok": not stalled, "stalled": stalled}, status=503 if stalled else 200)

    async def overview(self) -> list[RoundOverview]:
        return await self.database.run(overview, self.clock.now())

    async def settle(self) -> None:
        """Return once every update sent so far is handled, nothing is due, and the outbox is empty."""
        await self.listener.catch_up()
        while True:
            await self._until_none(inbox.waiting)
            await self.dispatcher.idle()
            await self._until_none(delivery.waiting)
            if not await self.database.run(self._unfinished):
                return
            await self.scheduler.step()
            await self.scheduler.idle()

    def _unfinished(self, session: Session) -> bool:
        return bool(due_rounds(session, self.clock.now()) or delivery.waiting(session))

    async def _until_none(self, count: Callable[[Session], int]) -> None:
        pause = 0.002
        while await self.database.run(count):  # noqa: ASYNC110 (another instance may be doing the work)
            await asyncio.sleep(pause := min(pause * 1.5, 0.05))


class Keeper(Loop):
    """Takes the instance's lock again after PostgreSQL restarts, so that a second poller is still refused."""

    def __init__(self, lock: Lock, clock: Clock) -> None:
        super().__init__(clock)
        self._lock = lock

    async def step(self) -> float:
        if not await self._lock.hold():
            log.error(_ALREADY_RUNNING)
        return 2


@asynccontextmanager
async def running(settings: Settings, clock: Clock | None = None, chat_rate: float = 1) -> AsyncIterator[App]:
    """Migrate the database and run the bot. `chat_rate` is Telegram's limit for one chat, in messages a second."""
    bot, database = api.make_bot(settings), Database(settings.database_url)
    async with AsyncExitStack() as stack:
        stack.push_async_callback(database.close)
        stack.push_async_callback(bot.shutdown)
        await api.patiently("check the token", bot.initialize)
        lock = Lock(database, Purpose.RUNNING, shared=bool(settings.webhook_url))
        stack.push_async_callback(lock.release)
        await _prepare(database, lock)
        app = App(settings, database, bot, clock or Clock(), chat_rate)
        if code := await database.run(enrolment.invite_first_admin, app.policy, app.clock.now()):
            app.claim_link = f"https://t.me/{app.bot_name}?start={code}"
        await _serve_http(stack, settings, app)
        await app.listener.connect()
        for part in (app.sender, app.scheduler, app.dispatcher, app.listener, Keeper(lock, app.clock)):
            part.start()
            stack.push_async_callback(part.stop)
        app.dispatcher.spawn(api.set_default_menus(bot, actions.menu(None)))
        yield app


async def _prepare(database: Database, lock: Lock) -> None:
    """Take the database and upgrade it, waiting for a server that is still starting."""
    if database.path:
        make_private(database.path)
    refusals = failures = 0
    while refusals < _LOCK_TRIES:
        try:
            if await lock.hold():
                return await migrate(database.url)
            refusals += 1
        except UnavailableError as error:
            failures += 1
            log.warning("The database at %s is unavailable (%s); trying again", database, error)
        await asyncio.sleep(backoff(max(failures, 1), most=5))
    raise SetupError(_ALREADY_RUNNING)


async def _serve_http(stack: AsyncExitStack, settings: Settings, app: App) -> None:
    health = web.get("/health", app.health)
    sites = {settings.health_listen: [health]} if settings.health_listen else {}
    if isinstance(app.listener, Webhook):
        sites[settings.webhook_listen] = [health, app.listener.route]
    for address, routes in sites.items():
        server = web.Application(client_max_size=MOST_BYTES)
        server.add_routes(routes)
        runner = web.AppRunner(server, access_log=None, shutdown_timeout=5)
        await runner.setup()
        stack.push_async_callback(runner.cleanup)
        try:
            await web.TCPSite(runner, *host_and_port(address)).start()
        except OSError as error:
            raise SetupError(f"Cannot listen on {address}: {error.strerror}.") from None
