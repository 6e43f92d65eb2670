// Sends each answer as it is typed, and shows what the server makes of it.
"use strict";
(() => {
  const state = JSON.parse(document.getElementById("state").textContent);
  const TYPING_PAUSE = 250;
  const RETRY_PAUSE = 2000;
  const PATIENCE = 15000;
  // The server keeps the answers to a class's sheet; those to the bank stay in this tab.
  const isKept = state.mode !== "bank";

  class Answer {
    constructor(element) {
      this.element = element;
      this.inputs = [...element.querySelectorAll("[name]")];
      this.area = element.querySelector("textarea");
      this.label = this.inputs[0].name;
      this.text = state.answers[this.label] ?? (isKept ? "" : sessionStorage.getItem(this.draftName) ?? "");
      this.show(state.feedback[this.label]);
      for (const input of this.inputs) input.disabled = state.mode === "closed";
      element.addEventListener("input", () => this.changed(!this.area));
      if (this.area) this.listenToKeys();
      if (!isKept && this.text) this.changed(true);
    }

    get draftName() {
      return `${location.pathname} ${this.label}`;
    }

    get text() {
      const text = this.area ? this.area.value : this.inputs.find((input) => input.checked)?.value ?? "";
      return text.toWellFormed?.() ?? text;
    }

    set text(text) {
      if (this.area) this.area.value = text;
      else for (const input of this.inputs) input.checked = input.value === text;
    }

    listenToKeys() {
      const area = this.area;
      area.addEventListener("focus", () => {
        document.querySelector(".active")?.classList.remove("active");
        this.element.classList.add("active");
      });
      area.addEventListener("change", () => this.changed(true));
      area.addEventListener("keydown", (event) => {
        // In a system, Enter starts the next equation.
        if (event.key !== "Enter" || event.shiftKey || event.isComposing || ["system", "matrix", "matrix-form"].includes(area.dataset.kind)) return;
        event.preventDefault();
        this.changed(true);
      });
      for (const button of this.element.querySelectorAll(".keypad button")) {
        button.addEventListener("mousedown", (event) => event.preventDefault());
        button.addEventListener("click", () => {
          if (button.dataset.before) this.insert(button.dataset);
          this.changed(!button.dataset.before);
        });
      }
    }

    insert({ before, after }) {
      const { value, selectionStart: start, selectionEnd: end } = this.area;
      // Two names side by side could read as a third.
      if (/[\p{L}\d']$/u.test(value.slice(0, start)) && /^\p{L}/u.test(before)) before = ` ${before}`;
      const inside = after ? value.slice(start, end) : "";
      this.area.setRangeText(before + inside + after, start, end);
      const caret = start + before.length + (inside ? inside.length + after.length : 0);
      this.area.focus();
      this.area.setSelectionRange(caret, caret);
    }

    changed(isFinished) {
      this.waiting = { check: isFinished };
      if (isKept) this.part("saved").textContent = state.words.saving;
      else sessionStorage.setItem(this.draftName, this.text);
      this.sendIn(isFinished ? 0 : TYPING_PAUSE);
    }

    sendIn(pause) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.send(), pause);
    }

    // One request at a time, so that an older text never lands after a newer one.
    async send() {
      if (this.isSending || !this.waiting) return;
      const { check } = this.waiting;
      this.waiting = null;
      this.isSending = true;
      const { status, feedback } = await this.post(check);
      this.isSending = false;
      if (status === 0 || status >= 500) {
        this.refuse(state.words.offline);
        this.waiting ??= { check };
        this.sendIn(RETRY_PAUSE);
      } else if (this.waiting) {
        this.sendIn(0);
      } else if (feedback) {
        this.show(feedback);
        if (isKept) this.part("saved").textContent = state.words.saved;
      } else {
        this.refuse(state.words[status] ?? state.words.failed);
      }
    }

    async post(check) {
      if (this.text.length > state.longest) return { status: 413 };
      const others = isKept || !check ? [] : answers.filter((other) => other.text.length <= state.longest);
      const body = { label: this.label, text: this.text, check, others: Object.fromEntries(others.map((other) => [other.label, other.text])) };
      try {
        const response = await fetch(state.url, {
          method: "POST",
          headers: { "Content-Type": "application/json" },
          body: JSON.stringify(body),
          keepalive: true,
          signal: AbortSignal.timeout?.(PATIENCE),
        });
        return { status: response.status, feedback: response.ok && (await response.json()) };
      } catch {
        return { status: 0 };
      }
    }

    part(name) {
      return this.element.querySelector(`.${name}`);
    }

    show({ reading = "", status = "", message = "" } = {}) {
      this.part("reading").innerHTML = reading;
      this.part("message").textContent = message;
      this.part("message").className = `message ${status}`;
    }

    refuse(message) {
      this.show({ status: "unsaved", message });
      this.part("saved").textContent = "";
    }
  }

  const answers = [...document.querySelectorAll(".question")].map((element) => new Answer(element));

  document.addEventListener("visibilitychange", () => answers.forEach((answer) => answer.send()));
  window.addEventListener("beforeunload", (event) => {
    if (!isKept || !answers.some((answer) => answer.waiting || answer.isSending)) return;
    answers.forEach((answer) => answer.send());
    event.preventDefault();
  });
})();
