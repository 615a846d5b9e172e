package org.settlesim.anylogic;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Series;

/** What one finished replication recorded. It holds nothing of the model. */
final class Run implements Serializable {
    private static final long serialVersionUID = 1;

    /**
     * By number, or else by a hash of the data. An order by their values would fool the stopping rule, which looks at
     * how the interval narrowed from one replication to the next.
     */
    static final Comparator<Run> ORDER = Comparator.comparing(Run::number, Comparator.nullsLast(Integer::compare))
            .thenComparing(Run::fingerprint);

    private final @Nullable Integer number;
    private final List<WarmupResult> outputs;
    private final String fingerprint;

    Run(@Nullable Integer number, List<WarmupResult> outputs) {
        this.number = number;
        this.outputs = List.copyOf(outputs);
        this.fingerprint = hash(outputs.stream()
                .flatMap(output -> output.series().stream())
                .sorted(Comparator.comparing(Series::name))
                .collect(Collectors.toList()));
    }

    @Nullable
    Integer number() {
        return number;
    }

    List<WarmupResult> outputs() {
        return outputs;
    }

    Optional<WarmupResult> output(String name) {
        return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
    }

    /** Returns an output's values under this run's number, by which scenarios are paired. */
    Optional<Series> labelled(String name) {
        return output(name)
                .flatMap(WarmupResult::series)
                .map(series -> number == null ? series : series.withReplicationLabels(List.of(number.toString())));
    }

    /** Returns a text that is the same only for runs with the same data. */
    String fingerprint() {
        return fingerprint;
    }

    private static String hash(List<Series> data) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (ObjectOutputStream out =
                    new ObjectOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
                for (Series series : data) {
                    out.writeObject(series);
                }
            }
            return Base64.getEncoder().encodeToString(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256, but this one does not.", e);
        }
    }
}
