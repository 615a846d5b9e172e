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
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.NoteException;
import org.settlesim.files.ReadOptions;
import org.settlesim.watch.run.Plan.Ending;
import org.settlesim.watch.run.Plan.Runs;
import org.settlesim.watch.run.Plan.Stop;
import org.settlesim.watch.run.internal.Store;

/** What one call of a study holds: a folder for each driver, and the jobs that they share. Closing ends the runs. */
final class Sitting implements Closeable {
    static final Stop OUT_OF_TIME = new Stop(Ending.MAX_TIME, Notes.of("out-of-time"));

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

    ScenarioRuns open(String name, Driver driver, Path parent, Experiment.Saved saved)
            throws IOException, InterruptedException {
        Store store = Store.open(parent, Path.of(""), driver.identity(), driver.exports());
        stores.add(store);
        if (saved == Experiment.Saved.SET_ASIDE) {
            store.setAllAside();
        }
        Messages own = messages.about(name);
        Runner runner =
                new Runner(driver, store, rules.budget(), own, new SlowRuns(driver.ownFiles(), System::nanoTime), jobs);
        ScenarioRuns runs = new ScenarioRuns(name, driver, new Replicator(driver, store, runner, reading, own), rules);
        folders.put(runs, store.folder());
        return runs;
    }

    Path folderOf(ScenarioRuns runs) {
        return Objects.requireNonNull(folders.get(runs));
    }

    void announce(Path folder) {
        messages.progress(Notes.of("runs-kept", folder.toString()));
    }

    Account account(Runs runs, Stop stop, boolean hasLength, Path folder) {
        Stop qualified =
                rules.allowsEarlyEnd() ? new Stop(stop.ending(), Notes.of("ends-unchecked", stop.reason())) : stop;
        return new Account(runs, qualified, rules.budget(), hasLength, folder, messages.terms());
    }

    /** The work of a study. */
    interface Work<T> {
        T in(Sitting sitting) throws IOException, InterruptedException;
    }

    /** Does the work, ends the sitting, and passes on any refusal as a {@link RunException}. */
    <T> T hold(Path folder, Work<T> work) throws InterruptedException {
        try (Sitting sitting = this) {
            return work.in(sitting);
        } catch (IOException e) {
            throw new RunException(Notes.of(
                    "runs-unkeepable",
                    folder.toString(),
                    e.getClass().getSimpleName(),
                    String.valueOf(e.getMessage())));
        } catch (NoteException e) {
            throw new RunException(e.note());
        }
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
            messages.notice(Notes.of("saved-runs-used", reused));
        }
    }
}
