// Keeps a draft of the answers in the browser, and saves them as a file that `manivelle grade` reads.
"use strict";
(() => {
  const form = document.getElementById("hand-in");
  const { student, reopen, file } = form.elements;
  const status = form.querySelector("[role=status]");
  const fields = [...document.querySelectorAll(".question [name]")];
  const draftName = `manivelle ${form.dataset.code} ${form.dataset.title}`;

  function collect() {
    const answers = {};
    for (const field of fields) {
      if (field.type !== "radio" || field.checked) answers[field.name] = field.value;
      else answers[field.name] ??= "";
    }
    return { format: 1, student: student.value, code: form.dataset.code, answers };
  }

  function restore(text) {
    const saved = JSON.parse(text);
    if (saved.code !== form.dataset.code) throw new Error("another sheet");
    for (const field of fields) {
      const answer = saved.answers[field.name] ?? "";
      if (field.type === "radio") field.checked = field.value === answer;
      else field.value = answer;
    }
    if (student.type !== "hidden") student.value = saved.student;
  }

  // Some browsers refuse storage to a local file; the saved file does not depend on it.
  function keepDraft() {
    try { localStorage.setItem(draftName, JSON.stringify(collect())); } catch {}
  }
  try { restore(localStorage.getItem(draftName)); } catch {}
  document.addEventListener("input", keepDraft);

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const name = student.value.normalize("NFD").replace(/\p{M}/gu, "").replace(/[^\p{L}\p{N}]+/gu, "-");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(collect(), null, 2)], { type: "application/json" }));
    link.download = `${form.dataset.file}_${name.slice(0, 60)}_${form.dataset.code}.json`;
    link.click();
    status.textContent = form.dataset.saved;
  });

  reopen.addEventListener("click", () => file.click());
  file.addEventListener("change", async () => {
    try {
      restore(await file.files[0].text());
      keepDraft();
      status.textContent = form.dataset.reopened;
    } catch {
      status.textContent = form.dataset.other;
    }
    file.value = "";
  });
})();
