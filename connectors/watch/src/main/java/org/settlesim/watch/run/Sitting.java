package org.settlesim.watch.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.settlesim.core.internal.text.Wording;
import org.settlesim.files.ReadOptions;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Stop;

/** What one call of a study holds: a folder for each simulator, and the jobs that they share. Closing ends the runs. */
final class Sitting implements Closeable {
    static final Stop OUT_OF_TIME = new Stop(
            Ending.MAX_TIME, "The time allowed is spent. The same command goes on from the finished replications.");

    private final ScenarioRuns.Rules rules;
    private final ReadOptions reading;
    private final Messages messages;
    private final ExecutorService jobs;
    private final List<Store> stores = new ArrayList<>();
    private final Map<ScenarioRuns, Path> folders = new HashMap<>();

    Sitting(ScenarioRuns.Rules rules, ReadOptions reading, Messages messages) {
        this.rules = rules;
        this.reading = reading;
        this.messages = messages;
        this.jobs = Executors.newFixedThreadPool(rules.budget().jobs());
    }

    ScenarioRuns.Rules rules() {
        return rules;
    }

    Messages messages() {
        return messages;
    }

    ScenarioRuns open(String name, Simulator simulator, Path parent, Experiment.Saved saved)
            throws IOException, InterruptedException {
        Store store = Store.open(parent, Path.of(""), simulator);
        stores.add(store);
        if (saved == Experiment.Saved.SET_ASIDE) {
            store.setAllAside();
        }
        Messages own = name.isEmpty() ? messages : messages.about(name);
        Runner runner =
                new Runner(simulator, store, rules.budget(), own, new SlowRuns(simulator, System::nanoTime), jobs);
        ScenarioRuns runs =
                new ScenarioRuns(name, simulator, new Replicator(simulator, store, runner, reading, own), rules);
        folders.put(runs, store.folder());
        return runs;
    }

    Path folderOf(ScenarioRuns runs) {
        return Objects.requireNonNull(folders.get(runs));
    }

    void announce(Path folder) {
        messages.progress("Runs are kept in " + folder + ". After Ctrl-C, the same command goes on from them.");
    }

    Stop qualified(Stop stop) {
        return rules.allowsEarlyEnd()
                ? new Stop(stop.ending(), stop.reason() + " Whether the runs reached their length was not checked.")
                : stop;
    }

    static RunException unusable(Path folder, IOException cause) {
        return new RunException(
                "The runs cannot be kept in " + folder + " (" + cause.getClass().getSimpleName() + ": "
                        + cause.getMessage() + "). Check the free space and the permissions, or give another --dir.");
    }

    @Override
    public void close() throws IOException {
        jobs.shutdownNow();
        try {
            jobs.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        for (Store store : stores) {
            store.close();
        }
        int reused = folders.keySet().stream().mapToInt(ScenarioRuns::reused).sum();
        if (reused > 0) {
            messages.notice(Wording.count(reused, "saved run") + (reused == 1 ? " was" : " were")
                    + " used. If the model has changed since, add --fresh.");
        }
    }
}
