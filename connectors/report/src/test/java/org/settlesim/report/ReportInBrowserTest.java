package org.settlesim.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.report.Examples.analyzed;
import static org.settlesim.report.Examples.settling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.core.internal.text.ControlCharacters;
import org.settlesim.report.Examples.Fixed;

class ReportInBrowserTest {
    private static final String VIEWS = "document.querySelector('.charts').views";
    private static final String PLOTS =
            "[...document.querySelectorAll('.charts')].flatMap(holder => holder.views).flatMap(view => view.plot ?? [])";
    private static final String CANVASES = "document.querySelectorAll('canvas').length";

    /** Counts the canvases with the blue of a line in them, which grids, cuts and text lack. */
    private static final String WITH_A_LINE = """
            [...document.querySelectorAll('canvas')].filter(canvas => {
              const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
              return pixels.some((red, i) => i % 4 === 0 && pixels[i + 3] > 99
                  && pixels[i + 1] - red > 40 && pixels[i + 2] - pixels[i + 1] > 40);
            }).length""";

    private static Browser browser;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageAskedForNothingButItselfAndReportedNoError() {
        assertThat(browser.consoleProblems()).isEmpty();
        assertThat(browser.requests()).singleElement().asString().endsWith("report.html");
    }

    private void open(String html) throws IOException {
        browser.resize(1280, 900);
        browser.open(
                Files.writeString(folder.resolve("report.html"), html).toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static double number(String expression) {
        return ((Number) browser.evaluate(expression)).doubleValue();
    }

    @Test
    void drawsEveryChartAndZoomsThemTogether() throws IOException {
        open(Report.of(analyzed(settling("wait", 30)))
                .withComparison(List.of(new Fixed("a", Finding.cutAt(300)), new Fixed("b", Finding.cutAt(900))))
                .html());
        assertThat(number(WITH_A_LINE)).isEqualTo(6);

        WebElement plot = find(".u-over");
        int quarter = plot.getSize().getWidth() / 4;
        new Actions(browser.driver()).dragAndDropBy(plot, quarter, 0).perform();
        assertThat(number(VIEWS + "[0].plot.scales.x.min")).isCloseTo(1000, within(10.0));
        assertThat(number(VIEWS + "[1].plot.scales.x.max")).isCloseTo(1500, within(10.0));
        assertThat(find(".readout").getText()).startsWith("At 1");

        new Actions(browser.driver()).doubleClick(plot).perform();
        assertThat(number(VIEWS + "[0].plot.scales.x.max")).isEqualTo(2000);
        find(".plot").sendKeys("+");
        assertThat(number(VIEWS + "[0].plot.scales.x.max")).isEqualTo(1000);
        find("button[title='Zoom to the start']").click();
        assertThat(number(VIEWS + "[0].plot.scales.x.max")).isLessThan(1000);
    }

    @Test
    void showsPicturesOnlyWhereScriptsAreOff() throws IOException {
        String html = Report.of(analyzed(settling("wait", 30))).html();
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            open(html);
            assertThat(browser.driver().findElements(By.tagName("canvas"))).isEmpty();
            assertThat(browser.driver().findElements(By.cssSelector(".picture svg")))
                    .hasSize(5)
                    .allMatch(picture -> picture.getSize().getHeight() > 200);
            assertThat(browser.requests()).hasSize(1);
        } finally {
            browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
        open(html);
        assertThat(number("document.querySelectorAll('svg').length")).isZero();
    }

    @Test
    void hostileNamesStayText() throws IOException {
        String name = Examples.HOSTILE;
        Source source = Source.named(name).withTimeUnit(name).withNotes(List.of(name));
        open(Report.of(analyzed(settling(name, 30), Examples.rising(name)).withSources(List.of(source)))
                .withComparison(List.of(new Fixed(name, Finding.cutAt(300)), new Fixed(name, Finding.refused(name))))
                .html());
        assertThat(number(CANVASES)).isGreaterThanOrEqualTo(5);
        assertThat(number("document.images.length")).isZero();
        assertThat(browser.evaluate("window.hacked")).isNull();
        assertThat(find(".output h2").getText())
                .isEqualTo(ControlCharacters.escaped(name))
                .startsWith("</script><img");
        assertThat(find(".key.cut").getText()).endsWith(ControlCharacters.escaped(name));
    }

    @Test
    void thePolicyStopsAScriptThatIsNotOurs() throws IOException {
        open(Report.of(analyzed()).html().replace("<main>", "<main><script>window.hacked = 1</script>"));
        assertThat(browser.evaluate("window.hacked")).isNull();
        assertThat(browser.consoleProblems()).singleElement().asString().contains("Content Security Policy");
    }

    @Test
    void labelsAxesAtAnyMagnitudeAndPrintsChartsNeverScrolledTo() throws IOException {
        double[] values = Examples.values(1000, 10, 1);
        open(Report.of(analyzed(
                        Series.tally(
                                "offset",
                                Arrays.stream(values).map(v -> 1e8 + v / 100).toArray()),
                        Series.tally(
                                "tiny",
                                Arrays.stream(values).map(v -> v * 1e-20).toArray()),
                        Series.tally(
                                "huge",
                                Arrays.stream(values).map(v -> v * -1e30).toArray()),
                        Examples.constant("constant")))
                .html());
        assertThat(number(CANVASES)).isLessThan(19);
        browser.driver().print(new PrintOptions());
        assertThat(number(CANVASES)).isEqualTo(19);
        String fewestLabels =
                "Math.min(..." + PLOTS + ".flatMap(plot => plot.axes).map(axis => new Set(axis._values).size))";
        assertThat(number(fewestLabels)).isGreaterThanOrEqualTo(2);
    }

    @Test
    void manyOutputsAreDrawnOnlyWhenOpenedAndFitAPhone() throws IOException {
        open(Report.of(Examples.many(30)).html());
        assertThat(number(CANVASES)).isZero();
        find("#filter").sendKeys("run longer");
        assertThat(number("document.querySelectorAll('.output:not([hidden])').length"))
                .isEqualTo(3);
        find("a[href='#output-20']").click();
        browser.await(CANVASES + " === 5");

        browser.resize(360, 700);
        browser.await("document.querySelector('canvas').clientWidth < 360");
        assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
    }

    @Test
    void drawsAndZoomsAwkwardSeries() throws IOException {
        Series[] awkward = new Random(5)
                .longs(30)
                .mapToObj(seed -> Examples.awkward("odd", seed))
                .toArray(Series[]::new);
        open(Report.of(analyzed(awkward)).html());
        browser.evaluate("document.querySelectorAll('.output').forEach(output => output.open = true)");
        browser.await("document.querySelectorAll('.drawn').length === 30");
        browser.evaluate("document.querySelectorAll('[title$=start]').forEach(button => button.click())");
        assertThat(number(CANVASES + " + document.querySelectorAll('.missing').length"))
                .isEqualTo(number("document.querySelectorAll('figure').length"));
        assertThat(browser.evaluate(PLOTS + ".filter(plot => !(plot.scales.y.min < plot.scales.y.max))"
                        + ".map(plot => JSON.stringify(plot.data)).join()"))
                .isEqualTo("");
    }

    @Test
    void theMeanAndItsBandEndWithTheDataThoughTheWarmupLiesBeyond() throws IOException {
        open("<!DOCTYPE html><link rel=icon href=data:,><style>" + ChartAssets.stylesheet() + "</style><body><script>"
                + ChartAssets.script() + "</script><script>const {plot} = SettleCharts.draw(document.body, {title: 't',"
                + " x: [0, 10], lines: [{name: 'y', y: [0, 1]}], warmup: {x: 20}, band: {low: 0.3, high: 0.7},"
                + " levels: [{y: 0.53, role: 'mean'}]}); function ink(x, y) {"
                + " const copy = new OffscreenCanvas(1, 1).getContext('2d'); copy.drawImage(plot.ctx.canvas,"
                + " -Math.floor(plot.valToPos(x, 'x', true)), -Math.floor(plot.valToPos(y, 'y', true)));"
                + " return copy.getImageData(0, 0, 1, 1).data[3]; }</script>");
        browser.await("ink(1.3, 0.53) > 0 && ink(1.3, 0.45) > 0");
        assertThat(number("ink(15.3, 0.53) + ink(15.3, 0.45)")).isZero();
    }

    @Test
    void anotherPageCanDragTheCut() throws IOException {
        open("<!DOCTYPE html><link rel=icon href=data:,><style>" + ChartAssets.stylesheet() + "</style><body><script>"
                + ChartAssets.script() + "</script><script>const views = SettleCharts.drawAll(document.body, "
                + Report.of(analyzed(settling("wait", 30))).chartsJson(0)
                + ", {onCut: (x, done) => { if (done) window.cut = x; }});</script>");
        new Actions(browser.driver())
                .dragAndDrop(find(".cut-handle"), find(".u-over"))
                .perform();
        assertThat(number("window.cut")).isCloseTo(1000, within(10.0));
        assertThat(number("views[0].plot.scales.x.max")).isEqualTo(2000);

        find(".cut-handle").sendKeys(Keys.ARROW_RIGHT);
        assertThat(number("window.cut")).isCloseTo(1020, within(10.0));
    }
}
