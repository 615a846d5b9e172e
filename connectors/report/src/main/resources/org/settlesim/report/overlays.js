/* What a chart shows beside its lines: the cut, levels, a band, marks, figures and labels. */
const SettleOverlays = (() => {
  "use strict";

  const LEVELS = {
    mean: { colour: "mean", width: 1.75 },
    centre: { colour: "quiet", width: 1.25 },
    limit: { colour: "limit", width: 1 },
  };

  /** Runs a drawing in CSS pixels, clipped to the plot, with functions from values to pixels. */
  function paint(plot, drawing) {
    const { ctx, bbox } = plot;
    const ratio = uPlot.pxRatio;
    const [width, height] = [bbox.width / ratio, bbox.height / ratio];
    const x = (value) => (value == null ? 0 : Math.max(-9, Math.min(width + 9, plot.valToPos(value, "x"))));
    const y = (value) => plot.valToPos(value, "y");
    const stroke = (colour, lineWidth, dash, x0, y0, x1, y1) => {
      Object.assign(ctx, { strokeStyle: colour, lineWidth });
      ctx.setLineDash(dash);
      ctx.beginPath();
      ctx.moveTo(x0, y0);
      ctx.lineTo(x1, y1);
      ctx.stroke();
    };
    ctx.save();
    ctx.setTransform(ratio, 0, 0, ratio, bbox.left, bbox.top);
    ctx.beginPath();
    ctx.rect(-1, 0, width + 2, height);
    ctx.clip();
    drawing({ ctx, width, height, x, y, stroke });
    ctx.restore();
  }

  /** The mean and its band go over a line, whose noise would hide them, but under dots. */
  function guides({ ctx, width, height, x, y, stroke }, chart, theme) {
    const { band, cut, warmup, marks = [] } = chart;
    // The axis may reach on to a warm-up beyond the run, of which the data say nothing.
    const end = hasDots(chart) ? width : x(chart.x.at(-1));
    const start = (from) => Math.min(end, x(from));
    if (band) {
      ctx.fillStyle = theme.band;
      ctx.fillRect(start(band.from), y(band.high), end - start(band.from), y(band.low) - y(band.high));
    }
    for (const level of chart.levels ?? []) {
      const look = LEVELS[level.role ?? "centre"];
      // A long run is drawn as a solid block, on which a dark line needs an edge.
      if (level.role === "mean" && chart.x.length > 5000) stroke(theme.paper, 4, [], start(level.from), y(level.y), end, y(level.y));
      stroke(theme[look.colour], look.width, [], start(level.from), y(level.y), end, y(level.y));
    }
    const upright = (at, colour, lineWidth, dash) => stroke(colour, lineWidth, dash, x(at), 0, x(at), height);
    // A crowd of marks at full height would hide the line.
    if (marks.length > 1) marks.forEach((mark) => stroke(theme.mark, 1.25, [5, 2], x(mark.x), 0, x(mark.x), 33));
    if (cut) upright(cut.x, theme.cut, 2, []);
    if (warmup) upright(warmup.x, theme.ink, 2, []);
    if (marks.length === 1) upright(marks[0].x, theme.mark, 2, [5, 5]);
  }

  /** Each is a dot, with dashed lines to the axes from which it is read, and a bar for its interval. */
  function figures({ ctx, height, x, y, stroke }, chart, theme) {
    (chart.figures ?? []).forEach((figure, i) => {
      const colour = theme.line((i % 5) + 1);
      const [left, top] = [x(figure.x), y(figure.y)];
      stroke(colour, 1, [4, 4], 0, top, left, top);
      stroke(colour, 1, [4, 4], left, top, left, height);
      const [x0, x1] = (figure.xRange ?? [figure.x, figure.x]).map(x);
      const [y0, y1] = (figure.yRange ?? [figure.y, figure.y]).map(y);
      stroke(colour, 2.5, [], x0, y0, x1, y1);
      if (figure.xRange) [x0, x1].forEach((at) => stroke(colour, 1.5, [], at, top - 6, at, top + 6));
      if (figure.yRange) [y0, y1].forEach((at) => stroke(colour, 1.5, [], left - 6, at, left + 6, at));
      ctx.fillStyle = colour;
      ctx.beginPath();
      ctx.arc(left, top, 3.5, 0, 2 * Math.PI);
      ctx.fill();
    });
  }

  const hasDots = (chart) => chart.lines.some((line) => line.dots);

  function under(plot, chart, theme) {
    paint(plot, (pen) => {
      pen.ctx.fillStyle = theme.cutFill;
      if (chart.cut) pen.ctx.fillRect(0, 0, pen.x(chart.cut.x), pen.height);
      if (hasDots(chart)) guides(pen, chart, theme);
    });
  }

  function over(plot, chart, theme) {
    paint(plot, (pen) => {
      if (!hasDots(chart)) guides(pen, chart, theme);
      figures(pen, chart, theme);
      for (const line of chart.lines.filter((one) => one.labels)) label(pen, chart, line, theme);
    });
  }

  /** Names the dots that have room, and counts those hidden behind them. The readout names the rest. */
  function label({ ctx, width, height, x, y }, chart, line, theme) {
    Object.assign(ctx, { font: theme.font, fillStyle: theme.ink, textAlign: "left", textBaseline: "middle" });
    const dots = chart.x.map((value, i) => ({ x: x(value), y: y(line.y[i]), name: line.labels[i] }));
    const taken = dots.map((dot) => ({ left: dot.x - 4, right: dot.x + 4, y: dot.y, reach: 10 }));
    taken.push(...(chart.levels ?? []).map((level) => ({ left: 0, right: width, y: y(level.y), reach: 7 })));
    for (const dot of dots.filter((one) => one.x >= 0 && one.x <= width)) {
      const pile = dots.filter((other) => Math.hypot(other.x - dot.x, other.y - dot.y) < 3);
      if (pile[0] !== dot) continue;
      const text = pile.length > 1 ? `${dot.name} +${pile.length - 1}` : dot.name;
      const length = ctx.measureText(text).width;
      const places = [dot.x + 6, dot.x - 6 - length].flatMap((left) => [-11, 11, -18, 18].map((dy) => [left, dot.y + dy]));
      const inside = ([left, row]) => left >= 0 && left + length <= width && row > 6 && row < height - 6;
      const free = ([left, row]) =>
        taken.every((box) => box.right < left || box.left > left + length || Math.abs(box.y - row) >= box.reach);
      const [left, row] = places.filter(inside).find(free) ?? [];
      if (row === undefined) continue;
      taken.push({ left: left - 4, right: left + length + 4, y: row, reach: 14 });
      ctx.fillText(text, left, row);
    }
  }

  /** Adds a handle that moves the cut by pointer or arrow keys. Returns a function that puts it in place. */
  function handle(plot, currentCut, onCut) {
    const grip = document.createElement("div");
    Object.assign(grip, { className: "cut-handle", tabIndex: 0 });
    const [first, last] = [Math.min(0, plot.data[0][0]), plot.data[0].at(-1)];
    const aria = { role: "slider", "aria-label": "Cut", "aria-valuemin": first, "aria-valuemax": last };
    Object.entries(aria).forEach(([name, value]) => grip.setAttribute(name, value));
    plot.over.append(grip);

    const move = (x, done) => onCut(Math.max(first, plot.scales.x.min, Math.min(last, plot.scales.x.max, x)), done);
    let pressedAt = null;
    const follow = (event, done) => {
      // A click that only gives the handle the focus leaves the cut alone.
      if (!grip.hasPointerCapture(event.pointerId) || event.clientX === pressedAt) return;
      pressedAt = null;
      move(plot.posToVal(event.clientX - plot.over.getBoundingClientRect().left, "x"), done);
    };
    grip.addEventListener("pointerdown", (event) => {
      pressedAt = event.clientX;
      grip.setPointerCapture(event.pointerId);
    });
    grip.addEventListener("pointermove", (event) => follow(event, false));
    grip.addEventListener("pointerup", (event) => follow(event, true));
    grip.addEventListener("pointercancel", () => pressedAt === null && move(currentCut(), true));
    // Otherwise the same drag would also zoom.
    grip.addEventListener("mousedown", (event) => event.stopPropagation());
    grip.addEventListener("keydown", (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!direction) return;
      event.preventDefault();
      event.stopPropagation();
      move(currentCut() + (direction * (plot.scales.x.max - plot.scales.x.min)) / 100, true);
    });
    return () => {
      const x = Math.max(first, currentCut());
      grip.hidden = x < plot.scales.x.min || x > plot.scales.x.max;
      grip.style.left = `${plot.valToPos(x, "x")}px`;
      grip.setAttribute("aria-valuenow", x);
    };
  }

  return { under, over, handle };
})();
