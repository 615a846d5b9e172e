/*
 * SettleCharts.draw(parent, chart, options) appends one figure to an element of the page, and returns its view.
 * SettleCharts.drawAll(parent, charts, options) does so for an array such as Report.chartsJson gives, and returns the
 * views. Those with the same xLabel zoom together. Only the first gets options.onCut.
 *
 * SettleCharts.SHAPES lists the ids of the charts whose x is not the run's, and whose lines change with the cut.
 *
 * A chart is plain data, and its strings are only ever shown as text. All but title, x and lines may be left out.
 *   id, title, help, xLabel, yLabel, notes: [sentence]
 *   missing: sentence                          shown in place of the plot
 *   x: [number]                                never falling
 *   lines: [{name, y: [number or null], dots, labels: [text]}]
 *   log: true                                  a logarithmic y axis, if every y is above 0
 *   cut: {name, x}                             a solid upright line, shaded to its left
 *   warmup: {name, x}                          a second, dark upright line
 *   marks: [{name, x}]                         a dashed upright line, or short ones if there are several
 *   levels: [{name, y, from, role}]            level lines from an x on; role is "mean", "centre" or "limit"
 *   band: {name, low, high, from}              like the levels, it ends where the lines do
 *   figures: [{name, x, y, xRange, yRange}]    points on a curve, each with a bar over one of the ranges, [low, high]
 *
 * Options:
 *   height                                     in pixels
 *   onCut(x, done)                             makes the cut draggable; done is true when it is let go
 *   onZoom(range)                              [min, max], or null for the whole run
 *
 * A view has:
 *   element, plot                              the figure, and its uPlot (null if the chart is missing)
 *   zoom(range)                                as for onZoom
 *   update({cut, warmup, marks, levels, band}) replaces any of these, and keeps the zoom
 *   destroy()
 */
const SettleCharts = (() => {
  "use strict";

  const SHAPES = ["distribution", "cycle"];

  function add(parent, tag, className = "", text = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  }

  function themeOf(element) {
    const style = getComputedStyle(element);
    const read = (name) => style.getPropertyValue(`--${name}`).trim();
    const names = ["ink", "paper", "quiet", "grid", "cut", "mean", "band", "mark", "limit"];
    return {
      ...Object.fromEntries(names.map((name) => [name, read(name)])),
      cutFill: read("cut-fill"),
      line: (index) => read(`line-${index % 6}`),
      font: `12px ${style.fontFamily}`,
    };
  }

  function fillLegend(legend, chart) {
    const entries = new Map([
      ...chart.lines.map((line, i) => [line.name, `${line.dots ? "dot" : "line"} line-${i % 6}`]),
      ...(chart.warmup ? [[chart.warmup.name, "warmup"]] : []),
      ...(chart.cut ? [[chart.cut.name, "cut"]] : []),
      ...(chart.marks ?? []).map((mark) => [mark.name, "mark"]),
      ...(chart.levels ?? []).map((level) => [level.name, level.role ?? "centre"]),
      ...(chart.band ? [[chart.band.name, "band"]] : []),
      ...(chart.figures ?? []).map((figure, i) => [figure.name, `dot line-${(i % 5) + 1}`]),
    ]);
    legend.replaceChildren();
    entries.forEach((look, name) => name && add(legend, "li", `key ${look}`, name));
  }

  function describePoint(plot, chart) {
    const index = plot.cursor.idx;
    if (index == null) return "";
    const { x, y } = plot.scales;
    const values = chart.lines.flatMap((line) => {
      if (line.y[index] == null) return [];
      const value = SettleAxes.format(line.y[index], y.distr === 3 ? 0 : (y.max - y.min) / 1000);
      const same = (_, i) => chart.x[i] === chart.x[index] && line.y[i] === line.y[index];
      const name = line.labels?.filter(same).join(", ") ?? (chart.lines.length > 1 ? line.name : "");
      return name ? `${value} (${name})` : value;
    });
    return `At ${SettleAxes.format(chart.x[index], (x.max - x.min) / 1000)}: ${values.join("; ")}`;
  }

  function seriesOf(line, index, chart, theme) {
    const stroke = theme.line(index);
    if (line.dots) return { stroke, paths: () => null, points: { show: true, size: 8, fill: stroke } };
    const width = chart.id === "series" && chart.x.length > 400 ? 1 : 1.5;
    return { stroke, width, points: { show: chart.x.length <= 60, size: 5, fill: stroke } };
  }

  function wholeRange(chart) {
    const ends = [chart.x[0], chart.x.at(-1), chart.cut?.x ?? chart.x[0], chart.warmup?.x ?? chart.x[0], ...(chart.marks ?? []).map((mark) => mark.x)];
    ends.push(...(chart.figures ?? []).flatMap((figure) => [figure.x, ...(figure.xRange ?? [])]));
    const [min, max] = [Math.min(...ends), Math.max(...ends)];
    if (min === max || chart.figures || chart.id === "distribution" || chart.lines.some((line) => line.dots)) return SettleAxes.around([min, max], false);
    return [chart.cut && min > 0 && min < max / 4 ? 0 : min, max];
  }

  function createPlot(holder, chart, height, hooks, setRange) {
    const theme = themeOf(holder);
    const log = Boolean(chart.log) && chart.lines.every((line) => line.y.every((y) => y == null || y > 0));
    const shown = (min, max) => [min, max, chart.band?.low, chart.band?.high, ...(chart.levels ?? []).map((l) => l.y)];
    const select = (plot) => {
      const { left, width } = plot.select;
      if (width < 4) return;
      setRange([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
      plot.setSelect({ width: 0, height: 0 }, false);
    };
    const settings = {
      width: holder.clientWidth || 600,
      height,
      padding: [8, 24, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { setScale: false }, bind: { dblclick: () => () => setRange(null) } },
      scales: {
        x: { time: false, range: hooks.range },
        y: { distr: log ? 3 : 1, range: (plot, min, max) => SettleAxes.around(shown(min, max), log) },
      },
      axes: [SettleAxes.horizontal(theme, chart.xLabel), SettleAxes.vertical(theme, chart.yLabel, log)],
      series: [{}, ...chart.lines.map((line, i) => seriesOf(line, i, chart, theme))],
      hooks: {
        drawAxes: [(plot) => SettleOverlays.under(plot, chart, theme)],
        draw: [(plot) => SettleOverlays.over(plot, chart, theme), hooks.drawn],
        setCursor: [hooks.pointed],
        setSelect: [select],
      },
    };
    return new uPlot(settings, [chart.x, ...chart.lines.map((line) => line.y)], holder);
  }

  /** Zooming for those without a mouse. */
  function addControls(bar, holder, chart, current, setRange) {
    const [first, last] = wholeRange(chart);
    const move = (factor, shift) => {
      const [min, max] = current();
      const width = (max - min) * factor;
      // Zooming from the whole run keeps its start in view.
      const from = min <= first && shift === 0 ? first : (min + max - width) / 2 + shift * width;
      const start = Math.max(first, Math.min(last - width, from));
      setRange(width >= (last - first) * 0.999 ? null : [start, start + width]);
    };
    const toStart = () => {
      const end = (chart.warmup ?? chart.cut)?.x ?? first;
      const reach = Math.max(3 * (end - first), (chart.x[20] ?? last) - first);
      setRange([first, first + Math.min((last - first) / 2, end > first ? reach : (last - first) / 10)]);
    };
    const buttons = [
      ["Start", "Zoom to the start", toStart],
      ["+", "Zoom in", () => move(0.5, 0)],
      ["\u2212", "Zoom out", () => move(2, 0)],
      ["All", "Show all", () => setRange(null)],
    ];
    // Only a chart along the run has a start.
    for (const [text, title, action] of buttons.slice(SHAPES.includes(chart.id) ? 1 : 0)) {
      const button = Object.assign(add(bar, "button", "", text), { type: "button", title });
      button.setAttribute("aria-label", `${title}: ${chart.title}`);
      button.addEventListener("click", action);
    }
    const keys = { "+": [0.5, 0], "-": [2, 0], ArrowLeft: [1, -0.25], ArrowRight: [1, 0.25] };
    holder.addEventListener("keydown", (event) => {
      if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      move(...keys[event.key]);
    });
  }

  function draw(parent, data, options = {}) {
    const chart = { ...data };
    const element = add(parent, "figure", "chart");
    element.dataset.chart = chart.id ?? "";
    const caption = add(element, "figcaption");
    add(caption, "h3", "", chart.title);
    const bar = add(caption, "span", "zoom");
    add(caption, "p", "quiet", chart.help);
    if (chart.missing) {
      add(element, "p", "missing", `Not drawn. ${chart.missing}`);
      return { element, plot: null, zoom() {}, update() {}, destroy: () => element.remove() };
    }
    const holder = Object.assign(add(element, "div", "plot"), { tabIndex: 0 });
    holder.setAttribute("role", "group");
    holder.setAttribute("aria-label", `${chart.title}. Plus and minus zoom; the arrow keys move.`);
    const readout = add(holder, "div", "readout");
    const legend = add(element, "ul", "legend");
    fillLegend(legend, chart);
    if (chart.notes?.length) add(element, "p", "quiet", chart.notes.join(" "));

    let zoomed = null;
    let placeHandle = () => {};
    const range = () => zoomed ?? wholeRange(chart);
    const zoom = (to) => {
      zoomed = to;
      plot.setScale("x", { min: range()[0], max: range()[1] });
    };
    const setRange = (to) => {
      if (to && !(to[1] - to[0] > Math.abs(to[1]) * 1e-12)) return;
      zoom(to);
      options.onZoom?.(to);
    };
    const update = (changes) => {
      fillLegend(legend, Object.assign(chart, changes));
      zoom(zoomed);
      plot.redraw();
    };
    const hooks = {
      range,
      drawn: () => placeHandle(),
      pointed: (drawn) => (readout.textContent = describePoint(drawn, chart)),
    };
    const height = options.height ?? 260;
    const plot = createPlot(holder, chart, height, hooks, setRange);
    addControls(bar, holder, chart, range, setRange);
    if (options.onCut) {
      const moveCut = (x, done) => {
        update({ cut: { name: "Your cut", x } });
        options.onCut(x, done);
      };
      placeHandle = SettleOverlays.handle(plot, () => chart.cut?.x ?? 0, moveCut);
    }
    const resizer = new ResizeObserver(() => {
      if (holder.clientWidth && holder.clientWidth !== plot.width) plot.setSize({ width: holder.clientWidth, height });
    });
    resizer.observe(holder);
    const destroy = () => {
      resizer.disconnect();
      plot.destroy();
      element.remove();
    };
    return { element, plot, zoom, update, destroy };
  }

  function drawAll(parent, charts, options = {}) {
    const together = (a, b) => a.xLabel === b.xLabel && a.id !== "comparison" && b.id !== "comparison";
    const views = charts.map((chart, index) =>
      draw(parent, chart, {
        height: options.height ?? (index === 0 || chart.id === "comparison" ? 280 : 220),
        onCut: index === 0 ? options.onCut : undefined,
        onZoom: (range) => {
          views.forEach((view, other) => other !== index && together(chart, charts[other]) && view.zoom(range));
          options.onZoom?.(range);
        },
      }),
    );
    const hint = Object.assign(document.createElement("span"), { className: "quiet", textContent: "Drag to zoom" });
    if (views[0]?.plot) views[0].element.querySelector(".zoom").prepend(hint);
    return views;
  }

  return { draw, drawAll, SHAPES };
})();
