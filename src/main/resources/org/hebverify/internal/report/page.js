// Inline mode lets a long formula break on a narrow screen. One that KaTeX refuses stays as plain text.
for (const element of document.querySelectorAll(".tex")) {
  const style = element.closest(".conclusion") ? "\\displaystyle " : "";
  try {
    element.innerHTML = katex.renderToString(style + element.dataset.tex, { strict: "error" });
  } catch (error) {
    element.title = error.message;
  }
}
