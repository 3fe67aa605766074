"""The Bot API's methods, each with the checks that Telegram makes."""

from __future__ import annotations

from collections.abc import Awaitable, Callable

from bot.rehearsal.standin.calls import Call, Json, RefusedError, Upload, bad_request
from bot.rehearsal.standin.chats import Chat, Kind, Message
from bot.rehearsal.standin.clients import MAX_TEXT
from bot.rehearsal.standin.keyboards import read_keyboard
from bot.rehearsal.standin.markup import Formatted, parse, utf16_length
from bot.rehearsal.standin.people import Population
from bot.rehearsal.standin.updates import PRESS_LIFETIME

MAX_CAPTION, MAX_ANSWER = 1024, 200
MAX_DOWNLOAD, MAX_PHOTO = 20 * 2**20, 10 * 2**20
PICTURE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"RIFF")


async def get_me(telegram: Population, call: Call) -> Json:
    return telegram.bot | {"can_join_groups": True, "can_read_all_group_messages": False}


async def send_chat_action(telegram: Population, call: Call) -> bool:
    _chat(telegram, call.chat_id)
    return True


async def get_updates(telegram: Population, call: Call) -> list[Json]:
    if telegram.webhook.url:
        reason = "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first"
        raise RefusedError(409, f"Conflict: {reason}", avoidable=False)
    _choose_updates(telegram, call)
    limit = min(call.number("limit") or 100, 100)
    return await telegram.updates.poll(call.number("offset") or 0, limit, call.number("timeout") or 0)


async def send_message(telegram: Population, call: Call) -> Json:
    return _send(telegram, call, _text(call), "text")


async def send_document(telegram: Population, call: Call) -> Json:
    return _send(telegram, call, _caption(call), "document", _upload(telegram, call, "document"))


async def send_photo(telegram: Population, call: Call) -> Json:
    photo = _upload(telegram, call, "photo")
    if len(photo.content) > MAX_PHOTO or not photo.content.startswith(PICTURE_SIGNATURES):
        raise bad_request("IMAGE_PROCESS_FAILED")
    return _send(telegram, call, _caption(call), "photo", photo)


async def edit_message_text(telegram: Population, call: Call) -> Json:
    message = _editable(telegram, call)
    if message.kind != "text":
        raise bad_request("there is no text in the message to edit")
    return _edit(telegram, call, message, _text(call))


async def edit_message_reply_markup(telegram: Population, call: Call) -> Json:
    message = _editable(telegram, call)
    return _edit(telegram, call, message, message.content)


async def answer_callback_query(telegram: Population, call: Call) -> bool:
    if utf16_length(call.text("text")) > MAX_ANSWER:
        raise bad_request("MESSAGE_TOO_LONG")
    press = telegram.presses.pop(call.text("callback_query_id"), None)
    if press is None or telegram.clock.now() - press.at > PRESS_LIFETIME:
        raise bad_request("query is too old and response timeout expired or query ID is invalid", avoidable=False)
    press.person.record("answer", call.text("text"), press.message, alert=call.flag("show_alert"))
    return True


async def get_file(telegram: Population, call: Call) -> Json:
    file_id = call.text("file_id")
    if file_id not in telegram.files:
        raise bad_request("invalid file_id")
    size = len(telegram.files[file_id])
    if size > MAX_DOWNLOAD and not telegram.local_folder:
        raise bad_request("file is too big", avoidable=False)
    path = f"{telegram.local_folder or 'documents'}/{file_id}"
    return {"file_id": file_id, "file_unique_id": file_id, "file_size": size, "file_path": path}


async def download(telegram: Population, call: Call) -> bytes:
    if telegram.local_folder or call.text("file_id") not in telegram.files:
        raise RefusedError(404, "Not Found")
    return telegram.files[call.text("file_id")]


async def set_my_commands(telegram: Population, call: Call) -> bool:
    scope = call.structure("scope") or {"type": "default"}
    if scope.get("type") == "chat":
        where: int | str = _chat(telegram, Call(call.method, scope).chat_id).id
    else:
        where = str(scope.get("type"))
    telegram.meter.spend_menu(telegram.clock.now())
    telegram.menus.set(where, call.text("language_code"), call.structure("commands") or [])
    telegram.changes.notify()
    return True


async def get_my_commands(telegram: Population, call: Call) -> list[Json]:
    scope = call.structure("scope") or {"type": "default"}
    where = int(scope["chat_id"]) if scope.get("type") == "chat" else str(scope.get("type"))
    menu = telegram.menus.of_scope(where, call.text("language_code"))
    return [{"command": command, "description": description} for command, description in menu.items()]


async def set_webhook(telegram: Population, call: Call) -> bool:
    await telegram.webhook.set(call.text("url"), call.text("secret_token"))
    _choose_updates(telegram, call)
    if call.flag("drop_pending_updates"):
        telegram.updates.confirm(telegram.updates.waiting)
    return True


async def get_webhook_info(telegram: Population, call: Call) -> Json:
    webhook = telegram.webhook
    info = {"url": webhook.url, "has_custom_certificate": False, "pending_update_count": len(telegram.updates.waiting)}
    return info | ({"last_error_message": webhook.last_error} if webhook.last_error else {})


METHODS: dict[str, Callable[[Population, Call], Awaitable[object]]] = {
    "getMe": get_me,
    "sendChatAction": send_chat_action,
    "getUpdates": get_updates,
    "sendMessage": send_message,
    "sendDocument": send_document,
    "sendPhoto": send_photo,
    "editMessageText": edit_message_text,
    "editMessageReplyMarkup": edit_message_reply_markup,
    "answerCallbackQuery": answer_callback_query,
    "getFile": get_file,
    "download": download,
    "setMyCommands": set_my_commands,
    "getMyCommands": get_my_commands,
    "deleteMyCommands": set_my_commands,  # the same, with no commands
    "setWebhook": set_webhook,
    "deleteWebhook": set_webhook,  # the same, with no address
    "getWebhookInfo": get_webhook_info,
}


def _choose_updates(telegram: Population, call: Call) -> None:
    if (allowed := call.structure("allowed_updates")) is not None:
        telegram.updates.allowed = allowed


def _chat(telegram: Population, chat_id: int | None) -> Chat:
    if chat_id is None or chat_id not in telegram.chats:
        raise bad_request("chat not found")
    chat = telegram.chats[chat_id]
    chat.check_reachable(chat_id)
    return chat


def _text(call: Call) -> Formatted:
    content = parse(call.text("text"), call.text("parse_mode"))
    if not content.text:
        raise bad_request("message text is empty")
    if utf16_length(content.text) > MAX_TEXT:
        raise bad_request("message is too long")
    return content


def _caption(call: Call) -> Formatted:
    content = parse(call.text("caption"), call.text("parse_mode"))
    if utf16_length(content.text) > MAX_CAPTION:
        raise bad_request("message caption is too long")
    return content


def _upload(telegram: Population, call: Call, name: str) -> Upload:
    upload = call.parameters.get(name)
    if isinstance(upload, str) and upload in telegram.files:
        upload = Upload(upload, telegram.files[upload])
    if not isinstance(upload, Upload):
        raise bad_request("wrong file identifier/HTTP URL specified")
    if not upload.content:
        raise bad_request("file must be non-empty")
    return upload


def _send(telegram: Population, call: Call, content: Formatted, kind: Kind, upload: Upload | None = None) -> Json:
    keyboard = read_keyboard(call.structure("reply_markup"))
    chat = _chat(telegram, call.chat_id)
    chat.check_topic(topic := call.number("message_thread_id"))
    telegram.meter.spend(chat.id)
    file, name = (upload.content, upload.name) if upload else (None, None)
    message = chat.post(telegram.bot, content, kind, file, name)
    message.keyboard, message.topic = keyboard, topic
    chat.record("message", message.text, message)
    return message.as_json()


def _editable(telegram: Population, call: Call) -> Message:
    for message in reversed(_chat(telegram, call.chat_id).messages):
        if message.id == call.number("message_id"):
            if not message.from_bot:
                raise bad_request("message can't be edited")
            return message
    raise bad_request("message to edit not found", avoidable=False)


def _edit(telegram: Population, call: Call, message: Message, content: Formatted) -> Json:
    keyboard = read_keyboard(call.structure("reply_markup"))
    if (content.text, content.entities, keyboard) == (message.text, message.content.entities, message.keyboard):
        reason = "specified new message content and reply markup are exactly the same as the current ones"
        raise bad_request(f"message is not modified: {reason}", avoidable=False)
    telegram.meter.spend(message.chat.id, edit=True)
    message.content, message.keyboard, message.edited = content, keyboard, telegram.clock.now()
    message.chat.record("edit", message.text, message)
    return message.as_json()
