package org.settlesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.settlesim.core.internal.catalogue.Notes;

class SavedTest {
    private static final int SAVED_AT = 2700;
    private static final int REPLICATION = 1500;

    private static Monitor newMonitor() {
        Monitor monitor = new Monitor(Analyzer.defaults().withConfidence(0.9).withPrecision(Precision.relative(0.01)));
        monitor.setLimits(RunLimits.none().withMinTime(10).withMaxObservations(1_000_000));
        monitor.tally("wait").setPrecision(Precision.absolute(0.5));
        monitor.timeWeighted("wip");
        return monitor;
    }

    /** Feeds steps of a fixed script, and returns the status after each. */
    private static List<Status> play(Monitor monitor, int from, int to) {
        List<Status> statuses = new ArrayList<>();
        for (int step = from; step < to; step++) {
            int time = step % REPLICATION;
            double value = Math.min(time / 10.0, 10) + new SplittableRandom(step).nextDouble();
            monitor.output("wait").add(time, value);
            monitor.output("wip").add(time, 2 * value);
            if (time == REPLICATION - 1) {
                monitor.endReplication(REPLICATION);
            }
            statuses.add(monitor.status());
        }
        return statuses;
    }

    private static byte[] save(Object subject) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(subject);
        }
        return bytes.toByteArray();
    }

    private static Object open(byte[] bytes) throws Exception {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @Test
    void aStoredNoteIsNotRepeatedByTheSameNoteOfALaterReplication() throws Exception {
        Series noted = Series.tally("y", new double[] {1, 2}).withCodedNote(Notes.of("weighted-by-length"));
        Series joined = Series.join(List.of((Series) open(save(noted)), noted));

        assertThat(joined.notes()).hasSize(1).isEqualTo(noted.notes());
        assertThat(noted.withNote(noted.notes().get(0)).codedNotes()).isEqualTo(noted.codedNotes());
    }

    private static Monitor partlyPlayed() {
        Monitor monitor = newMonitor();
        play(monitor, 0, SAVED_AT);
        return monitor;
    }

    private static void assertResumes(Monitor restored) {
        Monitor original = partlyPlayed();

        assertThat(restored.output("wip").latest())
                .hasToString(original.output("wip").latest().toString());
        assertThat(play(restored, SAVED_AT, 5000))
                .isEqualTo(play(original, SAVED_AT, 5000))
                .contains(Status.PRECISE);
        assertThat(restored.analyze().outputs())
                .hasToString(original.analyze().outputs().toString());
    }

    @Test
    void aSavedMonitorResumesToTheSameAnswer() throws Exception {
        assertResumes((Monitor) open(save(partlyPlayed())));
    }

    /** The file is {@link #partlyPlayed()} as format 1 wrote it. It is never written again. */
    @Test
    void format1StillOpens() throws Exception {
        try (InputStream in = SavedTest.class.getResourceAsStream("monitor-format-1.ser")) {
            assertResumes((Monitor) open(in.readAllBytes()));
        }
    }

    /** The file is {@link #withStatistics()} as format 2 wrote it. It is never written again. */
    @Test
    void format2StillOpens() throws Exception {
        try (InputStream in = SavedTest.class.getResourceAsStream("monitor-format-2.ser")) {
            Object[] restored = (Object[]) open(in.readAllBytes());
            Monitor monitor = (Monitor) restored[0];
            Monitor original = (Monitor) withStatistics()[0];

            assertThat(play(monitor, SAVED_AT, 5000)).isEqualTo(play(original, SAVED_AT, 5000));
            assertThat(monitor.output("wip").analyze().orElseThrow().estimates())
                    .hasSize(2)
                    .hasToString(original.output("wip")
                            .analyze()
                            .orElseThrow()
                            .estimates()
                            .toString());
            Analysis marked = ((Analyzer) restored[1]).analyze((Series) restored[2]);
            assertThat(marked.notes()).contains("A note.");
            assertThat(marked.mean()).isCloseTo(Samples.mean(Samples.white(1, 5000), 333), within(1e-12));
            assertThat(((Series) restored[2]).runs.labelOf(0)).isEqualTo("seed 7");
            assertThat(((Analyzer) restored[3]).isTerminating()).isTrue();
        }
    }

    /** Returns objects that use every field which format 2 added. */
    static Object[] withStatistics() {
        Monitor monitor =
                new Monitor(Analyzer.defaults().with(Statistic.percentile(90)).with(Statistic.within(21)));
        monitor.tally("wait");
        monitor.timeWeighted("wip");
        play(monitor, 0, SAVED_AT);
        Analyzer given = Analyzer.defaults().withWarmup(333);
        Recorder recorder = given.recorder(Kind.TALLY, Detail.SUMMARY);
        Arrays.stream(Samples.white(1, 5000)).forEach(recorder::add);
        Series series = recorder.toSeries("y").withNote("A note.").withReplicationLabels(List.of("seed 7"));
        return new Object[] {monitor, given, series, Analyzer.defaults().asTerminating()};
    }

    @Test
    void anOutputStaysTiedToItsMonitor() throws Exception {
        Monitor monitor = new Monitor(Analyzer.defaults()
                .withMethod(Mser.batchedBy(7).withSearchLimit(0.6))
                .withWarmup(1));
        monitor.tally("wait").add(4);

        Object[] restored = (Object[]) open(save(new Object[] {monitor.output("wait"), monitor}));
        ((Output) restored[0]).add(6);

        Analysis analysis = ((Monitor) restored[1]).analyze().outputs().get(0);
        assertThat(analysis.method()).isEqualTo("mser-7:limit=0.6");
        assertThat(analysis.rawMean()).isEqualTo(5);
        assertThat(analysis.mean()).isEqualTo(6);
    }

    @Test
    void aNewerFormatIsRefusedByName() throws Exception {
        byte[] bytes = save(newMonitor());
        int type = new String(bytes, java.nio.charset.StandardCharsets.ISO_8859_1).indexOf("monitor");
        bytes[type - 3] = 99;

        assertThatThrownBy(() -> open(bytes))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("format 99");
    }

    @Test
    void aLongRunSavesSmall() throws Exception {
        Monitor monitor = new Monitor(Analyzer.defaults());
        new SplittableRandom(1).doubles(5_000_000).forEach(monitor.tally("wait")::add);

        assertThat(save(monitor).length).isLessThan(150_000);
    }
}
