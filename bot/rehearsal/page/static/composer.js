// The foot of a phone: the message box, an attached file, a message being edited, and the command menu.

import { changed, element } from "./dom.js";

export class Composer {
  #commands = {};
  #prefix = null;
  #file = null;
  #editing = null;

  constructor(node, act) {
    this.act = act;
    this.form = node.querySelector(".composer");
    this.box = node.querySelector("textarea");
    this.menu = node.querySelector(".menu");
    this.menuButton = node.querySelector(".open-menu");
    this.context = node.querySelector(".context");
    const picker = node.querySelector("input[type=file]");

    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.#send();
    };
    this.box.onkeydown = (event) => {
      // While Japanese is being converted, Enter confirms the word. Safari says so only through the key code.
      if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
      event.preventDefault();
      this.#send();
    };
    this.box.oninput = () => this.#showMenu(/^\/\w*$/.test(this.box.value) ? this.box.value.slice(1) : null);
    this.menuButton.onclick = () => {
      this.#showMenu(this.menu.hidden ? "" : null);
      this.menu.querySelector("button")?.focus();
    };
    this.attach = node.querySelector(".attach");
    this.attach.onclick = () => picker.click();
    picker.onchange = () => {
      this.#hold(picker.files[0], null);
      picker.value = "";
    };
    node.ondragover = (event) => event.preventDefault();
    node.ondrop = (event) => {
      event.preventDefault();
      if (!this.attach.disabled) this.#hold(event.dataTransfer.files[0], null);
    };
    this.context.querySelector("button").onclick = () => this.clear();
    node.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || (this.menu.hidden && this.context.hidden)) return;
      this.clear();
      this.box.focus();
    });
  }

  set commands(commands) {
    this.#commands = commands;
    this.menuButton.disabled = Object.keys(commands).length === 0;
    this.#showMenu(this.#prefix);
  }

  set takesFiles(takes) {
    this.attach.disabled = !takes;
  }

  edit(message) {
    this.box.value = message.text;
    this.#hold(null, message.id);
  }

  clear() {
    this.box.value = "";
    this.#file = this.#editing = null;
    this.context.hidden = true;
    this.#showMenu(null);
  }

  #hold(file, editing) {
    if (!file && !editing) return;
    this.#file = file;
    this.#editing = editing;
    this.context.querySelector("span").textContent = file ? file.name : this.context.dataset.editing;
    this.context.hidden = false;
    this.box.focus();
  }

  #send() {
    const text = this.box.value.trim();
    if (this.#file) this.act("upload", { file: this.#file, text });
    else if (!text) return;
    else if (this.#editing) this.act("edit", { message: this.#editing, text });
    else this.act("say", { text });
    this.clear();
  }

  /** List the commands that start with `prefix`; with null, close the menu. */
  #showMenu(prefix) {
    this.#prefix = prefix;
    const shown = Object.entries(this.#commands).filter(([name]) => prefix !== null && name.startsWith(prefix));
    this.menu.hidden = shown.length === 0;
    this.menuButton.ariaExpanded = !this.menu.hidden;
    if (!changed(this.menu, shown)) return;
    const entry = ([name, description]) => {
      const onclick = () => {
        this.act("say", { text: `/${name}` });
        this.clear();
        this.box.focus();
      };
      return element("button", { onclick }, element("b", {}, `/${name}`), element("span", {}, description));
    };
    this.menu.replaceChildren(...shown.map(entry));
  }
}
