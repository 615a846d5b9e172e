package org.settlesim.report.internal.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.settlesim.core.Difference;
import org.settlesim.core.Interval;

/** A forest plot, drawn one row at a time so that it can lie in a table beside names and figures that stay text. */
final class DifferencePlot {
    private static final int TICKS = 6;
    private static final double MARGIN = 0.08;

    /** About how many characters fit along the axis at its narrowest. */
    private static final int AXIS_CHARACTERS = 28;

    private final double low;
    private final double high;
    private final double scale;
    private final BigDecimal step;

    /** @param scale what a value is multiplied by for the axis */
    DifferencePlot(List<DifferenceSummary> differences, double scale) {
        double least = 0;
        double most = 0;
        for (DifferenceSummary one : differences) {
            least = Math.min(
                    least,
                    scale * one.difference().interval().map(Interval::low).orElse(0.0));
            most = Math.max(
                    most,
                    scale * one.difference().interval().map(Interval::high).orElse(0.0));
        }
        double margin = most > least ? MARGIN * (most - least) : 1;
        this.low = least - margin;
        this.high = most + margin;
        this.scale = scale;
        double rough = (high - low) / TICKS;
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        this.step = BigDecimal.valueOf(leading > 5 ? 10 : leading > 2 ? 5 : 2).scaleByPowerOfTen(exponent);
    }

    private String at(double value) {
        return String.format(Locale.ROOT, "\"%.2f%%\"", 100 * (value - low) / (high - low));
    }

    private int firstTick() {
        return (int) Math.ceil(low / step.doubleValue());
    }

    void axis(Markup page) {
        int[] ticks = IntStream.iterate(firstTick(), i -> i * step.doubleValue() <= high, i -> i + 1)
                .toArray();
        int longest = Arrays.stream(ticks).map(i -> label(i).length()).max().orElse(1);
        int stride = (int) Math.ceil(longest * (high - low) / (step.doubleValue() * AXIS_CHARACTERS));
        page.raw("<svg class=\"axis\" aria-hidden=\"true\">");
        for (int i : ticks) {
            if (i % stride == 0) {
                page.raw("<text y=\"14\" x=" + at(i * step.doubleValue()) + ">" + label(i) + "</text>");
            }
        }
        page.raw("</svg>");
    }

    private String label(int tick) {
        BigDecimal value =
                step.multiply(BigDecimal.valueOf(tick), MathContext.DECIMAL32).stripTrailingZeros();
        return (tick > 0 ? "+" : "") + (Math.abs(value.scale()) > 6 ? value.toString() : value.toPlainString());
    }

    void baseline(Markup page) {
        grid(page).raw("<circle class=\"origin\" r=\"4\" cy=\"50%\" cx=" + at(0) + "/></svg>");
    }

    void row(Markup page, Difference difference) {
        grid(page);
        difference
                .interval()
                .ifPresent(interval -> page.raw("<g class=\""
                        + (!difference.isClear() ? "unclear" : interval.low() > 0 ? "higher" : "lower")
                        + "\"><line y1=\"50%\" y2=\"50%\" x1=" + at(scale * interval.low()) + " x2="
                        + at(scale * interval.high())
                        + "/><circle r=\"4.5\" cy=\"50%\" cx=" + at(scale * difference.value()) + "/></g>"));
        page.raw("</svg>");
    }

    private Markup grid(Markup page) {
        page.raw("<svg aria-hidden=\"true\">");
        for (int i = firstTick(); i * step.doubleValue() <= high; i++) {
            String x = at(i * step.doubleValue());
            page.raw("<line class=\"" + (i == 0 ? "zero" : "grid") + "\" y2=\"100%\" x1=" + x + " x2=" + x + "/>");
        }
        return page;
    }
}
