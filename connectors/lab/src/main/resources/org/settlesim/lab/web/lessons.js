/* "How it works": one made-up run, with the cuts that the server's MSER and SPC give it. */
import { byId } from "./dom.js";
import { askJson, oneAtATime } from "./server.js";

const HEIGHT = 200;
let run = 1;
let views = [];

const draw = (id, chart, options) => SettleCharts.draw(byId(id), { xLabel: "Observation", ...chart }, { height: HEIGHT, ...options });
const ownCut = (name, { refusal, cut }) => (refusal ? [] : [{ name: `${name}'s cut`, x: cut }]);

function verdict(name, { refusal, cut, mean }, alarm) {
  return refusal ? `${name} gives no cut: ${alarm}` : `${name} cuts ${cut} of the values. The mean of the rest is ${mean.toFixed(2)}.`;
}

function show({ values, trueMean, mser, spc }) {
  const tryCut = (x) => {
    const deleted = Math.min(values.length - 2, Math.round(x));
    const rest = values.slice(deleted);
    const mean = rest.reduce((sum, value) => sum + value) / rest.length;
    const levels = [
      { name: `True mean ${trueMean}`, y: trueMean },
      { name: "Mean after your cut", y: mean, from: deleted, role: "mean" },
    ];
    views[0].update({ levels });
    views.slice(1).forEach((view) => view.update({ cut: { name: "Your cut", x } }));
    byId("lesson-cut").textContent =
      `With ${deleted} of ${values.length} values cut, the mean is ${mean.toFixed(2)}: off by ${Math.abs(mean - trueMean).toFixed(2)}.`;
  };
  const levels = Object.entries(spc.levels).map(([name, y]) =>
    name === "centre" ? { name: "Centre", y } : { name: "1, 2 and 3 sigma", y, role: "limit" },
  );
  const cut = { name: "Your cut", x: 0 };
  const example = { title: "The example", help: "Drag the orange handle, and see how near to 10 you can bring the mean.", cut };
  const old = views;
  views = [
    draw("lesson-run", { ...example, x: values.map((_, i) => i + 1), lines: [{ name: "Values", y: values }] }, { onCut: tryCut }),
    draw("lesson-mser", {
      title: "MSER: cut at the lowest point",
      x: mser.x,
      lines: [{ name: "Uncertainty of the mean", y: mser.y }],
      log: true,
      marks: ownCut("MSER", mser),
    }),
    draw("lesson-spc", { title: "SPC: cut when in control", x: spc.x, lines: [{ name: "Mean of 10 values", y: spc.y }], levels, marks: ownCut("SPC", spc) }),
  ];
  old.forEach((view) => view.destroy());
  tryCut(0);
  byId("mser-says").textContent = verdict("MSER", mser, "its lowest point is too late in the run.");
  byId("spc-says").textContent = verdict("SPC", spc, "the second half of the run is out of control.");
}

const refresh = oneAtATime(async () => {
  try {
    show(await askJson(`lesson?run=${run}&bias=${byId("bias").value}`));
  } catch (error) {
    byId("lesson-cut").textContent = error.message;
  }
});

export function startLessons() {
  byId("bias").oninput = refresh;
  byId("rerun").onclick = () => refresh(run++);
  refresh();
}
