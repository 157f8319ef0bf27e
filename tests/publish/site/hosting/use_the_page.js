// Uses a form as a reader would, keeps the book, and posts what it saw. It needs no driver.
addEventListener("load", async () => {
  const PAUSE_MS = 100;

  async function until(isDone) {
    while (!isDone()) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }

  async function submit(form, typed) {
    for (const [name, text] of Object.entries(typed)) {
      form.elements[name].value = text;
      form.elements[name].dispatchEvent(new Event("input", { bubbles: true }));
    }
    form.querySelector(".result").replaceChildren();
    form.querySelector("button.go").click();
    await until(() => !form.ariaBusy);
    return [...form.querySelectorAll(".error, .result")].map((part) => part.textContent).join("");
  }

  const seen = { browser: navigator.userAgent };
  try {
    const { form, typed } = await (await fetch("task", { cache: "no-store" })).json();
    location.hash = form; // as the link to it does
    await until(() => !document.getElementById(form).closest("[hidden]"));
    seen.result = await submit(document.getElementById(form), typed);
    seen.equations = document.querySelectorAll(`#${form} .result mjx-container`).length;
    await book.store.loaded;
    seen.answer = book.store.get("answers", "3.1//Dd") ?? "";
    await book.store.set("answers", "3.1//Dd", "1686");
    localStorage.clear(); // as Moodle does
    const button = document.getElementById("keep-offline");
    button.click();
    await until(() => button.dataset.state !== "keeping");
    seen.offline = button.dataset.state;
  } catch (error) {
    seen.fault = String(error);
  }
  const next = await (await fetch("seen", { method: "POST", body: JSON.stringify(seen) })).text();
  if (next) location.assign(next);
});
