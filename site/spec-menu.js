// On a phone the menu covers the text, and ecmarkup leaves it open over a chosen search result.
{
  const close = () => document.getElementById("menu").classList.remove("active");
  const box = document.getElementById("menu-search-box");
  const results = document.getElementById("menu-search-results");
  results.addEventListener("click", ({ target }) => target.closest("a") && close());
  box.addEventListener("keydown", ({ key }) => key === "Enter" && results.firstChild && close());
}
