package org.settlesim.bridge;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.settlesim.report.internal.NumberedField;

/** The numbers that models hold never change, and the header, the Java end and the samples agree on them. */
class PublicNumbersTest {
    private static final Path HEADER = Path.of("src/main/c/settle.h");
    private static final Path VBA = Build.SAMPLES.resolve("arena-vba/Settle.bas");
    private static final Path C_SHARP = Build.SAMPLES.resolve("simio/SettleMonitor.cs");

    private static final Map<String, Integer> STATUSES = numbered(0, 1, "COLLECTING WARMED_UP PRECISE AT_LIMIT");
    private static final Map<String, Integer> ERRORS = numbered(
            -1, -1, "NO_JAVA PACKAGE JAVA_START JAVA_ENDED TIMEOUT INTERNAL ARGUMENT NOT_REAL VALUE CLOCK KIND REPORT");
    private static final Map<String, Integer> FIELDS = numbered(
            1,
            1,
            "STATUS WARMUP_TIME WARMUP_OBSERVATIONS MEAN LOW HIGH OBSERVATIONS SUGGESTED_LENGTH VERDICT RAW_MEAN"
                    + " REPLICATIONS SUGGESTED_REPLICATIONS RECORDED PERCENTILE PERCENTILE_LOW PERCENTILE_HIGH SHARE"
                    + " SHARE_LOW SHARE_HIGH");
    private static final Map<String, Integer> OPTIONS = numbered(
            1,
            1,
            "RELATIVE_PRECISION ABSOLUTE_PRECISION CONFIDENCE METHOD WARMUP MIN_OBSERVATIONS MAX_OBSERVATIONS MIN_TIME"
                    + " MAX_TIME OUTPUTS PRECISION_OUTPUT REPORT_NUMBER PERCENTILE WITHIN TERMINATING");

    @Test
    void theHeader() throws IOException {
        assertThat(constants(HEADER, "enum settle_status \\{", "SETTLE_")).isEqualTo(STATUSES);
        assertThat(constants(HEADER, "enum settle_error \\{", "SETTLE_ERROR_")).isEqualTo(ERRORS);
        assertThat(constants(HEADER, "enum settle_field \\{", "SETTLE_FIELD_")).isEqualTo(FIELDS);
        assertThat(constants(HEADER, "enum settle_option \\{", "SETTLE_OPTION_"))
                .isEqualTo(OPTIONS);
        assertThat(find(HEADER, "(?m)^(?:int|double) (?:__stdcall )?(\\w+)\\(").map(match -> match.group(1)))
                .containsExactlyInAnyOrderElementsOf(Exports.ORDINALS.keySet().stream()
                        .filter(name -> !name.startsWith("_"))
                        .toList());
    }

    @Test
    void theJavaEnd() throws IllegalAccessException {
        Map<String, Integer> fields =
                NumberedField.ofDll().stream().collect(toMap(field -> plain(field.name()), NumberedField::number));
        assertThat(fields).isEqualTo(FIELDS);
        assertThat(constants(MonitorOptions.class, "")).isEqualTo(OPTIONS);
        assertThat(ERRORS).containsAllEntriesOf(constants(Reply.class, "ERROR_"));
    }

    @Test
    void theSamples() throws IOException {
        assertThat(constants(VBA, "Enum SettleStatuses", "Settle")).isEqualTo(STATUSES);
        assertThat(constants(VBA, "Enum SettleFields", "SettleField")).isEqualTo(FIELDS);
        assertThat(constants(VBA, "Enum SettleOptions", "SettleOption")).isEqualTo(OPTIONS);
        assertThat(constants(C_SHARP, "enum Status", "")).isEqualTo(STATUSES);
        assertThat(constants(C_SHARP, "enum Field", "")).isEqualTo(FIELDS);
        assertThat(constants(C_SHARP, "enum Option", "")).isEqualTo(OPTIONS);
        assertThat(find(Build.SAMPLES.resolve("extendsim/settle-block.txt"), "constant X_(\\w+) is (\\d+)\\.0;"))
                .isNotEmpty()
                .allSatisfy(constant -> assertThat(Integer.parseInt(constant.group(2)))
                        .isEqualTo(Exports.xsubOrdinal(constant.group(1).toLowerCase(Locale.ROOT))));
    }

    /** VBA cannot run here, and a wrong type in a stdcall declaration would corrupt Arena's stack. */
    @Test
    void theVbaDeclarationsHaveTheHeadersTypes() throws IOException {
        Map<String, String> declared = find(HEADER, "(\\w+) __stdcall (\\w+)\\((.*)\\);")
                .collect(toMap(
                        function -> function.group(2),
                        function -> (function.group(3) + ", " + function.group(1) + " result")
                                .replace("void, ", "")
                                .replaceAll("(const )?\\w+ \\*\\w+", "LongPtr")
                                .replaceAll("int \\w+", "Long")
                                .replaceAll("double \\w+", "Double")));

        assertThat(find(VBA, "Declare (PtrSafe )?Function (\\w+) Lib \"settle.dll\" \\((.*)\\) As (\\w+)"))
                .hasSize(22)
                .allSatisfy(function -> {
                    String types = function.group(3).replaceAll("ByVal \\w+ As ", "");
                    String expected = declared.get(function.group(2));
                    assertThat((types.isEmpty() ? "" : types + ", ") + function.group(4))
                            .isEqualTo(function.group(1) == null ? expected.replace("LongPtr", "Long") : expected);
                });
    }

    @Test
    void thePromodelLogicPassesEachFunctionItsReals() throws IOException {
        Map<String, Integer> counts = find(HEADER, "double (settle_x_\\w+)\\(void \\*block\\);(.*)")
                .collect(toMap(
                        function -> function.group(1),
                        function -> function.group(2).isBlank()
                                ? 0
                                : function.group(2).split(",").length));

        assertThat(find(
                        Build.SAMPLES.resolve("promodel/settle-logic.txt"),
                        "XSUB\\(Settle, \"(\\w+)\"((?:\\(hr\\)|[^)])*)\\)"))
                .isNotEmpty()
                .allSatisfy(
                        call -> assertThat(Stream.of(call.group(2).split(", ")).skip(1))
                                .hasSize(counts.get(call.group(1)))
                                .allMatch(argument -> argument.matches("\\d+\\.\\d+|Clock\\(hr\\)|pOutput|pValue")));
    }

    private static Map<String, Integer> numbered(int first, int step, String names) {
        List<String> all = List.of(names.split(" "));
        return all.stream().collect(toMap(PublicNumbersTest::plain, name -> first + step * all.indexOf(name)));
    }

    private static Map<String, Integer> constants(Path source, String start, String prefix) throws IOException {
        String body = find(source, "(?s)" + start + "(.*?)(}|End Enum)")
                .findFirst()
                .orElseThrow()
                .group(1);
        return Pattern.compile(prefix + "(\\w+) = (-?\\d+)")
                .matcher(body)
                .results()
                .collect(toMap(constant -> plain(constant.group(1)), constant -> Integer.parseInt(constant.group(2))));
    }

    private static Map<String, Integer> constants(Class<?> type, String prefix) throws IllegalAccessException {
        Map<String, Integer> constants = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (field.getType() == int.class && field.getName().matches(prefix + "[A-Z_]+")) {
                constants.put(plain(field.getName().substring(prefix.length())), field.getInt(null));
            }
        }
        return constants;
    }

    /** Makes WARMUP_TIME and WarmupTime the same. */
    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static Stream<MatchResult> find(Path source, String pattern) throws IOException {
        return Pattern.compile(pattern).matcher(Files.readString(source)).results();
    }
}
