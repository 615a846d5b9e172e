/* The first rows of a table, with a menu over each column that corrects what it is read as. */
import { byId, make, refill } from "./dom.js";
import { set } from "./controls.js";

const MOST_SHOWN = 100;
const ROLES = { OUTPUT: "Output", CLOCK: "Clock", REPLICATION: "Replication", SETTING: "Setting", SPLIT: "Split by", UNUSED: "Ignore" };
const OPTIONS = { OUTPUT: "--value", CLOCK: "--time", REPLICATION: "--replication", SETTING: "--setting", SPLIT: "--split-by", UNUSED: "--ignore" };

/** A name survives another order of columns in the next file, but only a position is sure to be unique. */
function reference({ names }, index) {
  const name = names[index];
  const plain = name && !/^(\d+|none)$|;/i.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  return plain ? name : String(index + 1);
}

/** Sets as few options as give this column its new role. */
function assign(table, index, role, options) {
  const column = reference(table, index);
  const others = (wanted) =>
    table.roles[index] === "UNDECIDED" || wanted === "UNUSED"
      ? (options.get(OPTIONS[wanted]) ?? []).filter((name) => name !== column && name !== "none")
      : table.roles.flatMap((own, i) => (own === wanted && i !== index ? [reference(table, i)] : []));
  const all = (wanted) => (role === wanted ? [...others(wanted), column] : others(wanted));
  const holds = (wanted) => table.roles[index] === wanted || options.get(OPTIONS[wanted])?.includes(column);
  for (const single of ["CLOCK", "REPLICATION"]) {
    if (role === single) set(options, OPTIONS[single], [column]);
    else if (holds(single)) set(options, OPTIONS[single], ["none"]);
  }
  // Naming either a setting or a column to split by ends the guessing of both.
  if (["SETTING", "SPLIT"].some((key) => role === key || holds(key))) {
    const pools = all("SPLIT").length === 0 && (holds("SPLIT") || all("SETTING").length === 0);
    set(options, "--setting", all("SETTING"));
    set(options, "--split-by", pools ? ["none"] : all("SPLIT"));
  }
  if (role === "OUTPUT" || options.has("--value")) set(options, "--value", all("OUTPUT"));
  set(options, "--ignore", all("UNUSED"));
}

export function showColumns(table, fileName, options, changed) {
  if (!table) return byId("columns").replaceChildren();
  const names = table.names.slice(0, MOST_SHOWN).map((name, i) => name || `column ${i + 1}`);
  const heading = (name, i) => {
    const choices = Object.entries(ROLES).map(([role, label]) => new Option(label, role));
    if (table.roles[i] === "UNDECIDED") choices.unshift(Object.assign(new Option("?", "UNDECIDED"), { disabled: true }));
    const select = make("select", { "aria-label": `Read ${name} as`, "data-key": i }, ...choices);
    select.value = table.roles[i];
    select.onchange = () => {
      assign(table, i, select.value, options);
      changed();
    };
    return make("th", { className: table.roles[i], title: name }, make("bdi", {}, name), select);
  };
  const row = (cells) => make("tr", {}, ...names.map((_, i) => make("td", { className: table.roles[i] }, cells[i])));
  const head = make("thead", {}, make("tr", {}, ...names.map(heading)));
  const more = table.names.length > MOST_SHOWN ? ` These are the first ${MOST_SHOWN} of ${table.names.length} columns.` : "";
  const scrolled = byId("columns").querySelector(".scroll")?.scrollLeft ?? 0;
  const scroller = make("div", { className: "scroll" }, make("table", {}, head, make("tbody", {}, ...table.rows.map(row))));
  refill(byId("columns"), [
    make("p", { className: "quiet" }, "The first rows of ", make("bdi", {}, fileName), `. If a column is misread, change its menu.${more}`),
    scroller,
  ]);
  scroller.scrollLeft = scrolled;
}
