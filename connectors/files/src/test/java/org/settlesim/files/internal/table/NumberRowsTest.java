package org.settlesim.files.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Analyzer;
import org.settlesim.core.Series;
import org.settlesim.files.internal.cell.Row;
import org.settlesim.files.internal.context.Choices;
import org.settlesim.files.internal.context.Ending;
import org.settlesim.files.internal.context.ReadContext;
import org.settlesim.files.internal.context.ReadFailure;
import org.settlesim.files.internal.context.ReadResult;
import org.settlesim.files.internal.context.Revision;
import org.settlesim.files.internal.format.Formats;
import org.settlesim.files.internal.format.TextReader;

/** Holds a table's taking of many rows of numbers at once to its taking them one by one. */
class NumberRowsTest {
    private static final int ROWS = 400;
    private static final int HEAD_ROWS = 60;
    private static final List<String> HEADERS = List.of(
            "time,queue",
            "time,wait,queue",
            "wait",
            "customer,wait",
            "replication,time,wait",
            "replication,servers,time,wait",
            "servers,time,queue",
            "time,run 1,run 2",
            "time,queue,time,wait",
            "time,departure,queue");

    /** Now and then the run starts again, or has a stray clock, another setting, a mark for no value or only zeros. */
    private static double[][] rows(List<String> names, Random random) {
        double[][] rows = new double[ROWS][];
        int kinds = random.nextInt(1 << 6) & random.nextInt(1 << 6);
        int run = 1;
        int servers = 2;
        int step = random.nextInt(3) == 0 ? -100 : 0;
        for (int i = 0; i < ROWS; i++) {
            int event = i > HEAD_ROWS && random.nextInt(15) == 0 ? (1 << random.nextInt(6)) & kinds : 0;
            step = event == 1 ? 0 : step + 1;
            run += event == 1 || event == 2 ? 1 : 0;
            servers += event == 4 || (event == 1 && random.nextInt(3) == 0) ? 1 : 0;
            rows[i] = new double[names.size()];
            for (int cell = 0; cell < names.size() && event != 8; cell++) {
                rows[i][cell] = switch (names.get(cell)) {
                    case "time" -> 1.5 * (event == 16 ? step - 3 : step);
                    case "departure" -> 1.5 * step + 1 + random.nextInt(40) / 8.0;
                    case "customer" -> step;
                    case "replication" -> run;
                    case "servers" -> servers;
                    default -> event == 32 ? -1 : random.nextInt(1000) / 8.0;
                };
            }
        }
        for (int i = ROWS - 3; i < ROWS && random.nextInt(4) == 0; i++) {
            Arrays.fill(rows[i], 0);
        }
        return rows;
    }

    private static ReadResult read(String header, double[][] rows, int most, ReadContext context, AtomicLong taken) {
        String head = Arrays.stream(rows, 0, HEAD_ROWS)
                .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        RowReader reader = Formats.open(
                TextReader.start(head.getBytes(StandardCharsets.UTF_8), Ending.MORE_FOLLOWS, context)
                        .headRows(),
                context);
        double[] cells = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
        int width = rows[0].length;
        Row row = new Row();
        for (int i = 0; i < ROWS; ) {
            row.fill(i + 2, cells, i * width, width);
            reader.add(row);
            int count =
                    ++i == ROWS || most == 0 ? 0 : reader.addNumbers(cells, i * width, width, Math.min(most, ROWS - i));
            taken.addAndGet(count);
            i += count;
        }
        reader.end();
        return reader.finish();
    }

    private static String outcome(String header, double[][] rows, int most, AtomicLong taken) {
        ReadContext context = new ReadContext("data.csv", Choices.NONE);
        try {
            ReadResult result = Revision.settle(context, pass -> read(header, rows, most, pass, taken));
            return result.sources().get(0).notes()
                    + result.outputs().stream()
                            .map(output -> fingerprint(output.series()) + output.gaps())
                            .collect(Collectors.joining("\n"));
        } catch (ReadFailure e) {
            return e.getMessage();
        }
    }

    private static String fingerprint(Series series) {
        return series.name()
                + series.kind()
                + series.length().time()
                + Analyzer.defaults().withWarmup(0).analyze(series).perReplication().stream()
                        .map(one -> one.observations() + " of " + one.rawMean())
                        .toList();
    }

    @Test
    void givesWhatOneRowAtATimeGives() {
        Random random = new Random(45);
        AtomicLong taken = new AtomicLong();
        int tables = 20 * HEADERS.size();
        for (int i = 0; i < tables; i++) {
            String header = HEADERS.get(i % HEADERS.size());
            double[][] rows = rows(List.of(header.split(",")), random);
            assertThat(outcome(header, rows, 1 + random.nextInt(100), taken))
                    .as("table %d: %s", i, header)
                    .isEqualTo(outcome(header, rows, 0, taken));
        }
        assertThat(taken).hasValueGreaterThan(tables * ROWS / 3);
    }
}
