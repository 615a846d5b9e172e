package org.settlesim.files.internal.context;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.Kind;
import org.settlesim.files.internal.context.Overrides.DateOrder;
import org.settlesim.files.internal.context.Overrides.DecimalMark;

/** What later rows showed to be wrong in the guesses made from the first ones. It outlives a pass over the file. */
public final class RereadHints {
    /** The clock fell where no replication starts, so the rows have to be kept and sorted. */
    public boolean needsSorting;
    /** A replication came back after another had started, so none may be closed early. */
    public boolean replicationsInterleave;
    /** The index of a column without a telling name that counts the replications, or -1. */
    public int replicationColumn = -1;

    /** The mark of the first fraction, where the head rows held only whole numbers. */
    public @Nullable DecimalMark decimalMark;

    /** The order that a later date showed, where the head rows fitted both. */
    public @Nullable DateOrder dateOrder;

    /** The kind that an Arena file without a type code turned out to hold. */
    public @Nullable Kind arenaKind;

    /** The indices of columns that change only where a run starts over, and so name scenarios. */
    public final Set<Integer> splittingColumns = new HashSet<>();
    /** The indices of columns that stay the same within numbered runs, and hold the settings of a sweep. */
    public final Set<Integer> sweptColumns = new HashSet<>();
    /** The indices of columns that stay the same within numbered runs, and hold seeds or results. */
    public final Set<Integer> perRunColumns = new HashSet<>();
    /** The indices of columns that were taken for one of those two, and then changed within a run. */
    public final Set<Integer> varyingColumns = new HashSet<>();
    /** The indices of columns that were moved from one of those two to the other, on the evidence of all runs. */
    public final Set<Integer> revisedColumns = new HashSet<>();
    /** The indices of columns whose fractions may be names, and so are passed on as they are written. */
    public final Set<Integer> spelledColumns = new HashSet<>();
    /** The indices of those that spell one number in two ways, as 1.1 and 1.10. */
    public final Set<Integer> twiceSpelledColumns = new HashSet<>();
    /** The indices of columns in which -1 is a value, as they hold other negative numbers. */
    public final Set<Integer> signedColumns = new HashSet<>();
    /** Events that were taken to end an entity's stay, until another followed. */
    public final Set<String> passedEvents = new HashSet<>();

    /** Pairs of events of which one first came after the head rows. */
    public final Set<NamedDuration> latePairs = new LinkedHashSet<>();

    /** Entities that never finish have left all the same, so they are not counted as inside. */
    public boolean hasDropouts;

    /** How many arrivals or events are held back in case an earlier one follows. */
    public long reorderWindow = 1 << 12;

    /** The indices of columns that were blank in the head rows and hold text later. */
    public final Set<Integer> textColumns = new HashSet<>();
    /** Words such as "Total" that name outputs here, rather than rows of summaries. */
    public final Set<String> outputNames = new HashSet<>();

    /** Ends a pass, after a hint has been noted. Each hint can be noted only once, so the passes end. */
    public static final class Reread extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Reread() {
            super(null, null, false, false);
        }
    }

    /** Returns the end of a pass in which something came too late to be put in order. */
    public Reread widenWindow() {
        reorderWindow *= 16;
        return new Reread();
    }

    /** Repeats a pass until it ends without a new hint. */
    public static <T> T repeatPass(Supplier<T> pass) {
        try {
            return pass.get();
        } catch (Reread again) {
            return repeatPass(pass);
        }
    }
}
