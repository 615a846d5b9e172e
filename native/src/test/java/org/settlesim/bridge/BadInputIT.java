package org.settlesim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.report.internal.NumberedField.NONE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A bad call is refused by that very call, with a message, and what was recorded stays. */
class BadInputIT extends SharedHost {
    private static final int WINDOW_HANDLE = 0x000A0B2C;

    @Test
    void aNullBlock() {
        for (String name : List.of("value", "tally", "level", "set", "end_replication", "echo")) {
            assertRefused(host.xWith(name, Host.NULL), Codes.ARGUMENT, "settle_x_" + name + " got a null block");
        }
        assertThat(host.xWith("get", Host.NULL)).isEqualTo(NONE);
        assertThat(host.xWith("reset", Host.NULL)).isZero();
    }

    @Test
    void anIntegerInPlaceOfAnyReal() {
        assertRefused(host.xWith("tally", promodelBlock(1, 12.3, 4.5)), Codes.NOT_REAL, "write 1.0 for 1");
        assertRefused(host.xWith("tally", promodelBlock(1.0, 12, 4.7)), Codes.NOT_REAL, "Real(x)");
        assertRefused(host.xWith("level", promodelBlock(1.0, 12.3, 4)), Codes.NOT_REAL, "argument 3");
        assertRefused(host.xWith("value", promodelBlock(-7)), Codes.NOT_REAL, "argument 1");
        assertRefused(host.xWith("set", promodelBlock(1, 0.05)), Codes.NOT_REAL, "settle_x_set");
        assertRefused(host.x("tally", 1.5, 0, 0), Codes.NOT_REAL, "the output number reads as 1.5");
        assertRefused(host.x("tally", 1001, 0, 0), Codes.NOT_REAL, "from 1 to 1000");
        assertThat(host.xWith("get", promodelBlock(1.0, 4))).isEqualTo(NONE);

        assertThat(host.xWith("tally", promodelBlock(1000.0, 0.0, 0.0))).isZero();
        assertThat(host.x("get", 0, Fields.RECORDED)).isEqualTo(1);
    }

    @Test
    void aNumberThatIsNotFinite() {
        host.x("tally", 1, 1, 4);
        host.x("tally", 1, 2, 5);

        assertRefused(host.x("tally", 1, 3, Double.NaN), Codes.VALUE, "\"output 1\": the value is NaN");
        assertRefused(host.x("tally", 1, 3, Double.NEGATIVE_INFINITY), Codes.VALUE, "the value is -inf");
        assertRefused(host.x("tally", 1, 3, 1e101), Codes.VALUE, "the value is 1e+101");
        assertRefused(host.x("tally", 1, Double.NaN, 3), Codes.VALUE, "the clock is NaN");
        assertRefused(host.x("echo", Double.NaN, 3), Codes.VALUE, "two finite numbers");
        assertRefused(host.x("end_replication", Double.NaN), Codes.CLOCK, "NaN");

        assertThat(host.x("tally", 1, 2, 9)).isZero();
        assertThat(host.x("end_replication", 2)).isZero();
        assertThat(host.x("get", 1, Fields.RAW_MEAN)).isEqualTo(6);
    }

    @Test
    void aClockThatFallsBack() {
        host.x("tally", 1, 480.1, 4);

        assertRefused(host.x("tally", 1, 0.5, 6), Codes.CLOCK, "from 480.1 to 0.5", "settle_x_end_replication");
        assertRefused(host.x("end_replication", 100), Codes.CLOCK, "480.1");

        assertThat(host.x("end_replication", NONE)).isZero();
        assertThat(host.x("tally", 1, 0.5, 6)).isZero();
        assertThat(host.x("get", 1, Fields.RECORDED)).isEqualTo(2);
    }

    @Test
    void anOutputUsedInTwoWays() {
        host.x("tally", 1, 0, 4);
        int monitor = host.handle("open");
        host.handle("level", monitor, "wip");

        assertRefused(host.x("level", 1, 1, 4), Codes.KIND, "Output 1 is already a tally");
        assertRefused(host.x("value", 4), Codes.KIND, "earlier values had a clock");
        assertRefused(host.call("tally", monitor, "wip"), Codes.KIND, "wip");
    }

    @Test
    void aBlockWithOneBadValueRecordsNone() {
        int monitor = host.handle("open");
        int wait = host.handle("tally", monitor, "wait");
        double[] values = {1, 2, Double.NaN};

        assertRefused(host.call("record_block", monitor, wait, Host.NULL, values, 3), Codes.VALUE, "index 2");

        assertThat(host.call("get", monitor, wait, Fields.RECORDED)).isZero();
        assertThat(host.call("record_block", monitor, wait, values, values, 2)).isZero();
        assertThat(host.call("record_block", monitor, wait, values, values, 0)).isZero();
    }

    @Test
    void badArguments() {
        int monitor = host.handle("open");

        assertRefused(host.call("record_value", Codes.NO_JAVA, 1, 2.0), Codes.ARGUMENT, "not the handle");
        assertRefused(host.call("record_value", monitor, 1, 2.0), Codes.ARGUMENT, "There is no output 1");
        assertRefused(host.call("record_value", monitor, Integer.MIN_VALUE, 2.0), Codes.ARGUMENT, "no output");
        assertRefused(host.call("get", monitor, 5000, Fields.STATUS), Codes.ARGUMENT, "no output 5000");
        assertRefused(host.call("record_block", monitor, 1, Host.NULL, Host.NULL, 3), Codes.ARGUMENT, "its values");
        assertRefused(host.call("tally", monitor, Host.NULL), Codes.ARGUMENT, "name of an output");
        assertRefused(host.call("tally", monitor, "x".repeat(5000)), Codes.ARGUMENT, "500 bytes");
        assertRefused(host.call("set_method", monitor, "guess"), Codes.ARGUMENT, "guess");
        assertRefused(host.call("by_value", 11.0, 0.0, 0.0, 0.0), Codes.ARGUMENT, "1 to 10");
        assertRefused(host.x("set", MonitorOptions.RELATIVE_PRECISION, 5), Codes.ARGUMENT, "Option 1", "0.05 for 5%");
        assertThat(host.x("get", 1, 99)).isEqualTo(NONE);
        assertThat(host.lastError()).contains("no field 99");
        assertThat(host.call("last_error", Host.NULL, 100)).isEqualTo(Codes.ARGUMENT);
    }

    @Test
    void aMessageIsCutBetweenLettersAndStaysOnOneLineOfTheLog() {
        int monitor = host.handle("open");
        host.call("record_value", monitor, host.handle("tally", monitor, "\u00e4\u00e4\nforged"), Double.NaN);

        assertThat(host.lastError(5)).isEqualTo("-9: \"\u00e4");
        assertThat(host.log()).contains("\"\u00e4\u00e4 forged\"");
    }

    @Test
    void aReportThatCannotBeWritten() {
        int monitor = host.handle("open");
        assertRefused(host.call("report", monitor, "empty"), Codes.REPORT, "nothing to report");
        host.call("record_value", monitor, host.handle("tally", monitor, "wait"), 1.0);

        assertRefused(host.call("report", monitor, "settle.log/report"), Codes.REPORT, "cannot be written");

        assertThat(host.call("report", monitor, Host.NULL)).isZero();
        assertThat(host.read("settle-report.json")).contains("wait");
    }

    @Test
    void aRepeatedMistakeDoesNotFloodTheLog() {
        String before = host.log();

        assertThat(host.sendAll(Collections.nCopies(300, host.xLine("value", Double.NaN))))
                .containsOnly((double) Codes.VALUE);

        assertThat(host.log().substring(before.length()).lines()).hasSize(21);
    }

    /** Lays arguments out as ProModel does: 4 bytes for an integer, 8 for a real, and then a window handle. */
    private static byte[] promodelBlock(Number... arguments) {
        ByteBuffer block = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
        for (Number argument : arguments) {
            if (argument instanceof Integer whole) {
                block.putInt(whole);
            } else {
                block.putDouble(argument.doubleValue());
            }
        }
        return block.putInt(WINDOW_HANDLE).array();
    }

    private static void assertRefused(double result, int code, String... words) {
        assertThat(result).as(host::lastError).isEqualTo(code);
        assertThat(host.lastError()).startsWith(code + ": ").contains(words);
        assertThat(host.log()).contains(words);
    }
}
