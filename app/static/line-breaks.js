// A browser turns the line breaks of inserted text, as from a phone's keyboard, into <div> and <br>.
// The editor reads only text, so they are turned back.
(() => {
  "use strict";
  const BLOCKS = "div, p";

  // The text as it is laid out, and how much of it comes before the caret.
  function laidOut(editor) {
    const { focusNode, focusOffset } = getSelection();
    let text = "";
    let caret;

    function endLine() {
      if (text && !text.endsWith("\n")) text += "\n";
    }

    function read(node) {
      const isBlock = node.matches?.(BLOCKS);
      if (isBlock) endLine();
      if (node.nodeType === Node.TEXT_NODE) {
        if (node === focusNode) caret = text.length + focusOffset;
        text += node.data;
      }
      if (node.nodeName === "BR") text += "\n";
      node.childNodes.forEach((child, place) => {
        if (node === focusNode && place === focusOffset) caret = text.length;
        read(child);
      });
      if (node === focusNode) caret ??= text.length;
      if (isBlock && node !== editor && node.nextSibling) endLine();
    }

    read(editor);
    return { text, caret };
  }

  // `jar` is the CodeJar of the element `editor`.
  book.keepLineBreaks = (editor, jar) => {
    function mend(event) {
      // To touch the text in the middle of a composition would end it.
      if (event.isComposing || !editor.querySelector(`${BLOCKS}, br`)) return;
      const { text, caret } = laidOut(editor);
      if (text === "\n") return; // an emptied editor holds one <br>
      jar.updateCode(text);
      if (caret !== undefined) jar.restore({ start: caret, end: caret });
    }

    // The very last line break opens no line, so what is typed next would join the line above.
    function openLastLine() {
      const { text, caret } = laidOut(editor);
      if (caret !== text.length || !text.endsWith("\n")) return;
      jar.updateCode(`${text}\n`);
      jar.restore({ start: caret, end: caret });
    }

    editor.addEventListener("paste", openLastLine);
    editor.addEventListener("input", mend);
    editor.addEventListener("compositionend", mend);
  };
})();
