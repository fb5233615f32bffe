// Gives each block of code a Copy button. Where the clipboard is refused, it selects the code.
for (const block of document.querySelectorAll(".code")) {
  const code = block.querySelector("code");
  const button = document.createElement("button");
  button.textContent = "Copy";
  button.setAttribute("aria-live", "polite");
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = "Selected";
    }
  };
  button.onblur = block.onmouseleave = () => void (button.textContent = "Copy");
  block.firstChild.append(button);
}
