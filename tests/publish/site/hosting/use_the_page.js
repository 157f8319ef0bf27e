// Uses two forms as a reader would, and posts what they show. It needs no driver, so any browser runs it.
addEventListener("load", async () => {
  const PAUSE_MS = 100;
  const pause = () => new Promise((resolve) => setTimeout(resolve, PAUSE_MS));

  async function submit(id, typed) {
    const form = document.getElementById(id);
    for (const [name, text] of Object.entries(typed)) {
      form.elements[name].value = text;
      form.elements[name].dispatchEvent(new Event("input", { bubbles: true }));
    }
    form.querySelector(".result").replaceChildren();
    form.querySelector("button.go").click();
    do await pause();
    while (form.ariaBusy);
    return form.querySelector(".error.whole").textContent + form.querySelector(".result").textContent;
  }

  const shown = { browser: navigator.userAgent };
  try {
    shown.homework = await submit("solver-components", { latitude: "40", day: "18 sep", irradiation: "2700,0" });
    const texts = { source: "town", town: "Quito", mount: "two-axes" };
    const exercise = await book.python("variants", { number: "3.1", seen: [], typed: "77" });
    shown.exercise = exercise.html;
    shown.texts = texts;
    const keeper = document.getElementById("keep-offline");
    keeper.click();
    do await pause();
    while (keeper.dataset.state === "keeping");
    shown.offline = keeper.dataset.state;
  } catch (error) {
    shown.fault = String(error);
  }
  await fetch("shown", { method: "POST", body: JSON.stringify(shown) });
});
