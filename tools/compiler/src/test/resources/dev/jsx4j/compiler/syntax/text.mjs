// Prints text.json: random JSX text with what TypeScript makes of it. Run it where `npm install typescript@5` has run.
import ts from "typescript";

const pieces = ["a", "b c", " ", " ", "  ", "\t", "\n", "\n", "\n  ", "\r\n", "\r", "\u00a0", "\u2003", "\u200b", "\u2028",
  "\u0085", "\f", "\u3000", "&nbsp;", "&#32;", "&#10;", "&amp;lt;", "&#x1F600;", "&#X41;", "&euro;", "&AMP;", "&amp", "&#;",
  "\\n", "//", "'"];
let seed = 1;
const next = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const lines = [];
for (let i = 0; i < Number(process.argv[2] ?? 300); i++) {
  const text = Array.from({ length: 1 + next(7) }, () => pieces[next(pieces.length)]).join("");
  const options = { fileName: "a.tsx", compilerOptions: { jsx: "react", jsxFactory: "h" } };
  const h = (tag, attributes, ...children) => children.join("");
  const pair = JSON.stringify([text, eval(ts.transpileModule(`<p>${text}</p>`, options).outputText)]);
  lines.push(pair.replace(/[^ -~]/g, (c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0")));
}
console.log(`[\n${lines.join(",\n")}\n]`);
