package org.settlesim.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.report.Examples.analyzed;
import static org.settlesim.report.Examples.settling;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Finding;
import org.settlesim.core.Series;
import org.settlesim.core.Source;
import org.settlesim.core.Statistic;
import org.settlesim.report.internal.answer.Answer;
import org.settlesim.report.internal.chart.Svg;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
    private static List<Element> pictures(Answer answer) {
        return answer.document().plots().map(Svg::of).map(PictureTest::parsed).collect(Collectors.toList());
    }

    private static Element parsed(String svg) {
        assertThat(svg).matches("[\\n -~]*").doesNotContain("NaN", "Infinity");
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement();
        } catch (Exception e) {
            throw new AssertionError(svg, e);
        }
    }

    private static List<Element> all(Element picture, String tag) {
        NodeList nodes = picture.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .collect(Collectors.toList());
    }

    private static List<String> words(Element picture) {
        return all(picture, "text").stream().map(Element::getTextContent).collect(Collectors.toList());
    }

    private static double x(Element picture, String label) {
        return Double.parseDouble(
                all(picture, "text").get(words(picture).lastIndexOf(label)).getAttribute("x"));
    }

    @Test
    void theRunHasItsTitleUnitAndLegendAndItsCutAtTheRightPlace() {
        List<Element> pictures = pictures(Answer.of(Analyzer.defaults()
                .withWarmup(500)
                .analyze(List.of(settling("wait", 30)))
                .withSources(List.of(Source.named("model.csv").withTimeUnit("hours")))));
        Element run = pictures.get(0);

        assertThat(pictures).hasSize(5);
        assertThat(words(run)).contains("wait: The run", "Time (hours)", "Cut for this mean: 500 hours");
        Element shade = all(run, "rect").get(1);
        assertThat(Double.parseDouble(shade.getAttribute("x")) + Double.parseDouble(shade.getAttribute("width")))
                .isCloseTo(x(run, "500"), within(0.2));
    }

    @Test
    void aComparisonHasAChartOfDifferencesAndOneForEachCourse() {
        List<Element> pictures = pictures(Answer.of(
                Analyzer.defaults().compare(List.of(Examples.scenario("now", 0), Examples.scenario("less", -3)))));
        Element differences = pictures.get(0);

        assertThat(pictures)
                .map(one -> one.getAttribute("aria-label"))
                .containsExactly("wait: mean", "wait: now", "wait: less");
        assertThat(words(differences)).contains("now", "less", "Difference from the baseline", "baseline", "lower");
        assertThat(all(differences, "circle").subList(0, 2))
                .map(dot -> Double.parseDouble(dot.getAttribute("cx")))
                .satisfiesExactly(
                        baseline -> assertThat(baseline).isEqualTo(x(differences, "0")),
                        lower -> assertThat(lower).isCloseTo(x(differences, "-3"), within(10.0)));
    }

    @Test
    void hostileNamesStayText() {
        String name = Examples.HOSTILE + "</text><script/>]]>&x;\uFFFF\uD800";
        Answer analysis = Answer.of(analyzed(settling(name, 30))
                        .withSources(List.of(Source.named(name).withTimeUnit(name))))
                .withMethods(List.of(new Examples.Fixed(name, Finding.cutAt(300))));
        Answer comparison =
                Answer.of(Analyzer.defaults().compare(List.of(Examples.scenario(name, 0), Examples.scenario("b", 1))));

        for (Answer answer : List.of(analysis, comparison)) {
            assertThat(String.join("", words(pictures(answer).get(0)))).contains("</script><img");
            assertThat(pictures(answer))
                    .flatMap(picture -> all(picture, "*"))
                    .map(Element::getTagName)
                    .isSubsetOf("g", "rect", "line", "polyline", "circle", "text", "title");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-3, -1e30})
    void axesTellTheirTicksApartAtAnyMagnitude(double scale) {
        double offset = scale == 1e-3 ? 1e8 : 0;
        double[] values = Arrays.stream(Examples.values(1000, 10, 1))
                .map(v -> offset + v * scale)
                .toArray();
        List<String> labels = all(
                        pictures(Answer.of(analyzed(Series.tally("odd", values))))
                                .get(0),
                        "text")
                .stream()
                .filter(text -> text.getAttribute("text-anchor").equals("end"))
                .map(Element::getTextContent)
                .collect(Collectors.toList());
        assertThat(labels).hasSizeBetween(2, 7).doesNotHaveDuplicates().allMatch(label -> label.length() < 16);
    }

    @Property(seed = "5", tries = 150)
    void anySeriesCanBeDrawn(@ForAll long seed) {
        Analyzer analyzer = Analyzer.defaults().with(Statistic.percentile(90)).with(Statistic.within(1));
        assertThat(pictures(Answer.of(analyzer.analyze(List.of(Examples.awkward("odd", seed))))))
                .isNotEmpty();
    }

    @Test
    void aPageCarriesPicturesForThoseWithoutScriptsUpToALimit() {
        String few = Report.of(analyzed(settling("wait", 30))).html();
        assertThat(few.substring(few.indexOf("<noscript>"), few.indexOf("</noscript>"))
                        .split("<svg ", -1))
                .hasSize(1 + 5);
        String many = Report.of(Examples.many(30)).html();
        assertThat(many.split("<svg ", -1)).hasSizeBetween(50, 61);
        assertThat(many).contains("These charts need JavaScript.");
    }
}
