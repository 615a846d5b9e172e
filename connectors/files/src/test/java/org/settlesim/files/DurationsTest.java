package org.settlesim.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.settlesim.files.MadeUpTable.mean;
import static org.settlesim.files.MadeUpTable.names;
import static org.settlesim.files.MadeUpTable.output;
import static org.settlesim.files.MadeUpTable.queue;
import static org.settlesim.files.Samples.DEFAULTS;
import static org.settlesim.files.Samples.bytes;
import static org.settlesim.files.Samples.fingerprint;
import static org.settlesim.files.Samples.lines;
import static org.settlesim.files.Samples.read;
import static org.settlesim.files.Samples.refusal;
import static org.settlesim.files.Samples.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.settlesim.core.Series;
import org.settlesim.files.Follower.LastLine;
import org.settlesim.files.MadeUpTable.Visit;

/** Times are never outputs, and become them as durations and counts. */
class DurationsTest {
    private record Event(double time, int entity, String name) {}

    private static double average(List<Visit> visits, ToDoubleFunction<Visit> value) {
        return visits.stream().mapToDouble(value).average().orElseThrow();
    }

    /** The area under the count is the sum of the stays, each cut off at the last arrival. */
    private static double meanInside(List<Visit> visits) {
        double last = visits.get(visits.size() - 1).arrival();
        return average(visits, one -> Math.min(one.end(), last) - one.arrival())
                * visits.size()
                / (last - visits.get(0).arrival());
    }

    private static List<Visit> anyQueue(Random random) {
        return queue(
                random, 60 + random.nextInt(random.nextInt(5) == 0 ? 6000 : 600), random.nextBoolean() ? 0.7 : 1.4);
    }

    private static List<Event> events(List<Visit> visits, List<String> names) {
        List<Event> events = new ArrayList<>();
        for (Visit one : visits) {
            events.add(new Event(one.arrival(), one.id(), names.get(0)));
            events.add(new Event(one.start(), one.id(), names.get(1)));
            events.add(new Event(one.end(), one.id(), names.get(2)));
        }
        return events;
    }

    private static String log(List<Event> events) {
        return "job,event,time\n"
                + lines(
                        events.size(),
                        i -> events.get(i).entity() + "," + events.get(i).name() + ","
                                + events.get(i).time());
    }

    @Property(seed = "41", tries = 40)
    void worksOutWaitsFromARowForEachEntity(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("id", "customer", "patient_id");
        table.column("arrival_time", "Arrived", "t_arr", "createdAt");
        table.column("start", "service_start_date", "Time Service Begins");
        table.column("end_time", "departure", "t_dep", "finishedAt");
        List<Visit> visits = anyQueue(random);
        double stop = random.nextBoolean() ? visits.get(visits.size() - 1).arrival() : Double.MAX_VALUE;
        Object none = List.of("", "NA", -1).get(random.nextInt(3));
        visits.forEach(one -> table.row(
                one.id(), one.arrival(), one.start() > stop ? none : one.start(), one.end() > stop ? none : one.end()));
        List<Visit> finished = visits.stream().filter(one -> one.end() <= stop).toList();
        List<Visit> started = visits.stream().filter(one -> one.start() <= stop).toList();
        Dataset data = read(table.shuffled());
        assertThat(names(data)).containsExactly("time in system", "wait", "number in system");
        assertThat(mean(output(data, "time in system")))
                .isCloseTo(average(finished, one -> one.end() - one.arrival()), within(1e-6));
        assertThat(mean(output(data, "wait")))
                .isCloseTo(average(started, one -> one.start() - one.arrival()), within(1e-6));
        assertThat(mean(output(data, "number in system"))).isCloseTo(meanInside(visits), within(1e-6));
        assertThat(String.join("", Samples.notes(output(data, "time in system"))))
                .matches(
                        finished.size() == visits.size()
                                ? ""
                                : ".* " + (visits.size() - finished.size()) + " of " + visits.size() + " .*");
    }

    @Test
    void countsThoseInsideWhenRowsComeInTheOrderOfLeaving() {
        List<Visit> visits = new ArrayList<>(queue(new Random(1), 12_000, 0.5));
        Visit slow = visits.get(3000);
        visits.set(3000, new Visit(slow.id(), slow.arrival(), slow.start(), slow.end() + 6000));
        double expected = meanInside(visits);
        visits.sort(Comparator.comparingDouble(Visit::end));
        Dataset data = read("name,start_time,end_time,activity_time\n"
                + lines(visits.size(), i -> {
                    Visit one = visits.get(i);
                    return "job" + one.id() + "," + one.arrival() + "," + one.end() + "," + (one.end() - one.start());
                }));
        assertThat(names(data)).containsExactly("activity_time", "time in system", "wait", "number in system");
        assertThat(mean(output(data, "number in system"))).isCloseTo(expected, within(1e-6));
        assertThat(mean(output(data, "wait")))
                .isCloseTo(average(visits, one -> one.start() - one.arrival()), within(1e-6));
    }

    @Property(seed = "42", tries = 40)
    void followsEntitiesThroughALogOfEvents(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("patient", "entity_id", "Case ID", "Kunde");
        table.column("event", "Activity", "Ereignis");
        table.column("time", "timestamp", "Zeitpunkt");
        List<String> steps = List.of(List.of("arrival", "begins", "depart"), List.of("rein", "dran", "raus"))
                .get(random.nextInt(2));
        List<Visit> visits = anyQueue(random);
        double stop = random.nextBoolean() ? visits.get(visits.size() - 1).arrival() : Double.MAX_VALUE;
        List<Event> events = events(visits, steps);
        if (random.nextBoolean()) {
            events.sort(Comparator.comparingDouble(Event::time));
        }
        String prefix = random.nextBoolean() ? "" : "p";
        events.stream()
                .filter(one -> one.time() <= stop)
                .forEach(one -> table.row(prefix + one.entity(), one.name(), one.time()));
        Dataset data = read(table.shuffled());
        String wait = steps.get(0) + " to " + steps.get(1);
        assertThat(names(data))
                .containsExactly("time in system", wait, steps.get(1) + " to " + steps.get(2), "number in system");
        List<Visit> finished = visits.stream().filter(one -> one.end() <= stop).toList();
        List<Visit> started = visits.stream().filter(one -> one.start() <= stop).toList();
        assertThat(mean(output(data, "time in system")))
                .isCloseTo(average(finished, one -> one.end() - one.arrival()), within(1e-6));
        assertThat(mean(output(data, wait)))
                .isCloseTo(average(started, one -> one.start() - one.arrival()), within(1e-6));
        assertThat(mean(output(data, "number in system"))).isCloseTo(meanInside(visits), within(1e-6));
        assertThat(output(data, "number in system").notes()).hasSize(finished.size() == visits.size() ? 0 : 1);
    }

    @Test
    void findsTheRunsOfALogAndAddsUpThoseInsideOverFiles() {
        List<Event> run = events(queue(new Random(2), 100, 0.5), List.of("in", "start", "out"));
        run.remove(run.size() - 1);
        Dataset twice = read(log(run) + log(run));
        assertThat(output(twice, "time in system").replications()).isEqualTo(2);
        assertThat(output(Dataset.join(List.of(twice, read(log(run)))), "time in system")
                        .notes())
                .containsExactly("Still inside at the end, and so not in this mean: 3 of 300 entities.");
    }

    @Test
    void learnsOfAStepThatTheFirstRowsDoNotShow() {
        List<Event> events = new ArrayList<>();
        for (int id = 0; id < 3000; id++) {
            events.addAll(
                    List.of(new Event(id, id, "in"), new Event(id + 0.5, id, "bed"), new Event(id + 1500, id, "home")));
        }
        events.sort(Comparator.comparingDouble(Event::time));
        assertThat(mean(output(read(log(events)), "time in system"))).isEqualTo(1500);
    }

    @Test
    void saysWhenItHasToGuessWhoHasLeft() {
        List<Event> events = new ArrayList<>();
        for (int id = 0; id < 100; id++) {
            events.addAll(List.of(new Event(id, id, "triage_start"), new Event(id + 1, id, "triage_end")));
            if (id % 2 == 0) {
                events.add(new Event(id + 3, id, "treated"));
            }
        }
        Series stay = output(read(log(events)), "time in system");
        assertThat(mean(stay)).isEqualTo(2);
        assertThat(stay.notes()).singleElement().asString().contains("\"triage_end\" was taken to leave");
    }

    @Test
    void followsAGrowingLogAsItReadsAWholeOne() {
        byte[] file = bytes(log(events(queue(new Random(3), 8000, 1.5), List.of("in", "start", "out"))));
        Follower follower = new Follower("data.csv", DEFAULTS);
        Optional<Dataset> last = Optional.empty();
        while (follower.position() < file.length) {
            int from = (int) follower.position();
            follower.feed(file, from, Math.min(200_001, file.length - from));
            last = follower.position() == 0 ? Optional.empty() : follower.snapshot(LastLine.WAITS);
        }
        assertThat(last.map(Samples::fingerprint)).hasValue(fingerprint(read(file, DEFAULTS)));
    }

    @Property(seed = "43", tries = 30)
    void leavesOutASecondTimestampButNeverAnOverloadedWait(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("time", "arrival_time", "clock");
        table.column("crew_arrival_time", "seen_at", "picked_up_time");
        String wait = table.column("wait", "response_time", "delay", "value");
        double load = List.of(0.6, 1.1).get(random.nextInt(2));
        queue(random, 300 + random.nextInt(2500), load)
                .forEach(one ->
                        table.row(one.arrival(), one.arrival() + 1 + load * one.id() % 3, one.start() - one.arrival()));
        assertThat(names(read(table.shuffled())))
                .startsWith(wait)
                .noneMatch(name -> name.matches("\\S+_(time|at)") && !name.equals(wait));
        List<Visit> overloaded = queue(random, 500, 2);
        assertThat(names(read("time," + wait + ",cost\n"
                        + lines(
                                500,
                                i -> overloaded.get(i).arrival() + ","
                                        + (overloaded.get(i).end()
                                                - overloaded.get(i).arrival()) + "," + i % 7))))
                .containsExactly(wait, "cost");
    }

    @Test
    void suggestsTheOptionThatReadsTwoUnnamedTimes() {
        String text = lines(100, i -> i + 0.25 + "\t" + (i + 0.75 + i % 2 * 3));
        assertThat(refusal(text, DEFAULTS)).hasMessageContaining("--duration \"time in system=1,2\"");
        assertThat(summary(read(text, DEFAULTS.withDuration("time in system", "1", "2"))))
                .isEqualTo("time in system 100x2.0");
    }

    @Test
    void asksWhetherUnnamedColumnsThatRiseTogetherAreTimesOrWaits() {
        List<Visit> visits = queue(new Random(6), 500, 3);
        String text = lines(500, i -> {
            Visit one = visits.get(i);
            return i + "," + (one.start() - one.arrival()) + "," + (one.end() - one.arrival()) + "," + i % 3;
        });
        assertThat(refusal(text, DEFAULTS)).hasMessageContainingAll("--duration \"time in system=2,3\"", "--value");
        assertThat(names(read(text, DEFAULTS.withValues(List.of("2", "3"))))).containsExactly("column 2", "column 3");
    }

    @Test
    void sortsAShuffledLog() {
        List<Event> events = events(queue(new Random(8), 3000, 0.3), List.of("in", "start", "out"));
        events.removeIf(event -> event.name().equals("start"));
        double stay = mean(output(read(log(events)), "time in system"));
        Collections.shuffle(events, new Random(9));
        assertThat(mean(output(read(log(events)), "time in system"))).isCloseTo(stay, within(1e-9));
    }

    @Test
    void doesNotTakeTheLengthOfAQueueForAnEntity() {
        Random random = new Random(10);
        int[] length = {0};
        String trace = lines(600, i -> {
            boolean joins = length[0] == 0 || random.nextInt(3) > 0;
            length[0] += joins ? 1 : -1;
            return i + (joins ? ",rein," : ",raus,") + length[0];
        });
        assertThat(names(read("Zeit,Ereignis,Anzahl\n" + trace))).containsExactly("Anzahl");
    }

    @Test
    void doesNotTakeDurationsOfStagesForALog() {
        Random random = new Random(7);
        assertThat(names(read("customer,stage,time\n"
                        + lines(400, i -> i / 2 + (i % 2 == 0 ? ",desk," : ",till,") + random.nextExponential()))))
                .containsExactly("time");
    }

    @Test
    void takesTheDurationsThatTheUserNames() {
        String jobs = "time,cost,due,done\n" + lines(40, i -> i + ",3," + (i + 5) + "," + (i + 4));
        ReadOptions late = DEFAULTS.withDuration("lateness", "due", "4");
        assertThat(summary(read(jobs, late))).startsWith("cost 40x3.0; lateness 40x-1.0");
        assertThat(summary(read(jobs, late.withValues(List.of("cost"))))).isEqualTo("cost 40x3.0; lateness 40x-1.0");
        assertThat(summary(read(jobs, late.withValues(List.of("lateness"))))).isEqualTo("lateness 40x-1.0");
        assertThat(summary(read(jobs, DEFAULTS.withValues(List.of("time in system")))))
                .isEqualTo("time in system 40x4.0");
        assertThat(refusal(jobs, DEFAULTS.withDuration("x", "due", "gone")))
                .hasMessageContainingAll("no column \"gone\"", "--duration");
        String nights = "in,out\n" + lines(20, i -> "2026-03-" + (10 + i) + " 23:30,2026-03-" + (11 + i) + " 01:00");
        assertThat(summary(read(nights, DEFAULTS.withDuration("stay", "in", "out"))))
                .startsWith("stay 20x90.0");
    }

    @Test
    void takesADurationBetweenTwoEvents() {
        List<Visit> visits = queue(new Random(4), 50, 0.7);
        String log = log(events(visits, List.of("in", "start", "out")));
        assertThat(mean(output(read(log, DEFAULTS.withDuration("stay", "IN", "out")), "stay")))
                .isCloseTo(average(visits, one -> one.end() - one.arrival()), within(1e-9));
        assertThat(refusal(log, DEFAULTS.withDuration("stay", "in", "gone")))
                .hasMessageContainingAll("no event \"gone\"", "\"start\"");
    }

    @Property(seed = "44", tries = 20)
    void keepsAnOverloadedWaitThatGrowsAsFastAsTheClock(@ForAll long seed) {
        Random random = new Random(seed);
        MadeUpTable table = new MadeUpTable(random);
        table.column("arrival_time");
        String wait = table.column("travel_time", "door_to_doctor_time", "time_to_start", "Time until seen");
        table.column("cost");
        queue(random, 2000, 1.9)
                .forEach(one -> table.row(10 + one.arrival(), one.start() - one.arrival(), random.nextDouble()));
        assertThat(names(read(table.shuffled()))).containsExactlyInAnyOrder(wait, "cost");
    }

    @Test
    void leavesOutATimeThatComesNowBeforeAndNowAfterTheClock() {
        Random random = new Random(11);
        assertThat(names(read("arrival_time,appointment_time,cost\n"
                        + lines(500, i -> 9.5 + i + "," + (9.5 + i + random.nextGaussian()) + "," + i % 7))))
                .containsExactly("cost");
    }

    @Test
    void pairsEventsThatFirstComeAfterTheHeadRows() {
        List<Event> events = events(queue(new Random(12), 1000, 0.5), List.of("in", "start", "out"));
        for (int id = 2000; id < 2050; id++) {
            events.addAll(
                    List.of(new Event(id, id, "in"), new Event(id + 1, id, "x-ray"), new Event(id + 5, id, "out")));
        }
        Dataset data = read(log(events));
        assertThat(mean(output(data, "in to x-ray"))).isEqualTo(1);
        assertThat(mean(output(data, "x-ray to out"))).isEqualTo(4);
    }
}
