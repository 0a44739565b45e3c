#include "lisp/page/page_frame.hpp"

#include <fmt/format.h>

#include "lisp/stepper/step_colours.hpp"

namespace l65 {
namespace {

constexpr std::string_view page_start = R"html(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Macro expansion</title>
<style>
:root { color-scheme: dark; --row: 1.7em; }
body { margin: 0 auto; padding: 0 1rem 3rem; max-width: 76rem; background: #1b1e26; color: #d8dce4;
       font: 15px/1.45 system-ui, sans-serif; }
h1 { font-size: 1.3rem; margin: 0 auto 0 0; }
h2 { font-size: 1.05rem; margin: 0 0 .4rem; }
p { margin: .4rem 0; }
a { color: inherit; text-decoration: none; }
header { position: sticky; top: 0; z-index: 2; display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center;
         padding: .7rem 0; background: #1b1e26; }
input, button { font: inherit; }
article { margin-top: 1rem; padding-top: .8rem; border-top: 1px solid #4a5266; }
nav { max-height: 18rem; margin: .6rem 0; overflow: auto; }
nav a, summary { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
nav a:not([hidden]) { display: block; }
nav a:hover, summary:hover { background: #2a2f3d; }
details { margin: .6rem 0; padding: .3rem .7rem; border: 1px solid #333a4b; border-radius: 5px; scroll-margin-top: 4rem; }
details:target { border-color: #4c86d0; }
summary { cursor: pointer; }
code, pre, .code { font: 14px/var(--row) "DejaVu Sans Mono", Menlo, Consolas, monospace; }
p code, dd code { white-space: pre-wrap; overflow-wrap: anywhere; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(30rem, 100%), 1fr)); gap: .6rem; }
figure { display: flex; flex-direction: column; min-width: 0; margin: .3rem 0; }
figcaption, .dim, dt { color: #9aa3b6; }
.code { position: relative; flex: 1; padding: .5rem; overflow-x: auto; background: #14161c; border-radius: 4px; }
pre { position: relative; margin: 0; font: inherit; }
pre.bad { white-space: pre-wrap; }
svg { position: absolute; top: .5rem; left: .5rem; overflow: visible; }
path { fill: none; stroke: currentColor; stroke-width: 1.2; opacity: .55; vector-effect: non-scaling-stroke; }
path.bad { stroke-width: 1.8; opacity: .9; }
path.dot { stroke-width: 5; stroke-linecap: round; opacity: 1; }
.no-lines svg { display: none; }
mark { background: #4c86d038; color: inherit; }
dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: .1rem 1rem; margin: .4rem 0; }
dt, dd { margin: 0; overflow-wrap: anywhere; }
.inside { overflow-x: auto; }
.inside summary { color: #7fc1f7; }
table { margin: .4rem 0; border-collapse: collapse; }
th { color: #9aa3b6; font-weight: normal; text-align: left; }
th, td { padding: .1rem 1em; vertical-align: baseline; }
td { border-top: 1px solid #2a2f3d; }
td code { white-space: pre-wrap; }
.own { color: #f4f6fa; }
.good { color: #98c379; }
.bad { color: #ff7b84; }
.captured { outline: 1px solid #ff7b84; border-radius: 2px; }
)html";

constexpr std::string_view page_header = R"html(</style>
</head>
<body>
<header>
<h1>Macro expansion</h1>
<span id="tools" hidden>
<input id="search" type="search" placeholder="Search the steps" aria-label="Search the steps">
<label><input id="lines" type="checkbox" checked> Lines</label>
<button id="fold">Fold all</button> <button id="unfold">Unfold all</button>
</span>
</header>
<p class="dim">A name has the colour of the step that introduced it; yours are white. A line leads from each use of a
variable to the dot at its binder, and is red for a capture. Point at a name to learn more.</p>
)html";

constexpr std::string_view html_page_end = R"html(<script>
const byId = id => document.getElementById(id);
const steps = [...document.querySelectorAll("details:not(.inside)")];
byId("tools").hidden = false;
byId("lines").onchange = event => document.body.classList.toggle("no-lines", !event.target.checked);
byId("fold").onclick = () => steps.forEach(step => step.open = false);
byId("unfold").onclick = () => steps.forEach(step => step.open = true);
byId("search").oninput = event => {
  const sought = event.target.value.toLowerCase();
  const has = part => part.textContent.replace(/\s+/g, " ").toLowerCase().includes(sought);
  for (const link of document.querySelectorAll("nav a")) {
    const step = byId(link.hash.slice(1));
    link.hidden = step.hidden = ![...step.querySelectorAll("summary code, mark")].some(has);
  }
};
onhashchange = () => { const step = byId(location.hash.slice(1)); if (step) step.open = true; };
</script>
</body>
</html>
)html";

}  // namespace

std::string framed_page(std::string_view body) {
    std::string colours;
    for (std::size_t index = 0; index < step_colours.size(); ++index)
        colours += fmt::format(".c{} {{ color: #{:06x}; }}\n", index, step_colours.at(index));
    return fmt::format("{}{}{}{}{}", page_start, colours, page_header, body, html_page_end);
}

}  // namespace l65
