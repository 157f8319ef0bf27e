// Hidden slides cannot be measured, so the maths takes a fixed size beside the text.
window.MathJax = {
  chtml: { matchFontHeight: false, scale: 1.08 },
  options: { enableMenu: false, ignoreHtmlClass: "code|sheet|key|key-lines|theirs", processHtmlClass: "math" },
};
