package org.settlesim.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.settlesim.report.internal.NumberedField.NONE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.settlesim.bridge.Request.Operation;
import org.settlesim.core.Analysis;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Precision;
import org.settlesim.core.methods.Methods;

/** The Java end by itself, spoken to in bytes, which needs no C compiler. */
class DispatcherTest {
    private static final Run RUN = Run.of(1, 5000);

    private final Dispatcher dispatcher = new Dispatcher();

    @BeforeEach
    void open() {
        send(Operation.OPEN, 0, 0, 0, new byte[0]);
    }

    @Test
    void aLibraryOfAnotherVersionIsTurnedAway() {
        assertThat(send(Operation.HELLO, Request.WIRE_VERSION, 0, 0, new byte[0])
                        .code())
                .isZero();
        assertThat(send(Operation.HELLO, 99, 0, 0, new byte[0]).code()).isEqualTo(Codes.PACKAGE);
    }

    @Test
    void anExceptionBecomesAnErrorCode() {
        Reply reply = send(Operation.RECORD, 0, 0, 0, new byte[3]);

        assertThat(reply.code()).isEqualTo(Codes.INTERNAL);
        assertThat(reply.text()).contains("BufferUnderflowException");
    }

    @Test
    void aLongMessageIsCutBetweenLetters() {
        ByteBuffer bytes = ByteBuffer.allocate(Reply.CAPACITY);

        Reply.error(Codes.REPORT, "\u00e4".repeat(5000)).writeTo(bytes);

        assertThat(read(bytes).text()).isEqualTo("\u00e4".repeat(1023));
    }

    @ParameterizedTest
    @CsvSource({"0, auto", "1, mser", "2, mser-5", "3, mser-llm", "4, spc", "5, welch", "6, none"})
    void methodsByNumber(int number, String name) {
        set(MonitorOptions.METHOD, number);
        record(1, RUN);
        endReplication();

        Analysis expected = Analyzer.defaults().withMethod(Methods.named(name)).analyze(RUN.tally("x"));
        assertThat(get(1, Fields.WARMUP_OBSERVATIONS)).isEqualTo((double)
                expected.recommendedWarmup().orElse(expected.warmup()).observations());
        assertThat(get(1, Fields.MEAN)).isEqualTo(expected.mean());
    }

    @Test
    void aGivenWarmupAndTheAdviceOnAPrecisionNotYetReached() {
        set(MonitorOptions.WARMUP, 400);
        set(MonitorOptions.ABSOLUTE_PRECISION, 0.01);
        record(1, RUN);
        endReplication();

        Analysis expected = Analyzer.defaults()
                .withWarmup(400)
                .withPrecision(Precision.absolute(0.01))
                .analyze(RUN.tally("x"));
        assertThat(get(1, Fields.STATUS)).isEqualTo(1);
        assertThat(get(1, Fields.VERDICT)).isEqualTo(1);
        assertThat(get(0, Fields.WARMUP_TIME)).isEqualTo(400);
        assertThat(get(1, Fields.SUGGESTED_LENGTH))
                .isEqualTo(expected.suggestedLength().orElseThrow().time().orElseThrow());
        assertThat(get(1, Fields.SUGGESTED_REPLICATIONS))
                .isEqualTo(expected.advice().orElseThrow().replications().orElseThrow());
    }

    @Test
    void anOutputThatIsNotSteadyHasNoIntervalAndGivesTheModelNoWarmup() {
        record(1, new Run(RUN.clocks(), RUN.clocks()));
        endReplication();

        assertThat(get(1, Fields.VERDICT)).isGreaterThan(1);
        assertThat(get(1, Fields.LOW)).isEqualTo(NONE);
        assertThat(get(0, Fields.WARMUP_TIME)).isEqualTo(NONE);
        assertThat(send(Operation.GET, 0, Fields.MEAN, 0, new byte[0]).code()).isEqualTo(Codes.ARGUMENT);
    }

    @Test
    void theModelWaitsForOutputsThatHaveNotAppeared() {
        set(MonitorOptions.OUTPUTS, 2);

        assertThat(record(1, RUN)).containsExactly(0, 2);
    }

    @Test
    void anOutputsOwnPrecisionMayBeSetBeforeItsFirstValue() {
        set(MonitorOptions.PRECISION_OUTPUT, 2);
        set(MonitorOptions.RELATIVE_PRECISION, 0.0001);
        record(1, RUN);
        record(2, RUN);

        assertThat(endReplication()).containsExactly(1, 2, 1);
    }

    @ParameterizedTest
    @CsvSource({"7, 3000", "9, 3000"})
    void aMaximumLengthHasItsOwnStatus(int option, double limit) {
        set(MonitorOptions.RELATIVE_PRECISION, 0.0001);
        set(option, limit);

        assertThat(record(1, RUN.part(0, 2999))).doesNotContain(3);
        assertThat(record(1, RUN.part(2999, 3001))).containsExactly(3, 3);
    }

    @ParameterizedTest
    @CsvSource({"6, 6000", "8, 6000"})
    void aMinimumLengthHoldsTheStatusBack(int option, double limit) {
        set(option, limit);

        assertThat(record(1, RUN)).containsExactly(0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0",
        "2, -1",
        "3, 95",
        "4, 7",
        "4, 0.5",
        "5, NaN",
        "6, -1",
        "7, 0",
        "9, 0",
        "10, 1001",
        "13, 100",
        "15, 2",
        "16, 1"
    })
    void aBadSettingIsRefused(int option, double value) {
        Reply reply = send(Operation.SET, option, 0, value, new byte[0]);

        assertThat(reply.code()).isEqualTo(Codes.ARGUMENT);
        assertThat(reply.text()).startsWith("Option " + option + ": ");
    }

    private void set(int option, double value) {
        assertThat(send(Operation.SET, option, 0, value, new byte[0]).text()).isEmpty();
    }

    private double get(int output, int field) {
        return send(Operation.GET, output, field, 0, new byte[0]).value();
    }

    private List<Integer> endReplication() {
        return send(Operation.END_REPLICATION, 0, 0, NONE, new byte[0]).statuses();
    }

    private List<Integer> record(int output, Run run) {
        send(Operation.DECLARE, output, 1, 0, ("output " + output).getBytes(UTF_8));
        ByteBuffer records = ByteBuffer.allocate(20 * run.length()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < run.length(); i++) {
            records.putDouble(run.clocks()[i]).putDouble(run.values()[i]).putInt(output);
        }
        return send(Operation.RECORD, 0, 0, 0, records.array()).statuses();
    }

    private Reply send(Operation operation, int a, int b, double x, byte[] tail) {
        ByteBuffer request = ByteBuffer.allocate(32 + tail.length).order(ByteOrder.LITTLE_ENDIAN);
        request.putInt(operation.ordinal())
                .putInt(1)
                .putInt(a)
                .putInt(b)
                .putDouble(x)
                .putDouble(0)
                .put(tail);
        ByteBuffer reply = ByteBuffer.allocate(Reply.CAPACITY);
        dispatcher.answer(request.flip(), reply);
        return read(reply);
    }

    private static Reply read(ByteBuffer written) {
        ByteBuffer bytes = written.flip().limit(written.limit() - 1);
        int code = bytes.getInt();
        int count = bytes.getInt();
        double value = bytes.getDouble();
        List<Integer> statuses =
                IntStream.range(0, count).mapToObj(i -> (int) bytes.get()).toList();
        return new Reply(code, value, statuses, UTF_8.decode(bytes).toString());
    }
}
