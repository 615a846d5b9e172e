package org.settlesim.lab.web;

import java.util.List;
import java.util.Map;
import org.settlesim.lab.process.Processes;

/** The samples that the page offers. Each is the file that {@code settle study --export NAME} writes. */
final class SampleData {
    private record Offer(String name, String title, String about) {}

    private static final long SEED = 1;
    private static final List<Offer> OFFERS = List.of(
            new Offer("job-shop", "Job shop", "Three outputs in ten replications."),
            new Offer("mm1-0.8-backlog", "Queue with a backlog", "One long run that starts with 100 waiting."),
            new Offer("damped-wave", "A swing that dies away", "It crosses its final level long before it settles."),
            new Offer("overloaded-queue", "Overloaded queue", "It never settles, so no warm-up is right."));

    private SampleData() {}

    static List<Map<String, String>> listing() {
        return OFFERS.stream()
                .map(offer -> Map.of("name", offer.name(), "title", offer.title(), "about", offer.about()))
                .toList();
    }

    static Response csv(String name) {
        if (OFFERS.stream().noneMatch(offer -> offer.name().equals(name))) {
            throw new Rejection(Rejection.NOT_FOUND, "The lab has no such sample.");
        }
        return new Response("text/csv", out -> Processes.named(name).writeCsv(SEED, out));
    }
}
