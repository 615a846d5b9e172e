/* Where the data come from: dropped files, a sample, or an export in the watched folder. */
import { byId, link, make, refill } from "./dom.js";
import { ask, askJson, oneAtATime, whileBusy } from "./server.js";
import { showProblem } from "./results.js";

const POLL_MILLIS = 700;

/** Either files, each {id, name, size, sample, drop}, or the name and version of a watched export. */
export const source = { files: [], watched: null, version: 0 };

let setup;
let changed;
let listing = [];
let drops = 0;
const waiting = [];

const megabytes = (bytes) => (bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`);

function forget(files) {
  const form = new URLSearchParams(files.map(({ id }) => ["file", id]));
  if (files.length > 0) fetch("/api/remove", { method: "POST", body: form, keepalive: true }).catch(() => {});
}

function use(files, watched, isNew) {
  forget(source.files.filter((file) => !files.includes(file)));
  Object.assign(source, { files, watched });
  const remove = (file) => () => use(files.filter((other) => other !== file), null, files.length === 1);
  const item = (file) =>
    make(
      "li",
      {},
      make("bdi", {}, file.name),
      make("span", { className: "quiet" }, megabytes(file.size)),
      link("Remove", remove(file), { "aria-label": `Remove ${file.name}` }),
    );
  byId("files").replaceChildren(...files.map(item));
  byId("append-label").hidden = files.length === 0 || Boolean(files[0].sample);
  byId("sample-box").open = files.length === 0 && watched === null;
  showExports();
  changed(isNew);
}

function requireRoom(all) {
  const bytes = all.reduce((sum, file) => sum + file.size, 0);
  const wayOut = "Use settle analyze, which has no such limit.";
  if (bytes > setup.mostBytes) {
    const subject = all.length === 1 ? `${all[0].name} is` : "Together the files are";
    throw new Error(`${subject} ${megabytes(bytes)}, and the lab takes ${setup.mostBytes / 2 ** 20} MB. ${wayOut}`);
  }
  if (all.length > setup.mostFiles) throw new Error(`These are ${all.length} files, and the lab takes ${setup.mostFiles}. ${wayOut}`);
}

async function upload(file, sample) {
  await file.slice(0, 1).arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be opened. If it is a folder, drop the files in it; if another program has it open, close it there.`);
  });
  const id = await askJson(`upload?${new URLSearchParams({ name: file.name })}`, file);
  return { id, name: file.name, size: file.size, modified: file.lastModified, sample: sample ? file : null };
}

async function add(fetchFiles, sample) {
  const added = [];
  try {
    const files = await fetchFiles();
    const adds = !sample && byId("append").checked && !byId("append-label").hidden;
    // A file that is added again must not count as a second replication.
    const isAgain = (old) => files.some((file) => file.name === old.name && file.size === old.size && file.lastModified === old.modified);
    const kept = () => (adds ? source.files.filter((old) => !isAgain(old)) : []);
    requireRoom([...kept(), ...files]);
    for (const file of files) added.push({ ...(await upload(file, sample)), drop: drops });
    drops++;
    use([...kept(), ...added], null, !adds);
  } catch (error) {
    forget(added);
    showProblem(error.message, "The files were not added");
  }
}

const work = oneAtATime(async () => {
  while (waiting.length > 0) await whileBusy("Loading\u2026", () => add(...waiting.shift()));
});

function enqueue(fetchFiles, sample) {
  waiting.push([fetchFiles, sample]);
  work();
}

function addFiles(chosen) {
  const files = [...chosen].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  if (files.length > 0) enqueue(() => files, false);
}

function sampleButton({ name, title, about }) {
  const fetchSample = async () => [new File([await (await ask(`sample?name=${name}`)).blob()], `${name}.csv`)];
  const properties = { type: "button", name, onclick: () => enqueue(fetchSample, true) };
  return make("button", properties, make("strong", {}, title), make("span", { className: "quiet" }, about));
}

let shownExports = "";

function showExports() {
  const shown = JSON.stringify([source.watched, listing.map(({ name, ready }) => [name, ready])]);
  if (shown === shownExports) return;
  shownExports = shown;
  const item = ({ name, ready }) => {
    const properties = { "aria-current": name === source.watched, "data-key": name };
    const button = link(make("bdi", {}, name), () => use([], name, true), properties);
    return make("li", {}, button, make("span", { className: "quiet" }, ready ? "live" : "no answer"));
  };
  refill(byId("exports"), listing.map(item));
  byId("no-exports").hidden = listing.length > 0;
}

/** Polling needs no connection of its own, of which a browser allows only six across its tabs. */
async function poll(wasLost) {
  let lost = false;
  try {
    listing = await askJson("folder");
    showExports();
    const first = listing.find(({ ready }) => ready);
    const version = listing.find(({ name }) => name === source.watched)?.version ?? 0;
    if (source.watched === null && source.files.length === 0 && first) {
      source.version = first.version;
      use([], first.name, true);
    } else if (source.watched !== null && (version !== source.version || wasLost)) {
      source.version = version;
      changed(false);
    }
  } catch (error) {
    lost = true;
    showProblem(error.message, "The page is no longer live");
  }
  setTimeout(poll, POLL_MILLIS, lost);
}

/** onChange(isNew) is told whether these are other data, or more or less of the same. */
export function startSources(given, onChange) {
  [setup, changed] = [given, onChange];
  const picker = byId("picker");
  byId("choose").onclick = () => picker.click();
  picker.onchange = () => {
    addFiles(picker.files);
    picker.value = "";
  };
  const hover = (on) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("hovered", on);
    if (event.type === "drop") addFiles(event.dataTransfer.files);
  };
  Object.assign(document, { ondragover: hover(true), ondragleave: hover(false), ondrop: hover(false) });
  addEventListener("pagehide", (event) => event.persisted || forget(source.files));
  byId("samples").append(...setup.samples.map(sampleButton));
  byId("folder").hidden = !setup.folder;
  byId("folder-name").textContent = setup.folder;
  if (setup.folder) poll(false);
}
